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
].flatMap((names) => names.split(' '));

/** Why one of H2Integrate's models cannot be used, and what to do. Nothing for any other name. */
export function refusalOf(name: string): string | undefined {
  if (/^(DemandFollowing|CostMinimization|ProfitMaximization)Control$/.test(name))
    return `'${name}' controls a whole plant. Give it as the control_strategy of plant_config.system_level_control.`;
  if (!MISSING.includes(name)) return undefined;
  return `'${name}' is a model of H2Integrate that Plantwright does not have. 'plantwright models' lists those it has, and docs/adding-a-technology.md shows how to add one.`;
}
