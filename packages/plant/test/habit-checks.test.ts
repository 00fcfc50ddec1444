// `habit` is raised where a convention of a peer matters to a study, and only there.
import { describe, expect, test } from '@jest/globals';
import { join } from 'node:path';
import { DesignedSystem, runResiliencyEvaluation } from 'plantwright/resiliency';
import { outageHabits } from '#resiliency';
import { ROOT } from '../../../test/support/harness.js';
import { checkIds } from '../src/books/plant-books.js';
import { cable, daily, seller, wind } from './book-plants.js';
import { runOf } from './corrected-plants.js';
import { ELECTRICITY, technology } from './fixtures.js';

async function run(study, corrected = false) {
  const result = await runOf(study, { corrected });
  const { checks } = await result.plant.run();
  // A sweep skips a model's slow habits once it has found one, and must list the same ids.
  expect(checkIds(result.plant)).toEqual([...new Set(checks.map(({ id }) => id))]);
  const said = (id) => checks.filter((check) => check.id === id).map(({ message }) => message);
  return { ...result, said, habits: said('habit').join('\n') };
}

test("corrected surface processing is sized for its well's peak", async () => {
  const well = technology('NaturalGeoH2PerformanceModel', {
    ...{
      rock_type: 'peridotite',
      use_prospectivity: false,
      site_prospectivity: 0.7,
      gas_reservoir_size: 1e6,
    },
    ...{ wellhead_h2_concentration: 95, initial_wellhead_flow: 4000 },
    ...{ ramp_up_time_months: 6, percent_increase_during_rampup: 5 },
    ...{ use_arps_decline_curve: true, decline_fit_params: { fit_name: 'Eagle_Ford' } },
  });
  const surface = technology('AspenGeoH2SurfacePerformanceModel', {
    size_from_wellhead_flow: true,
    max_flow_in: 0,
  });
  const streams = [
    ['well', 'surface', 'wellhead_gas', 'pipe'],
    ['well', 'surface', 'wellhead_h2_concentration_mol'],
  ];
  const [usual, corrected] = [
    await run([{ well, surface }, streams]),
    await run([{ well, surface }, streams], true),
  ];
  expect(corrected.value('surface.max_flow_size')).toBeCloseTo(4000 * 1.05, 6);
  expect(usual.value('surface.max_flow_size')).toBeLessThan(4000);
  expect([usual.habits, corrected.habits]).toEqual([expect.stringMatching('max_wellhead_gas'), '']);
});

describe('a hybrid plant', () => {
  const WEATHER = join(ROOT, 'examples/weather/35.2018863_-101.945027_2012');
  const hybrid = ({ kw = 2000, load = 1, turbines, ...more } = {}) => ({
    performance_model: { model: 'HOPPComponent' },
    model_inputs: {
      performance_parameters: {
        cost_year: 2022,
        hopp_config: {
          site: {
            data: { lat: 35.2 },
            solar_resource_file: `${WEATHER}_goes_aggregated_v4_60min_utc_tz.csv`,
            wind_resource_file: `${WEATHER}_wtk_v2_60min_utc_tz.csv`,
            desired_schedule: load,
            curtailment_value_type: 'desired_schedule',
          },
          technologies: {
            pv: { system_capacity_kw: 8000 },
            ...(turbines && {
              wind: { num_turbines: turbines, turbine_rating_kw: 2000, layout_mode: 'basicgrid' },
            }),
            battery: { system_capacity_kw: kw, system_capacity_kwh: 4 * kw, initial_SOC: 90 },
            grid: { interconnect_kw: 100_000 },
          },
          config: { dispatch_options: { battery_dispatch: 'load_following_heuristic' } },
        },
        ...more,
      },
    },
  });

  test('has an inverter if corrected: 1 kWh from the cells gives 0.96, and takes 1 / 0.96', async () => {
    /** What the cells move for each kWh at the terminals, in the first steps of discharge after sunset. */
    const drawn = async (corrected) => {
      const { values, habits } = await run([{ plant: hybrid({ kw: 20_000, load: 0.2 }) }], corrected);
      const [soc, power] = [values('plant.electricity_soc'), values('plant.electricity_out')];
      expect(power[27]).toBeCloseTo(200, 6);
      expect(/inverter/.test(habits)).toBe(!corrected);
      return soc[26] - soc[27];
    };
    expect((await drawn(false)) / (await drawn(true))).toBeCloseTo(0.96, 2);
  });

  test('says nothing of the inverter of a tiny battery', async () => {
    expect((await run([{ plant: hybrid({ kw: 5 }) }])).habits).toBe('');
  });

  test("says if its battery's first fill is sold, unless corrected", async () => {
    const study = [{ plant: hybrid({ kw: 20_000, load: 3 }) }];
    expect((await run(study)).ids).toContain('stock-not-restored');
    expect((await run(study, true)).ids).not.toContain('stock-not-restored');
  });

  test('has the mended wakes if corrected', async () => {
    const study = [{ plant: hybrid({ kw: 0, load: 100, turbines: 25 }) }];
    const [usual, corrected] = [await run(study), await run(study, true)];
    expect([usual.habits, corrected.habits]).toEqual([expect.stringMatching('turbulence'), '']);
    expect(corrected.value('plant.aep')).toBeLessThan(0.999 * usual.value('plant.aep'));
  });

  test('raises unmet-demand for its schedule, unless that is allowed, limited or only a target', async () => {
    const unmet = async (...study) => (await run(study)).said('unmet-demand');
    const { value, said } = await run([{ plant: hybrid() }]);
    const percent = Number(value('plant.percent_load_missed').toPrecision(3));
    expect(said('unmet-demand')).toEqual([expect.stringMatching(`^${percent}% of the schedule of 'plant'`)]);
    expect(await unmet({ plant: hybrid({ max_unmet: 0.9 }) })).toEqual([]);
    expect(await unmet({ plant: hybrid({ kw: 20_000, load: 0.2 }) })).toEqual([]);
    expect(await unmet({ plant: hybrid(), seller }, [cable('plant', 'seller')])).toEqual([]);
    const driver_config = {
      constraints: { plant: { percent_load_missed: { flag: true, upper: 90, units: 'percent' } } },
    };
    expect(await unmet({ plant: hybrid() }, [], { driver_config })).toEqual([]);
  });
});

