import { test } from '@jest/globals';
import { ReverseOsmosis, ReverseOsmosisCost } from 'plantwright/converters';
import { expectMeans } from '../../../../../test/support/expect-means.js';
import { runComponents } from '../../../../../test/support/harness.js';

const SIZE = { freshwater_kg_per_hour: 10_000 };
const run = (config, inputs) =>
  runComponents([new ReverseOsmosis({ ...SIZE, ...config }), new ReverseOsmosisCost(SIZE)], inputs);

test('a brackish plant agrees with H2Integrate 0.7', async () => {
  expectMeans(await run({ salinity: 'brackish' }), {
    total_water_produced: 87863.59077,
    electricity_in: 15.04513541,
    feedwater: 13.37345369,
    mass: 3477.432297,
    footprint: 4.684052156,
    CapEx: 91372.22222,
    OpEx: 13447.22222,
  });
});

test('a seawater plant sized to its consumer is priced at that size', async () => {
  const config = {
    salinity: 'seawater',
    freshwater_density: 1000,
    size_mode: 'resize_by_max_commodity',
    flow_used_for_sizing: 'water',
  };
  expectMeans(await run(config, { max_water_capacity: 36 }), {
    water_out: 36,
    feedwater: 72,
    brine: 36,
    electricity_in: 144,
    CapEx: 328_940,
  });
});
