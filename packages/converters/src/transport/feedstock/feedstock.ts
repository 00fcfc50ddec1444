import { field } from '#core';
import type { AssetDeclaration } from '../../assets/declaration.js';
import { commodityFields } from '../../base/commodity-fields.js';
import { TechnologyModel, type ModelKind, type Role } from '../../base/technology-model.js';

const schema = field.object('A bought commodity, offered at a steady rate.', {
  ...commodityFields,
  rated_capacity: field.number('The most that can be drawn, in commodity_rate_units', { minimum: 0 }),
});

/**
 * A bought commodity, on offer at a steady rate. Its variables are under `<technology>_source`.
 *
 * @example
 * ```ts
 * const gas = new Feedstock({ commodity: 'natural_gas', commodity_rate_units: 'MMBtu/h', rated_capacity: 600 });
 * const problem = new Problem();
 * problem.model.addSubsystem('gas', gas, { promotes: ['*'] });
 * await problem.setup();
 * problem.runModel();
 * console.log(problem.getArray('natural_gas_out', 'MMBtu/h')[0]); // 600
 * ```
 */
export class Feedstock extends TechnologyModel<typeof schema> {
  static override readonly schema = schema;
  static override readonly kinds: readonly ModelKind[] = ['performance'];

  override readonly role: Role = 'supply';
  /** @internal */
  override readonly groupSuffix = '_source';
  readonly capacity = this.addInput(`${this.config.commodity}_capacity`, {
    value: this.config.rated_capacity,
    units: this.config.commodity_rate_units,
    description: 'The most that can be drawn',
  });
  readonly output = this.addSeriesOutput(
    `${this.config.commodity}_out`,
    this.config.commodity_rate_units,
    'Flow on offer',
  );

  override declareAssets(): readonly AssetDeclaration[] {
    return [
      { kind: 'supply', bus: this.config.commodity, importLimit: this.capacity, available: this.output },
    ];
  }

  compute(): void {
    this.output.value.fill(this.capacity.value);
  }
}
