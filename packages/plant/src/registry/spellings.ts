// Every alias and older spelling. Models see only the spelling on the right.

/** Names of models. */
export const MODEL_SPELLINGS: Readonly<Record<string, string>> = {
  // Resources
  WTKNLRDeveloperAPIWindResource: 'WTKNRELDeveloperAPIWindResource',

  // Technologies
  SimpleIronMineCostComponent: 'MartinIronMineCostComponent',

  // Storage and control
  StoragePerformanceModel: 'NetFlowStore',
  GenericDemandComponent: 'Load',
  FlexibleDemandComponent: 'FlexibleLoad',
  HeuristicLoadFollowingStorageController: 'SimpleStorageOpenLoopController',
  PyomoDispatchGenericConverterMinOperatingCosts: 'PyomoDispatchGenericConverter',
  PyomoRuleStorageMinOperatingCosts: 'PyomoRuleStorageBaseclass',

  // Transport
  combiner_performance: 'GenericCombinerPerformanceModel',
  splitter_performance: 'GenericSplitterPerformanceModel',
};

/** Config keys. One is respelled where the schema lacks it and has a replacement. A space counts as `_`. */
export const KEY_SPELLINGS: Readonly<Record<string, readonly string[]>> = {
  // Plant and driver
  parameter_sweep: ['design_of_experiments'],

  // Finance
  commmodity_stream: ['commodity_stream'],
  real_discount_rate: ['discount_rate'],
  leverage_after_tax_nominal_discount_rate: ['discount_rate'],
  debt_equity_ratio_of_initial_financing: ['debt_equity_ratio'],
  general_inflation_rate: ['inflation_rate'],
  installation_months: ['installation_time'],
  operating_life: ['plant_life'],
  sales_tax: ['sales_tax_rate'],
  cash_onhand: ['cash_onhand_months'],
  TOPC: ['topc'],

  // Generation
  tilt_angle_setting: ['tilt_angle_func'],

  // Hydrogen and ammonia

  // Storage and control
  max_soc_fraction: ['max_charge_percent'],
  min_soc_fraction: ['min_charge_percent'],
  init_soc_fraction: ['init_charge_percent'],

  // Any commodity
  commodity_name: ['commodity'],
  feedstock_type: ['commodity'],
  commodity_units: ['commodity_rate_units'],
  units: ['commodity_rate_units'],
  prescribed_electricity_to_priority_tech: ['prescribed_commodity_to_priority_tech'],
};

/** Values, by the key that holds them. */
export const VALUE_SPELLINGS: Readonly<Record<string, Readonly<Record<string, string>>>> = {
  // Finance

  // Generation
  tilt_angle_func: { input: 'none' },

  // Sizing
  size_mode: {
    size_by_max_feedstock: 'resize_by_max_feedstock',
    resize_by_max_product: 'resize_by_max_commodity',
  },

  // Transport
  split_mode: { prescribed_electricity: 'prescribed_commodity' },
};

/** Variables in connections, drivers and `--set`. One is respelled where the technology lacks it. */
export const VARIABLE_SPELLINGS: readonly (readonly [pattern: RegExp, replacement: string])[] = [
  // Storage and control
  [/^storage_capacity$/, 'max_capacity'],
  [/^(\w+)_demand_profile$/, '$1_demand'],
  [/^(\w+)_(?:command_value|set_point)$/, '$1_demand'],
  [/^unmet_(\w+)_demand_out$/, '$1_unmet_demand'],
  [/^unused_(\w+)_out$/, '$1_unused_commodity'],
  [/^(\w+)_headroom_out$/, '$1_headroom'],
  [/^electricity_(?:sell_headroom|headroom_sold)$/, 'electricity_headroom_to_sell'],

  // Carbon capture
  [/^total_tank_volume$/, 'total_tank_volume_m3'],

  // Transport
  [/^(\w+)_input(\d+)$/, '$1_in$2'],
  [/^prescribed_electricity_to_priority_tech$/, 'prescribed_commodity_to_priority_tech'],
];
