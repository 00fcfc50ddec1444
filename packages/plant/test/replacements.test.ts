// Under `corrected`, money and hydrogen follow the same replacements, by the rule of plant files.
import { describe, expect, test } from '@jest/globals';
import { PemSimulator } from 'plantwright/converters';
import { cable, electrolyzer, fuel, pipe, sells, wind } from './book-plants.js';
import { PARAMS, runOf, withInputs } from './corrected-plants.js';
import { runFile } from './plant-file/run-file.js';

const YEAR = 8760;
const cashFlow = (params) => ({
  finance_model: 'ProFastNPV',
  model_inputs: {
    params: { ...PARAMS, ...params },
    capital_items: { depr_type: 'MACRS', depr_period: 5 },
    commodity_sell_price: 0,
  },
});
const SIMPLE = { finance_model: 'NumpyFinancialNPV', model_inputs: { discount_rate: 0.05 } };

/** Steam electrolysis at full load wears by the hour, so its stacks last just as long as is given. */
const steam = (years, items) =>
  withInputs(
    { ...electrolyzer(items), performance_model: { model: 'HTSEPerformanceModel' } },
    {
      performance_parameters: {
        n_clusters: 1,
        cluster_rating_MW: 3,
        nominal_electricity_required: 40,
        nominal_heat_required: 0,
        uptime_hours_until_eol: years * YEAR,
      },
    },
  );

function run(stacks, finance_groups = SIMPLE, { power = 3000, ...options } = {}) {
  const more = sells('stacks', ['wind', 'stacks'], { commodity: 'hydrogen' });
  more.finance_parameters.finance_groups = finance_groups;
  more.plant = { plant_life: 6 };
  return runOf([{ wind: wind(power), stacks }, [cable('wind', 'stacks')], more], options);
}

/** The present cost of replacements, in units of one set of stacks: 15% of 4.5 million USD. */
async function paid(years, finance) {
  const npv = async (replacement_cost_percent) =>
    (await run(steam(years, { replacement_cost_percent }), finance)).value(
      'finance_subgroup_plant.NPV_hydrogen',
    );
  return ((await npv(0)) - (await npv(0.15))) / 675_000;
}

describe('stacks that last 2.5 years of 6 wear out in years 3 and 5, and 60% of the last is left', () => {
  const BY_HAND = 1.05 ** -3 + 1.05 ** -5 - 0.6 * 1.05 ** -6;

  test.each([SIMPLE, cashFlow()])('in $finance_model', async (finance) => {
    expect(await paid(2.5, finance)).toBeCloseTo(BY_HAND, 9);
  });

  test('as in a plant file', async () => {
    const cost = async (life) => {
      const pv = { type: 'pv', size: '1 kW', profile: 1, capex: '1000 USD/kW', degradation: '0%', life };
      const finance = { life: '6 years', discount_rate: '5%' };
      const { values } = await runFile({ load: { type: 'load', demand: '1 kW' }, pv }, { finance });
      return (values['plant.annual_cost'] * (1 - 1.05 ** -6)) / 0.05;
    };
    expect(((await cost('2.5 years')) - (await cost('6 years'))) / 1000).toBeCloseTo(BY_HAND, 9);
  });

  test('at prices that inflate from year 1', async () => {
    const at = (year) => 1.02 ** (year - 1) / 1.05 ** year;
    expect(await paid(2.5, cashFlow({ inflation_rate: 0.02 }))).toBeCloseTo(at(3) + at(5) - 0.6 * at(6), 9);
  });

  test('half a year later if installation takes that long', async () => {
    const at = (year) => (1.05 ** -year + 1.05 ** -(year + 1)) / 2;
    expect(await paid(2.5, cashFlow({ installation_time: 6 }))).toBeCloseTo(
      at(3) + at(5) - 0.6 * 1.05 ** -7,
      9,
    );
  });

  test('and what is used up is deducted from tax once', async () => {
    const finance = cashFlow({ discount_rate: 0, total_income_tax_rate: 0.25 });
    expect(await paid(2.5, finance)).toBeCloseTo((2 - 0.6) * 0.75, 9);
  });
});

