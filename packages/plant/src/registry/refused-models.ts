/** The models of H2Integrate 0.7 to 0.10 that have no counterpart here. */
const MISSING = [
  // Resources
  'NSRDBDatasetH5 WTKHRRRMETDatasetH5',
  // Generation
  'ArdWindPlantModel',
  'SimpleCycleTurbinePerformanceModel',
  // Hydrogen and other products
  'WOMBATElectrolyzerModel',
  'SimpleGasProducerPerformance SimpleGasProducerCost SimpleGasConsumerPerformance SimpleGasConsumerCost',
  // Iron
  'IronComponent IronMinePerformanceComponent IronMineCostComponent',
  'IronPlantPerformanceComponent IronPlantCostComponent',
  // Costs
  'EIANaturalGasFeedstockCostModel',
  // Control
  'DemandFollowingControl CostMinimizationControl ProfitMaximizationControl',
  'PLMHeuristicOpenLoopConverterController PeakLoadManagementHeuristicOpenLoopStorageController',
  'PeakLoadManagementOptimizedStorageController',
].flatMap((names) => names.split(' '));

/** The models of 0.8 and later that take a store's output as its net flow, each with its nearest one here. */
const NET_FLOW = new Map([
  ['StoragePerformanceModel', 'SimpleGenericStorage'],
  ['SimpleStorageOpenLoopController', 'PassThroughOpenLoopController'],
  ['HeuristicLoadFollowingStorageController', 'HeuristicLoadFollowingController'],
  ['OptimizedDispatchStorageController', 'OptimizedDispatchController'],
  ['GenericDemandComponent', 'the control_strategy DemandOpenLoopConverterController'],
  ['FlexibleDemandComponent', 'the control_strategy FlexibleDemandOpenLoopConverterController'],
]);

/** Why one of H2Integrate's models cannot be used, and what to do. Nothing for any other name. */
export function refusalOf(name: string): string | undefined {
  if (NET_FLOW.has(name)) {
    return (
      `'${name}' is not supported. It marks a study for H2Integrate 0.8 or later, where a store outputs only ` +
      "its net flow. Here a store's output is all that reaches the demand, as in 0.7. " +
      `Use ${NET_FLOW.get(name)}, and rewire the plant as docs/migrating.md shows.`
    );
  }
  if (!MISSING.includes(name)) return undefined;
  return `'${name}' is a model of H2Integrate that Plantwright does not have. 'plantwright models' lists those it has, and docs/adding-a-technology.md shows how to add one.`;
}
