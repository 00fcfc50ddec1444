import type { HoppConfig } from './hybrid-schema.js';

/** The faults between keys of a `hopp_config`, which its schema cannot see: a key's path and what is wrong. */
export function* configFaults({ site, technologies, config }: HoppConfig): Generator<[string[], string]> {
  const { wind, pv, battery } = technologies;
  if (!wind && !pv) yield [['technologies'], 'needs wind or pv.'];
  if (wind && !site.wind_resource_file) yield [['site', 'wind_resource_file'], 'must name a file.'];
  if (pv && !site.solar_resource_file) yield [['site', 'solar_resource_file'], 'must name a file.'];
  if (!battery) return;

  const { minimum_SOC: least, maximum_SOC: most, initial_SOC: first } = battery;
  if (least >= most)
    yield [
      ['technologies', 'battery', 'minimum_SOC'],
      `is ${least}, but must be below maximum_SOC, which is ${most}.`,
    ];
  if (first < least || first > most)
    yield [
      ['technologies', 'battery', 'initial_SOC'],
      `is ${first}, but must be from ${least} to ${most}, the limits.`,
    ];

  const options = config.dispatch_options;
  const option = (key: string): string[] => ['config', 'dispatch_options', key];
  if (options.battery_dispatch !== 'simple') return;
  if (!site.grid_resource_file) {
    yield [
      ['site', 'grid_resource_file'],
      'must name a file of price factors for the simple dispatch; HOPP’s own is resource_files/grid/dispatch_factors_ts.csv. Or set battery_dispatch to load_following_heuristic.',
    ];
  }
  if (options.n_roll_periods > options.n_look_ahead_periods)
    yield [
      option('n_roll_periods'),
      `is ${options.n_roll_periods}, but must not exceed n_look_ahead_periods.`,
    ];
  if (options.pv_charging_only && options.grid_charging)
    yield [option('pv_charging_only'), 'is true, so grid_charging must be false.'];
}
