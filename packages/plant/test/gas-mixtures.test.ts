import { runPlant, technology } from './fixtures.js';

const loop = (production_capacity, purge_gas_t) =>
  technology('AmmoniaSynLoopPerformanceModel', {
    production_capacity,
    purge_gas_t,
    catalyst_consumption_rate: 0,
    catalyst_replacement_interval: 3,
    energy_demand: 0.5,
    heat_output: 0.8,
    feed_gas_mass_ratio: 1.13,
    feed_gas_x_h2: 0.75,
    feed_gas_x_n2: 0.25,
    purge_gas_mass_ratio: 0.07,
    purge_gas_x_h2: 0.68,
    purge_gas_x_n2: 0.26,
    purge_gas_x_ar: 0.02,
    purge_gas_x_nh3: 0.04,
  });
const GAS = 'process_gas_mixture';
const PLANT = {
  north: loop(1000, 10),
  south: loop(3000, 30),
  purges: technology('GasStreamCombinerPerformanceModel', { commodity: GAS }),
};

test('one connection carries a whole mixture, with or without a pipe', async () => {
  const { get } = await runPlant(PLANT, [
    ['north', 'purges', GAS],
    ['south', 'purges', GAS, 'pipe'],
  ]);
  expect(get(`purges.${GAS}:mass_flow_out`)[0]).toBeCloseTo(280, 9);
  expect(get(`purges.${GAS}:temperature_out`)[0]).toBeCloseTo(298.15, 9);
});

test('a mixture that the source does not give is an error', async () => {
  await expect(runPlant(PLANT, [['north', 'purges', 'wellhead_gas_mixture']])).rejects.toThrow(
    'wellhead_gas_mixture:mass_flow_out',
  );
});
