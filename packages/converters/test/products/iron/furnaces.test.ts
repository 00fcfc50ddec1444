// Recorded values are H2Integrate 0.7's.
import { describe, expect, test } from '@jest/globals';
import {
  GasArcFurnace,
  GasArcFurnaceCost,
  GasReduction,
  GasReductionCost,
  HydrogenArcFurnace,
  HydrogenArcFurnaceCost,
  HydrogenReduction,
  HydrogenReductionCost,
} from 'plantwright/converters';
import { expectMeans, run } from './fixtures.js';

const WAGES = { skilled_labor_cost: 40.85, unskilled_labor_cost: 30 };
const SHAFTS = {
  Gas: [GasReduction, GasReductionCost],
  Hydrogen: [HydrogenReduction, HydrogenReductionCost],
};
const FURNACES = {
  Gas: [GasArcFurnace, GasArcFurnaceCost],
  Hydrogen: [HydrogenArcFurnace, HydrogenArcFurnaceCost],
};

const reduction = (gas, rate, options) =>
  run(SHAFTS[gas], { pig_iron_production_rate_tonnes_per_hr: rate }, { cost: WAGES, ...options });
const furnace = (gas, rate, options) =>
  run(FURNACES[gas], { steel_production_rate_tonnes_per_hr: rate }, { cost: WAGES, ...options });

describe('reduction and the arc furnace', () => {
  test('the gas route agrees with the peer', async () => {
    expectMeans(await reduction('Gas', 161.8829908675799), {
      iron_ore_consumed: 221.2592636,
      electricity_consumed: 22606.05161,
      natural_gas_consumed: 1064.543058,
      water_consumed: 32475.27871,
      reformer_catalyst_consumed: 0.0004743773566,
      CapEx: 403987896.2,
      OpEx: 55702197.92,
      VarOpEx: 4435872.626,
    });
    expectMeans(await furnace('Gas', 135.8187214611872, { inputs: { pig_iron_in: 161.8829908675799 } }), {
      steel_out: 135.8080036,
      natural_gas_consumed: 276.5024716,
      water_consumed: 9082.971103,
      CapEx: 313728765,
      OpEx: 37387660.91,
      VarOpEx: 6057088.318,
    });
  });

  test('the hydrogen route agrees with the peer', async () => {
    expectMeans(await reduction('Hydrogen', 60), {
      iron_ore_consumed: 82.0103106,
      hydrogen_consumed: 3.320137293,
      electricity_consumed: 5890.755152,
      natural_gas_consumed: 29.68870129,
      water_consumed: 8549.318622,
      CapEx: 108192281.4,
      OpEx: 36998523.53,
      VarOpEx: 1055981.573,
    });
    expectMeans(await furnace('Hydrogen', 70, { inputs: { pig_iron_in: 60, skilled_labor_cost: 55 } }), {
      steel_out: 50.33561693,
      carbon_consumed: 2.708056191,
      lime_consumed: 0.9120813788,
      natural_gas_consumed: 4.498107807,
      water_consumed: 2137.295133,
      CapEx: 232650252.7,
      OpEx: 34389460.13,
      VarOpEx: 2348075.261,
    });
  });

  // The totals are those of the whole plants in the peer's table, for a tonne of steel.
  test.each([
    ['Gas', 583.453494, 10.41822203, 1.158363659],
    ['Hydrogen', 550.2, 0.71657, 0.80367],
  ])("the two steps of the %s route add up to the whole plant's use", async (gas, kWh, gigajoules, water) => {
    const second = await furnace(gas, 1);
    const first = await reduction(gas, second.getArray('pig_iron_consumed')[0]);
    const both = (name) => first.getArray(name)[0] + second.getArray(name)[0];
    expect(both('electricity_consumed')).toBeCloseTo(kWh, 5);
    expect(both('natural_gas_consumed') * 1.05505585).toBeCloseTo(gigajoules, 6);
    expect(both('water_consumed') * 3.785411784e-3).toBeCloseTo(water, 6);
  });

  test('the ore holds the iron of the steel, and the hydrogen is enough to take its oxygen', async () => {
    const iron = (await furnace('Hydrogen', 1)).getArray('pig_iron_consumed')[0];
    const problem = await reduction('Hydrogen', iron);
    const [ore, hydrogen] = ['iron_ore', 'hydrogen'].map((feed) => problem.getArray(`${feed}_consumed`)[0]);
    // Pellets are 67.35% iron, as Fe2O3, and Fe2O3 + 3 H2 = 2 Fe + 3 H2O.
    const metal = 0.6735 * ore;
    expect(metal).toBeGreaterThan(1);
    expect(iron / (ore - (metal * 1.5 * 15.999) / 55.845)).toBeCloseTo(1, 1);
    const excess = hydrogen / ((metal * 1.5 * 2.016) / 55.845);
    expect(excess).toBeGreaterThan(1);
    expect(excess).toBeLessThan(1.2);
  });

  test('each cost is brought to another dollar year once', async () => {
    expectMeans(await reduction('Gas', 161.8829908675799, { context: { targetDollarYear: 2020 } }), {
      CapEx: (403987896.2 * 587) / 794,
      OpEx: (55702197.92 * 258.8) / 292.7,
      VarOpEx: 3922117.648,
    });
  });

  test('a plant sized to its hydrogen is priced at that size', async () => {
    const performance = { size_mode: 'resize_by_max_feedstock', flow_used_for_sizing: 'hydrogen' };
    const problem = await reduction('Hydrogen', 1, {
      performance,
      inputs: { hydrogen_in: [0, 3.320137293, 0] },
    });
    expectMeans(problem, { rated_pig_iron_production: 60, capacity_factor: 1 / 3, CapEx: 108192281.4 });
  });

  test('needs exactly one capacity', () => {
    const both = { pig_iron_production_rate_tonnes_per_hr: 1, sponge_iron_production_rate_tonnes_per_hr: 1 };
    expect(() => new GasReduction({})).toThrow('pig_iron_production_rate_tonnes_per_hr is missing');
    expect(() => new GasReduction(both)).toThrow('Remove one');
  });
});
