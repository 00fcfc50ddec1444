import { field } from '#core';
import { MOLAR_MASS } from '../../base/molar-masses.js';
import { sizingFields } from '../../base/sizing-fields.js';

const STOICHIOMETRIC_WATER = MOLAR_MASS.water / MOLAR_MASS.hydrogen;

export const pemSchema = field.object(
  'A PEM electrolyzer: clusters of 1 MW stacks that warm up, wear and are replaced.',
  {
    ...sizingFields,
    n_clusters: field.integer('The number of clusters, in normal mode', { minimum: 1 }),
    cluster_rating_MW: field.number('The power of one cluster', { units: 'MW', exclusiveMinimum: 0 }),
    fill_clusters: field.boolean(
      'Whether a resized electrolyzer runs all the capacity that it pays for, and not only the size asked for',
      { default: false },
    ),
    turndown_ratio: field.number('The least power at which a cluster runs, over its rating', {
      default: 0.1,
      minimum: 0,
      maximum: 1,
    }),
    eol_eff_percent_loss: field.number('The rise in energy per kilogram at which a stack is replaced', {
      units: 'percent',
      default: 10,
      minimum: 0.1,
      maximum: 100,
    }),
    uptime_hours_until_eol: field.number('The time at steady full load that wears a stack out', {
      units: 'h',
      default: 80_000,
      exclusiveMinimum: 0,
    }),
    include_degradation_penalty: field.boolean(
      'Whether wear lowers hydrogen_out. It lowers the yearly figures anyway, unless the study is corrected',
      { default: true },
    ),
    renew_stacks: field.boolean(
      'Whether each cluster gets unworn stacks, and pays for them, when its own wear out. In H2Integrate new stacks start worn, and are paid for at whole years',
      { default: false },
    ),
    count_weekly_fatigue: field.boolean(
      "Whether each week's own voltage cycles count. In H2Integrate the first week's stand for all",
      { default: false },
    ),
    water_kg_per_kg_hydrogen: field.number('The water drawn. The default is what the reaction splits', {
      default: STOICHIOMETRIC_WATER,
      minimum: STOICHIOMETRIC_WATER,
    }),
  },
  { ignored: ['location', 'electrolyzer_capex', 'pem_control_type'] },
);
