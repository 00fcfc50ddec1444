import { seriesField } from '#converters';
import { field, type Config } from '#core';

const marginalCost = field.anyOf('In USD for each amount of its product, or where to take that from', [
  field.number('A cost'),
  field.choice("Its grid's price, its feedstocks' prices, or its cost model's variable cost", [
    'buy_price',
    'feedstock',
    'VarOpEx',
  ]),
]);

export const systemControlSchema = field.object(
  'One controller for all that supplies a demand: sources first, then stores, then the plants that can be dispatched',
  {
    control_strategy: field.choice(
      'How the plants share what is left: by size, cheapest first, or cheapest first while that pays',
      ['DemandFollowingControl', 'CostMinimizationControl', 'ProfitMaximizationControl'],
    ),
    demand_component: field.text('The technology whose demand is to be met'),
    dispatch_upstream: field.boolean(
      'Whether the stores and plants of other commodities run to feed those plants. Default: only if corrected',
      { optional: true },
    ),
    control_parameters: field.object(
      'Costs and prices',
      {
        cost_per_tech: field.map('The marginal cost of each plant', marginalCost, { default: {} }),
        commodity_sell_price: field.anyOf(
          'In USD for each amount of the demand, or the finance group that has the price',
          [field.text('A finance group'), seriesField('A price')],
          { optional: true },
        ),
      },
      { default: {} },
    ),
  },
  { optional: true, ignored: ['solver_options'] },
);

export type SystemControlConfig = Config<typeof systemControlSchema>;
