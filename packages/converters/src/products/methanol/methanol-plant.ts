import {
  field,
  HOURS_PER_YEAR,
  mean,
  scaleInto,
  type ArrayInput,
  type ArrayOutput,
  type ScalarInput,
  type ScalarOutput,
} from '#core';
import type { AssetDeclaration } from '../../assets/declaration.js';
import { converterAsset } from '../../assets/producers.js';
import { nonNegative } from '../../base/non-negative.js';
import type { Product } from '../../base/performance-model.js';
import { ResizeableModel } from '../../base/resizeable-model.js';
import { sizingFields } from '../../base/sizing-fields.js';
import { capacityFields, ratioField } from './methanol-fields.js';
import { limitProduction } from '../../base/limit-production.js';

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

interface Intake {
  readonly commodity: string;
  readonly supply: ArrayInput;
  readonly ratio: ScalarInput;
  /** The flow used, under each of its names. */
  readonly used: readonly ArrayOutput[];
}

interface Catalyst {
  readonly supply: ScalarInput;
  readonly ratio: ScalarInput;
  readonly used: ScalarOutput;
}

/** Makes methanol from feeds and catalysts in fixed proportions. Any that is not connected or set is ample. */
export abstract class MethanolPlant extends ResizeableModel<typeof schema> {
  readonly capacity = this.addParameter('plant_capacity_kgpy');
  readonly emissionRatio = this.addParameter('co2e_emit_ratio');
  readonly waterRatio = this.addParameter('h2o_consume_ratio');
  readonly emissions = this.addSeriesOutput('co2e_emissions', 'kg/h', 'Greenhouse gas emitted');
  readonly water = this.addSeriesOutput('h2o_consumption', 'kg/h', 'Water used');
  /** @internal */
  protected readonly intakes: Intake[] = [this.addIntake('ng', 'kg/h', 'ng_consume_ratio')];
  /** @internal */
  protected readonly catalysts: Catalyst[] = [this.addCatalyst('meoh_syn_cat')];

  override afterWiring(): void {
    if (this.config.capacity_factor < 1)
      this.raiseCheck(
        'key-ignored',
        'capacity_factor has no effect: the methanol plant runs as far as its feeds allow.',
      );
  }

  override assets(): readonly AssetDeclaration[] {
    const feeds = this.intakes.map(({ commodity, supply, ratio, used }) => ({
      bus: commodity,
      rate: ratio,
      offered: supply,
      used: used[used.length - 1],
    }));
    return [converterAsset(this, feeds)];
  }

  compute(): void {
    const rated = this.resize(this.capacity.value) / HOURS_PER_YEAR;
    const limits = this.catalysts.map(({ supply, ratio }) =>
      nonNegative(ratio) > 0 ? nonNegative(supply) / ratio.value / HOURS_PER_YEAR : Infinity,
    );
    const methanol = this.output.value;
    const ingredients = this.intakes.map(({ supply, ratio }) => ({
      supply: supply.value,
      ratio: nonNegative(ratio),
    }));
    limitProduction(methanol, Math.min(rated, ...limits), ingredients);
    for (const { ratio, used } of this.intakes)
      for (const flow of used) scaleInto(flow.value, methanol, ratio.value);
    for (const { ratio, used } of this.catalysts) used.value = mean(methanol) * HOURS_PER_YEAR * ratio.value;
    scaleInto(this.emissions.value, methanol, this.emissionRatio.value);
    scaleInto(this.water.value, methanol, this.waterRatio.value);
    this.reportProduction(rated);
  }

  protected product(): Product {
    return { commodity: 'methanol', rateUnits: 'kg/h' };
  }

  protected sizeForFeedstock(rate: number, feedstock: string): number | undefined {
    const ratio = this.intakes.find(({ commodity }) => commodity === feedstock)?.ratio.value;
    return ratio ? this.sizeForCommodity(rate / ratio) : undefined;
  }

  protected sizeForCommodity(rate: number): number {
    return rate * HOURS_PER_YEAR;
  }

  /** @internal The cost model reads `<commodity>_consume`, and a feedstock reads `<commodity>_consumed`. */
  protected addIntake(commodity: string, units: string, ratioKey: string): Intake {
    return {
      commodity,
      supply: this.addFeed(commodity, units, { ample: true }).input,
      ratio: this.addNamedParameter(ratioKey),
      used: ['consume', 'consumed'].map((ending) =>
        this.addSeriesOutput(`${commodity}_${ending}`, units, 'Flow used'),
      ),
    };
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
