// The public part of the package that every plant needs. Technologies load on demand.
export type {
  AgeingDeclaration,
  AssetDeclaration,
  AssetPrices,
  ByproductDeclaration,
  ConverterDeclaration,
  Declared,
  Derived,
  FeedDeclaration,
  JunctionDeclaration,
  LoadDeclaration,
  OpaqueDeclaration,
  SourceDeclaration,
  StoreDeclaration,
  SupplyDeclaration,
} from './assets/declaration.js';
export type { DownloadOptions, ModelContext, Stream } from './base/context.js';
export type { Site } from '#data';
export { CostModel, costYearField } from './base/cost-model.js';
export type { Feed, FeedOptions } from './base/feed.js';
export { FileFinder, type FindOptions } from '#data';
export type {
  BusRole,
  DemandRole,
  FuelMakerRole,
  FuelUse,
  GeneratorRole,
  GridRole,
  OutageRole,
  StorageRole,
  UnsupportedRole,
  VariableRole,
} from './assets/outage-role.js';
export { PerformanceModel, type Product } from './base/performance-model.js';
export { ResizeableModel } from './base/resizeable-model.js';
export { sizingFields } from './base/sizing-fields.js';
export { seriesField, type SeriesConfig, type SeriesFieldOptions } from './base/series-field.js';
export {
  TechnologyModel,
  type CostOutputs,
  type ModelKind,
  type Role,
  type SizeVariables,
  type LinkedTechnology,
  type PlantLinks,
} from './base/technology-model.js';
export { TimeGrid, type TimeGridOptions } from '#data';
export type { StartTime } from '#data';
export { cacheFields } from './cache/cache-fields.js';
export type { SeriesColumn } from '#data';
export type { DecimalMark } from '#data';
