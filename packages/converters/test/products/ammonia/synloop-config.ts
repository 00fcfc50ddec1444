// The inputs of H2Integrate 0.7's synthesis loop example, at a capacity of 30 t/h.
export const SHARED = {
  production_capacity: 30_000,
  catalyst_consumption_rate: 0.000091295354067341,
  catalyst_replacement_interval: 3,
};

export const LOOP = {
  ...SHARED,
  energy_demand: 0.530645243,
  heat_output: 0.8299956,
  feed_gas_x_n2: 0.25,
  feed_gas_x_h2: 0.75,
  feed_gas_mass_ratio: 1.13,
  purge_gas_x_n2: 0.26,
  purge_gas_x_h2: 0.68,
  purge_gas_x_ar: 0.02,
  purge_gas_x_nh3: 0.04,
  purge_gas_mass_ratio: 0.07,
};

export const PRICES = {
  ...SHARED,
  baseline_capacity: 52777.6,
  base_cost_year: 2016,
  capex_scaling_exponent: 0.6,
  labor_scaling_exponent: 0.25,
  asu_capex_base: 236920646,
  synloop_capex_base: 302460908,
  heat_capex_base: 7069100,
  cool_capex_base: 4799200,
  other_eqpt_capex_base: 0,
  land_capex_base: 4112701.84103543,
  deprec_noneq_capex_rate: 0.42,
  labor_rate_base: 57,
  num_workers_base: 50,
  hours_yr: 2080,
  gen_admin: 0.2,
  prop_tax_ins: 0.02,
  maint_rep: 0.005,
  oxygen_byproduct_rate: 0.29405077250145,
  water_consumption_rate: 0.049236824,
  rebuild_cost_base: 0,
  cooling_water_cost_base: 0.000113349938601175,
  catalyst_cost_base: 23.19977341,
  oxygen_price_base: 0.0285210891617726,
};
