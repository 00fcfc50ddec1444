import type { ModelContext } from '#converters';
import { faultsOf, Group, isMap, originOf, portsOf, setEntry } from '#core';
import type { PlantFileConfig } from '../study/plant-file-schema.js';
import type { PlantAsset } from './assets/plant-asset.js';
import type { KeyReader } from './keys/key-reader.js';

export const WEATHER_KINDS = ['solar', 'wind'] as const;

/** Adds the site's weather files, as `site.solar_resource_data` and `site.wind_resource_data`. */
export async function addWeather(
  model: Group,
  { site = {} }: PlantFileConfig,
  keys: KeyReader,
  context: ModelContext,
  assets: readonly PlantAsset[],
): Promise<void> {
  if ((site.latitude === undefined) !== (site.longitude === undefined))
    keys.fault('site', 'has only one of latitude and longitude. Give both, or neither.');
  const group = model.addSubsystem('site', new Group());
  for (const kind of WEATHER_KINDS) {
    const isUsed = assets.some((asset) =>
      portsOf(asset).some(({ name }) => name === `${kind}_resource_data`),
    );
    if (!isUsed) continue;
    const { SolarWeatherFile, WindWeatherFile } = await import('#converters/weather');
    const config = isMap(site[kind]) ? site[kind] : {};
    if (config !== site[kind]) setEntry(config, 'file', site[kind], originOf(site, kind));
    try {
      const Weather = kind === 'solar' ? SolarWeatherFile : WindWeatherFile;
      group.addSubsystem(kind, new Weather(config as never, { ...context, label: `site.${kind}` }), {
        promotes: ['*'],
      });
    } catch (error) {
      keys.faults.push(...faultsOf(error));
    }
  }
}
