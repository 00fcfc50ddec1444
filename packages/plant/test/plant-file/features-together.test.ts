// Where two features meet. Each expected value is worked by hand.
import { PerformanceModel } from 'plantwright/converters';
import { buildFile, DAYLIGHT, FINANCE, IDEAL, runFile } from './run-file.js';

const load = { type: 'load', demand: '100 kW' };
const grid = { type: 'grid', buy_price: '0.2 USD/kWh' };
const storm = { dispatch: 'rules', outages: { storm: { duration: '2 h' } } };

/** An asset of a user's own model, whose output is 0.2 MW. */
function own(declare) {
  class Own extends PerformanceModel {
    soc = this.addSeriesOutput('soc', 'unitless', 'Its charge');
    share = this.addSeriesOutput('share', 'percent', 'What is in order');
    price = this.addInput('price', { value: 10 });
    product() {
      return { commodity: 'electricity', rateUnits: 'MW' };
    }
    declareAssets() {
      return [{ bus: 'electricity', size: this.ratedProduction, output: this.output, ...declare(this) }];
    }
    compute() {
      this.output.value.fill(0.2);
      this.share.value = this.share.value.map((_, step) => (DAYLIGHT[step % 24] ? 100 : 25));
      this.reportProduction(0.2);
    }
  }
  return { type: Own, capex: '0 USD' };
}

