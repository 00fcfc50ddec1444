import { flexibilityFields, FlexiblePart, unmetFields } from '#control/parts';
import { commodityFields, seriesField, type AssetDeclaration } from '#converters';
import { field, type ArrayOutput, type ScalarInput } from '#core';
import { DemandController } from './demand-controller.js';

const schema = field.object('A load that turns down when its supply is short.', {
  ...commodityFields,
  ...unmetFields,
  demand_profile: seriesField('The demand when supply is ample, in commodity_rate_units'),
  ...flexibilityFields,
});

/**
 * A controller that turns a load down when its supply is short, and reports what is still unmet.
 *
 * @example
 * ```ts
 * const time = new TimeGrid({ steps: 3 });
 * const limits = {
 *   rated_demand: 500,
 *   turndown_ratio: 0.2,
 *   ramp_down_rate_fraction: 0.5,
 *   ramp_up_rate_fraction: 0.5,
 *   min_utilization: 0,
 * };
 * const controller = new FlexibleDemandController(
 *   { commodity: 'electricity', commodity_rate_units: 'kW', demand_profile: 500, ...limits },
 *   { time },
 * );
 * const problem = new Problem();
 * problem.model.addSubsystem('controller', controller, { promotes: ['*'] });
 * await problem.setup();
 * problem.setVal('electricity_in', [900, 300, 0], 'kW');
 * problem.runModel();
 * console.log(problem.getArray('electricity_unmet_demand', 'kW')[2]); // 100
 * ```
 */
export class FlexibleDemandController extends DemandController<typeof schema> {
  static override readonly schema = schema;

  readonly #flexible = new FlexiblePart(this.portMaker(), this.config, this);
  readonly rated: ScalarInput = this.#flexible.rated;
  readonly turndown: ScalarInput = this.#flexible.turndown;
  readonly rampDown: ScalarInput = this.#flexible.rampDown;
  readonly rampUp: ScalarInput = this.#flexible.rampUp;
  readonly minUtilization: ScalarInput = this.#flexible.minUtilization;
  readonly load: ArrayOutput = this.#flexible.load;

  override declareAssets(): readonly AssetDeclaration[] {
    return [{ ...this.loadPart.asset(), demand: this.load }];
  }

  compute(): void {
    const [supply, demand] = [this.supply.value, this.loadPart.checkedDemand()];
    this.loadPart.serve(supply, this.#flexible.bend(supply, demand));
  }
}
