import { field, HOURS_PER_YEAR, mean, type ScalarInput, type ScalarOutput } from '#core';
import { FixedRatioPlant, type Ingredient } from '../../base/fixed-ratio-plant.js';
import { limitProduction } from '../../base/limit-production.js';
import { nonNegative } from '../../base/non-negative.js';
import type { Product } from '../../base/performance-model.js';
import { sizingFields } from '../../base/sizing-fields.js';
import { capacityFields, ratioField } from './methanol-fields.js';

export const plantFields = {
  ...capacityFields,
  ...sizingFields,
  capacity_factor: field.number('No effect: the plant runs as far as its feeds allow', {
    units: 'unitless',
    minimum: 0,
    maximum: 1,
    default: 1,
  }),
  co2e_emit_ratio: field.number('Greenhouse gas emitted for a kg of methanol', { units: 'kg/kg' }),
  h2o_consume_ratio: ratioField('Water used', 'kg/kg'),
  ng_consume_ratio: ratioField('Natural gas used', 'kg/kg'),
  meoh_syn_cat_consume_ratio: ratioField('Synthesis catalyst used', 'ft**3/kg'),
};
const schema = field.object('What both routes to methanol share.', plantFields);

interface Catalyst {
  readonly supply: ScalarInput;
  readonly ratio: ScalarInput;
  readonly used: ScalarOutput;
}

/** Makes methanol from feeds and catalysts in fixed proportions. Any that is not connected or set is ample. */
export abstract class MethanolPlant extends FixedRatioPlant<typeof schema> {
  readonly capacity = this.addParameter('plant_capacity_kgpy');
  readonly emissionRatio = this.addParameter('co2e_emit_ratio');
  readonly waterRatio = this.addParameter('h2o_consume_ratio');
  readonly emissions = this.addFlow(
    'co2e_emissions',
    'kg/h',
    'Greenhouse gas emitted',
    () => this.emissionRatio.value,
  );
  readonly water = this.addFlow('h2o_consumption', 'kg/h', 'Water used', () => this.waterRatio.value);
  /** @internal */
  protected readonly ingredients: Ingredient[] = [this.addIntake('ng', 'kg/h', 'ng_consume_ratio')];
  /** @internal */
  protected readonly catalysts: Catalyst[] = [this.addCatalyst('meoh_syn_cat')];

  override afterWiring(): void {
    if (this.config.capacity_factor < 1)
      this.raiseCheck(
        'key-ignored',
        'capacity_factor has no effect: the methanol plant runs as far as its feeds allow.',
      );
  }

  /** @internal */
  protected configuredRate(): number {
    return this.capacity.value / HOURS_PER_YEAR;
  }

  /** @internal Its size is in kg a year. */
  protected override ratedRate(): number {
    return this.resize(this.capacity.value) / HOURS_PER_YEAR;
  }

  /** @internal Its cost model buys its gas and CO2, so an ample feed gets no notice. */
  protected override produce(rated: number): void {
    const limits = this.catalysts.map(({ supply, ratio }) =>
      nonNegative(ratio) > 0 ? nonNegative(supply) / ratio.value / HOURS_PER_YEAR : Infinity,
    );
    const needs = this.ingredients.map(({ feed, ratio }) => ({ supply: feed.input.value, ratio: ratio() }));
    limitProduction(this.output.value, Math.min(rated, ...limits), needs);
    for (const { ratio, used } of this.catalysts)
      used.value = mean(this.output.value) * HOURS_PER_YEAR * ratio.value;
  }

  protected product(): Product {
    return { commodity: 'methanol', rateUnits: 'kg/h' };
  }

  protected override sizeForCommodity(rate: number): number {
    return rate * HOURS_PER_YEAR;
  }

  /** @internal The cost model reads `<commodity>_consume`, and a feedstock reads `<commodity>_consumed`. */
  protected addIntake(commodity: string, units: string, ratioKey: string): Ingredient {
    const parameter = this.addNamedParameter(ratioKey);
    const ratio = (): number => nonNegative(parameter);
    this.addFlow(`${commodity}_consume`, units, 'Flow used', ratio);
    return { ...this.addIngredient(commodity, units, ratio), parameter };
  }

  /** @internal */
  protected addCatalyst(name: string): Catalyst {
    const units = 'ft**3/yr';
    return {
      supply: this.addInput(`${name}_in`, {
        value: Infinity,
        allowInfinity: true,
        units,
        description: 'Catalyst on offer',
      }),
      ratio: this.addNamedParameter(`${name}_consume_ratio`),
      used: this.addOutput(`${name}_consume`, { units, description: 'Catalyst used' }),
    };
  }
}