describe('outages', () => {
  const cell = {
    type: 'generator',
    size: '100 kW',
    fuel: 'hydrogen',
    fuel_use: '0.06 kg/kWh',
    capex: '900 USD/kW',
  };
  const hydrogen = { type: 'grid', commodity: 'hydrogen' };

  test("a buyer of the plant's hydrogen does not fuel its generator", async () => {
    const stack = { type: 'electrolyzer', size: '10 kW', consumption: '55 kWh/kg', capex: '900 USD/kW' };
    const tank = { type: 'store', commodity: 'hydrogen', capacity: '1 kg', capex: '1 USD/kg' };
    const buyer = { ...hydrogen, sell_price: '2 USD/kg' };
    const { values } = await runFile({ load, grid, cell, stack, tank, buyer }, storm);
    // Two hours need 12 kg.
    expect(values['resiliency.LOLP']).toBe(1);
  });

  test("a limit on a generator's bought fuel is not dropped in silence", async () => {
    const pipe = { ...hydrogen, buy_price: '9 USD/kg' };
    const limited = await runFile({ load, grid, cell, pipe: { ...pipe, import_limit: '1 kg/h' } }, storm);
    expect(limited.checks[0].message).toContain("outages do not see the import_limit of 'pipe'");
    expect((await runFile({ load, grid, cell, pipe }, storm)).ids).toEqual([]);
  });

  test("a store's leak is not dropped in silence", async () => {
    const battery = { type: 'battery', power: '100 kW', energy: '400 kWh', capex: '100 USD/kWh', ...IDEAL };
    const { plant, warnings } = await buildFile(
      { load, grid, battery: { ...battery, self_discharge: '2%/h' } },
      storm,
    );
    await plant.run();
    expect(warnings.join()).toContain("self_discharge of 'battery', which would take up to 3.96%");
  });

  test('a declared generator has only its availability', async () => {
    const engine = own(({ share }) => ({ kind: 'converter', feeds: [], availability: share }));
    const { values } = await runFile({ load, grid, engine }, storm);
    // It is 50 kW short in each of the night's 12 hours, and 11 of a day's starts miss them all.
    expect(values['resiliency.LOLP']).toBeCloseTo(13 / 24, 9);
    expect(values['resiliency.mean_EUE']).toBeCloseTo(0.05, 9);
  });

  test.each([1, 2])(
    '%d batteries meet them as full as a least-cost plan allows',
    async (count) => {
      const [power, energy] = [`${100 / count} kW`, `${200 / count} kWh`];
      const battery = { type: 'battery', power, energy, capex: '200 USD/kWh', ...IDEAL };
      const batteries = Object.fromEntries(['a', 'b'].slice(0, count).map((name) => [name, battery]));
      const buy_price = DAYLIGHT.map((isDay) => `${isDay ? 0.3 : 0.1} USD/kWh`);
      const { values } = await runFile(
        { load, grid: { type: 'grid', buy_price }, ...batteries },
        { outages: { storm: { duration: '1 h' } } },
      );
      // They empty in the day's last two hours and fill in the night's first two, so are empty only at 18:00.
      expect(values['resiliency.LOLP']).toBeCloseTo(1 / 24, 9);
      expect(values['grid.bill']).toBeCloseTo(365 * (1000 * 0.3 + 1400 * 0.1), 3);
    },
    30_000,
  );

  test('a battery that is chosen meets them as one that is written does', async () => {
    const battery = {
      type: 'battery',
      power: '100 kW',
      energy: { max: '200 kWh' },
      capex: '200 USD/kWh',
      ...IDEAL,
    };
    const buy_price = DAYLIGHT.map((isDay) => `${isDay ? 0.3 : 0.1} USD/kWh`);
    const { values } = await runFile(
      { load, grid: { type: 'grid', buy_price }, battery },
      { outages: { storm: { duration: '1 h' } } },
    );
    expect(values['resiliency.LOLP']).toBeCloseTo(1 / 24, 9);
  }, 30_000);

  test("an engine's idling on its tank is not dropped in silence", async () => {
    const genset = { type: 'generator', size: '400 kW', fuel: 'diesel', fuel_price: '1 USD/L' };
    const rest = { ...storm, outages: { storm: { duration: '2 h', fuel: { genset: '100 L' } } } };
    const idling = await runFile({ load, grid, genset }, rest);
    expect(idling.checks[0].message).toContain('its tank runs dry sooner');
    // At 100 kW it burns 57 L/h.
    const { values, ids } = await runFile(
      { load, grid, genset: { ...genset, fuel_use: '0.57 L/kWh' } },
      rest,
    );
    expect([values['resiliency.LOLP'], ids]).toEqual([1, []]);
  });

  test('a max_lolp of 1 is refused', async () => {
    const genset = { type: 'generator', size: 'optimize', capex: '500 USD/kW' };
    const outages = { storm: { duration: '2 h', max_lolp: 1 } };
    await expect(runFile({ load, grid, genset }, { outages })).rejects.toThrow('Write 1%');
  });

  test('a declared store takes part', async () => {
    const terms = { capacity: 0.2, chargeRate: 1, dischargeRate: 1, minSoc: 0.25, dischargeEfficiency: 0.8 };
    const store = own(({ soc }) => ({ kind: 'store', soc, ...terms }));
    const sun = { type: 'pv', size: '500 kW', profile: 1, capex: '900 USD/kW', degradation: '0%' };
    const { values } = await runFile(
      { load, sun, store },
      { ...storm, outages: { storm: { duration: '2 h', out: ['sun'] } } },
    );
    // A full store gives 200 × 0.75 × 0.8 = 120 of the 200 kWh.
    expect(values['resiliency.EUE_p50']).toBeCloseTo(0.08, 9);
  });
});

