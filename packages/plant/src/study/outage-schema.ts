import { field, type Config } from '#core';
import type { FuelLimit, OutageSpecInput } from '#resiliency';

const share = field.number('A share', { minimum: 0, maximum: 1, units: 'unitless' });
const recovery = field.integer('Hours', { minimum: 0, units: 'h' });
const assetId = field.anyOf('An id', [field.text('A name'), field.integer('A number')]);

export const fuelLimitsField = field.map(
  'The fuel at hand until the outage ends, in place of the usual supply, by the name of a generator or of a shared tank',
  field.object("Amounts are in the unit of the generators' heat rate", {
    tank: field.number('What is in store when the outage begins', { minimum: 0, default: 0 }),
    supply_rate: field.number('What still arrives in each hour', { minimum: 0, default: 0 }),
    generators: field.list('Those that share it; otherwise the one of its own name', assetId, {
      optional: true,
      minItems: 1,
    }),
  }),
  { default: {} },
);

export const outageSchema = field.object('Which assets fail, how deeply and for how long', {
  duration_hours: field.integer('How long the outage lasts', { minimum: 1, units: 'h' }),
  recovery_hours: field.anyOf('The hours after the outage in which stores should regain their target', [
    recovery,
    field.map('For each store', recovery),
  ]),
  outaged_assets: field.map(
    'What is out, for imports, exports, wind, solar, balancing_units, hydro, nuclear, other_renewables or storage',
    field.anyOf('all, or a list of ids', [field.choice('Every asset', ['all']), field.list('Ids', assetId)]),
  ),
  derating_factors: field.map(
    "The share of an outaged asset's power that remains, by component and id; otherwise 0",
    field.map('By id', share),
    { optional: true },
  ),
  min_soc_recovery: field.map(
    "A store's target after its recovery, as a share of its capacity; otherwise its baseline charge then",
    share,
    { optional: true },
  ),
  per_asset_durations: field.map(
    'Hours out for single assets, by component and id',
    field.map('By id', field.integer('Hours', { minimum: 1, units: 'h' })),
    { optional: true },
  ),
  fuel_limits: fuelLimitsField,
});

export function fuelLimitsOf(config: Config<typeof outageSchema>['fuel_limits']): Record<string, FuelLimit> {
  return Object.fromEntries(
    Object.entries(config).map(([id, { tank, supply_rate: supplyRate, generators }]) => [
      id,
      { tank, supplyRate, generators: generators?.map(String) },
    ]),
  );
}

export function outageSpecOf(config: Config<typeof outageSchema>): OutageSpecInput {
  return {
    durationHours: config.duration_hours,
    recoveryHours: config.recovery_hours,
    outagedAssets: config.outaged_assets,
    deratingFactors: config.derating_factors,
    minSocRecovery: config.min_soc_recovery,
    perAssetDurations: config.per_asset_durations,
    fuelLimits: fuelLimitsOf(config.fuel_limits),
  };
}
