import { field, type ConfigInput, type ConfigSchema } from '#core';
import type { ModelContext } from '../../base/context.js';
import { ratioField } from './methanol-fields.js';
import { MethanolPlant, plantFields } from './methanol-plant.js';

const schema = field.object('Methanol from natural gas by reforming, with electricity to spare.', {
  ...plantFields,
  meoh_atr_cat_consume_ratio: ratioField('Reforming catalyst used', 'ft**3/kg'),
  elec_produce_ratio: ratioField('Electricity exported', 'kW*h/kg'),
});

/** Methanol from natural gas. */
export class ReformingMethanolPlant extends MethanolPlant {
  static override readonly schema: ConfigSchema = schema;

  readonly exportRatio = this.addNamedParameter('elec_produce_ratio');
  readonly electricity = this.addFlow(
    'electricity_out',
    'kW',
    'Electricity exported',
    () => this.exportRatio.value,
  );

  constructor(config: ConfigInput<typeof schema>, context?: Partial<ModelContext>) {
    super(config, context);
    this.catalysts.push(this.addCatalyst('meoh_atr_cat'));
  }
}
