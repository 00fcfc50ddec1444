import {
  InputError,
  scaleInto,
  sum,
  type ArrayOutput,
  type OwnCheck,
  type ScalarInput,
  type ScalarOutput,
} from '#core';
import type { ConverterDeclaration } from '../../assets/declaration.js';
import { amountUnitsOf } from '../../base/amount-units.js';
import { habit } from '../../base/corrections.js';
import { FixedRatioPlant, type Ingredient } from '../../base/fixed-ratio-plant.js';
import { limitProduction } from '../../base/limit-production.js';
import type { Product } from '../../base/performance-model.js';
import { followFeeds, type LoopLimits } from './loop-dynamics.js';
import { checkedBalance, synloopSchema } from './synloop-schema.js';

const PURGE = 'process_gas_mixture';

/**
 * A Haber-Bosch loop, which makes ammonia from hydrogen, nitrogen and electricity. Its size is its output in kg/h.
 *
 * @example
 * ```ts
 * const feed = { feed_gas_mass_ratio: 1.13, feed_gas_x_h2: 0.75, feed_gas_x_n2: 0.25 };
 * const purge = {
 *   purge_gas_mass_ratio: 0.07,
 *   purge_gas_x_h2: 0.68,
 *   purge_gas_x_n2: 0.26,
 *   purge_gas_x_ar: 0.02,
 *   purge_gas_x_nh3: 0.04,
 * };
 * const loop = new AmmoniaSynloop({
 *   production_capacity: 52_800,
 *   catalyst_consumption_rate: 9.1e-5,
 *   catalyst_replacement_interval: 3,
 *   energy_demand: 0.53,
 *   heat_output: 0.83,
 *   ...feed,
 *   ...purge,
 * });
 * const problem = new Problem();
 * problem.model.addSubsystem('loop', loop, { promotes: ['*'] });
 * await problem.setup();
 * problem.setVal('hydrogen_in', 8, 't/h');
 * problem.setVal('nitrogen_in', 50, 't/h');
 * problem.setVal('electricity_in', 30, 'MW');
 * problem.runModel();
 * console.log(problem.getArray('ammonia_out', 't/h')[0]); // 39.87
 * ```
 */
export class AmmoniaSynloop extends FixedRatioPlant<typeof synloopSchema> {
  static override readonly schema = synloopSchema;
  /** @internal */
  static override readonly corrections = { ride_through_falls: true };
  static readonly example = { feed_gas_mass_ratio: 1.13, feed_gas_x_h2: 0.75, feed_gas_x_n2: 0.25 };

  readonly capacity = this.addParameter('production_capacity', 'ammonia_production_capacity');
  readonly limiter = this.addSeriesOutput(
    'limiting_input',
    'unitless',
    'What limits production: 0 nitrogen, 1 hydrogen, 2 electricity, 3 capacity',
  );
  readonly catalyst = this.addOutput('catalyst_mass', { units: 'kg', description: 'One load of catalyst' });

