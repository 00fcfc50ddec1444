import { expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import * as models from 'plantwright/converters';
import { runComponents } from '../../../../../test/support/harness.js';

// The inputs of H2Integrate 0.7's methanol examples.
const SIZE = { plant_capacity_kgpy: 127893196.8 };
const RATED = 14599.68;
const PRICES = { ...SIZE, ng_lhv: 47.1, ng_price: 4, meoh_syn_cat_price: 615.274273, cost_year: 2020 };
const FINANCE = { tasc_toc_multiplier: 1.093, fixed_charge_rate: 0.0707 };
const context = (rest) => ({
  time: new models.TimeGrid({ steps: 4, stepSeconds: 900 }),
  ppaPrice: 0.027498168,
  ...rest,
});

const reforming = (given = context()) => [
  new models.ReformingMethanolPlant(
    {
      ...SIZE,
      co2e_emit_ratio: 1.13442,
      h2o_consume_ratio: 2.669877132,
      ng_consume_ratio: 0.7674355312,
      meoh_syn_cat_consume_ratio: 3.6322492251e-7,
      meoh_atr_cat_consume_ratio: 1.3078433938e-6,
      elec_produce_ratio: 0.338415339,
    },
    given,
  ),
  new models.ReformingMethanolCost(
    {
      ...PRICES,
      toc_kg_y: 0.782749307,
      foc_kg_y2: 0.020675078,
      voc_kg: 0.012271827,
      meoh_atr_cat_price: 747.9768786,
    },
    given,
  ),
  new models.ReformingMethanolFinance(FINANCE, given),
];
const hydrogenation = (sizing = {}, given = context()) => [
  new models.HydrogenationMethanolPlant(
    {
      ...SIZE,
      ...sizing,
      co2e_emit_ratio: 0.020296,
      h2o_consume_ratio: 0.988,
      h2_consume_ratio: 0.195,
      co2_consume_ratio: 1.423,
      elec_consume_ratio: 0.09466667,
      meoh_syn_cat_consume_ratio: 1.28398e-6,
      ng_consume_ratio: 0.073511601,
    },
    given,
  ),
  new models.HydrogenationMethanolCost(
    { ...PRICES, toc_kg_y: 1.0633873, foc_kg_y2: 0.020743864, voc_kg: 0.00079, co2_price: 0.0549007 },
    given,
  ),
  new models.HydrogenationMethanolFinance(FINANCE, given),
];

test("an hour of reforming in quarters gives H2Integrate 0.7's yearly figures", async () => {
  const problem = await runComponents(reforming());
  const recorded = {
    CapEx: 100108311.2,
    OpEx: 20703711.71,
    LCOM: 0.2211681342,
    LCOM_elec: -0.009305801846,
    LCOM_meoh_vopex: 0.01107010743,
  };
  for (const [name, value] of Object.entries(recorded))
    expect(problem.getVal(name) / value).toBeCloseTo(1, 8);
  expect(problem.getVal('total_methanol_produced')).toBeCloseTo(RATED, 6);
});

test('reforming gives out less energy and carbon than its gas brings', async () => {
  const problem = await runComponents(reforming(), { ng_in: 5000 });
  const [gas, methanol, power] = ['ng_consume', 'methanol_out', 'electricity_out'].map(
    (name) => problem.getArray(name)[0],
  );
  expect(gas).toBeCloseTo(5000, 9);
  // Methanol has 19.9 MJ/kg, and is 12/32 carbon. Methane is 12/16.
  expect((19.9 * methanol + 3.6 * power) / (47.1 * gas)).toBeCloseTo(0.58, 2);
  expect((methanol * 12) / 32).toBeLessThan((gas * 12) / 16);
});

test('hydrogenation uses up its scarcest feed, and no less than the reaction needs', async () => {
  const problem = await runComponents(hydrogenation());
  const flows = (most) => fc.array(fc.integer({ min: 1, max: most }), { minLength: 4, maxLength: 4 });
  fc.assert(
    fc.property(
      fc.record({ hydrogen: flows(5000), co2: flows(40000), electricity: flows(3000) }),
      (supplies) => {
        for (const [name, supply] of Object.entries(supplies)) problem.setVal(`${name}_in`, supply);
        problem.runModel();
        problem.getArray('methanol_out').forEach((methanol, t) => {
          const used = (name) => problem.getArray(`${name}_consume`)[t];
          const shares = Object.entries(supplies).map(([name, supply]) => used(name) / supply[t]);
          expect(Math.max(methanol / RATED, ...shares)).toBeCloseTo(1, 12);
          expect(used('co2') / 44.009).toBeGreaterThan(methanol / 32.042);
          expect(used('hydrogen') / 2.016).toBeGreaterThan((3 * methanol) / 32.042);
          expect(120 * used('hydrogen')).toBeGreaterThan(19.9 * methanol);
        });
      },
    ),
  );
});

test('each feed is charged for what is used, and CO2 from within the plant is not charged again', async () => {
  const problem = await runComponents(hydrogenation(), {
    hydrogen_in: [0, 500, 1000, 9000],
    LCOH: 4,
    LCOE: 0.05,
  });
  expect(problem.getVal('LCOM_co2')).toBeCloseTo(1.423 * 0.0549007, 12);
  expect(problem.getVal('LCOM_h2')).toBeCloseTo(0.195 * 4, 12);
  expect(problem.getVal('LCOM_elec')).toBeCloseTo(0.09466667 * 0.05, 12);
  const inflows = [{ source: 'capture', destination: 'methanol', commodity: 'co2' }];
  expect((await runComponents(hydrogenation({}, context({ inflows })))).getVal('co2_cost')).toBe(0);
});

test('cost follows a plant that is sized to its hydrogen', async () => {
  const sizing = { size_mode: 'resize_by_max_feedstock', flow_used_for_sizing: 'hydrogen' };
  const problem = await runComponents(hydrogenation(sizing), { hydrogen_in: [0, 195, 100, 50] });
  expect(problem.getVal('CapEx')).toBeCloseTo(1000 * 8760 * 1.0633873, 4);
});

test('no production and no electricity price are errors', async () => {
  await expect(runComponents(hydrogenation(), { hydrogen_in: 0 })).rejects.toThrow('No methanol is produced');
  expect(() => reforming(context({ ppaPrice: undefined }))).toThrow('needs plant_config.plant.ppa_price');
});

test('OpEx and LCOM hold all the CO2 that is used, where H2Integrate 0.7 charges for 1 kg/h', async () => {
  const inflows = [{ source: 'capture', destination: 'methanol', commodity: 'co2' }];
  const inputs = { hydrogen_in: 195 }; // Enough for 1,000 kg/h of methanol, which takes 1,423 kg/h of CO2.
  const bought = await runComponents(hydrogenation(), inputs);
  const supplied = await runComponents(hydrogenation({}, context({ inflows })), inputs);
  const extra = (name) => bought.getVal(name) - supplied.getVal(name);
  // The peer's charge is 8,760 kg at 0.0549 USD, or 481 USD a year, at any output.
  expect(extra('OpEx')).toBeCloseTo(1423 * 8760 * 0.0549007, 4);
  expect(extra('LCOM')).toBeCloseTo(1.423 * 0.0549007, 10);
});
