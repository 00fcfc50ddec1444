// Where the peer is no guide: each expected value is a conservation law or is worked by hand.
import {
  AviationFuelCost,
  AviationFuelPlant,
  DieselGenerator,
  FeedstockCost,
  FreightCost,
  GridCost,
  MarineCost,
  PemFuelCell,
  SolidOxideFuelCell,
  SpongeIronMeltShop,
  SteamElectrolyzer,
  ThermalReactor,
  ThermalReactorCost,
  TidalArray,
  TimeGrid,
} from 'plantwright/converters';
import { expectMeans } from '../../../test/support/expect-means.js';
import { runComponents } from '../../../test/support/harness.js';

const CONTEXT = { time: new TimeGrid({ steps: 3 }), plantLife: 2 };
const CORRECTED = { ...CONTEXT, corrected: true };
const valuesOf = (problem, name) => [...problem.getArray(name)].map((value) => Number(value.toPrecision(9)));

test('what leaves a solid-oxide cell weighs what enters', async () => {
  const cell = new SolidOxideFuelCell({ system_capacity_kw: 50, n_stacks: 2, hhv: 15.4 }, CONTEXT);
  const problem = await runComponents(cell, { natural_gas_in: 1 });
  const [gas, oxygen, water, co2] = ['natural_gas_consumed', 'oxygen_consumed', 'water_out', 'co2_out'].map(
    (name) => problem.getArray(name)[0],
  );
  expect((water + co2) / ((gas * 1055.056) / 50 + oxygen)).toBeCloseTo(1, 5);
});

test('a corrected fuel cell gives just what is asked, and nothing without fuel', async () => {
  const cell = new PemFuelCell({ system_capacity_kw: 600, n_stacks: 24, hhv: 39.4 }, CORRECTED);
  const problem = await runComponents(cell, { electricity_demand: [540, 7, 300], hydrogen_in: [99, 99, 0] });
  expect(valuesOf(problem, 'electricity_out')).toEqual([540, 7, 0]);
});

test("a reactor's running cost is for each MWh, and it draws no heat unasked", async () => {
  const turbines = { high_pressure_electrical_efficiency: 0.12, low_pressure_electrical_efficiency: 0.22 };
  const problem = await runComponents([
    new ThermalReactor(
      { operating_mode: 'heat', rated_capacity: 100, minimum_heat_extract: 10, ...turbines },
      CONTEXT,
    ),
    new ThermalReactorCost(
      { rated_capacity: 100, upfront_cost: 1, fixed_om_cost: 1, variable_om_cost: 10 },
      CONTEXT,
    ),
  ]);
  expectMeans(problem, { electricity_out: 97.8, VarOpEx: 97.8 * 8760 * 10 });
});

test('steam electrolysis uses no more than it gets, and makes up missing heat with electricity', async () => {
  const needs = { nominal_electricity_required: 40, nominal_heat_required: 10 };
  const model = new SteamElectrolyzer({ n_clusters: 1, cluster_rating_MW: 1, ...needs }, CONTEXT);
  const problem = await runComponents(model, { electricity_in: [400, 400, 2000], heat_in: [500, 0, 50] });
  expect(valuesOf(problem, 'hydrogen_out')).toEqual([10, 8, 25]);
  expect(valuesOf(problem, 'electricity_consumed')).toEqual([400, 400, 1200]);
});

test('a diesel burns its idle fuel only while it runs', async () => {
  const curve = { heat_rate_gal_per_mwh: 60, idle_fuel_gal_per_mwh: 20 };
  const model = new DieselGenerator({ system_capacity_kw: 1000, ...curve }, CONTEXT);
  const problem = await runComponents(model, { electricity_demand: [500, 0, 1000], diesel_in: [99, 99, 35] });
  expect(valuesOf(problem, 'electricity_out')).toEqual([500, 0, 250]);
  expect(valuesOf(problem, 'diesel_consumed')).toEqual([50, 0, 35]);
});

