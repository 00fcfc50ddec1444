// Small plants of two days, for the tests of the books.
import { buildPlant, loadStudy } from 'plantwright/plant';
import { ELECTRICITY, Sink, Source, SourceCost, technology } from './fixtures.js';

export const STEPS = 48;
export const daily = (at) => Array.from({ length: STEPS }, (_, step) => at(step % 24));
export const cable = (from, to) => [from, to, 'electricity', 'cable'];
export const pipe = (from, to, commodity = 'natural_gas') => [from, to, commodity, 'pipe'];
export const covers = (load, supplier) => [
  load,
  supplier,
  ['electricity_unmet_demand', 'electricity_demand'],
];

/** A user's source that says what it is, and loses 1% a year. */
class AgeingSource extends Source {
  declareAssets() {
    const { ratedProduction: size, output } = this;
    return [
      { kind: 'source', bus: 'electricity', size, output, resource: 'solar', ageing: { degradation: 0.01 } },
    ];
  }
}

const priced = (model, cost, parameters, costs, financial_parameters) => ({
  performance_model: { model },
  cost_model: { model: cost },
  model_inputs: { ...parameters, cost_parameters: { cost_year: 2022, ...costs }, financial_parameters },
});

/** A user's model that declares nothing. It costs a million. */
export const wind = (power = 3000, model = 'Source') =>
  priced(model, 'SourceCost', { performance_parameters: { power } }, { rating: 1000, price: 1000 });
export const sun = (power) => wind(power, 'AgeingSource');
/** Uses up to 2 MW. */
export const sink = technology('Sink');
export const combiner = technology('GenericCombinerPerformanceModel', ELECTRICITY);
export const splitter = (share, commodity = ELECTRICITY) =>
  technology('GenericSplitterPerformanceModel', {
    ...commodity,
    split_mode: 'fraction',
    fraction_to_priority_tech: share,
  });
export const load = (demand_profile, more = {}) => ({
  control_strategy: { model: 'DemandOpenLoopConverterController' },
  model_inputs: { control_parameters: { ...ELECTRICITY, demand_profile, ...more } },
});
export const grid = (prices, interconnection_size = 10_000) =>
  priced(
    'GridPerformanceModel',
    'GridCostModel',
    { shared_parameters: { interconnection_size } },
    {
      interconnection_capex_per_kw: 0,
      interconnection_opex_per_kw: 0,
      fixed_interconnection_cost: 1000,
      ...prices,
    },
  );
export const seller = grid({ electricity_sell_price: 0.05 });
export const buyer = grid({ electricity_buy_price: 0.1 });
export const GAS = { commodity: 'natural_gas', commodity_rate_units: 'MMBtu/h' };
export const fuel = (rated_capacity = 100, price = 4) =>
  priced(
    'FeedstockPerformanceModel',
    'FeedstockCostModel',
    { shared_parameters: GAS, performance_parameters: { rated_capacity } },
    { price },
  );
/** 5 MW, which burn 40 MMBtu/h. */
export const turbine = (costs = {}, capital_items = undefined) =>
  priced(
    'NaturalGasPerformanceModel',
    'NaturalGasCostModel',
    { performance_parameters: { system_capacity_mw: 5, heat_rate_mmbtu_per_mwh: 8 } },
    { capex_per_kw: 1000, fixed_opex_per_kw_per_year: 20, variable_opex_per_mwh: 5, ...costs },
    { capital_items },
  );
export const electrolyzer = (capital_items) =>
  priced(
    'ECOElectrolyzerPerformanceModel',
    'CustomElectrolyzerCostModel',
    { performance_parameters: { n_clusters: 1, cluster_rating_MW: 3 } },
    { capex_USD_per_kW: 1500, fixed_om_USD_per_kW_per_year: 40 },
    { capital_items },
  );
export const STORE = {
  ...ELECTRICITY,
  max_capacity: 24_000,
  max_charge_rate: 2000,
  min_charge_percent: 0,
  max_charge_percent: 1,
  init_charge_percent: 0,
};
export const battery = (control, model = 'HeuristicLoadFollowingController', costs = {}) => {
  const { init_charge_percent = 0, ...control_parameters } = control;
  return {
    ...priced(
      'SimpleGenericStorage',
      'ATBBatteryCostModel',
      { shared_parameters: { ...STORE, init_charge_percent }, control_parameters },
      { energy_capex: 250, power_capex: 300, opex_fraction: 0.02, ...costs },
    ),
    control_strategy: { model },
  };
};

/** The finance of one subgroup, which sells a stream at a price. */
export const sells = (
  commodity_stream,
  technologies,
  { price = 0.05, commodity = 'electricity', ...more } = {},
) => ({
  finance_parameters: {
    cost_adjustment_parameters: { target_dollar_year: 2022, cost_year_adjustment_inflation: 0 },
    finance_groups: {
      finance_model: 'NumpyFinancialNPV',
      model_inputs: { discount_rate: 0.05, commodity_sell_price: price },
    },
    finance_subgroups: { plant: { commodity, commodity_stream, technologies, ...more } },
  },
});

export function plantOf(
  [technologies, technology_interconnections = [], more = {}],
  { models, ...options } = {},
) {
  const { plant, driver_config = {}, ...rest } = more;
  const study = loadStudy({
    technology_config: { technologies },
    plant_config: {
      plant: { plant_life: 20, simulation: { n_timesteps: STEPS }, ...plant },
      technology_interconnections,
      ...rest,
    },
    driver_config,
  });
  return buildPlant(study, {
    models: { Source, Sink, SourceCost, AgeingSource, ...models },
    onWarning: () => {},
    ...options,
  });
}
