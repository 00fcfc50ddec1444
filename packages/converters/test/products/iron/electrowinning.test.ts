// Recorded values are H2Integrate 0.7's.
import { describe, expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import { Electrowinning, ElectrowinningCost, TimeGrid } from 'plantwright/converters';
import { expectMeans, run } from './fixtures.js';

const cells = (type, options = {}) =>
  run(
    [Electrowinning, ElectrowinningCost],
    { electrolysis_type: type },
    { ...options, performance: { ore_fe_wt_pct: 65, capacity_mw: 600, ...options.performance } },
  );

describe('electrowinning', () => {
  test.each([
    ['ahe', [506978.4515, 194.2144799, 0], [4422354152, 435395049.8, 1180822700], 66214831.61, 0],
    ['mse', [452725.5746, 0, 178.8181008], [5123340410, 13798361460, 996611580.8], 50075162.74, 789379.7618],
    ['moe', [567259.4259, 0, 0], [4289042601, 1650125150, 1367996564], 18445208.76, 3316122.053],
  ])('%s agrees with the peer', async (type, uses, capital, OpEx, VarOpEx) => {
    const problem = await cells(type, { inputs: { iron_ore_in: 237794.7709 } });
    expectMeans(problem, {
      sponge_iron_out: 154566.6011,
      electricity_consumed: uses[0],
      NaOH_consumed: uses[1],
      CaCl2_consumed: uses[2],
      processing_capex: capital[0],
      electrolysis_capex: capital[1],
      rectifier_capex: capital[2],
      CapEx: capital[0] + capital[1] + capital[2],
      OpEx,
      VarOpEx,
    });
  });

  test("Stinn's constants change the two terms that depend on temperature", async () => {
    expectMeans(await cells('ahe', { cost: { capex_fit: 'stinn' } }), {
      processing_capex: (4422354152 * (1 + Math.exp(-0.00382 * 731))) / (1 + Math.exp(0.00382 * 531)),
      electrolysis_capex: (435395049.8 * (1 + Math.exp(0.0071 * 249))) / (1 + Math.exp(0.00781 * 249)),
      rectifier_capex: 1180822700,
    });
  });

  test('names each limit', async () => {
    const only = (step) => Array.from({ length: 6 }, (_, t) => (t === step ? 1 : 1e9));
    const inputs = {
      iron_ore_in: only(0),
      electricity_in: only(1),
      CaCl2_in: only(3),
      NaOH_in: only(4),
      sponge_iron_demand: only(5),
      CaCl2_ratio: 0.01,
    };
    const problem = await cells('ahe', { inputs, context: { time: new TimeGrid({ steps: 6 }) } });
    expect([...problem.getArray('limiting_input')]).toEqual([0, 1, 2, 3, 4, 5]);
  });

  test('iron and energy balance, and no feed is overdrawn, on any step', () => {
    const series = fc.array(fc.integer({ min: 0, max: 1e6 }), { minLength: 3, maxLength: 3 });
    const steps = fc.constantFrom(300, 900, 3600, 86400);
    const property = fc.asyncProperty(series, series, steps, async (ore, power, stepSeconds) => {
      const time = new TimeGrid({ steps: 3, stepSeconds });
      const problem = await cells('moe', {
        inputs: { iron_ore_in: ore, electricity_in: power },
        context: { time },
      });
      const iron = ore.map((kg, t) => Math.min(0.65 * kg, Math.min(power[t], 600_000) / 3.67));
      const total = iron[0] + iron[1] + iron[2];
      expectMeans(problem, {
        iron_ore_consumed: total / 3 / 0.65,
        electricity_consumed: (total / 3) * 3.67,
        total_sponge_iron_produced: (total * stepSeconds) / 3600,
        annual_sponge_iron_produced: (total / 3) * 8760,
      });
    });
    return fc.assert(property, { numRuns: 25 });
  });

  test('refuses inputs that have no meaning, and a feed that it does not use as a size', async () => {
    await expect(cells('ahe', { inputs: { ore_fe_concentration: 0 } })).rejects.toThrow('must be above 0');
    await expect(cells('ahe', { inputs: { current_efficiency: 66 } })).rejects.toThrow('at most 1');
    const performance = { size_mode: 'resize_by_max_feedstock', flow_used_for_sizing: 'NaOH' };
    await expect(cells('moe', { performance, inputs: { NaOH_in: 5 } })).rejects.toThrow('cannot set');
  });
});
