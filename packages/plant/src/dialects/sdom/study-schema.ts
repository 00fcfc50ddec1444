import { field } from '#core';
import {
  operatorRuleField,
  reliabilityField,
  samplingFields,
  survivalHoursField,
} from '../../study/operator-fields.js';
import { outageSchema } from '../../study/outage-schema.js';

const PENALTY = { minimum: 0, units: 'USD/(MW*h)' } as const;

export const resiliencyStudySchema = field.object(
  "An outage study, with the arguments of SDOM's evaluate_resiliency",
  {
    snapshot_dir: field.text("The folder of a design's OutputSummary and its other output files", {
      optional: true,
    }),
    inputs_dir: field.text('The folder of its hourly series and technology tables', { optional: true }),
    designed_system: field.text("The design.json of a plant's run, in place of those two folders", {
      optional: true,
    }),
    outage_spec: outageSchema,
    conventions: field.choice(
      'If corrected, an outage wraps around, and exports stop with imports, unless the study says otherwise',
      ['sdom', 'corrected'],
      { optional: true },
    ),
    year: field.integer("The year in the files' names", { default: 2030, minimum: 1000, maximum: 9999 }),
    scenario_id: field.integer('The Scenario or Run to read', { default: 1 }),
    n_hours: field.integer(
      'How many hours of the series to use; otherwise 8,760, or all of a designed_system',
      { optional: true, minimum: 1, units: 'h' },
    ),
    hours: field.list(
      'The start hours; otherwise every hour',
      field.integer('An hour, from 1', { minimum: 1 }),
      {
        optional: true,
        minItems: 1,
      },
    ),
    min_soc_per_tech: field.map(
      "Each store's least charge, as a share of its capacity",
      field.number('A share', { minimum: 0, maximum: 1, units: 'unitless' }),
      { optional: true },
    ),
    slack_penalty: field.number('The cost of unserved load', { ...PENALTY, default: 10_000 }),
    soc_slack_penalty: field.number("The cost of missing a store's recovery target", {
      ...PENALTY,
      default: 1000,
    }),
    curtailment_penalty: field.number('The cost of unused wind and solar energy', { ...PENALTY, default: 0 }),
    critical_load_share: field.number('The share of the usual load that must be served during the outage', {
      optional: true,
      minimum: 0,
      maximum: 1,
    }),
    critical_load_MW: field.number('The load during the outage; otherwise the usual load', {
      optional: true,
      minimum: 0,
      units: 'MW',
    }),
    initial_soc: field.choice(
      'Whose closing charge an outage starts from; same_hour reproduces SDOM 0.2.9',
      ['previous_hour', 'same_hour'],
      { default: 'previous_hour' },
    ),
    wrap_around: field.boolean('Whether an outage runs on from the last hour into the first', {
      default: false,
    }),
    operator_rule: operatorRuleField,
    survival_hours: survivalHoursField,
    failures: field.object(
      'Random failures of equipment',
      { assets: field.map('By component', field.map('By id', reliabilityField)), ...samplingFields },
      { optional: true },
    ),
    baseline_soc: field.text("A CSV of each store's charge by hour, in MWh, in place of the baseline solve", {
      optional: true,
    }),
    formulation_overrides: field.map(
      'Formulation names by component; as in SDOM, they change no result',
      field.text('A name'),
      {
        optional: true,
      },
    ),
    n_workers: field.integer('The number of workers, unless --workers is given', {
      optional: true,
      minimum: 1,
      maximum: 999,
    }),
    solver: field.choice('The solver', ['highs', 'appsi_highs'], { default: 'highs' }),
    solver_options: field.map(
      'Options by their names in HiGHS. With any, HiGHS solves every LP itself, which is slower',
      field.anyOf('A value', [field.number('A number'), field.text('A word'), field.boolean('A switch')]),
      { optional: true },
    ),
    profile_baseline: field.boolean("Print how long the baseline's stages take", { default: false }),
    profile_outages: field.boolean("Print how long the outages' stages take", { default: false }),
  },
);
