import { sum, type ArrayOutput, type ConfigSchema, type ScalarOutput } from '#core';
import { amountUnitsOf, amountPerHour } from './amount-units.js';
import { Feed, type FeedOptions } from './feed.js';
import { TechnologyModel, type ModelKind, type SizeVariables } from './technology-model.js';

/** What a technology delivers. */
export interface Product {
  readonly commodity: string;
  /** Such as `kW` or `kg/h`. */
  readonly rateUnits: string;
  /** Default: what the rate amounts to in an hour, such as `kW*h` or `kg`. */
  readonly amountUnits?: string;
}

/**
 * A model of what a technology produces, with the outputs that connections and finance read.
 *
 * @example
 * ```ts
 * const schema = field.object('A dryer', { capacity: field.number('At full load', { units: 'kg/h' }) });
 * class Dryer extends PerformanceModel<typeof schema> {
 *   static override readonly schema = schema;
 *   readonly capacity = this.addParameter('capacity');
 *   readonly gas = this.addFeed('hydrogen', 'kg/h');
 *
 *   protected product() {
 *     return { commodity: 'dry_hydrogen', rateUnits: 'kg/h' };
 *   }
 *   compute(): void {
 *     this.output.value = this.gas.supply().map((gas) => Math.min(gas, this.capacity.value));
 *     this.reportProduction(this.capacity.value);
 *   }
 * }
 * ```
 */
export abstract class PerformanceModel<S extends ConfigSchema = ConfigSchema> extends TechnologyModel<S> {
  static override readonly kinds: readonly ModelKind[] = ['performance'];

  readonly commodity: string = this.product().commodity;
  readonly rateUnits: string = this.product().rateUnits;
  readonly amountUnits: string = this.product().amountUnits ?? amountUnitsOf(this.rateUnits);

  override readonly sizeVariables: SizeVariables = { [`rated_${this.commodity}_production`]: 'output' };

  readonly output: ArrayOutput = this.addSeriesOutput(
    `${this.commodity}_out`,
    this.rateUnits,
    'Production in each step',
  );
  readonly totalProduction: ScalarOutput = this.addOutput(`total_${this.commodity}_produced`, {
    units: this.amountUnits,
    description: 'Production over the simulated period',
  });
  readonly annualProduction: ArrayOutput = this.addYearlyOutput(
    `annual_${this.commodity}_produced`,
    `${this.amountUnits}/year`,
    'Production in each year',
  );
  readonly ratedProduction: ScalarOutput = this.addOutput(`rated_${this.commodity}_production`, {
    units: this.rateUnits,
    description: 'Production at full capacity',
  });
  readonly capacityFactor: ArrayOutput = this.addYearlyOutput(
    'capacity_factor',
    'unitless',
    'Production over rated production',
  );
  readonly replacementSchedule: ArrayOutput = this.addYearlyOutput(
    'replacement_schedule',
    'unitless',
    'Share of the capacity replaced in each year',
  );
  readonly operationalLife: ScalarOutput = this.addOutput('operational_life', {
    value: this.context.plantLife,
    units: 'yr',
    description: 'Years in operation',
  });

  readonly #amountPerStep = amountPerHour(this.rateUnits, this.amountUnits) * this.time.stepHours;

  /** Called before a subclass's fields exist, so it may read only `config` and `context`. */
  protected abstract product(): Product;

  /** Declares the input `<commodity>_in`. Read it in `compute` with the feed's `supply()`. */
  protected addFeed(commodity: string, units: string, { ample = false, perHour }: FeedOptions = {}): Feed {
    const input = this.addInput(`${commodity}_in`, {
      shape: this.time.steps,
      units,
      description: `Supply of ${commodity}${ample ? '. Ample unless it is connected or set' : ''}`,
      value: ample ? Infinity : 0,
      allowInfinity: ample,
      perHour,
    });
    return new Feed(commodity, input, (message) => this.warn(message));
  }

  /** Sets the total, annual and rated production and the capacity factor from `output`. */
  protected reportProduction(rated: number): void {
    const rates = sum(this.output.value);
    this.totalProduction.value = rates * this.#amountPerStep;
    this.annualProduction.value.fill(this.totalProduction.value / this.time.years);
    this.ratedProduction.value = rated;
    this.capacityFactor.value.fill(rated > 0 ? rates / this.time.steps / rated : 0);
  }
}
