import { field, HOURS_PER_YEAR, InputError, mean, scaleInto } from '#core';
import type { AssetDeclaration } from '../../assets/declaration.js';
import { converterAsset } from '../../assets/producers.js';
import { limitProduction } from '../../base/limit-production.js';
import type { Product } from '../../base/performance-model.js';
import { ResizeableModel } from '../../base/resizeable-model.js';
import { sizingFields } from '../../base/sizing-fields.js';

/** The fields that the plant and its cost model share. */
export const simpleAmmoniaFields = {
  plant_capacity_kgpy: field.number('Ammonia at full load, in normal mode', {
    units: 'kg/year',
    exclusiveMinimum: 0,
  }),
  plant_capacity_factor: field.number('Production over capacity', { minimum: 0, maximum: 1 }),
  hydrogen_consumption: field.number(
    "Hydrogen, in kg per kg of ammonia. The default is that of H2Integrate's example",
    { default: 0.197284403, exclusiveMinimum: 0 },
  ),
};

const schema = field.object('An ammonia plant that runs at a steady, given capacity factor.', {
  ...sizingFields,
  ...simpleAmmoniaFields,
  follow_hydrogen: field.boolean("Whether each step's hydrogen limits its output", { default: false }),
});

/**
 * An ammonia plant that runs at a given capacity factor. Without `follow_hydrogen` its output is steady, and it
 * warns when the period's supply falls short.
 *
 * @example
 * ```ts
 * const plant = new SimpleAmmonia({ plant_capacity_kgpy: 360e6, plant_capacity_factor: 0.9 });
 * const problem = new Problem();
 * problem.model.addSubsystem('plant', plant, { promotes: ['*'] });
 * await problem.setup();
 * problem.setVal('hydrogen_in', 8000, 'kg/h');
 * problem.runModel();
 * console.log(problem.getArray('annual_ammonia_produced', 't/year')[0]); // 324,000
 * ```
 */
export class SimpleAmmonia extends ResizeableModel<typeof schema> {
  static override readonly schema = schema;
  /** @internal */
  static override readonly corrections = { follow_hydrogen: true };

  readonly capacity = this.addParameter('plant_capacity_kgpy');
  readonly load = this.addParameter('plant_capacity_factor');
  readonly hydrogen = this.addFeed('hydrogen', 'kg/h', { ample: true });
  readonly consumed = this.addSeriesOutput('hydrogen_consumed', 'kg/h', 'Use of hydrogen');
  readonly intake = this.addOutput('max_hydrogen_capacity', {
    value: (this.config.plant_capacity_kgpy / HOURS_PER_YEAR) * this.config.hydrogen_consumption,
    units: 'kg/h',
    description: 'Use of hydrogen at full load',
  });

  protected product(): Product {
    return { commodity: 'ammonia', rateUnits: 'kg/h' };
  }

  protected sizeForFeedstock(hydrogen: number): number {
    return hydrogen / this.config.hydrogen_consumption;
  }

  protected sizeForCommodity(ammonia: number): number {
    return ammonia;
  }

  override declareAssets(): readonly AssetDeclaration[] {
    const hydrogen = { ...this.hydrogen.declared(this.consumed), rate: this.config.hydrogen_consumption };
    return [{ ...converterAsset(this, [hydrogen]), mustRun: this.load }];
  }

  compute(): void {
    const load = this.load.value;
    if (!(load >= 0 && load <= 1))
      throw new InputError(`plant_capacity_factor is ${load}, but must be from 0 to 1.`);
    const size = this.resize(this.capacity.value / HOURS_PER_YEAR);
    this.intake.value = size * this.config.hydrogen_consumption;
    const { follow_hydrogen: follows, hydrogen_consumption: ratio } = this.config;
    limitProduction(
      this.output.value,
      size * load,
      follows ? [{ supply: this.hydrogen.supply(), ratio }] : [],
    );
    scaleInto(this.consumed.value, this.output.value, ratio);
    this.reportProduction(size);
    const supply = mean(this.hydrogen.supply());
    const isFirstGuess = supply === 0 && this.intake.connected;
    if (!follows && !isFirstGuess && supply < this.intake.value * load * (1 - 1e-9))
      this.raiseCheck('habit', 'it uses more hydrogen than it is sent. Set follow_hydrogen: true.');
  }
}
