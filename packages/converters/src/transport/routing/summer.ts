import { field, HOURS_PER_YEAR, mean } from '#core';
import type { AssetDeclaration } from '../../assets/declaration.js';
import { amountUnitsOf } from '../../base/amount-units.js';
import { commodityFields } from '../../base/commodity-fields.js';
import { TechnologyModel, type ModelKind, type Role } from '../../base/technology-model.js';

const schema = field.object('Meters a stream.', {
  ...commodityFields,
  operation_mode: field.choice(
    'Whether the total is named produced or consumed',
    ['production', 'consumption'],
    {
      default: 'production',
    },
  ),
});

/**
 * Sums a stream to an amount for each year.
 *
 * @example
 * ```ts
 * const meter = new Summer({ commodity: 'hydrogen', commodity_rate_units: 'kg/h' });
 * const problem = new Problem();
 * problem.model.addSubsystem('meter', meter, { promotes: ['*'] });
 * await problem.setup();
 * problem.setVal('hydrogen_in', 100, 'kg/h');
 * problem.runModel();
 * console.log(problem.getArray('total_hydrogen_produced', 'kg/year')[0]); // 876,000
 * ```
 */
export class Summer extends TechnologyModel<typeof schema> {
  static override readonly schema = schema;
  static override readonly kinds: readonly ModelKind[] = ['performance'];

  override readonly role: Role = 'router';
  readonly input = this.addSeriesInput(
    `${this.config.commodity}_in`,
    this.config.commodity_rate_units,
    'Flow',
  );
  readonly total = this.addYearlyOutput(
    `total_${this.config.commodity}_${this.config.operation_mode === 'production' ? 'produced' : 'consumed'}`,
    `${amountUnitsOf(this.config.commodity_rate_units)}/year`,
    'The amount in each year',
  );

  override declareAssets(): readonly AssetDeclaration[] {
    return [{ kind: 'junction', bus: this.config.commodity, inlets: [this.input], outlets: [] }];
  }

  compute(): void {
    this.total.value.fill(mean(this.input.value) * HOURS_PER_YEAR);
  }
}