describe("0.10's stores", () => {
  const gusts = daily((hour) => (hour < 12 ? 0 : 2000));
  const LIMITS = { ...ELECTRICITY, min_soc_fraction: 0.1, max_soc_fraction: 0.9 };
  const store = (
    model,
    parameters,
    control = 'SimpleStorageOpenLoopController',
    control_parameters = {},
  ) => ({
    performance_model: { model },
    control_strategy: { model: control },
    model_inputs: { shared_parameters: { ...LIMITS, ...parameters }, control_parameters },
  });
  const habits = async (held, power = gusts, corrected = false) =>
    (await run([{ wind: wind(power), store: held }, [cable('wind', 'store')]], corrected)).habits;

  test("a cell battery's fuller start matters only beside a small supply", async () => {
    const sizes = {
      max_capacity: 20_000,
      max_charge_rate: 2000,
      init_soc_fraction: 0.5,
      demand_profile: 1000,
    };
    const cells = store('PySAMBatteryPerformanceModel', { ...sizes, chemistry: 'LFPGraphite' });
    expect(await habits(cells)).toMatch(/inverter[^]*starts with \d+.* kWh more than init_charge_percent/);
    expect(
      await habits(
        cells,
        gusts.map((power) => 1000 * power),
      ),
    ).toBe('');
    expect(await habits(cells, gusts, true)).toBe('');
  });

  test('an auto-sized store starts short by what lies below its floor', async () => {
    const auto = (min_soc_fraction) =>
      store('StorageAutoSizingModel', { min_soc_fraction, set_demand_as_avg_commodity_in: true });
    // It must carry 12 h of 1 MW within 80% of its capacity, so it holds 15 MWh, and its floor 1.5 MWh.
    expect(await habits(auto(0.1))).toMatch('starts 1.5 MWh short');
    expect(await habits(auto(0))).toBe('');
    expect(await habits(auto(0.1), gusts, true)).toBe('');
  });

  test('a peak-load plan that rests at midnight loses only if midnight is cheap', async () => {
    const planned = (cheapHour) =>
      store(
        'StoragePerformanceModel',
        {
          min_soc_fraction: 0,
          max_soc_fraction: 1,
          init_soc_fraction: 0,
          max_capacity: 100,
          max_charge_rate: 100,
        },
        'PeakLoadManagementOptimizedStorageController',
        {
          lmp_signal: daily((hour) => (hour === cheapHour ? 0.05 : 0.1)),
          demand_signal: 100,
          GnT_pricingfunction_coeffs: [1, 0],
          peak_window: { start: '12:00:00', end: '20:00:00' },
          performance_incentive: 0,
        },
      );
    // On each of two days, 100 kWh would be bought 0.05 USD/kWh cheaper.
    expect(await habits(planned(0), 1000)).toMatch('first step, which costs about 10 USD');
    expect(await habits(planned(3), 1000)).toBe('');
    expect(await habits(planned(0), 1000, true)).toBe('');
  });
});

describe('an outage study', () => {
  async function habits(system, more = {}, outagedAssets = { imports: 'all' }) {
    const designedSystem = new DesignedSystem({
      load: Array(24).fill(1),
      importCap: 5,
      importPrice: 50,
      ...system,
    });
    const baseline = { socTrajectory: {}, metadata: { designedSystem } };
    const options = {
      outageSpec: { durationHours: 5, recoveryHours: 0, outagedAssets },
      nHours: 24,
      ...more,
    };
    const results = await runResiliencyEvaluation(baseline, { ...options, nWorkers: 1, onWarning: () => {} });
    return (await outageHabits(baseline, options, results)).map(({ message }) => message);
  }
  const ample = { thermalCaps: { diesel: { capacityMW: 3, varCost: 10 } } };

  test('says what the end of the data hides', async () => {
    // The last four starts lose 4, 3, 2 and 1 MWh in place of 5: 110 MWh in all, and not 120.
    expect(await habits({})).toEqual([expect.stringMatching(/cuts 4 outages short.*about 9% higher/)]);
    expect(await habits({}, { wrapAround: true })).toEqual([]);
    expect(await habits(ample)).toEqual([]);
  });

  test('says if an island earns from exports', async () => {
    const selling = { ...ample, exportCap: 1, exportPrice: 30 };
    expect(await habits(selling)).toEqual([expect.stringMatching(/^Exports go on.*cost of an outage/)]);
    expect(await habits({ ...selling, exportPrice: 5 })).toEqual([]);
    expect(await habits(selling, {}, { imports: 'all', exports: 'all' })).toEqual([]);
  });
});
