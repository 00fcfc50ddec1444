import type { ModelClass } from './model-class.js';

/** The built-in models by their names in YAML. Each loads only when a study names it. */
export const CATALOG: Readonly<Record<string, () => Promise<ModelClass>>> = {
  // Resources
  SolarWeatherFile: async () => (await import('#converters/weather')).SolarWeatherFile,
  WindWeatherFile: async () => (await import('#converters/weather')).WindWeatherFile,
  WTKNRELDeveloperAPIWindResource: async () => (await import('#converters/weather')).WindToolkitResource,
  HRRRMETToolkitWindAPI: async () => (await import('#converters/weather')).HrrrWindResource,
  OpenMeteoHistoricalWindResource: async () => (await import('#converters/weather')).OpenMeteoWindResource,
  OpenMeteoHistoricalSolarResource: async () => (await import('#converters/weather')).OpenMeteoSolarResource,
  GOESAggregatedSolarAPI: async () => (await import('#converters/weather')).GoesAggregatedResource,
  GOESConusSolarAPI: async () => (await import('#converters/weather')).GoesConusResource,
  GOESFullDiscSolarAPI: async () => (await import('#converters/weather')).GoesFullDiscResource,
  GOESTMYSolarAPI: async () => (await import('#converters/weather')).GoesTypicalYearResource,
  Himawari7SolarAPI: async () => (await import('#converters/weather')).Himawari7Resource,
  Himawari8SolarAPI: async () => (await import('#converters/weather')).Himawari8Resource,
  HimawariTMYSolarAPI: async () => (await import('#converters/weather')).HimawariTypicalYearResource,
  MeteosatPrimeMeridianSolarAPI: async () => (await import('#converters/weather')).MeteosatResource,
  MeteosatPrimeMeridianTMYSolarAPI: async () =>
    (await import('#converters/weather')).MeteosatTypicalYearResource,

  // Wind
  FlorisWindPlantPerformanceModel: async () =>
    (await import('#converters/generation/gaussian-wakes')).GaussianWindFarm,
  PYSAMWindPlantPerformanceModel: async () => (await import('#converters/generation/wind')).WindFarm,
  ATBWindPlantCostModel: async () => (await import('#converters/generation/wind')).AtbWindCost,

  // Solar and hybrid
  PYSAMSolarPlantPerformanceModel: async () => (await import('#converters/generation/solar')).PvArray,
  ATBUtilityPVCostModel: async () => (await import('#converters/generation/solar')).AtbUtilityPvCost,
  ATBResComPVCostModel: async () => (await import('#converters/generation/solar')).AtbDistributedPvCost,
  HOPPComponent: async () => (await import('#control/hybrid')).HybridPlant,

  // Wave, tidal, nuclear and diesel
  WaveResource: async () => (await import('#converters/generation/marine')).WaveResource,
  TidalResource: async () => (await import('#converters/generation/marine')).TidalResource,
  PySAMWavePerformanceModel: async () => (await import('#converters/generation/marine')).WaveArray,
  PySAMTidalPerformanceModel: async () => (await import('#converters/generation/marine')).TidalArray,
  PySAMMarineCostModel: async () => (await import('#converters/generation/marine')).MarineCost,
  QuinnNuclearPerformanceModel: async () => (await import('#converters/generation/nuclear')).NuclearPlant,
  QuinnNuclearCostModel: async () => (await import('#converters/generation/nuclear')).NuclearPlantCost,
  SimpleThermalNuclearReactorPerformanceModel: async () =>
    (await import('#converters/generation/nuclear')).ThermalReactor,
  SimpleThermalNuclearReactorCostModel: async () =>
    (await import('#converters/generation/nuclear')).ThermalReactorCost,
  DieselGeneratorPerformanceModel: async () =>
    (await import('#converters/generation/diesel')).DieselGenerator,
  DieselGeneratorCostModel: async () => (await import('#converters/generation/diesel')).DieselGeneratorCost,

  // Hydrogen
  ECOElectrolyzerPerformanceModel: async () =>
    (await import('#converters/hydrogen/electrolyzer')).PemElectrolyzer,
  SingliticoCostModel: async () =>
    (await import('#converters/hydrogen/electrolyzer')).SingliticoElectrolyzerCost,
  BasicElectrolyzerCostModel: async () =>
    (await import('#converters/hydrogen/electrolyzer')).BasicElectrolyzerCost,
  CustomElectrolyzerCostModel: async () =>
    (await import('#converters/hydrogen/electrolyzer')).CustomElectrolyzerCost,
  HTSEPerformanceModel: async () =>
    (await import('#converters/hydrogen/steam-electrolyzer')).SteamElectrolyzer,
  HTSECostModel: async () => (await import('#converters/hydrogen/steam-electrolyzer')).SteamElectrolyzerCost,
  SteamMethaneReformerPerformanceModel: async () =>
    (await import('#converters/hydrogen/reformer')).SteamReformer,
  SteamMethaneReformerCostModel: async () =>
    (await import('#converters/hydrogen/reformer')).SteamReformerCost,
  PEMH2FuelCellPerformanceModel: async () =>
    (await import('#converters/hydrogen/fuel-cell-stack')).PemFuelCell,
  SONGFuelCellPerformanceModel: async () =>
    (await import('#converters/hydrogen/fuel-cell-stack')).SolidOxideFuelCell,
  CompressedGasStorageCostModel: async () =>
    (await import('#converters/storage/hydrogen')).CompressedGasStorageCost,

  // Ammonia, nitrogen and water
  AmmoniaSynLoopPerformanceModel: async () => (await import('#converters/products/ammonia')).AmmoniaSynloop,
  AmmoniaSynLoopCostModel: async () => (await import('#converters/products/ammonia')).AmmoniaSynloopCost,
  SimpleAmmoniaPerformanceModel: async () => (await import('#converters/products/ammonia')).SimpleAmmonia,
  SimpleAmmoniaCostModel: async () => (await import('#converters/products/ammonia')).SimpleAmmoniaCost,
  SimpleASUPerformanceModel: async () =>
    (await import('#converters/products/air-separation')).AirSeparationUnit,
  SimpleASUCostModel: async () => (await import('#converters/products/air-separation')).AirSeparationCost,
  ReverseOsmosisPerformanceModel: async () =>
    (await import('#converters/products/desalination')).ReverseOsmosis,
  ReverseOsmosisCostModel: async () => (await import('#converters/products/desalination')).ReverseOsmosisCost,

  // Storage, grid and gas
  SimpleGenericStorage: async () => (await import('../h2integrate-07/stores/index.js')).GenericStorage,
  StorageAutoSizingModel: async () => (await import('../h2integrate-07/stores/index.js')).AutoSizedStorage,
  NetFlowStore: async () => (await import('#control/net-flow')).NetFlowStore,
  Load: async () => (await import('#control/net-flow')).Load,
  FlexibleLoad: async () => (await import('#control/net-flow')).FlexibleLoad,
  NetFlowBattery: async () => (await import('#control/net-flow')).NetFlowBattery,
  NetFlowAutoSizedStore: async () => (await import('#control/net-flow')).NetFlowAutoSizedStore,
  GenericStorageCostModel: async () => (await import('#converters/storage/generic')).GenericStorageCost,
  PySAMBatteryPerformanceModel: async () => (await import('../h2integrate-07/battery/index.js')).Battery,
  ATBBatteryCostModel: async () => (await import('#converters/storage/battery')).AtbBatteryCost,
  LinedRockCavernStorageCostModel: async () =>
    (await import('#converters/storage/hydrogen')).LinedRockCavernCost,
  SaltCavernStorageCostModel: async () => (await import('#converters/storage/hydrogen')).SaltCavernCost,
  PipeStorageCostModel: async () => (await import('#converters/storage/hydrogen')).PipeStorageCost,
  MCHTOLStorageCostModel: async () => (await import('#converters/storage/hydrogen')).MchStorageCost,
  GridPerformanceModel: async () => (await import('#converters/transport/grid')).Grid,
  GridCostModel: async () => (await import('#converters/transport/grid')).GridCost,
  NaturalGasPerformanceModel: async () => (await import('#converters/generation/natural-gas')).GasPlant,
  NaturalGasCostModel: async () => (await import('#converters/generation/natural-gas')).GasPlantCost,
  LinearH2FuelCellPerformanceModel: async () => (await import('#converters/hydrogen/fuel-cell')).FuelCell,
  H2FuelCellCostModel: async () => (await import('#converters/hydrogen/fuel-cell')).FuelCellCost,
  GenericSummerPerformanceModel: async () => (await import('#converters/transport/routing')).Summer,

  // Control
  PassThroughOpenLoopController: async () =>
    (await import('../h2integrate-07/controllers/index.js')).PassThroughController,
  DemandOpenLoopStorageController: async () =>
    (await import('../h2integrate-07/controllers/index.js')).OpenLoopStorageController,
  DemandOpenLoopConverterController: async () =>
    (await import('../h2integrate-07/controllers/index.js')).DemandFollowingController,
  FlexibleDemandOpenLoopConverterController: async () =>
    (await import('../h2integrate-07/controllers/index.js')).FlexibleDemandController,
  HeuristicLoadFollowingController: async () =>
    (await import('../h2integrate-07/controllers/index.js')).HeuristicController,
  OptimizedDispatchController: async () =>
    (await import('../h2integrate-07/dispatch/index.js')).OptimizedController,
  SetPointStorageController: async () => (await import('#control/net-flow')).SetPointRule,
  SimpleStorageOpenLoopController: async () => (await import('#control/net-flow')).FollowingRule,
  PlannedDemandStorageController: async () => (await import('#control/net-flow')).PlannedRule,
  OptimizedDispatchStorageController: async () => (await import('#control/net-flow/optimized')).OptimizedRule,
  PeakLoadManagementHeuristicOpenLoopStorageController: async () =>
    (await import('#control/peak-load')).PeakHeuristicRule,
  PeakLoadManagementOptimizedStorageController: async () =>
    (await import('#control/peak-load')).PeakOptimizedRule,
  PLMHeuristicOpenLoopConverterController: async () =>
    (await import('#control/peak-load')).PeakGeneratorController,
  PyomoDispatchGenericConverter: async () => (await import('#control/dispatch')).GeneratorRule,
  PyomoRuleStorageBaseclass: async () => (await import('#control/dispatch')).StorageRule,

  // Hydro, carbon capture and geologic hydrogen
  RiverResource: async () => (await import('#converters/generation/hydro')).RiverResource,
  RunOfRiverHydroPerformanceModel: async () => (await import('#converters/generation/hydro')).RunOfRiver,
  RunOfRiverHydroCostModel: async () => (await import('#converters/generation/hydro')).RunOfRiverCost,
  DOCPerformanceModel: async () => (await import('#converters/products/ocean-capture')).OceanCapture,
  DOCCostModel: async () => (await import('#converters/products/ocean-capture')).OceanCaptureCost,
  OAEPerformanceModel: async () => (await import('#converters/products/ocean-alkalinity')).OceanAlkalinity,
  OAECostModel: async () => (await import('#converters/products/ocean-alkalinity')).OceanAlkalinityCost,
  OAECostAndFinancialModel: async () =>
    (await import('#converters/products/ocean-alkalinity')).OceanAlkalinityFinance,
  NaturalGeoH2PerformanceModel: async () =>
    (await import('#converters/hydrogen/geologic')).NaturalHydrogenWell,
  StimulatedGeoH2PerformanceModel: async () =>
    (await import('#converters/hydrogen/geologic')).StimulatedHydrogenWell,
  GeoH2SubsurfaceCostModel: async () => (await import('#converters/hydrogen/geologic')).HydrogenWellCost,
  AspenGeoH2SurfacePerformanceModel: async () =>
    (await import('#converters/hydrogen/geologic')).SurfaceProcessing,
  AspenGeoH2SurfaceCostModel: async () =>
    (await import('#converters/hydrogen/geologic')).SurfaceProcessingCost,

  // Methanol, iron and steel
  SMRMethanolPlantPerformanceModel: async () =>
    (await import('#converters/products/methanol')).ReformingMethanolPlant,
  SMRMethanolPlantCostModel: async () =>
    (await import('#converters/products/methanol')).ReformingMethanolCost,
  SMRMethanolPlantFinanceModel: async () =>
    (await import('#converters/products/methanol')).ReformingMethanolFinance,
  CO2HMethanolPlantPerformanceModel: async () =>
    (await import('#converters/products/methanol')).HydrogenationMethanolPlant,
  CO2HMethanolPlantCostModel: async () =>
    (await import('#converters/products/methanol')).HydrogenationMethanolCost,
  CO2HMethanolPlantFinanceModel: async () =>
    (await import('#converters/products/methanol')).HydrogenationMethanolFinance,
  SteelPerformanceModel: async () => (await import('#converters/products/steel')).SteelPlant,
  SteelCostAndFinancialModel: async () => (await import('./steel-finance.js')).SteelCostAndFinance,
  MartinIronMinePerformanceComponent: async () => (await import('#converters/products/iron')).IronMine,
  SimpleIronMinePerformanceComponent: async () =>
    (await import('#converters/products/iron')).DryBasisIronMine,
  MartinIronMineCostComponent: async () => (await import('#converters/products/iron')).IronMineCost,
  IronTransportPerformanceComponent: async () => (await import('#converters/products/iron')).OreTransport,
  IronTransportCostComponent: async () => (await import('#converters/products/iron')).OreTransportCost,
  NaturalGasIronReductionPlantPerformanceComponent: async () =>
    (await import('#converters/products/iron')).GasReduction,
  NaturalGasIronReductionPlantCostComponent: async () =>
    (await import('#converters/products/iron')).GasReductionCost,
  HydrogenIronReductionPlantPerformanceComponent: async () =>
    (await import('#converters/products/iron')).HydrogenReduction,
  HydrogenIronReductionPlantCostComponent: async () =>
    (await import('#converters/products/iron')).HydrogenReductionCost,
  NaturalGasEAFPlantPerformanceComponent: async () =>
    (await import('#converters/products/iron')).GasArcFurnace,
  NaturalGasEAFPlantCostComponent: async () => (await import('#converters/products/iron')).GasArcFurnaceCost,
  HydrogenEAFPlantPerformanceComponent: async () =>
    (await import('#converters/products/iron')).HydrogenArcFurnace,
  HydrogenEAFPlantCostComponent: async () =>
    (await import('#converters/products/iron')).HydrogenArcFurnaceCost,
  HumbertEwinPerformanceComponent: async () => (await import('#converters/products/iron')).Electrowinning,
  HumbertStinnEwinCostComponent: async () => (await import('#converters/products/iron')).ElectrowinningCost,
  NRRIIronMinePerformanceComponent: async () => (await import('#converters/products/iron')).StagedIronMine,
  NRRIIronMineCostComponent: async () => (await import('#converters/products/iron')).StagedIronMineCost,
  CMUElectricArcFurnaceScrapOnlyPerformanceComponent: async () =>
    (await import('#converters/products/iron')).ScrapMeltShop,
  CMUElectricArcFurnaceDRIPerformanceComponent: async () =>
    (await import('#converters/products/iron')).SpongeIronMeltShop,
  CMUElectricArcFurnaceCostModel: async () => (await import('#converters/products/iron')).MeltShopCost,

  // Paper, aviation fuel and any product
  PaperMillPerformanceModel: async () => (await import('#converters/products/biomass')).PaperMill,
  PaperMillCostModel: async () => (await import('#converters/products/biomass')).PaperMillCost,
  SAFPerformanceModel: async () => (await import('#converters/products/biomass')).AviationFuelPlant,
  SAFCostModel: async () => (await import('#converters/products/biomass')).AviationFuelCost,
  GenericConverterCostModel: async () => (await import('#converters/products/generic')).GenericConverterCost,

  // Finance
  ProFastLCO: async () => (await import('#finance/models')).LevelizedCostModel,
  ProFastNPV: async () => (await import('#finance/models')).CashFlowNpv,
  NumpyFinancialNPV: async () => (await import('#finance/models')).SimpleNpv,

  // Transport and feedstocks
  cable: async () => (await import('#converters/transport/routing')).Cable,
  pipe: async () => (await import('#converters/transport/routing')).Pipe,
  GenericTransporterPerformanceModel: async () => (await import('#converters/transport/routing')).Transporter,
  GenericCombinerPerformanceModel: async () => (await import('#converters/transport/routing')).Combiner,
  GenericSplitterPerformanceModel: async () => (await import('#converters/transport/routing')).Splitter,
  LinearDistanceCostModel: async () => (await import('#converters/transport/distance')).DistanceCost,
  LinearMassTransportCostModel: async () => (await import('#converters/transport/distance')).FreightCost,
  GasStreamCombinerPerformanceModel: async () =>
    (await import('#converters/transport/gas-streams')).GasStreamCombiner,
  FeedstockPerformanceModel: async () => (await import('#converters/transport/feedstock')).Feedstock,
  FeedstockCostModel: async () => (await import('#converters/transport/feedstock')).FeedstockCost,
};
