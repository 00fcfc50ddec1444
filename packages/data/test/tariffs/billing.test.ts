import { describe, expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import { sum } from 'plantwright/core';
import { stepCalendar, TimeGrid } from '../../src/internal.js';
import { Billing, parseUrdb, readTariff } from '../../src/tariffs/index.js';

const year = (valueAt) => Float64Array.from({ length: 8760 }, (_, t) => valueAt(t % 24, Math.floor(t / 24)));
const load = year(
  (h, d) => 100 + 60 * (h >= 8 && h < 18) + 80 * Math.sin((Math.PI * d) / 365) ** 4 + ((d * 7) % 11),
);
const sun = year(
  (h, d) => Math.max(0, Math.sin((Math.PI * (h - 6)) / 12)) * (0.6 + 0.4 * Math.sin((Math.PI * d) / 365)),
);

const schedule = (periodAt) =>
  Array.from({ length: 12 }, (_, m) => Array.from({ length: 24 }, (_, h) => periodAt(m, h)));
const flat = schedule(() => 0);
const peak = schedule((_, h) => +(h >= 12 && h < 19));
const summer = (m) => 2 * (m >= 5 && m <= 8);
const energy = (rates, weekday = flat, weekend = flat) => ({
  energyratestructure: rates,
  energyweekdayschedule: weekday,
  energyweekendschedule: weekend,
});
const tou = energy([[{ rate: 0.1, sell: 0.03 }], [{ rate: 0.2, sell: 0.05 }]], peak);
const monthly = {
  flatdemandstructure: [[{ rate: 10, max: 200 }, { rate: 14 }]],
  flatdemandmonths: Array(12).fill(0),
};
const timed = {
  demandratestructure: [[{ rate: 0 }], [{ rate: 6 }]],
  demandweekdayschedule: peak,
  demandweekendschedule: flat,
};
const ratchet = { lookbackpercent: 0.9, lookbackrange: 11 };
const metered = { dgrules: 'Net Metering' };

const urdb = (record, warn?) => parseUrdb(JSON.stringify(record, null, 1), 'rate.json', warn);
const billing = (tariff, time = new TimeGrid()) => new Billing(tariff, stepCalendar(time), time.stepHours);
const total = (bills) => sum(bills.map((bill) => bill.total));
function yearly(tariff, pv = 0) {
  const net = load.map((power, t) => power - pv * sun[t]);
  return total(
    billing(tariff).bill(
      net.map((power) => Math.max(0, power)),
      net.map((power) => Math.max(0, -power)),
    ),
  );
}

// Recorded with PySAM 7.1.1's Utilityrate5, given this year's peaks as those of the year before.
// prettier-ignore
test.each([
  ['time of use, with demand and daily charges', { ...tou, ...monthly, ...timed, fixedchargefirstmeter: 2, fixedchargeunits: '$/day' }, 0, 215125.34],
  ['falling tiers in two periods', energy([[{ rate: 0.1, max: 1e5 }, { rate: 0.07 }], [{ rate: 0.2, max: 1e5 }, { rate: 0.16 }]], peak), 0, 166947.07],
  ['tiers by the day', energy([[{ rate: 0.1, max: 3500, unit: 'kWh daily' }, { rate: 0.15 }]]), 0, 148833.96],
  ['tiers by the peak', { ...energy([[{ rate: 0.1, max: 300, unit: 'kWh/kW' }, { rate: 0.06 }]]), ...monthly }, 0, 139051.93],
  // SAM looks a month too far into the year before, so it was given no peak for that September.
  ['a ratchet over 3 months', { ...tou, ...monthly, ...ratchet, lookbackrange: 3 }, 0, 200960.81],
  ['a ratchet over 11 months', { ...tou, ...monthly, ...ratchet }, 0, 203460.86],
  ['a ratchet on two months', { ...tou, ...monthly, ...ratchet, lookbackmonths: [0, 0, 0, 0, 0, 0, 0, 1, 1, 0, 0, 0] }, 0, 202489.97],
  ['a ratchet on timed demand', { ...tou, ...monthly, ...timed, ...ratchet }, 0, 220110.59],
  ['net billing', { ...tou, ...monthly, dgrules: 'Net Billing Instantaneous' }, 400, 85698.68],
  ['hourly net billing', { ...tou, ...monthly, dgrules: 'Net Billing Hourly' }, 700, 52630.6],
  ['net billing that ends in credit', { ...tou, dgrules: 'Net Billing Instantaneous' }, 1500, -38863.52],
  ['net metering', { ...energy([[{ rate: 0.1 }], [{ rate: 0.2 }]], peak), ...monthly, ...metered }, 300, 92051.47],
  ['net metering with a surplus', { ...energy([[{ rate: 0.1 }], [{ rate: 0.2 }]], peak), ...metered }, 580, 24251.03],
  ['net metering with tiers', { ...energy([[{ rate: 0.1, max: 2e4 }, { rate: 0.15 }]]), ...metered }, 580, 3850.55],
  ['net metering over seasons', { ...energy([0.1, 0.2, 0.12, 0.3].map((rate) => [{ rate }]), schedule((m, h) => summer(m) + peak[m][h]), schedule(summer)), ...metered }, 580, 26557.61],
  ['a monthly minimum', { ...tou, mincharge: 14000, minchargeunits: '$/month', fixedchargefirstmeter: 100 }, 0, 185311.89],
  ['a yearly minimum', { ...tou, mincharge: 2e5, minchargeunits: '$/year' }, 0, 200000],
])('%s agrees with SAM to the cent', (_, record, pv, expected) => {
  expect(Math.abs(yearly(urdb(record), pv) - expected)).toBeLessThan(0.011);
});

test('the older keys give the same bills', () => {
  expect(yearly(urdb({ items: [{ ...tou, minmonthlycharge: 14000, fixedmonthlycharge: 100 }] }))).toBeCloseTo(
    185311.89,
    1,
  );
  expect(yearly(urdb({ ...tou, annualmincharge: 2e5 }))).toBeCloseTo(2e5, 1);
  expect(yearly(urdb({ ...tou, ...monthly, demandratchetpercentage: Array(12).fill(0.9) }))).toBeCloseTo(
    203460.86,
    1,
  );
  expect(urdb({ ...tou, usenetmetering: true }).exports).toBe('net_metering');
});

test('a peak is averaged over the demand window', () => {
  const time = new TimeGrid({ steps: 35040, stepSeconds: 900 });
  const bought = new Float64Array(35040).fill(100, 0, 1);
  const rate = { ...energy([[{ rate: 0 }]]), flatdemandstructure: [[{ rate: 10 }]] };
  expect(total(billing(urdb(rate), time).bill(bought))).toBe(1000);
  expect(total(billing(urdb({ ...rate, demandwindow: 30 }), time).bill(bought))).toBe(500);
});

test('a week pays its share of the monthly charges', () => {
  const rate = {
    ...energy([[{ rate: 0.1 }]]),
    flatdemandstructure: [[{ rate: 10 }]],
    fixedmonthlycharge: 31,
  };
  const bills = billing(urdb(rate), new TimeGrid({ steps: 168 })).bill(new Float64Array(168).fill(31));
  expect(total(bills)).toBeCloseTo(168 * 3.1 + 70 + 7, 9);
});

test('buying more never lowers a bill', () => {
  const rate = billing(urdb({ ...tou, ...monthly, ...timed, ...ratchet, ...metered }));
  const sold = sun.map((share) => 300 * share);
  const before = total(rate.bill(load, sold));
  const holds = (step, more) => total(rate.bill(load.with(step, load[step] + more), sold)) >= before;
  fc.assert(fc.property(fc.nat(8759), fc.nat(500), holds), { seed: 1, numRuns: 25 });
});

test.each([
  [{ name: 'x' }, /rate.json: energyratestructure is missing/],
  [{ items: [tou, tou] }, /holds 2 tariffs/],
  [
    { ...tou, energyweekendschedule: schedule(() => 2) },
    /rate.json:\d+: energyweekendschedule\[0\]\[0\] is 2, but must be a period from 0 to 1/,
  ],
  [
    energy([[{ rate: 'low' }]]),
    /rate.json:2: energyratestructure\[0\]\[0\].rate is 'low', but must be a number/,
  ],
  [energy([[{ rate: 1 }, { rate: 2 }]]), /max is missing/],
  [{ ...tou, ...monthly, flatdemandunit: 'hp' }, /flatdemandunit is 'hp', but must be kW or kVA/],
])('a faulty record is refused: %#', (record, message) => {
  expect(() => urdb(record)).toThrow(message);
});

test('a charge that cannot be billed is named', () => {
  const warnings = [];
  urdb({ ...tou, coincidentratestructure: [[{ rate: 5 }]] }, (message) => warnings.push(message));
  expect(warnings).toEqual([expect.stringMatching(/coincidentratestructure .* left out of the bill/)]);
});

describe('a short tariff', () => {
  const reject = (path, problem) => {
    throw new Error(`${[path].flat().join('.')} ${problem}`);
  };
  const short = (config) => readTariff(config, { reject });
  const busy = { hours: '12-19', days: 'weekdays' };

  test('bills as the same one from URDB does', () => {
    const written = short({
      energy: [{ price: '20 cents/kWh', ...busy }, { price: '$100/MWh' }],
      demand: [{ price: '6 USD/kW/month', ...busy }],
      fixed: '2 USD/day',
    });
    // SAM's energy and timed demand charges of the first case above.
    expect(yearly(written)).toBeCloseTo(174211.5 + 14765.27 + 730, 1);
  });

  test('bills each month of a period of 15 months', () => {
    const written = short({ energy: [{ price: '0 USD/kWh' }], fixed: '10 USD/month' });
    const steps = 8760 + 90 * 24;
    expect(total(billing(written, new TimeGrid({ steps })).bill(new Float64Array(steps)))).toBe(150);
  });

  test('spans wrap around midnight and New Year', () => {
    const written = short({
      energy: [{ price: '1 USD/kWh', hours: '22-6', months: 'Dec-Jan' }, { price: '0 USD/kWh' }],
    });
    expect(total(billing(written).bill(year(() => 1)))).toBe(8 * 62);
  });

  test.each([
    [[{ price: '1 USD/kWh', ...busy }], /no price for hour 0 of weekdays in Jan/],
    [[{ price: '1 USD/kWh' }, { price: '2 USD/kWh', ...busy }], /energy.1 never applies/],
    [[{ price: '1 USD/kWh', hours: '4pm-9pm' }], /energy.0.hours is '4pm-9pm'/],
    [[{ price: '1 USD/kW' }], /must be a price of energy/],
  ])('is refused when faulty: %#', (lines, message) => {
    expect(() => short({ energy: lines })).toThrow(message);
  });
});
