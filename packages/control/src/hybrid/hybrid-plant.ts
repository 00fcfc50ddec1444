import {
  nonNegative,
  PerformanceModel,
  type AssetDeclaration,
  type ModelKind,
  type Product,
  type SizeVariables,
} from '#converters';
import { sourceAsset } from '#converters/assets';
import { HOURS_PER_YEAR, minOf, sum, type OwnCheck, type ScalarInput, type ScalarOutput } from '#core';
import { readSeries } from '#data';
import { capitalCost, operatingCost, type HybridSizes } from './hybrid-cost.js';
import { HybridAgeing } from './hybrid-ageing.js';
import { deliver } from './delivery.js';
import { hybridSchema } from './hybrid-schema.js';
import { loadGenerators, type Generators } from './generators.js';
import type { BatteryDispatch } from './battery-duty.js';
import { configFaults } from './config-faults.js';
import { followLoad } from './follow-load.js';
import { batteryChecks, runBattery, type BatteryRun } from './run-battery.js';

/** The load that H2Integrate gives a battery that has none, in kW. */
const DEFAULT_LOAD = 10_000;
/** In kW. The duration of a battery with no rating stays finite, so that it can be a constraint. */
const SMALLEST_RATING = 1e-3;

/** It has every part, so that the model reference shows every input. */
const EXAMPLE = {
  site: { data: { lat: 35 }, desired_schedule: 1 },
  technologies: {
    wind: { num_turbines: 1, turbine_rating_kw: 2500 },
    pv: { system_capacity_kw: 1000 },
    battery: { system_capacity_kw: 500, system_capacity_kwh: 2000 },
    grid: { interconnect_kw: 2000 },
  },
};

/**
 * Wind, PV and a battery behind one grid connection, with their costs. It stands in for `HOPPComponent`.
 *
 * @example
 * ```ts
 * const site = {
 *   data: { lat: 35.2, site_details: { site_area_km2: 4 } },
 *   solar_resource_file: 'examples/sizing/weather/solar.csv',
 *   wind_resource_file: 'examples/sizing/weather/wind.srw',
 * };
 * const technologies = {
 *   wind: { num_turbines: 2, turbine_rating_kw: 2500 },
 *   pv: { system_capacity_kw: 3000 },
 *   grid: { interconnect_kw: 6000 },
 * };
 * const plant = new HybridPlant({ hopp_config: { site, technologies }, cost_year: 2022 });
 * const problem = new Problem();
 * problem.model.addSubsystem('plant', plant, { promotes: ['*'] });
 * await problem.setup();
 * problem.runModel();
 * console.log(problem.getArray('annual_electricity_produced', 'MW*h/year')[0]); // 24,660
 * ```
 */
export class HybridPlant extends PerformanceModel<typeof hybridSchema> {
  static override readonly schema = hybridSchema;
  static override readonly kinds: readonly ModelKind[] = ['performance', 'cost'];
  static readonly example = { hopp_config: EXAMPLE };

  readonly #hopp = this.config.hopp_config;
  readonly #parts = this.#hopp.technologies;