describe('money', () => {
  test("a declared source's cost of curtailment is paid", async () => {
    const { values } = await runFile({ load, weir: own(() => ({ kind: 'source', curtailmentCost: 10 })) });
    expect(values['plant.annual_cost']).toBeCloseTo(0.1 * 8760 * 10, 6);
  });

  test("a declared store's cost of charging is paid", async () => {
    const terms = { capacity: 2, chargeRate: 1, dischargeRate: 1, chargeCost: 10 };
    const store = own(({ soc }) => ({ kind: 'store', soc, ...terms }));
    const sun = { type: 'pv', size: '500 kW', profile: DAYLIGHT, capex: '0 USD/kW', degradation: '0%' };
    const { values } = await runFile({ load, sun, store });
    expect(values['plant.annual_cost']).toBeCloseTo(1.2 * 365 * 10, 3);
  });

  test('a bare number in a declaration follows the input that it was made from', async () => {
    const weir = own(({ price }) => ({ kind: 'source', variableCost: price.value }));
    const { plant } = await buildFile({ load, weir });
    plant.setVal('weir.price', 30);
    expect((await plant.run()).outputs['plant.annual_cost'].value).toBeCloseTo(0.1 * 8760 * 30, 6);
  });

  test('what a least load spills earns no credit', async () => {
    const credits = [{ rate: '0.1 USD/kWh' }];
    const genset = { type: 'generator', size: '100 kW', fuel: 'diesel', fuel_price: '1 USD/L', credits };
    const { appraisal, values } = await runFile({ load: { ...load, demand: '10 kW' }, genset });
    expect(values['genset.annual_output']).toBeCloseTo(25 * 8760, 3);
    const { annual } = appraisal.cashFlow.lines.find(({ category }) => category === 'output_credit');
    expect(annual).toBeCloseTo(10 * 8760 * 0.1, 3);
  });

  test('dispatch knows that a credit is not taxed', async () => {
    const credits = [{ rate: '0.03 USD/kWh' }];
    const biogas = { type: 'generator', size: '100 kW', variable_cost: '0.24 USD/kWh', credits };
    const { values } = await runFile({ load, grid, biogas }, { finance: { ...FINANCE, tax_rate: '40%' } });
    // After tax its kWh costs 0.6 × 0.24 - 0.03 = 0.114 USD, and the grid's 0.12.
    expect(values['plant.annual_cost']).toBeCloseTo(100 * 8760 * 0.114, 3);
  });
});

test('a payback that later outlays undo is not left to stand alone', async () => {
  const credits = [{ rate: '0.1 USD/kWh', years: 2 }];
  const pv = {
    type: 'pv',
    size: '100 kW',
    profile: 1,
    capex: '500 USD/kW',
    opex: '2000 USD/kW/year',
    credits,
  };
  const { values, appraisal } = await runFile({ load, grid, pv: { ...pv, degradation: '0%' } });
  // Each kW saves 628 USD in each of two years, and then loses 248 in each of eight.
  expect(values['plant.payback']).toBeCloseTo(500 / 628, 9);
  expect(appraisal.notes.join()).toContain('later outlays leave it at a loss');
});

test("a declared converter's feeds and byproducts are in the results", async () => {
  const engine = own(({ output }) => ({
    kind: 'converter',
    feeds: [{ bus: 'natural_gas', rate: { units: 'unitless', value: () => 2.5 } }],
    byproducts: [{ bus: 'heat', rate: 1.2, output }],
  }));
  const gas = { type: 'grid', commodity: 'natural_gas', buy_price: '0.02 USD/kWh' };
  const rooms = { type: 'load', commodity: 'heat', demand: '120 kW' };
  const { values, ids } = await runFile({ load, rooms, engine, gas });
  expect(values['engine.natural_gas_used'][0]).toBeCloseTo(250, 6);
  expect(values['engine.heat_made'][0]).toBeCloseTo(120, 6);
  expect(ids).toEqual([]);
});

test('under net metering, PV with no max grows until it offsets the year', async () => {
  const tariff = { energy: [{ price: '0.2 USD/kWh' }], net_metering: true };
  const pv = { type: 'pv', size: 'optimize', profile: DAYLIGHT, capex: '1000 USD/kW', degradation: '0%' };
  const { values, ids } = await runFile({ load, pv, grid: { type: 'grid', tariff } });
  expect(values['pv.size'] / 200).toBeCloseTo(1, 2);
  expect(values['plant.annual_cost'] / 20_000).toBeCloseTo(1, 2);
  expect(values['grid.price'][0]).toBe(0.2);
  expect(ids).toEqual([]);
}, 60_000);

