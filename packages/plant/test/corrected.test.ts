import { describe, expect, test } from '@jest/globals';
import {
  battery,
  buyer,
  cable,
  combiner,
  covers,
  daily,
  fuel,
  GAS,
  grid,
  load,
  pipe,
  sells,
  splitter,
  sun,
  turbine,
  wind,
} from './book-plants.js';
import { ANNUITY, LIFE, PARAMS, replaced, runOf, withInputs } from './corrected-plants.js';
import { ELECTRICITY, technology } from './fixtures.js';

const DEFAULT = { corrected: false };
const gusts = daily((hour) => (hour < 12 ? 2000 : 0));
const CONTROLLERS = ['HeuristicLoadFollowingController', 'OptimizedDispatchController'];

describe('a store ends as it began', () => {
  test.each(CONTROLLERS)('%s gives no first fill away', async (controller) => {
    const store = battery({ demand_profile: 1400, init_charge_percent: 1 }, controller);
    const study = [{ wind: wind(gusts), store }, [cable('wind', 'store')]];
    const [kept, mended] = [await runOf(study, DEFAULT), await runOf(study)];
    expect(kept.ids).toContain('stock-not-restored');
    expect(kept.value('store.total_electricity_produced')).toBeCloseTo(24 * 2000 - 12 * 600 + 24_000);
    expect(mended.ids).not.toContain('stock-not-restored');
    expect(mended.value('store.total_electricity_produced')).toBeCloseTo(24 * 2000);
  });

  test('a store that another dispatches starts where its leader ran it from', async () => {
    const store = (demand_profile) => battery({ demand_profile, init_charge_percent: 1 }, CONTROLLERS[1]);
    const { ids, value, values } = await runOf([
      { wind: wind(gusts), store: store(1400), other: store(0) },
      [cable('wind', 'store')],
      { tech_to_dispatch_connections: [['other', 'store']] },
    ]);
    expect(ids).not.toContain('stock-not-restored');
    expect(value('store.total_electricity_produced')).toBeCloseTo(24 * 2000, 3);
    expect(values('other.electricity_net_discharge').reduce((a, b) => a + b)).toBeCloseTo(0, 3);
  });

  test.each([
    [1500, 48_000, 12_000],
    [500, 24_000, 6000],
  ])('a store sized for %d kW delivers %d kWh, and holds %d', async (demand_profile, delivered, capacity) => {
    const store = technology('StorageAutoSizingModel', { ...ELECTRICITY, demand_profile });
    const { value, ids } = await runOf([{ wind: wind(gusts), store }, [cable('wind', 'store')]]);
    expect(value('store.total_electricity_produced')).toBeCloseTo(delivered);
    expect(value('store.max_capacity')).toBeCloseTo(capacity);
    expect(ids).not.toContain('stock-not-restored');
  });
});

