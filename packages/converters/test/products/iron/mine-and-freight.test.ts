// Recorded values are H2Integrate 0.7's.
import { describe, expect, test } from '@jest/globals';
import { IronMine, IronMineCost, OreTransport, OreTransportCost } from 'plantwright/converters';
import { runComponents } from '../../../../../test/support/harness.js';
import { CONTEXT, expectMeans, run } from './fixtures.js';

const mine = (name, type, rate, options) =>
  run(
    [IronMine, IronMineCost],
    { mine: name, taconite_pellet_type: type, max_ore_production_rate_tonnes_per_hr: rate },
    options,
  );

describe('the mine', () => {
  test.each([
    ['Northshore', 'std', 100, 374.4493392, 12387.94645, 187627366.6, 68172519.22],
    ['United', 'std', 140, 456.5217391, 15075.23198, 252628108.1, 91789885.8],
    ['Hibbing', 'std', 180, 685.7142857, 29473.16919, 327067098.5, 118836545.3],
    ['Minorca', 'std', 220, 678.1362007, 27889.80183, 462173447.6, 167926080.3],
    ['Tilden', 'std', 260, 692.2077922, 21014.87821, 480385685, 174543313.9],
    ['Northshore', 'drg', 221.2592636, 828.5038505, 27913.89349, 523767511.8, 190305665],
    ['United', 'drg', 300, 742.1928368, 30000, 773910969.1, 224060481.2],
    ['Hibbing', 'drg', 340, 696.632561, 30000, 543754157.8, 154153923.7],
  ])('%s %s on 30 MW agrees with the peer', async (name, type, rate, crude, power, CapEx, VarOpEx) => {
    const problem = await mine(name, type, rate, { inputs: { electricity_in: 30_000 } });
    expectMeans(problem, { crude_ore_consumed: crude, electricity_consumed: power, CapEx, VarOpEx });
  });

  test('refuses a grade that it has no figures for', () => {
    expect(() => mine('Tilden', 'drg', 100)).toThrow(
      /taconite_pellet_type is 'drg', which Tilden does not make/,
    );
  });

  test('makes more, and costs more, when its capacity is raised', async () => {
    const problem = await mine('Northshore', 'std', 100, { inputs: { system_capacity: 200 } });
    expectMeans(problem, { iron_ore_out: 200, CapEx: 2 * 187627366.6 });
  });

  test('leaves years beyond the price index to finance', async () => {
    const problem = await mine('Northshore', 'std', 100, { context: { targetDollarYear: 2030 } });
    expect(problem.getDiscrete('cost_year')).toBe(2024);
    expectMeans(problem, { CapEx: (187627366.6 * 314.8) / 292.7 });
  });
});

describe('freight', () => {
  const ship = (config, site) =>
    runComponents([new OreTransport(config, { ...CONTEXT, site }), new OreTransportCost({}, CONTEXT)], {
      iron_ore_in: [0, 10, 20],
    });

  test.each([
    ['Chicago', 41.717, -88.398, 68.19490223, 1359.709263, 29.56009682],
    ['Duluth', 33, -100, 1668.706444, 0, 115.509113],
    ['Cleveland', 35, -96, 1439.725857, 1341.714148, 124.1697589],
    ['Buffalo', 37, -92, 1294.806375, 1621.911221, 119.2570514],
    ['None', 43, -80, 1040.582837, 0, 72.02992526],
  ])('through %s agrees with the peer', async (port, latitude, longitude, land, water, freight) => {
    const config = { shipment_site: port, find_closest_ship_site: port === 'None' };
    expectMeans(await ship(config, { latitude, longitude }), {
      land_transport_distance: land,
      water_transport_distance: water,
      iron_ore_out: 10,
      VarOpEx: freight * 10 * 8760,
    });
  });

  test('needs a site, and one way to choose the port', () => {
    const site = { latitude: 40, longitude: -90 };
    expect(() => ship({ shipment_site: 'Chicago' })).toThrow('Give the plant a site');
    expect(() => ship({}, site)).toThrow('must be one of Duluth');
    expect(() => ship({ shipment_site: 'Chicago', find_closest_ship_site: true }, site)).toThrow(
      'must be None',
    );
  });
});
