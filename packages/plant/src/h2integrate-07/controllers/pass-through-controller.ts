import {
  commodityFields,
  TechnologyModel,
  type AssetDeclaration,
  type ModelKind,
  type Role,
} from '#converters';
import { field } from '#core';

const schema = field.object('Passes the supply on unchanged.', commodityFields);

/**
 * A controller that passes the supply on unchanged, as the set point.
 *
 * @example
 * ```ts
 * const time = new TimeGrid({ steps: 3 });
 * const controller = new PassThroughController(
 *   { commodity: 'electricity', commodity_rate_units: 'kW' },
 *   { time },
 * );
 * const problem = new Problem();
 * problem.model.addSubsystem('controller', controller, { promotes: ['*'] });
 * await problem.setup();
 * problem.setVal('electricity_in', [900, 200, 0], 'kW');
 * problem.runModel();
 * console.log(problem.getArray('electricity_set_point', 'kW')[1]); // 200
 * ```
 */
export class PassThroughController extends TechnologyModel<typeof schema> {
  static override readonly schema = schema;
  static override readonly kinds: readonly ModelKind[] = ['control'];

  override readonly role: Role = 'router';
  private readonly units = this.config.commodity_rate_units;
  readonly supply = this.addSeriesInput(`${this.config.commodity}_in`, this.units, 'Supply');
  readonly setPoint = this.addSeriesOutput(`${this.config.commodity}_set_point`, this.units, 'The same flow');

  override declareAssets(): readonly AssetDeclaration[] {
    return [
      { kind: 'junction', bus: this.config.commodity, inlets: [this.supply], outlets: [this.setPoint] },
    ];
  }

  compute(): void {
    this.setPoint.value = this.supply.value;
  }
}