test('the cost does not jump where one more replacement fits into the life', async () => {
  expect(await paid(5.999)).toBeCloseTo(0, 3);
  expect(await paid(6.001)).toBe(0);
  expect((await paid(2.49)) / (await paid(2.499))).toBeLessThan(1.01);
});

test('each cluster is paid for in the year in which its hydrogen recovers', () => {
  const simulator = new PemSimulator({ uptimeHours: 2.9 * YEAR, plantLife: 10, renewsStacks: true });
  // At 1 MW and a turndown of 0.1, only one cluster of 10 MW runs.
  const { yearlyHydrogen, replacements, hoursToReplacement } = simulator.run(
    new Float64Array(YEAR).fill(1000),
    { count: 4, rating: 10 },
  );
  const life = hoursToReplacement / YEAR;
  const due = [1, 2, 3].map((count) => Math.floor(count * life)).filter((year) => year < 10);
  expect(due.length).toBeGreaterThan(1);
  expect([...replacements.schedule]).toEqual(Array.from({ length: 10 }, (_, year) => due.includes(year) / 4));
  expect(replacements.left).toBeCloseTo((due.length + 1 - 10 / life) / 4, 9);
  for (let year = 1; year < 10; year++) {
    if (due.includes(year) || due.includes(year - 1)) continue;
    expect(yearlyHydrogen[year]).toBeLessThan(yearlyHydrogen[year - 1]);
  }
  expect(yearlyHydrogen[due[0] + 1]).toBeGreaterThan(yearlyHydrogen[due[0] - 1]);
});

describe('a PEM electrolyzer', () => {
  const pem = (uptime, items = { replacement_cost_percent: 0.15 }) =>
    withInputs(electrolyzer(items), {
      performance_parameters: { n_clusters: 1, cluster_rating_MW: 3, uptime_hours_until_eol: uptime * YEAR },
    });
  const DEFAULT = { corrected: false };

  test('renews its stacks when corrected, and by default says that it does not', async () => {
    const [corrected, usual] = [await run(pem(2.9)), await run(pem(2.9), SIMPLE, DEFAULT)];
    expect(corrected.values('stacks.replacement_schedule')).toEqual([0, 0, 1, 0, 0, 1]);
    expect(usual.values('stacks.replacement_schedule')).toEqual([0, 0, 0, 1, 0, 0]);
    expect([corrected.ids, usual.ids]).toEqual([[], ['habit']]);
  });

  test('whose stacks outlast the plant has no such habit', async () => {
    expect((await run(pem(9, {}), SIMPLE, DEFAULT)).ids).toEqual([]);
    expect((await run(pem(9, {}))).ids).toEqual([]);
  });

  test('is flagged if a period pays for other replacements than its hydrogen rests on', async () => {
    const { ids } = await run(pem(2.9, { replacement_cost_percent: 0.15, refurbishment_period_years: 5 }));
    expect(ids).toEqual(['key-ignored']);
  });
});

test('a corrected fuel cell buys no stack as the plant ends', async () => {
  const cell = {
    performance_model: { model: 'LinearH2FuelCellPerformanceModel' },
    model_inputs: {
      performance_parameters: {
        system_capacity_kw: 100,
        fuel_cell_efficiency_hhv: 0.5,
        uptime_hours_until_eol: 2 * YEAR,
      },
    },
  };
  const gas = withInputs(fuel(), {
    shared_parameters: { commodity: 'hydrogen', commodity_rate_units: 'kg/h' },
  });
  const study = [{ gas, cell }, [pipe('gas', 'cell', 'hydrogen')], { plant: { plant_life: 6 } }];
  expect((await runOf(study)).values('cell.replacement_schedule')).toEqual([0, 1, 0, 1, 0, 0]);
  const usual = await runOf(study, { corrected: false });
  expect(usual.values('cell.replacement_schedule')).toEqual([0, 1, 0, 1, 0, 1]);
  expect(usual.ids).toContain('habit');
});
