export * from './framework.js';

// Weather
export {
  GoesAggregatedResource,
  GoesConusResource,
  GoesFullDiscResource,
  GoesTypicalYearResource,
  Himawari7Resource,
  Himawari8Resource,
  HimawariTypicalYearResource,
  HrrrWindResource,
  MeteosatResource,
  MeteosatTypicalYearResource,
  OpenMeteoSolarResource,
  OpenMeteoWindResource,
  SolarWeatherFile,
  WindWeatherFile,
  WindToolkitResource,
} from './weather/index.js';
export {
  readSolarFile,
  readWindFile,
  type HeightSeries,
  type SolarResourceData,
  type WeatherOptions,
  type WeatherSource,
  type WindResourceData,
} from '#data/weather';

// Wind
export { gaussianFarmPower, GaussianWindFarm } from './generation/gaussian-wakes/index.js';
export type {
  AddedTurbulenceConstants,
  DeficitConstants,
  GaussianFarmSpec,
} from './generation/gaussian-wakes/index.js';
export {
  AtbWindCost,
  designedPowerCurve,
  gridLayout,
  hubWeather,
  WindFarm,
  windFarmPower,
} from './generation/wind/index.js';
export type {
  GridLayoutOptions,
  HubWeather,
  HubWeatherOptions,
  Layout,
  PowerCurve,
  TurbineDesign,
  WakeOptions,
  WindFarmSpec,
} from './generation/wind/index.js';

// Solar and hybrid
export {
  AtbDistributedPvCost,
  PvArray,
  PvField,
  AtbUtilityPvCost,
  type PvDesign,
  type PvOperation,
  type PvWeather,
} from './generation/solar/index.js';
export type { ModuleType } from './generation/solar/modules.js';
export type { Mounting, PvProfile } from './generation/solar/pv-design.js';

// Wave, tidal, nuclear and diesel
export { MarineCost, TidalArray, TidalResource, WaveArray, WaveResource } from './generation/marine/index.js';
export {
  NuclearPlant,
  NuclearPlantCost,
  ThermalReactor,
  ThermalReactorCost,
} from './generation/nuclear/index.js';
export { DieselGenerator, DieselGeneratorCost } from './generation/diesel/index.js';

// Hydrogen
export { SteamElectrolyzer, SteamElectrolyzerCost } from './hydrogen/steam-electrolyzer/index.js';
export { SteamReformer, SteamReformerCost } from './hydrogen/reformer/index.js';
export { PemFuelCell, SolidOxideFuelCell } from './hydrogen/fuel-cell-stack/index.js';
export { CompressedGasStorageCost } from './storage/hydrogen/index.js';
export { BasicElectrolyzerCost } from './hydrogen/electrolyzer/basic-cost.js';
export { CustomElectrolyzerCost } from './hydrogen/electrolyzer/custom-cost.js';
export { PemElectrolyzer } from './hydrogen/electrolyzer/pem-electrolyzer.js';
export { PemSimulator, type PemOptions, type PemResult } from './hydrogen/electrolyzer/pem-simulator.js';
export { SingliticoElectrolyzerCost } from './hydrogen/electrolyzer/singlitico-cost.js';
export type { Clusters } from './hydrogen/electrolyzer/cluster-loads.js';
export type { PemStackOptions } from './hydrogen/electrolyzer/stack.js';

// Ammonia, nitrogen and water
export { AirSeparationCost } from './products/air-separation/air-separation-cost.js';
export { AirSeparationUnit } from './products/air-separation/air-separation-unit.js';
export { separateAir, type AirComposition } from './products/air-separation/air.js';
export { SimpleAmmoniaCost } from './products/ammonia/simple-ammonia-cost.js';
export { SimpleAmmonia } from './products/ammonia/simple-ammonia.js';
export {
  balanceSynloop,
  type SynloopBalance,
  type SynloopDesign,
  type Gases,
} from './products/ammonia/synloop-balance.js';
export { AmmoniaSynloopCost } from './products/ammonia/synloop-cost.js';
export { AmmoniaSynloop } from './products/ammonia/synloop.js';
export {
  reverseOsmosisPlant,
  type ReverseOsmosisPlant,
  type Salinity,
} from './products/desalination/membranes.js';
export { ReverseOsmosisCost } from './products/desalination/reverse-osmosis-cost.js';
export { ReverseOsmosis } from './products/desalination/reverse-osmosis.js';

