// Reads a record of the Utility Rate Database (https://openei.org/services/doc/rest/util_rates), versions 3 to 8.
import { InputError, isMap, messageOf } from '#core';
import {
  ALL_MONTHS,
  type DemandCharge,
  type EnergyPeriod,
  type ExportRule,
  type Ratchet,
  type Tariff,
} from './tariff.js';
import { UrdbValues, type UrdbTier } from './urdb-values.js';

type Warn = (message: string) => void;

const ENERGY_UNITS = ['kWh', 'kWh daily', 'kWh/kW', 'kWh/kW daily'];
const EXPORT_RULES: Readonly<Record<string, ExportRule>> = {
  'Net Metering': 'net_metering',
  'Net Billing Instantaneous': 'net_billing',
  'Net Billing Hourly': 'hourly_net_billing',
  'Buy All Sell All': 'none',
};
/** Charges that need more than a plant's own flows of real power. */
const NOT_BILLED = {
  coincidentratestructure: "a charge at the utility's own peak",
  demandreactivepowercharge: 'a charge for reactive power',
};

function recordIn(json: string, file: string): object {
  let parsed: unknown;
  try {
    parsed = JSON.parse(json);
  } catch (error) {
    throw new InputError(`${file} is not valid JSON (${messageOf(error)}). Give a tariff as URDB's JSON.`);
  }
  const records: unknown[] = [isMap(parsed) && 'items' in parsed ? parsed.items : parsed].flat();
  if (records.length === 1 && isMap(records[0])) return records[0];
  throw new InputError(`${file} holds ${records.filter(isMap).length} tariffs, but must hold one.`);
}

function energyPeriod(urdb: UrdbValues, tiers: readonly UrdbTier[], index: number): EnergyPeriod {
  const unit = (tiers.length > 1 && tiers[0].unit) || 'kWh';
  const odd = tiers.slice(0, -1).find((tier) => (tier.unit || unit) !== unit)?.unit;
  if (odd || !ENERGY_UNITS.includes(unit))
    urdb.fail(
      `energyratestructure[${index}]`,
      `has tiers in '${odd ?? unit}', but all must be in the same one of: ${ENERGY_UNITS.join(', ')}.`,
    );
  return {
    tiers,
    perDay: unit.endsWith('daily'),
    perPeak: unit.includes('/kW'),
    sellPrice: tiers[0].sell ?? 0,
  };
}

function demandCharges(urdb: UrdbValues, warn: Warn): DemandCharge[] {
  const [flat = [], timed = []] = ['flatdemandstructure', 'demandratestructure'].map((key) =>
    urdb.structure(key),
  );
  for (const key of ['flatdemandunit', 'demandrateunit', 'demandunits']) {
    const unit = urdb.text(key) ?? 'kW';
    if (unit === 'kVA') warn(urdb.located(key, 'is kVA. It is billed as kW, at a power factor of 1.'));
    else if (unit !== 'kW') urdb.fail(key, `is '${unit}', but must be kW or kVA.`);
  }
  const seasons = urdb.monthly('flatdemandmonths') ?? (flat.length > 1 ? undefined : ALL_MONTHS.map(() => 0));
  if (!seasons) return urdb.fail('flatdemandmonths', 'is missing, but must give the period of each month.');
  if (flat.length > 0)
    seasons.forEach((period, i) => urdb.period(`flatdemandmonths[${i}]`, period, flat.length));
  const table = timed.length > 0 ? urdb.timetable('demand', timed.length) : new Uint8Array();
  return [
    ...flat.map((tiers, i) => ({ tiers, months: seasons.map((period) => period === i) })),
    ...timed.map((tiers, i) => ({
      tiers,
      months: ALL_MONTHS,
      hours: table.map((period) => Number(period === i)),
    })),
  ].filter(({ tiers }) => tiers.some(({ price }) => price !== 0));
}

