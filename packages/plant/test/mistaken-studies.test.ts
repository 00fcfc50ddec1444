// Each amount is worked out by hand: a steady 1 MW is 8.76 GWh a year.
import { Cable, Combiner } from 'plantwright/converters';
import { checkIds } from '../src/books/plant-books.js';
import * as parts from './book-plants.js';
import { ELECTRICITY, technology } from './fixtures.js';

const { battery, buyer, cable, combiner, covers, daily, electrolyzer, fuel, GAS, grid, load, pipe } = parts;
const { plantOf, seller, sells, sink, splitter, STORE, sun, turbine, wind } = parts;

const gusty = wind(daily((hour) => (hour < 12 ? 2000 : 0)));
const byName = (from, to, output = 'electricity_out') => [from, to, [output, 'electricity_in']];
const dispatches = { tech_to_dispatch_connections: [['grid', 'battery']] };
const alarms = ({ checks }) => checks.filter(({ id }) => id !== 'habit');
const OPTIMIZED = 'OptimizedDispatchController';

class LossyCable extends Cable {
  compute() {
    this.output.value = this.input.value.map((power) => 0.9 * power);
  }
}
class Amplifier extends Combiner {
  compute() {
    super.compute();
    this.output.value = this.output.value.map((power) => 2 * power);
  }
}
const models = { LossyCable, Amplifier };

