import { field, type Config } from '#core';
import {
  operatorRuleField,
  reliabilityField,
  samplingFields,
  seedField,
  survivalHoursField,
} from './operator-fields.js';
import { fuelLimitsField } from './outage-schema.js';

/** The name of the component in a plant, which starts each of its variables. */
export const RESILIENCY = 'resiliency';

const name = field.text("A technology's name");
const share = field.number('A share', { minimum: 0, maximum: 1, units: 'unitless' });

const scenario = field.object('An outage, which may begin at any step', {
  duration_hours: field.integer('How long it lasts', { minimum: 1, maximum: 8784, units: 'h' }),
  outaged: field.list('The generators, stores and grid connections that are out', name),
  derating_factors: field.map("The share of an outaged asset's power that remains; otherwise 0", share, {
    default: {},
  }),
  per_asset_durations: field.map(
    'Hours out for single assets',
    field.integer('Hours', { minimum: 1, units: 'h' }),
    { default: {} },
  ),
  recovery_hours: field.integer('The hours after it in which a loss still counts', {
    default: 0,
    minimum: 0,
    maximum: 8784,
    units: 'h',
  }),
  fuel_limits: fuelLimitsField,
  critical_load_MW: field.number('The load during the outage; otherwise the usual load', {
    optional: true,
    minimum: 0,
    units: 'MW',
  }),
  critical_load_share: field.number('Instead, the share of the usual load that must be served', {
    optional: true,
    minimum: 0,
    maximum: 1,
  }),
  wrap_around: field.boolean('Whether it runs on from the last step into the first', { default: true }),
});

export const resiliencySchema = field.object(
  'Outages to test the plant against. Their metrics are outputs, such as resiliency.LOLP',
  {
    scenarios: field.map('By names of your choice', scenario),
    demand: field.list(
      'The technologies whose electricity is the load; otherwise the one that has a demand',
      name,
      { optional: true, minItems: 1 },
    ),
    excluded: field.list('The technologies that take no part in an outage', name, { default: [] }),
    min_soc_per_tech: field.map(
      'How deep an outage may draw each store; otherwise as deep as its controller does',
      share,
      { default: {} },
    ),
    operator_rule: operatorRuleField,
    survival_hours: survivalHoursField,
    sizing: field.object(
      'The search under a limit on LOLP',
      {
        method: field.choice(
          "auto is a branch and bound over the sizes where that applies, and otherwise the study's optimizer",
          ['auto', 'optimizer'],
          { default: 'auto' },
        ),
        gap: field.number('The share by which the objective may differ from its bound', {
          default: 1e-4,
          minimum: 1e-6,
          maximum: 0.5,
        }),
        time_limit: field.number('After this, the branch and bound ends at the best design so far', {
          optional: true,
          minimum: 0,
          units: 's',
        }),
      },
      { default: {} },
    ),
    sample: field.object(
      'The starts that an optimizer evaluates',
      {
        size: field.integer('One is drawn from each of this many equal stretches', {
          default: 365,
          minimum: 1,
        }),
        seed: seedField,
      },
      { default: {} },
    ),
    failures: field.object(
      'Random failures of equipment, evaluated on the final design',
      { assets: field.map('By technology', reliabilityField), ...samplingFields },
      { optional: true },
    ),
    frontier_limits: field.list(
      'The limits on LOLP at which --frontier finds the cheapest design. 1 is no limit',
      share,
      {
        default: [0, 0.01, 0.05, 0.2, 1],
        minItems: 1,
      },
    ),
  },
  { optional: true },
);

export type ResiliencyConfig = Config<typeof resiliencySchema>;
export type ScenarioConfig = Config<typeof scenario>;