// Storage, grid and gas
export {
  AtbBatteryCost,
  CellBattery,
  type CellBatteryOptions,
  type ChemistryName,
} from './storage/battery/index.js';
export { FuelCell, FuelCellCost } from './hydrogen/fuel-cell/index.js';
export { Grid, GridCost } from './transport/grid/index.js';
export {
  LinedRockCavernCost,
  MchStorageCost,
  PipeStorageCost,
  SaltCavernCost,
} from './storage/hydrogen/index.js';
export { GasPlant, GasPlantCost } from './generation/natural-gas/index.js';
export { GenericStorageCost, IdealStore, sizeStore } from './storage/generic/index.js';
export type { Store, StoreMaker, StoreRatings } from './storage/generic/index.js';

// Hydro, carbon capture and geologic hydrogen
export { wellFlowYears, type Decline, type WellProfile } from './hydrogen/geologic/decline.js';
export { NaturalHydrogenWell } from './hydrogen/geologic/natural-well.js';
export { serpentinizationYield, type Formation } from './hydrogen/geologic/serpentinization.js';
export { StimulatedHydrogenWell } from './hydrogen/geologic/stimulated-well.js';
export { SurfaceProcessingCost } from './hydrogen/geologic/surface-processing-cost.js';
export { SurfaceProcessing } from './hydrogen/geologic/surface-processing.js';
export { HydrogenWellCost } from './hydrogen/geologic/well-cost.js';
export { readRiverFile, type RiverOptions } from '#data/river';
export { RiverResource } from './generation/hydro/river-resource.js';
export { RunOfRiverCost } from './generation/hydro/run-of-river-cost.js';
export { RunOfRiver } from './generation/hydro/run-of-river.js';
export { hydroPower, type HydroTurbine } from './generation/hydro/turbine.js';
export type { GaugeOptions } from '#data/river';
export {
  OceanAlkalinity,
  OceanAlkalinityCost,
  OceanAlkalinityFinance,
} from './products/ocean-alkalinity/index.js';
export type { Seawater } from './products/ocean-capture/carbonate.js';
export { OceanCaptureCost } from './products/ocean-capture/ocean-capture-cost.js';
export { OceanCapture } from './products/ocean-capture/ocean-capture.js';
export { operateOceanCapture, type OceanCaptureOperation } from './products/ocean-capture/operation.js';
export type { OceanCaptureDesign } from './products/ocean-capture/design.js';

// Methanol, iron and steel
export { ElectrowinningCost } from './products/iron/electrowinning/electrowinning-cost.js';
export { Electrowinning } from './products/iron/electrowinning/electrowinning.js';
export { GasArcFurnaceCost, HydrogenArcFurnaceCost } from './products/iron/furnaces/arc-furnace-cost.js';
export { GasArcFurnace, HydrogenArcFurnace } from './products/iron/furnaces/arc-furnace.js';
export { GasReductionCost, HydrogenReductionCost } from './products/iron/furnaces/direct-reduction-cost.js';
export { GasReduction, HydrogenReduction } from './products/iron/furnaces/direct-reduction.js';
export { IronMineCost } from './products/iron/mine/iron-mine-cost.js';
export { DryBasisIronMine, IronMine } from './products/iron/mine/iron-mine.js';
export type { MineName, PelletType } from './products/iron/mine/mine-records.js';
export { pelletFigures, type PelletFigures } from './products/iron/mine/pellet-figures.js';
export { oreRoute, type OrePort, type RouteLengths } from './products/iron/shipping/lake-routes.js';
export { OreTransportCost } from './products/iron/shipping/ore-transport-cost.js';
export { OreTransport } from './products/iron/shipping/ore-transport.js';
export {
  HydrogenationMethanolCost,
  HydrogenationMethanolFinance,
  HydrogenationMethanolPlant,
  ReformingMethanolCost,
  ReformingMethanolFinance,
  ReformingMethanolPlant,
} from './products/methanol/index.js';
export { SteelCost, SteelPlant } from './products/steel/index.js';
export {
  MeltShopCost,
  ScrapMeltShop,
  SpongeIronMeltShop,
  StagedIronMine,
  StagedIronMineCost,
} from './products/iron/index.js';

// Paper, aviation fuel and any product
export { AviationFuelCost, AviationFuelPlant, PaperMill, PaperMillCost } from './products/biomass/index.js';
export { GenericConverterCost } from './products/generic/index.js';

// Transport and feedstocks
export { DistanceCost, FreightCost } from './transport/distance/index.js';
export { GasStreamCombiner } from './transport/gas-streams/index.js';
export { Feedstock, FeedstockCost } from './transport/feedstock/index.js';
export { Cable, Combiner, Pipe, Splitter, Summer, Transporter } from './transport/routing/index.js';