test("an endless gain between two grids is told in the file's keys", async () => {
  const buyer = { type: 'grid', sell_price: '0.3 USD/kWh' };
  await expect(runFile({ load, grid, buyer })).rejects.toThrow('grid.import_limit, buyer.export_limit');
}, 30_000);

test('a short name for a model needs a size', async () => {
  await expect(runFile({ load, grid, reactor: { type: 'nuclear', capex: '900 USD/kW' } })).rejects.toThrow(
    'reactor.size is missing',
  );
});

describe('a feed-in price above the buy price', () => {
  const prices = { buy_price: '0.03 USD/kWh', sell_price: '0.15 USD/kWh' };
  // A kW costs 200 USD a year and makes 4,380 kWh, which save 131 USD or earn 657.
  const pv = (size) => ({ type: 'pv', size, profile: DAYLIGHT, capex: '2000 USD/kW', degradation: '0%' });

  test('a plant that pays only as a seller is found', async () => {
    const { values } = await runFile({ load, grid: { ...grid, ...prices }, pv: pv({ max: '500 kW' }) });
    expect(values['pv.size']).toBeCloseTo(500, 1);
    expect(values['plant.annual_cost']).toBeCloseTo(500 * 200 + 438_000 * 0.03 - 400 * 657, -1);
  });

  test('a seller that is too small to pay is not built', async () => {
    const { values } = await runFile({ load, grid: { ...grid, ...prices }, pv: pv({ max: '105 kW' }) });
    expect(values['pv.size']).toBeCloseTo(0, 3);
  });

  test('with no limit it earns without end', async () => {
    await expect(runFile({ load, grid: { ...grid, ...prices }, pv: pv('optimize') })).rejects.toThrow(
      'pv.size.max',
    );
  });

  test('two grids that resell raise a check, unless all that is sold is the plant’s own', async () => {
    const both = (export_limit) => ({
      load,
      pv: pv('200 kW'),
      seller: { type: 'grid', buy_price: prices.buy_price },
      buyer: { type: 'grid', sell_price: prices.sell_price, export_limit },
    });
    // It resells 200 kW through each night.
    expect((await runFile(both('200 kW'))).checks[0].message).toContain('876,000 kWh/year of electricity');
    expect((await runFile(both(DAYLIGHT.map((day) => `${200 * day} kW`)))).ids).toEqual([]);
  });
});

describe('a credit on hydrogen', () => {
  const credits = [{ rate: '3 USD/kg' }];
  const stack = { type: 'electrolyzer', size: '110 kW', consumption: '55 kWh/kg', capex: '0 USD', credits };
  const cheap = { ...grid, buy_price: '0.05 USD/kWh' };

  test('is not paid on what must be made and is thrown away', async () => {
    const offtake = { type: 'load', commodity: 'hydrogen', demand: '0.5 kg/h' };
    const { values, checks } = await runFile(
      { offtake, cheap, stack: { ...stack, must_run: '100%' } },
      { dispatch: 'rules' },
    );
    expect(values['plant.annual_cost']).toBeCloseTo(8760 * (110 * 0.05 - 0.5 * 3), 3);
    expect(checks[0].message).toContain("75% of the hydrogen of 'stack' is thrown away");
  });

  test('that pays for burning it at once raises a check', async () => {
    const cell = {
      type: 'generator',
      size: '100 kW',
      fuel: 'hydrogen',
      fuel_use: '0.06 kg/kWh',
      min_load: 0,
      capex: '0 USD',
    };
    const { checks } = await runFile({ load, cheap, stack, cell });
    expect(checks[0].message).toContain(
      "100% of the hydrogen of 'stack' earns its credit, and is turned back",
    );
  });
});

test('an import_limit on a grid that only buys from the plant is not dropped in silence', async () => {
  const buyer = { type: 'grid', sell_price: '0.03 USD/kWh', import_limit: '50 kW' };
  expect((await runFile({ load, grid, buyer })).checks[0].message).toContain('import_limit has no effect');
});