  // A size is an input only if the plant has that part.
  readonly turbineRating = this.#addSize(
    'wind_turbine_rating_kw',
    this.#parts.wind?.turbine_rating_kw,
    'kW',
    'A turbine’s rating',
  );
  readonly pvCapacity = this.#addSize(
    'pv_capacity_kw',
    this.#parts.pv?.system_capacity_kw,
    'kW',
    'The PV’s DC rating',
  );
  readonly batteryRating = this.#addSize(
    'battery_capacity_kw',
    this.#parts.battery?.system_capacity_kw,
    'kW',
    'The battery’s rating',
  );
  readonly batteryCapacity = this.#addSize(
    'battery_capacity_kwh',
    this.#parts.battery?.system_capacity_kwh,
    'kW*h',
    'The battery’s capacity',
  );
  override readonly sizeVariables: SizeVariables = {
    wind_capacity_kw: 'wind',
    pv_capacity_kw: 'DC solar',
    battery_capacity_kw: 'battery',
    battery_capacity_kwh: 'battery',
  };

  readonly windCapacity = this.#parts.wind
    ? this.#addResult('wind_capacity_kw', 'kW', 'The rating of all the turbines')
    : undefined;
  readonly soc = this.#parts.battery
    ? this.addSeriesOutput('electricity_soc', 'unitless', 'The battery’s state of charge')
    : undefined;
  readonly missedLoad = this.#addResult('percent_load_missed', 'percent', 'Scheduled energy not delivered');
  readonly curtailment = this.#addResult(
    'curtailment_percent',
    'percent',
    'Energy on offer that is over the cap',
  );
  readonly annualEnergy = this.#addResult('aep', 'kW*h', 'Energy delivered in a year');
  readonly batteryDuration = this.#addResult(
    'battery_duration',
    'h',
    'The battery’s capacity over its rating',
  );
  readonly connectionUse = this.#addResult(
    'annual_energy_to_interconnect_potential_ratio',
    'unitless',
    'Energy delivered over what the connection can carry in the scheduled steps',
  );
  readonly overbuild = this.#addResult(
    'power_capacity_to_interconnect_ratio',
    'unitless',
    'The parts’ ratings over the connection’s',
  );
  readonly costs = this.addCostOutputs(this.config.cost_year);

  /** In kW. */
  readonly #schedule = this.#readSchedule();
  readonly #ageing = this.context.corrected
    ? new HybridAgeing(this.#parts.pv?.dc_degradation ?? [], this.context.plantLife)
    : undefined;
  #generators: Generators = {};
  #dispatch: BatteryDispatch | undefined;
  #batteryRun: BatteryRun | undefined;

  protected product(): Product {
    return { commodity: 'electricity', rateUnits: 'kW' };
  }

  override async setup(): Promise<void> {
    const { site, config } = this.#hopp;
    const reject = this.rejectIn('hopp_config');
    const warn = (message: string): void => this.warn(message);
    for (const [path, problem] of configFaults(this.#hopp)) reject(path, problem);
    if (!this.#ageing && this.#parts.pv?.dc_degradation?.some((loss) => loss !== 0))
      this.raiseCheck(
        'key-ignored',
        'dc_degradation has no effect, so the PV does not age. Run with --corrected.',
      );
    const weatherFile = (kind: 'solar' | 'wind'): string =>
      this.findFile(site, `${kind}_resource_file`, kind);
    this.#generators = loadGenerators(this.#hopp, {
      time: this.time,
      corrected: this.context.corrected,
      reject,
      warn,
      weatherFile,
    });

    const method = this.#parts.battery && config.dispatch_options.battery_dispatch;
    if (method === 'load_following_heuristic') this.#dispatch = followLoad;
    if (method === 'heuristic') warn('As in HOPP, battery_dispatch: heuristic leaves the battery idle.');
    if (method === 'simple') {
      const factors = readSeries(this.findFile(site, 'grid_resource_file', 'grid'), {
        time: this.time,
        toUnits: 'unitless',
        warn,
      });
      const [perKwh] = [this.#parts.grid.ppa_price].flat();
      const { priceDispatch } = await import('./price-dispatch.js');
      this.#dispatch = await priceDispatch(
        this.#hopp,
        factors.map((factor) => factor * perKwh * 1000),
        this.time.stepHours,
      );
    }
  }

  override declareAssets(): readonly AssetDeclaration[] {
    const ageing = this.#ageing && { curve: this.#ageing.curve, readsLaterYear: true };
    const { desired_schedule: given = [] } = this.#hopp.site;
    // A battery's default load, or an electrolyzer's rating, is only a target.
    const isLoad =
      this.config.electrolyzer_rating === undefined && !(Array.isArray(given) && given.length === 0);
    const schedule = isLoad ? { missed: this.missedLoad, maxUnmet: this.config.max_unmet } : undefined;
    const source = { ...sourceAsset(this), ageing, schedule };
    if (!this.#parts.battery) return [source];
    const reason = 'its battery is internal. Make the battery a technology of its own.';
    return [source, { kind: 'opaque', reason }];
  }

  compute(): void {
    const turbineRating = this.#size(this.turbineRating);
    const sizes: HybridSizes = {
      wind: turbineRating * (this.#parts.wind?.num_turbines ?? 0),
      pv: this.#size(this.pvCapacity),
      battery: this.#size(this.batteryRating),
      batteryEnergy: this.#size(this.batteryCapacity),
    };
    const none = new Float64Array(this.time.steps);
    const wind = this.#generators.wind?.(turbineRating) ?? none;
    const [ageing, year] = [this.#ageing, this.laterYear?.year ?? 0];
    const newPv = this.#generators.pv?.(sizes.pv) ?? none;
    const pvHealth = ageing?.pv(year) ?? 1;
    const pv = pvHealth === 1 ? newPv : newPv.map((power) => power * pvHealth);
    const limit = this.#parts.grid.interconnect_kw;
    const fullLimit = none.map(() => limit);
    const target = this.#schedule?.map((load) => Math.min(load, limit)) ?? fullLimit;
    const duty = {
      rating: sizes.battery,
      capacity: sizes.batteryEnergy * (ageing?.battery(year) ?? 1),
      wind,
      pv,
      target,
    };
    const run =
      this.#parts.battery &&
      runBattery(this.#parts.battery, duty, this.time.stepHours, this.#dispatch, this.context.corrected);
    if (year === 0) ageing?.noteFirstYear(run?.cells);
    this.#batteryRun = run;
    const battery = run?.output ?? none;
    const cap = this.#hopp.site.curtailment_value_type === 'desired_schedule' ? target : fullLimit;
    const delivery = deliver(
      wind.map((power, step) => power + pv[step] + battery[step]),
      cap,
      this.#schedule ?? none,
    );

    const rating = sizes.wind + sizes.pv + sizes.battery;
    this.output.value = delivery.power;
    this.reportProduction(rating);
    if (this.windCapacity) this.windCapacity.value = sizes.wind;
    if (this.soc && run) this.soc.value = run.soc;
    this.missedLoad.value = 100 * delivery.missedShare;
    this.curtailment.value = 100 * delivery.curtailedShare;
    this.annualEnergy.value = this.annualProduction.value[0];
    this.batteryDuration.value = sizes.batteryEnergy / Math.max(sizes.battery, SMALLEST_RATING);
    const scheduledSteps = target.reduce((count, load) => count + Math.sign(load), 0);
    this.connectionUse.value = sum(delivery.power) / (limit * (scheduledSteps || this.time.steps));
    this.overbuild.value = rating / limit;

    const yearly = (power: Float64Array): number => (sum(power) / this.time.steps) * HOURS_PER_YEAR;
    const energy = {
      wind: yearly(wind),
      pv: yearly(pv),
      battery: yearly(battery.map((power) => Math.max(0, power))),
    };
    this.costs.capex.value = capitalCost(this.#hopp, sizes);
    this.costs.opex.value = operatingCost(this.#hopp, sizes, energy);
  }

  override findChecks(): OwnCheck[] {
    const [battery, run] = [this.#parts.battery, this.#batteryRun];
    const wakes = this.#generators.windHabits?.(this.#size(this.turbineRating)) ?? [];
    if (this.context.corrected || !battery || !run) return wakes;
    const delivered = this.totalProduction.value;
    return [
      ...wakes,
      ...batteryChecks(battery, run, this.#size(this.batteryCapacity), delivered, this.time.stepHours),
    ];
  }

  #readSchedule(): Float64Array | undefined {
    const { electrolyzer_rating: constant } = this.config;
    const given = this.#hopp.site.desired_schedule;
    if (constant !== undefined) return new Float64Array(this.time.steps).fill(constant * 1000);
    if (given !== undefined && !(Array.isArray(given) && given.length === 0)) {
      const path = ['hopp_config', 'site', 'desired_schedule'];
      const megawatts = this.series(path, 'MW');
      if (minOf(megawatts) < 0)
        this.reject(path, `has the value ${minOf(megawatts)}, but must be 0 or more.`);
      return megawatts.map((load) => load * 1000);
    }
    if (!this.#parts.battery) return undefined;
    this.warn('There is no desired_schedule, so the battery serves H2Integrate’s default of 10 MW.');
    return new Float64Array(this.time.steps).fill(DEFAULT_LOAD);
  }

  #size(input: ScalarInput | undefined): number {
    return input ? nonNegative(input) : 0;
  }

  #addSize(
    name: string,
    value: number | undefined,
    units: string,
    description: string,
  ): ScalarInput | undefined {
    return value === undefined ? undefined : this.addInput(name, { value, units, description });
  }

  #addResult(name: string, units: string, description: string): ScalarOutput {
    return this.addOutput(name, { units, description });
  }
}