describe('ageing', () => {
  const powerIn = (year) => 3000 * 0.99 ** year;
  const shortfall = [
    { sun: sun(3000), load: load(2800), grid: buyer },
    [cable('sun', 'load'), covers('load', 'grid')],
    sells('sun', ['sun', 'grid'], { price: 0 }),
  ];

  test('purchases grow as a source ages, from the year in which it falls short', async () => {
    const { values } = await runOf(shortfall, { all: true });
    values('grid.VarOpEx').forEach((cost, year) =>
      expect(cost).toBeCloseTo(0.1 * 8760 * Math.max(0, 2800 - powerIn(year)), 4),
    );
  });

  test('the chosen years stand for all within 0.3%, even past that bend', async () => {
    const [few, all] = [await runOf(shortfall), await runOf(shortfall, { all: true })];
    expect(Math.abs(few.npv / all.npv - 1)).toBeLessThan(0.003);
  });

  test('series stay those of the first year, and a changed input gives what a new plant would', async () => {
    const used = await runOf(shortfall);
    expect(used.values('sun.electricity_out')).toEqual(daily(() => 3000));
    for (const demand of [2000, 2900, 2800]) {
      used.plant.setVal('load.electricity_demand', demand);
      await used.plant.run();
      await used.plant.run();
      const fresh = await runOf([{ ...shortfall[0], load: load(demand) }, ...shortfall.slice(1)]);
      expect(used.value('finance_subgroup_plant.NPV_electricity')).toBe(fresh.npv);
    }
  });

  test("upkeep that a model puts in OpEx follows the generator's later work", async () => {
    const { values } = await runOf(
      [
        { sun: sun(3000), load: load(3000), fuel: fuel(), gas: turbine() },
        [cable('sun', 'load'), covers('load', 'gas'), pipe('fuel', 'gas')],
      ],
      { all: true },
    );
    const megawattHours = 8.76 * (3000 - powerIn(10));
    expect(values('fuel.VarOpEx')[10]).toBeCloseTo(megawattHours * 8 * 4, 4);
    expect(values('gas.VarOpEx')[10]).toBeCloseTo(megawattHours * 5, 4);
  });

  test.each(CONTROLLERS)('under %s a store fades, and is new after its replacement', async (controller) => {
    const store = replaced(battery({ demand_profile: 2000, degradation: 0.03 }, controller), {
      refurbishment_period_years: 8,
    });
    const study = [{ wind: wind(gusts.map((kw) => 2 * kw)), store }, [cable('wind', 'store')]];
    expect((await runOf([...study, sells('store', ['wind', 'store'])], DEFAULT)).ids).toContain(
      'ageing-lost',
    );
    const { values } = await runOf([...study, sells('store', ['wind', 'store'])]);
    // Each day it serves 12 hours directly, and then one fill.
    values('store.annual_electricity_produced').forEach((amount, year) =>
      expect(amount / 365 / (24_000 * (1 + 0.97 ** (year % 8)))).toBeCloseTo(1, 5),
    );
  });

  test('what sizes itself keeps the size of the first year', async () => {
    const stacks = technology('ECOElectrolyzerPerformanceModel', {
      n_clusters: 1,
      cluster_rating_MW: 1,
      size_mode: 'resize_by_max_feedstock',
      flow_used_for_sizing: 'electricity',
      max_feedstock_ratio: 0.5,
      include_degradation_penalty: false,
    });
    // 3 MW of stacks stay at full load. Sized again for the aged supply, they would be 2 MW.
    const { values, value } = await runOf([{ sun: sun(4100), stacks }, [cable('sun', 'stacks')]], {
      all: true,
    });
    expect(value('stacks.electrolyzer_size_mw')).toBe(3);
    const made = values('stacks.annual_hydrogen_produced');
    expect(made[LIFE - 1] / made[0]).toBeCloseTo(1, 9);
  });
});

describe('what is sold', () => {
  const served = 1000 * 8760 * 0.05 * ANNUITY;

  test('is what reaches the load', async () => {
    const study = [
      { wind: wind(3000), load: load(1000) },
      [cable('wind', 'load')],
      sells(undefined, ['wind']),
    ];
    const [kept, mended] = [await runOf(study, DEFAULT), await runOf(study)];
    expect(kept.ids).toContain('spill-sold');
    expect(mended.ids).toEqual([]);
    expect(kept.npv - mended.npv).toBeCloseTo(2 * served, 3);
  });

  test('is found behind a combiner of several makers', async () => {
    const { value } = await runOf([
      { a: wind(600), b: wind(900), bus: combiner, load: load(1000) },
      [cable('a', 'bus'), cable('b', 'bus'), cable('bus', 'load')],
      sells(undefined, ['a', 'b']),
    ]);
    expect(value('finance_subgroup_plant.electricity_sum.total_electricity_produced')).toBeCloseTo(8.76e6);
  });
});

