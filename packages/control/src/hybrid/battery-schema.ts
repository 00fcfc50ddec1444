import { field } from '#core';
import { finModelSchema } from './cost-schema.js';

const PERCENT = { units: 'percent', minimum: 0, maximum: 100 } as const;
const optional = true;

export const batterySchema = field.object(
  'A battery, modelled cell by cell',
  {
    system_capacity_kw: field.number('Power rating', { units: 'kW', minimum: 0 }),
    system_capacity_kwh: field.number('Capacity', { units: 'kW*h', minimum: 0 }),
    chemistry: field.choice('The cells', ['LFPGraphite', 'LMOLTO', 'NMCGraphite', 'LeadAcid'], {
      default: 'LFPGraphite',
    }),
    minimum_SOC: field.number('The least state of charge', { ...PERCENT, default: 10 }),
    maximum_SOC: field.number('The greatest state of charge', { ...PERCENT, default: 90 }),
    initial_SOC: field.number('The first state of charge', { ...PERCENT, default: 10 }),
    system_model_source: field.choice('Must be pysam', ['pysam'], { optional }),
    tracking: field.choice('Must be true', [true], { optional }),
    fin_model: finModelSchema,
  },
  { optional, ignored: ['name'] },
);

/** The defaults are those that take effect in HOPP 3.4. */
export const dispatchSchema = field.object(
  'How the battery is run. Only battery_dispatch applies to the heuristics',
  {
    battery_dispatch: field.choice(
      'load_following_heuristic closes the gap to the schedule, simple optimizes by price, and heuristic is idle',
      ['load_following_heuristic', 'simple', 'heuristic'],
      { default: 'simple' },
    ),
    n_look_ahead_periods: field.integer('The steps in each plan', { minimum: 1, default: 48 }),
    n_roll_periods: field.integer('The steps of each plan that are carried out', { minimum: 1, default: 24 }),
    time_weighting_factor: field.number('A step’s weight over the last one’s', {
      exclusiveMinimum: 0,
      maximum: 1,
      default: 0.995,
    }),
    grid_charging: field.boolean('Whether the battery may charge from the grid', { default: true }),
    pv_charging_only: field.boolean('Whether it may charge from PV alone', { default: false }),
    include_lifecycle_count: field.boolean('Whether the next two keys apply', { default: true }),
    lifecycle_cost_per_kWh_cycle: field.number('The wear of discharge. HOPP’s plans ignore it', {
      units: 'USD/(kW*h)',
      minimum: 0,
      default: 0,
    }),
    max_lifecycle_per_day: field.number('The most discharge in a day, in capacities', {
      minimum: 0,
      optional,
    }),
    use_clustering: field.choice('Must be false: every day is simulated', [false], { optional }),
    is_test_start_year: field.choice('Must be false', [false], { optional }),
    is_test_end_year: field.choice('Must be false', [false], { optional }),
  },
  {
    default: {},
    ignored: [
      'solver',
      'solver_options',
      'log_name',
      'n_clusters',
      'clustering_weights',
      'clustering_divisions',
      'use_higher_hours',
      'higher_hours',
    ],
  },
);