function ratchetOf(urdb: UrdbValues): Ratchet | undefined {
  const older = urdb.monthly('demandratchetpercentage');
  const given = urdb.number('lookbackpercent') || Math.max(0, ...(older ?? []));
  if (given === 0) return undefined;
  if (given < 0 || given > 100) urdb.fail('lookbackpercent', `is ${given}, but must be a share such as 0.8.`);
  const marked = (urdb.monthly('lookbackmonths') ?? older)?.map((mark) => mark > 0);
  const months = marked?.includes(true) ? marked : undefined;
  const range = urdb.number('lookbackrange') || 11;
  if (!Number.isInteger(range) || range < 0)
    urdb.fail('lookbackrange', `is ${range}, but must be a number of months.`);
  // Records give the share both as 0.8 and as 80.
  return { share: given > 1 ? given / 100 : given, range, months: months ?? ALL_MONTHS };
}

/** A charge by the time that it is for. The newer key has its units in another key. */
function recurring(urdb: UrdbValues, key: string, unitsKey: string): Tariff['minimum'] | undefined {
  const [amount, units = '$/month'] = [urdb.number(key), urdb.text(unitsKey)];
  if (amount === undefined) return undefined;
  const when = (wanted: string): number => (units === wanted ? amount : 0);
  if (!['$/day', '$/month', '$/year'].includes(units))
    urdb.fail(unitsKey, `is '${units}', but must be $/day, $/month or $/year.`);
  return { daily: when('$/day'), monthly: when('$/month'), yearly: when('$/year') };
}

function exportRule(urdb: UrdbValues, periods: readonly EnergyPeriod[], warn: Warn): ExportRule {
  const rule = urdb.text('dgrules');
  if (rule === undefined && urdb.get('usenetmetering') === true) return 'net_metering';
  if (rule === undefined) return periods.some(({ sellPrice }) => sellPrice !== 0) ? 'net_billing' : 'none';
  if (!Object.hasOwn(EXPORT_RULES, rule))
    urdb.fail('dgrules', `is '${rule}', but must be one of: ${Object.keys(EXPORT_RULES).join(', ')}.`);
  if (rule === 'Buy All Sell All')
    warn(
      urdb.located(
        'dgrules',
        `is '${rule}', which is not modelled: the plant serves its own load, and exports earn nothing.`,
      ),
    );
  return EXPORT_RULES[rule];
}

/** A tariff from URDB's JSON: one record, or a reply whose `items` hold one. */
export function parseUrdb(json: string, file: string, warn: Warn = () => undefined): Tariff {
  const urdb = new UrdbValues(recordIn(json, file), file, json);
  const energy = urdb.structure('energyratestructure');
  if (!energy)
    return urdb.fail('energyratestructure', 'is missing, so this is not a URDB tariff with energy prices.');
  const periods = energy.map((tiers, index) => energyPeriod(urdb, tiers, index));
  for (const [key, what] of Object.entries(NOT_BILLED))
    if (urdb.get(key)) warn(urdb.located(key, `is ${what}, which is left out of the bill.`));
  const fixed = recurring(urdb, 'fixedchargefirstmeter', 'fixedchargeunits');
  const minutes = urdb.number('demandwindow');
  return {
    name: urdb.text('name'),
    periodAt: urdb.timetable('energy', periods.length),
    periods,
    fuelAdjustments: urdb.monthly('fueladjustmentsmonthly'),
    demandCharges: demandCharges(urdb, warn),
    demandWindow: minutes ? minutes / 60 : undefined,
    ratchet: ratchetOf(urdb),
    fixed: fixed
      ? { daily: fixed.daily, monthly: fixed.monthly + fixed.yearly / 12 }
      : { daily: 0, monthly: urdb.number('fixedmonthlycharge') ?? 0 },
    minimum: recurring(urdb, 'mincharge', 'minchargeunits') ?? {
      daily: 0,
      monthly: urdb.number('minmonthlycharge') ?? 0,
      yearly: urdb.number('annualmincharge') ?? 0,
    },
    exports: exportRule(urdb, periods, warn),
  };
}
