import type { ConfigSchema } from '#core';
import { Electrolyzer } from './electrolyzer.js';
import { Generator } from './generator.js';
import { Grid } from './grid.js';
import { Load } from './load.js';
import { Tidal, Wave } from './marine.js';
import type { AssetContext, PlantAsset } from './plant-asset.js';
import { Pv } from './pv.js';
import { Battery, Store } from './store.js';
import { Wind } from './wind.js';

export interface AssetType {
  new (config: never, context: AssetContext): PlantAsset;
  readonly schema: ConfigSchema;
}

/** The plant file's own types. Any other is a model that declares an asset. */
export const ASSET_TYPES: Readonly<Record<string, AssetType>> = {
  load: Load,
  pv: Pv,
  wind: Wind,
  wave: Wave,
  tidal: Tidal,
  battery: Battery,
  store: Store,
  generator: Generator,
  electrolyzer: Electrolyzer,
  grid: Grid,
};