describe('a feedstock bills what is used, corrected or not', () => {
  const yearOfOneTurbine = 40 * 8760 * 4;

  test('behind a chain of splitters', async () => {
    const { value } = await runOf(
      [
        {
          fuel: fuel(1000),
          a: splitter(0.5, GAS),
          b: splitter(0.5, GAS),
          x: turbine(),
          y: turbine(),
          z: turbine(),
        },
        [pipe('fuel', 'a'), pipe('a', 'x'), pipe('a', 'b'), pipe('b', 'y'), pipe('b', 'z')],
      ],
      DEFAULT,
    );
    expect(value('fuel.VarOpEx')).toBeCloseTo(3 * yearOfOneTurbine);
  });

  test.each(['MMBtu/d', 'MMBtu/s', 'MMBtu/year'])('in %s', async (commodity_rate_units) => {
    const source = withInputs(fuel(1e6), { shared_parameters: { ...GAS, commodity_rate_units } });
    const { value } = await runOf([{ fuel: source, gas: turbine() }, [pipe('fuel', 'gas')]], DEFAULT);
    expect(value('fuel.VarOpEx')).toBeCloseTo(yearOfOneTurbine, 3);
  });
});

test("a store's power is priced at the greater rate", async () => {
  const store = battery({ demand_profile: 1, charge_equals_discharge: false, max_discharge_rate: 5000 });
  const [kept, mended] = [await runOf([{ store }], DEFAULT), await runOf([{ store }])];
  expect([kept.value('store.CapEx'), mended.value('store.CapEx')]).toEqual([
    6e6 + 300 * 2000,
    6e6 + 300 * 5000,
  ]);
  expect([kept, mended].map(({ ids }) => ids.includes('habit'))).toEqual([true, false]);
});