test('aviation fuel pays for the feeds that it uses', async () => {
  const variableCost = async (capacity_factor) => {
    const size = { plant_capacity_mtpy: 1000 };
    const parts = [
      new AviationFuelPlant({ ...size, capacity_factor }, CONTEXT),
      new AviationFuelCost(size, CONTEXT),
    ];
    return (await runComponents(parts)).getArray('VarOpEx')[0];
  };
  expect((await variableCost(0.6)) / (await variableCost(1))).toBeCloseTo(0.6, 12);
});

test('pure iron of a custom grade melts without slag or loss', async () => {
  const iron = { pellet_grade: 'custom', pct_DRI: 1, DRI_composition: { Fe: 1, FeO: 0, gangue: 0, C: 0 } };
  const problem = await runComponents(new SpongeIronMeltShop({ ...iron, SiO2_ratio: 1 }, CONTEXT));
  expectMeans(problem, { slag_out: 0, mass_steel_per_unit_dri: 1000 / 0.999 });
  expect(() => new SpongeIronMeltShop(iron, CONTEXT)).toThrow('SiO2_ratio is missing');
});

test('a corrected tidal turbine reads between the points of its curve', async () => {
  const curve = [
    [1, 0],
    [2, 100],
    [3, 100],
  ];
  const config = { device_rating_kw: 100, num_devices: 2, tidal_power_curve: curve };
  const power = async (context) =>
    valuesOf(
      await runComponents(new TidalArray(config, context), { tidal_velocity: [1.25, 2.5, 3.1] }),
      'electricity_out',
    );
  expect(await power(CONTEXT)).toEqual([200, 200, 0]);
  expect(await power(CORRECTED)).toEqual([50, 200, 0]);
});

test('a given marine cost replaces its item, with 12% on top', async () => {
  const site = {
    water_depth: 50,
    distance_to_shore: 5000,
    cable_system_overbuild: 0,
    reference_model_number: 1,
  };
  const array = {
    device_rating_kw: 500,
    num_devices: 2,
    number_rows: 1,
    device_spacing: 600,
    row_spacing: 600,
  };
  const capex = async (MHKCosts) =>
    (await runComponents(new MarineCost({ ...site, ...array, pysam_cost_options: { MHKCosts } }))).getVal(
      'CapEx',
    );
  const given = await capex({ onshore_substation_cost_method: 0, onshore_substation_cost_input: 100 });
  expect(given - (await capex({}))).toBeCloseTo(1.12 * (100_000 - 75_000), 3);
});

test('freight is for a year, whatever is simulated, and needs both ends', async () => {
  const config = { commodity: 'steel', capex_per_mton_km: 0, fixed_opex_per_mton_km: 1, cost_year: 2022 };
  const ends = { source_latitude: 1e-9, source_longitude: 10, dest_latitude: 1e-9, dest_longitude: 11 };
  const problem = await runComponents(new FreightCost(config, CONTEXT), { ...ends, steel_in: 2 });
  expectMeans(problem, { OpEx: 2 * 8760 * ((6378.137 * Math.PI) / 180) });
  await expect(runComponents(new FreightCost(config, CONTEXT))).rejects.toThrow(
    'nothing gives source_latitude',
  );
});

test('a feedstock and a grid take a price for each year', async () => {
  const gas = { commodity: 'gas', commodity_rate_units: 'kg/h', cost_year: 2022 };
  const fed = await runComponents(new FeedstockCost({ ...gas, price: [2, 3] }, CONTEXT), {
    gas_consumed: 10,
  });
  expect(valuesOf(fed, 'VarOpEx')).toEqual([175_200, 262_800]);
  expect(() => new FeedstockCost({ ...gas, price: [1, 2, 3, 4] }, CONTEXT)).toThrow(
    'has 3 steps and 2 years',
  );
  const grid = {
    interconnection_size: 1,
    interconnection_capex_per_kw: 0,
    interconnection_opex_per_kw: 0,
    fixed_interconnection_cost: 0,
    electricity_buy_price: [2, 3],
    buy_price_mode: 'per_year',
    electricity_sell_price: [3, 0, 0],
    cost_year: 2022,
  };
  const traded = await runComponents(new GridCost(grid, CONTEXT), {
    electricity_out: 1,
    electricity_sold: 1,
  });
  expect(valuesOf(traded, 'VarOpEx')).toEqual([8760, 17_520]);
});
