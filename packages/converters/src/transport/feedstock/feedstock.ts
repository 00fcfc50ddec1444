import { field } from '#core';
import type { AssetDeclaration } from '../../assets/declaration.js';
import { commodityFields } from '../../base/commodity-fields.js';
import { TechnologyModel, type ModelKind, type Role } from '../../base/technology-model.js';

const schema = field.object('A bought commodity, offered at a steady rate.', {
  ...commodityFields,
  rated_capacity: field.number('The most that can be drawn, in commodity_rate_units', { minimum: 0 }),
});

/** Offers a commodity at a steady rate. Its variables are under `<technology>_source`. */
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

  override assets(): readonly AssetDeclaration[] {
    return [
      { kind: 'supply', bus: this.config.commodity, importLimit: this.capacity, available: this.output },
    ];
  }

  compute(): void {
    this.output.value.fill(this.capacity.value);
  }
}