  readonly #shares = [
    this.addParameter('turndown_ratio'),
    this.addParameter('ramp_up_rate_fraction', 'ramp_up_rate'),
    this.addParameter('ramp_down_rate_fraction', 'ramp_down_rate'),
  ];
  readonly #starts = (['cold', 'warm'] as const)
    .filter((kind) => this.config[`include_${kind}_start`])
    .map((kind): readonly ScalarInput[] => [
      this.addNamedParameter(`off_hours_${kind}_start`, `off_time_${kind}_start`),
      this.addNamedParameter(`${kind}_start_delay_hours`, `${kind}_start_delay`),
    ]);
  readonly #balance = checkedBalance(this.config, this.rejectIn(), (message) => this.warn(message));
  /** @internal */
  protected readonly ingredients = [
    this.#addIntake('nitrogen', 'kg/h'),
    this.#addIntake('hydrogen', 'kg/h'),
    this.#addIntake('electricity', 'kW'),
  ];
  readonly #purgeState = this.#addByproducts();

  protected product(): Product {
    return { commodity: 'ammonia', rateUnits: 'kg/h' };
  }

  /** @internal */
  protected configuredRate(): number {
    return this.capacity.value;
  }

  /** @internal */
  protected override converter(): ConverterDeclaration {
    return { ...super.converter(), minLoad: this.config.turndown_ratio > 0 ? this.#shares[0] : undefined };
  }

  /** @internal */
  protected override produce(rated: number): void {
    limitProduction(this.output.value, rated, this.needs(), this.limiter.value);
    const limits = this.#limits();
    const lags =
      limits.turndown > 0 || limits.up < Infinity || limits.down < Infinity || limits.starts.length > 0;
    if (lags && rated > 0)
      scaleInto(
        this.output.value,
        followFeeds(
          this.output.value.map((kg) => kg / rated),
          limits,
        ),
        rated,
      );
  }

  override findChecks(): OwnCheck[] {
    const [limits, rated] = [this.#limits(), this.ratedProduction.value];
    if (limits.ridesThrough || limits.down === Infinity || rated === 0) return [];
    const allowed = new Float64Array(this.time.steps);
    limitProduction(allowed, rated, this.needs());
    const ridden =
      rated *
      sum(
        followFeeds(
          allowed.map((kg) => kg / rated),
          { ...limits, ridesThrough: true },
        ),
      );
    const change = 100 * (sum(this.output.value) / ridden - 1);
    const effect = `a steep fall in its feeds stops the loop, which changes its ammonia by ${change.toFixed(1)}%`;
    return Math.abs(change) > 0.1 ? [habit(effect, 'ride_through_falls: true')] : [];
  }

  override compute(): void {
    super.compute();
    for (const { total, ratio } of this.ingredients) total.value = this.totalProduction.value * ratio();
    for (const [output, value] of this.#purgeState) output.value.fill(value);
    const { catalyst_consumption_rate: rate, catalyst_replacement_interval: years } = this.config;
    this.catalyst.value = this.annualProduction.value[0] * rate * years;
  }

  #limits(): LoopLimits {
    const [turndown, up, down] = this.#shares.map(({ name, value }) => {
      if (value >= 0 && value <= 1) return value;
      throw new InputError(`${name} is ${value}, but must be from 0 to 1.`);
    });
    const hours = this.time.stepHours;
    const perStep = (share: number): number => (share === 1 ? Infinity : share * hours);
    const starts = this.#starts.map(([off, delay]) => ({
      after: off.value / hours,
      delay: delay.value / hours,
    }));
    return {
      turndown,
      up: perStep(up),
      down: perStep(down),
      starts,
      ridesThrough: this.config.ride_through_falls,
    };
  }

  #addIntake(
    commodity: 'nitrogen' | 'hydrogen' | 'electricity',
    units: string,
  ): Ingredient & { total: ScalarOutput } {
    const ratio = this.#balance[commodity];
    const ingredient = this.addIngredient(commodity, units, () => ratio);
    // A supplier that sizes itself by this reads it before the loop has run.
    ingredient.intake.value = this.config.production_capacity * ratio;
    return {
      ...ingredient,
      surplus: this.addSeriesOutput(`${commodity}_out`, units, `Supply of ${commodity} that is not used`),
      total: this.addOutput(`total_${commodity}_consumed`, {
        units: amountUnitsOf(units),
        description: `Use of ${commodity} over the simulated period`,
      }),
    };
  }

  /** Returns the purge's properties, which do not follow the load. */
  #addByproducts(): (readonly [output: ArrayOutput, value: number])[] {
    const balance = this.#balance;
    const lost = 'that is in neither the product nor the purge';
    const [gases, purge] = [Object.entries(balance.purge), sum(Object.values(balance.purge))];
    for (const [gas, mass] of gases) this.addFlow(`purge_${gas}_out`, 'kg/h', `Purged ${gas}`, () => mass);
    this.addFlow('hydrogen_lost', 'kg/h', `Hydrogen ${lost}`, () => balance.hydrogenLost);
    this.addFlow('nitrogen_lost', 'kg/h', `Nitrogen ${lost}`, () => balance.nitrogenLost);
    this.addFlow('heat_out', 'kW', 'Heat recovered', () => balance.heatRecovered);
    this.addFlow('heat_rejected', 'kW', 'Heat that goes to cooling', () => balance.heatRejected);
    this.addFlow(`${PURGE}:mass_flow_out`, 'kg/h', 'The four purged gases as one stream', () => purge);
    const add = (name: string, units: string, value: number): readonly [ArrayOutput, number] => [
      this.addSeriesOutput(`${PURGE}:${name}_out`, units, `The purge's ${name.replaceAll('_', ' ')}`),
      value,
    ];
    return [
      ...gases.map(([gas, mass]) => add(`${gas}_mass_fraction`, 'unitless', purge > 0 ? mass / purge : 0)),
      add('temperature', 'K', this.config.purge_gas_t + 273.15),
      add('pressure', 'bar', this.config.purge_gas_p),
    ];
  }
}
