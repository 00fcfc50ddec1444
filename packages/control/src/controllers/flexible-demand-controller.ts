import { commodityFields, seriesField, type AssetDeclaration } from '#converters';
import { field, type ArrayOutput, type ScalarInput } from '#core';
import { DemandController } from './demand-controller.js';
import { flexibilityFields, FlexiblePart } from './flexibility.js';
import { unmetFields } from './load-part.js';

const schema = field.object('A load that turns down when its supply is short.', {
  ...commodityFields,
  ...unmetFields,
  demand_profile: seriesField('The demand when supply is ample, in commodity_rate_units'),
  ...flexibilityFields,
});

/** Bends the demand towards the supply, and reports what is still unmet. */
export class FlexibleDemandController extends DemandController<typeof schema> {
  static override readonly schema = schema;

  readonly #flexible = new FlexiblePart(this.portMaker(), this.config, this);
  readonly rated: ScalarInput = this.#flexible.rated;
  readonly turndown: ScalarInput = this.#flexible.turndown;
  readonly rampDown: ScalarInput = this.#flexible.rampDown;
  readonly rampUp: ScalarInput = this.#flexible.rampUp;
  readonly minUtilization: ScalarInput = this.#flexible.minUtilization;
  readonly load: ArrayOutput = this.#flexible.load;

  override assets(): readonly AssetDeclaration[] {
    return [{ ...this.loadPart.asset(), demand: this.load }];
  }

  compute(): void {
    const [supply, demand] = [this.supply.value, this.loadPart.checkedDemand()];
    this.loadPart.serve(supply, this.#flexible.bend(supply, demand));
  }
}