const MISTAKES = {
  'used-twice': {
    'two plants on one farm': [
      [{ wind: wind(), a: sink, b: sink }, [cable('wind', 'a'), cable('wind', 'b')]],
      '8.76 GWh/year of its 26.28',
    ],
    'two loads on one branch of a splitter': [
      [
        { wind: wind(), tee: splitter(0.5), a: load(1000), b: load(1000), c: load(1000) },
        [cable('wind', 'tee'), cable('tee', 'a'), cable('tee', 'b'), byName('tee', 'c', 'electricity_out1')],
      ],
      '4.38 GWh/year of its 13.14',
    ],
    'a farm both in a combiner and on the grid': [
      [
        { wind: wind(1000), other: wind(1000), bus: combiner, a: sink, grid: seller },
        [cable('wind', 'bus'), cable('other', 'bus'), cable('bus', 'a'), cable('wind', 'grid')],
      ],
      '8.76 GWh/year of its 8.76',
    ],
    "a load's surplus sold to two grids": [
      [
        { wind: wind(), town: load(1000), a: seller, b: seller },
        [
          cable('wind', 'town'),
          ...['a', 'b'].map((name) => byName('town', name, 'electricity_unused_commodity')),
        ],
      ],
      '17.52 GWh/year',
    ],
    'a turbine and the grid that cover one shortfall': [
      [
        { town: load(1000), gas: turbine(), fuel: fuel(), grid: buyer },
        [pipe('fuel', 'gas'), covers('town', 'gas'), covers('town', 'grid')],
      ],
      "'gas' and 'grid' each cover all",
    ],
    'two turbines on a pipeline that can feed one': [
      [{ fuel: fuel(50), a: turbine(), b: turbine() }, [pipe('fuel', 'a'), pipe('fuel', 'b')]],
      '262,800 MMBtu/year',
    ],
    'a farm joined twice to the priced combiner': [
      [
        { wind: wind(1000), first: combiner, bus: combiner },
        [cable('wind', 'first'), cable('first', 'bus'), cable('wind', 'bus')],
        sells('bus', ['wind']),
      ],
      'by more than one way, so 8.76 GWh/year',
    ],
    'an ammonia plant that is larger than its hydrogen': [
      [
        {
          wind: wind(),
          a: sink,
          ammonia: technology('SimpleAmmoniaPerformanceModel', {
            plant_capacity_kgpy: 8_760_000,
            plant_capacity_factor: 1,
            hydrogen_consumption: 0.2,
          }),
        },
        [cable('wind', 'a'), pipe('a', 'ammonia', 'hydrogen')],
      ],
      'uses 1,752 t/year of hydrogen, but is sent only 175.2 t/year',
    ],
    "a user's combiner that makes energy": [
      [{ wind: wind(1000), bus: technology('Amplifier', ELECTRICITY) }, [cable('wind', 'bus')]],
      'gives out 8.76 GWh/year more',
    ],
  },
  'sold-twice': {
    'a sale behind a splitter': [
      [
        { wind: wind(), tee: splitter(1 / 3), grid: seller, a: sink },
        [cable('wind', 'tee'), cable('tee', 'grid'), cable('tee', 'a')],
        sells('wind', ['wind', 'grid']),
      ],
      '8.76 GWh/year of it, worth about 438,000 USD/year',
    ],
    'a sale beside the combiner that finance reads': [
      [
        { wind: wind(1000), meter: combiner, grid: seller },
        [cable('wind', 'meter'), cable('wind', 'grid')],
        sells('meter', ['wind', 'grid']),
      ],
      '8.76 GWh/year',
    ],
    'sales that a dispatch makes': [
      [
        {
          wind: wind(),
          battery: battery({ demand_profile: 1000, round_trip_efficiency: 0.8 }, OPTIMIZED),
          grid: seller,
        },
        [cable('wind', 'battery')],
        { ...dispatches, ...sells('wind', ['wind', 'battery', 'grid']) },
      ],
      '17.52 GWh/year',
    ],
    "the grid's own sales as the commodity": [
      [
        { wind: wind(1000), grid: seller },
        [cable('wind', 'grid')],
        sells('grid', ['wind', 'grid'], {
          use_commodity_stream_timeseries: true,
          commodity_stream_output: 'electricity_sold',
        }),
      ],
      '8.76 GWh/year',
    ],
  },
  'stock-not-restored': {
    'a battery that starts full': [
      [
        { wind: wind(500), battery: battery({ demand_profile: 1000, init_charge_percent: 1 }) },
        [cable('wind', 'battery')],
      ],
      '4.38 GWh/year, 50% of what it delivers, is delivered',
    ],
    'an auto-sized store with too great a demand': [
      [
        { wind: wind(), a: sink, tank: technology('StorageAutoSizingModel', { demand_profile: 30 }) },
        [cable('wind', 'a'), pipe('a', 'tank', 'hydrogen')],
      ],
      '87.6 t/year, 33.3%',
    ],
  },
  'spill-sold': {
    'a farm beyond its export limit': [
      [{ wind: wind(), grid: grid({}, 2000) }, [cable('wind', 'grid')], sells('wind', ['wind', 'grid'])],
      "8.76 GWh/year of it (33.3%) is spilled or lost at 'grid'",
    ],
    "a store's losses": [
      [
        {
          wind: gusty,
          battery: battery({ demand_profile: 1000, max_unmet: 0.2, round_trip_efficiency: 0.8 }),
        },
        [cable('wind', 'battery')],
        sells('wind', ['wind', 'battery']),
      ],
      '876 MWh/year of it (10%)',
    ],
    "the losses of a user's cable": [
      [{ wind: wind(1000), a: sink }, [['wind', 'a', 'electricity', 'LossyCable']], sells('wind', ['wind'])],
      '876 MWh/year of it (10%)',
    ],
  },
  'ageing-lost': {
    'behind a grid sale': [
      [{ pv: sun(1000), grid: seller }, [cable('pv', 'grid')], sells('pv', ['pv', 'grid'], { price: 0 })],
      "8.95% less in its mean year than in its first, but finance_subgroup_plant takes the sales of 'grid'",
    ],
    'behind a converter': [
      [
        { pv: sun(1000), a: sink },
        [cable('pv', 'a')],
        sells('a', ['pv'], { commodity: 'hydrogen', price: 4 }),
      ],
      'takes a.hydrogen_out',
    ],
    'in what the grid makes up': [
      [
        { pv: sun(500), town: load(1000), grid: buyer },
        [cable('pv', 'town'), covers('town', 'grid')],
        sells('pv', ['pv', 'grid'], { price: 0 }),
      ],
      "the purchases of 'grid'",
    ],
  },
  'cost-left-out': {
    'a farm two steps upstream': [
      [
        { wind: wind(), bus: combiner, stack: electrolyzer({ replacement_cost_percent: 0.15 }) },
        [cable('wind', 'bus'), cable('bus', 'stack')],
        sells('stack', ['stack'], { commodity: 'hydrogen', price: 4 }),
      ],
      "'wind' supplies finance_subgroup_plant, which leaves out its CapEx of 1 million USD",
    ],
    'a grid that a dispatch buys from': [
      [
        { battery: battery({ demand_profile: 1000, round_trip_efficiency: 0.8 }, OPTIMIZED), grid: buyer },
        [],
        { ...dispatches, ...sells('battery', ['battery']) },
      ],
      'VarOpEx of 876,000 USD/year',
    ],
    'stacks that are replaced for nothing': [
      [
        { wind: wind(), stack: electrolyzer() },
        [cable('wind', 'stack')],
        sells('stack', ['wind', 'stack'], { commodity: 'hydrogen', price: 4 }),
      ],
      'at no cost',
    ],
    'purchases with no price': [
      [{ town: load(1000), grid: grid({}) }, [covers('town', 'grid')]],
      'free without an electricity_buy_price',
    ],
  },
  'unused-technology': {
    'a second farm that is priced and not joined': [
      [{ wind: wind(), spare: wind() }, [], sells('wind', ['wind', 'spare'])],
      "'spare' costs 1 million USD, but its electricity goes nowhere",
    ],
    'a farm that ends in a combiner': [
      [
        { wind: wind(), bus: combiner, town: load(1000), grid: buyer },
        [cable('wind', 'bus'), covers('town', 'grid')],
      ],
      "'wind' costs",
    ],
    'a battery that nothing charges': [
      [{ wind: wind(1000), town: load(1000), battery: battery({}) }, [cable('wind', 'town')]],
      'nothing charges it',
    ],
  },
  'unmet-demand': {
    'a grid that is too small for the rest': [
      [
        { wind: wind(500), town: load(1000), grid: grid({ electricity_buy_price: 0.1 }, 300) },
        [cable('wind', 'town'), covers('town', 'grid')],
      ],
      "20% of the electricity demand of 'town' is not served (1.752 GWh/year)",
    ],
    'a backup with no fuel': [[{ town: load(1000), gas: turbine() }, [covers('town', 'gas')]], '100% of'],
    'more than max_unmet': [
      [{ wind: wind(900), town: load(1000, { max_unmet: 0.05 }) }, [cable('wind', 'town')]],
      'max_unmet allows 5%',
    ],
  },
  'clock-mismatch': {
    'sun on UTC beside a load with no dates': [
      [
        {
          pv: sun(daily((hour) => (hour >= 14 && hour < 22 ? 900 : 0))),
          town: load(daily((hour) => (hour > 8 && hour < 17 ? 900 : 100))),
          grid: buyer,
        },
        [cable('pv', 'town'), covers('town', 'grid')],
      ],
      'peaks at about 18:00',
    ],
  },
  'key-ignored': {
    'a replacement period with no cost': [
      [
        { fuel: fuel(), gas: turbine({}, { refurbishment_period_years: 10 }) },
        [pipe('fuel', 'gas')],
        sells('gas', ['gas', 'fuel']),
      ],
      'without replacement_cost_percent',
    ],
    'a replacement cost with no period': [
      [
        { fuel: fuel(), gas: turbine({}, { replacement_cost_percent: 0.4 }) },
        [pipe('fuel', 'gas')],
        sells('gas', ['gas', 'fuel']),
      ],
      'nothing is ever replaced',
    ],
    'a list of refits that the finance model does not read': [
      [
        { fuel: fuel(), gas: turbine({}, { refurb: [0, 0.4] }) },
        [pipe('fuel', 'gas')],
        sells('gas', ['gas', 'fuel']),
      ],
      '2 million USD is left out',
    ],
    'a heat rate changed only in the cost model': [
      [{ gas: turbine({ heat_rate_mmbtu_per_mwh: 7 }) }],
      'is 7 here, which has no effect. The 8',
    ],
    "another cost model's price": [
      [
        { wind: wind(1000), battery: battery({ demand_profile: 1000 }, undefined, { capacity_capex: 90 }) },
        [cable('wind', 'battery')],
      ],
      'capacity_capex has no effect',
    ],
  },
  implausible: {
    'a tariff in cents': [
      [{ town: load(1000), grid: grid({ electricity_buy_price: daily(() => 9) }) }, [covers('town', 'grid')]],
      'is 9 USD/kWh on average',
    ],
    'a cost for each MW': [[{ gas: turbine({ capex_per_kw: 1e6 }) }], 'capex_per_kw is 1,000,000 USD/kW'],
    'a running cost for each kWh': [[{ gas: turbine({ variable_opex_per_mwh: 0.005 }) }], '0.005 USD/MWh'],
    'a sale price for each MWh': [
      [{ wind: wind() }, [], sells('wind', ['wind'], { price: 45 })],
      'is 45 USD/kWh',
    ],
  },
};