describe('finance', () => {
  const cashFlow = (params, commodity_sell_price = 0.05) => [
    'ProFastNPV',
    {
      params: { ...PARAMS, ...params },
      capital_items: { depr_type: 'MACRS', depr_period: 5 },
      commodity_sell_price,
    },
  ];
  const simple = (more) => [
    'NumpyFinancialNPV',
    { discount_rate: 0.05, commodity_sell_price: 0.05, ...more },
  ];
  const priced = ([finance_model, model_inputs], items, options) => {
    const more = sells('wind', ['wind']);
    more.finance_parameters.finance_groups = { finance_model, model_inputs };
    return runOf([{ wind: replaced(wind(1000), items) }, [], more], options);
  };
  const prices = Array.from({ length: LIFE }, () => 0.05);

  test('property tax and insurance go on for the life, on the installed cost', async () => {
    const taxed = cashFlow({ property_tax_and_insurance: 0.02 });
    expect((await priced(cashFlow())).npv - (await priced(taxed)).npv).toBeCloseTo(20_000 * ANNUITY, 3);
    expect((await priced(taxed, {}, DEFAULT)).ids).toEqual(['habit']);
    expect((await priced(cashFlow(), {}, DEFAULT)).ids).toEqual([]);
  });

  test('a price for each year is not inflated again', async () => {
    const sales = async (inflation_rate, options) =>
      (await priced(cashFlow({ inflation_rate }, prices), {}, options)).npv -
      (await priced(cashFlow({ inflation_rate }, 0), {}, options)).npv;
    expect(await sales(0.03)).toBeCloseTo(438_000 * ANNUITY, 3);
    expect(await sales(0.03, DEFAULT)).toBeGreaterThan(1.2 * 438_000 * ANNUITY);
  });

  describe('costs at prices for each year', () => {
    const npvOf = async ([finance_model, model_inputs], [technologies, streams], options, adjustment) => {
      const more = sells('maker', Object.keys(technologies));
      more.finance_parameters.finance_groups = { finance_model, model_inputs };
      Object.assign(more.finance_parameters.cost_adjustment_parameters, adjustment);
      return (await runOf([technologies, streams, more], options)).npv;
    };
    const yearly = (price, growth = 0) => prices.map((_, age) => price * (1 + growth) ** (age + 1));
    /** It burns 40 MMBtu/h. */
    const burning = (price) => [{ gas: fuel(100, price), maker: turbine() }, [pipe('gas', 'maker')]];
    const fuelCost = async (finance, price, ...rest) =>
      (await npvOf(finance, burning(0), ...rest)) - (await npvOf(finance, burning(price), ...rest));
    const inflating = cashFlow({ inflation_rate: 0.03 }, 0);
    const FUEL = 40 * 8760 * 4;
    /** Of a dollar in year 1 that grows by 3% a year. */
    const GROWING = (1 - (1.03 / 1.05) ** LIFE) / 0.02;

    test('are not inflated again, though a single price is', async () => {
      expect(await fuelCost(inflating, yearly(4))).toBeCloseTo(FUEL * ANNUITY, 2);
      expect(await fuelCost(inflating, 4)).toBeCloseTo(FUEL * GROWING, 2);
    });

    test('are inflated under strict conventions alone, and moved to the dollar year of the plant', async () => {
      const strict = ['ProFastNPV', { ...inflating[1], conventions: 'strict' }];
      expect(await fuelCost(strict, yearly(4), DEFAULT)).toBeCloseTo(FUEL * GROWING, 2);
      const later = { target_dollar_year: 2023, cost_year_adjustment_inflation: 0.1 };
      expect(await fuelCost(inflating, yearly(4), {}, later)).toBeCloseTo(1.1 * FUEL * ANNUITY, 2);
    });

    test('are deflated where dollars are constant', async () => {
      expect(await fuelCost(simple({ inflation_rate: 0.03 }), yearly(4, 0.03))).toBeCloseTo(
        FUEL * ANNUITY,
        2,
      );
    });

    test('fall with the output of an ageing source', async () => {
      const selling = (electricity_sell_price) => [
        { maker: sun(1000), grid: grid({ electricity_sell_price, sell_price_mode: 'per_year' }) },
        [cable('maker', 'grid')],
      ];
      const sales = (await npvOf(inflating, selling(prices))) - (await npvOf(inflating, selling(0)));
      expect(sales / ((438_000 * (1 - (0.99 / 1.05) ** LIFE)) / 0.06)).toBeCloseTo(1, 5);
    });

    test("are told apart from a grid's other price", async () => {
      // In each day it sells 24 MWh and buys 12.
      const trading = (electricity_buy_price, electricity_sell_price) => [
        {
          maker: wind(1000),
          town: load(500),
          grid: grid({ electricity_buy_price, electricity_sell_price, buy_price_mode: 'per_year' }),
        },
        [cable('maker', 'grid'), covers('town', 'grid')],
      ];
      const npv = (...both) => npvOf(inflating, trading(...both));
      expect((await npv(yearly(0.1), 0.02)) - (await npv(0, 0))).toBeCloseTo(
        8760 * (20 * GROWING - 50 * ANNUITY),
        2,
      );
    });
  });

  test("constant dollars are discounted at the real rate, and each year's own price at the nominal", async () => {
    const [plain, inflated] = [await priced(simple()), simple({ inflation_rate: 0.03 })];
    expect((await priced(inflated)).npv).toBeCloseTo(plain.npv, 3);
    expect((await priced(inflated, {}, DEFAULT)).ids).toEqual(['habit']);
    const commodity_sell_price = prices.map((price, age) => price * 1.03 ** (age + 1));
    expect((await priced(simple({ inflation_rate: 0.03, commodity_sell_price }))).npv).toBeCloseTo(
      plain.npv,
      3,
    );
  });

  const refurb = [...Array.from({ length: 10 }, () => 0), 0.4];
  test.each([
    [{ refurbishment_period_years: 10 }, 1],
    [{ refurb }, 0.4],
    [{ refurb, replacement_cost_percent: 0.4 }, 0.4],
  ])('%j acts alone', async (items, share) => {
    const [plain, mended] = [await priced(simple()), await priced(simple(), items)];
    expect(plain.npv - mended.npv).toBeCloseTo((share * 1e6) / 1.05 ** 10, 3);
    expect(mended.ids).toEqual([]);
    expect((await priced(simple(), items, DEFAULT)).ids).toEqual(['key-ignored']);
  });
});
