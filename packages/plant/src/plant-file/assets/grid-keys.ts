import { field } from '#core';
import { quantityField } from '#data/quantities';
import { tariffField } from '#data/tariffs';
import { commodityField, optional, seriesChoices } from '../keys/fields.js';

export const gridSchema = field.object('A connection through which the plant buys and sells', {
  tariff: tariffField,
  buy_price: field.anyOf(
    'In place of a tariff, such as 0.12 USD/kWh or { file: prices.csv }',
    seriesChoices,
    optional,
  ),
  sell_price: field.anyOf(
    "What exports earn, in place of a tariff's own rule. Without either, nothing is exported",
    seriesChoices,
    optional,
  ),
  demand_charge: field.anyOf(
    "On each month's peak purchase, such as 15 USD/kW: one value or twelve",
    [
      quantityField('For every month'),
      field.list('From January', quantityField('A charge'), { minItems: 12, maxItems: 12 }),
    ],
    optional,
  ),
  import_limit: field.anyOf(
    'The most that it buys, such as 2 MW. Default: no limit',
    seriesChoices,
    optional,
  ),
  export_limit: field.anyOf(
    'The most that it sells, such as 500 kW. Default: no limit',
    seriesChoices,
    optional,
  ),
  co2: field.anyOf('What its purchases give off, such as 0.4 kg/kWh', seriesChoices, optional),
  commodity: field.described('What it trades. Default: electricity', commodityField),
  existing: field.boolean('Whether the baseline has it too. Default: true', optional),
});