describe.each(Object.entries(MISTAKES))('%s', (id, studies) => {
  test.each(Object.entries(studies))('%s', async (_, [study, words]) => {
    const plant = await plantOf(study, { models });
    const results = await plant.run();
    const checks = alarms(results);
    // A sweep's quicker way to the ids.
    expect(checkIds(plant)).toEqual([...new Set(results.checks.map((check) => check.id))]);
    expect(checks.map((check) => [check.id, check.message])).toEqual([[id, expect.stringContaining(words)]]);
  });
});

const netFlow = technology('NetFlowStore', { ...STORE, demand_profile: 1000 });
const demand = technology('Load', { ...ELECTRICITY, demand_profile: 1000 });

test.each(
  Object.entries({
    'a farm alone': [{ wind: wind() }],
    'two plants that a farm has enough for': [
      { wind: wind(4000), a: sink, b: sink },
      [cable('wind', 'a'), cable('wind', 'b')],
    ],
    'two turbines on an ample pipeline': [
      { fuel: fuel(), a: turbine(), b: turbine() },
      [pipe('fuel', 'a'), pipe('fuel', 'b')],
    ],
    'a pipeline behind a splitter': [
      { fuel: fuel(), tee: splitter(0.5, GAS), a: turbine(), b: turbine() },
      [pipe('fuel', 'tee'), pipe('tee', 'a'), pipe('tee', 'b')],
    ],
    'a load, with its surplus sold and its shortfall bought': [
      { wind: gusty, battery: battery({ demand_profile: 1500 }), out: seller, in: buyer },
      [
        cable('wind', 'battery'),
        byName('battery', 'out', 'electricity_unused_commodity'),
        covers('battery', 'in'),
      ],
      sells('battery', ['wind', 'battery', 'out', 'in']),
    ],
    'one grid after another': [
      { town: load(1000), a: grid({ electricity_buy_price: 0.1 }, 300), b: buyer },
      [covers('town', 'a'), covers('a', 'b')],
    ],
    'a turbine whose cover a second load meters': [
      { town: load(1000), fuel: fuel(), gas: turbine(), rest: load(0) },
      [pipe('fuel', 'gas'), covers('town', 'gas'), covers('town', 'rest'), cable('gas', 'rest')],
    ],
    'sales at no price of their own': [
      { wind: wind(), grid: seller },
      [cable('wind', 'grid')],
      sells('wind', ['wind', 'grid'], { price: 0 }),
    ],
    'a dispatch whose deliveries are priced': [
      {
        wind: wind(),
        battery: battery({ demand_profile: 1000, round_trip_efficiency: 0.8 }, OPTIMIZED),
        grid: seller,
      },
      [cable('wind', 'battery')],
      { ...dispatches, ...sells('battery', ['wind', 'battery', 'grid']) },
    ],
    "a store's demand that is only a converter's set point": [
      { wind: gusty, battery: battery({ demand_profile: 1500 }), a: sink },
      [cable('wind', 'battery'), cable('battery', 'a')],
    ],
    'a shortfall that max_unmet allows': [
      { wind: wind(900), town: load(1000, { max_unmet: 0.1 }) },
      [cable('wind', 'town')],
    ],
    'a shortfall that a constraint limits': [
      { wind: wind(900), town: load(1000) },
      [cable('wind', 'town')],
      {
        driver_config: {
          constraints: { town: { total_electricity_unmet_demand: { flag: true, upper: 1e4 } } },
        },
      },
    ],
    'a net-flow store beside its supply': [
      { wind: gusty, store: netFlow, bus: combiner, town: demand },
      [cable('wind', 'store'), cable('wind', 'bus'), cable('store', 'bus'), cable('bus', 'town')],
    ],
  }),
)('a sound study raises nothing: %s', async (_, study) => {
  expect(alarms(await (await plantOf(study)).run())).toEqual([]);
});
