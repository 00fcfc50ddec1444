// A technology that its author publishes. `tsc --declaration` must be able to name every inferred type.
import { costYearField, field, PerformanceModel, seriesField } from 'plantwright';
import { cacheFields, type Product } from 'plantwright/converters';
import { RedisExecutor, ThreadExecutor, type Executor } from 'plantwright/core';

export const schema = field.object('A heat pump', {
  ...cacheFields,
  rating: field.number('Heat at full load', { units: 'kW' }),
  units: field.integer('How many', { default: 1 }),
  reversible: field.boolean('Whether it cools', { optional: true }),
  label: field.text('Its name', { default: '' }),
  source: field.choice('Where the heat is from', ['air', 'ground']),
  curve: field.list('Performance by temperature', field.number('A coefficient')),
  prices: field.map('By part', field.number('A price')),
  limit: field.anyOf('A number or a word', [field.number('A limit'), field.text('A word')]),
  notes: field.unchecked('Anything'),
  demand: seriesField('Heat wanted'),
  cost_year: costYearField,
});

export class HeatPump extends PerformanceModel<typeof schema> {
  static override readonly schema = schema;
  readonly rating = this.addParameter('rating');
  readonly electricity = this.addFeed('electricity', 'kW');
  readonly temperature = this.addInput('temperature', { shape: 8760, units: 'degC' });
  readonly season = this.addDiscreteInput('season', { value: 'winter' });
  readonly starts = this.addOutput('starts');
  readonly settings = this.config;

  protected product(): Product {
    return { commodity: 'heat', rateUnits: 'kW' };
  }

  compute(): void {
    this.reportProduction(this.rating.value);
  }
}

export const executors: Executor[] = [new ThreadExecutor(), new RedisExecutor({ url: 'redis://localhost' })];
