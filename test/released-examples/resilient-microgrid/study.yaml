# yaml-language-server: $schema=../../../schemas/study.schema.json
# The cheapest microgrid that carries a data centre through a 48-hour loss of the grid in 99% of start hours.
# The load is synthetic: write-load.ts makes it from the site's temperature. Prices are illustrative.
name: Resilient microgrid

technology_config:
  technologies:
    wind:
      performance_model: { model: PYSAMWindPlantPerformanceModel }
      cost_model: { model: ATBWindPlantCostModel }
      model_inputs:
        performance_parameters:
          num_turbines: 8
          turbine_rating_kw: 2500
          rotor_diameter: 120
          hub_height: 100
          create_model_from: default
          layout: { layout_mode: basicgrid, layout_options: { row_D_spacing: 8, turbine_D_spacing: 6 } }
        cost_parameters: { capex_per_kW: 1600, opex_per_kW_per_year: 40, cost_year: 2022 }
    solar:
      performance_model: { model: PYSAMSolarPlantPerformanceModel }
      cost_model: { model: ATBUtilityPVCostModel }
      model_inputs:
        performance_parameters: { pv_capacity_kWdc: 20000, dc_ac_ratio: 1.3, create_model_from: default }
        cost_parameters: { capex_per_kWac: 1400, opex_per_kWac_per_year: 22, cost_year: 2022 }
    renewables:
      performance_model: { model: GenericCombinerPerformanceModel }
      model_inputs:
        performance_parameters: { commodity: electricity, commodity_rate_units: kW }
    battery:
      performance_model: { model: SimpleGenericStorage }
      control_strategy: { model: HeuristicLoadFollowingController }
      cost_model: { model: ATBBatteryCostModel }
      model_inputs:
        shared_parameters:
          commodity: electricity
          commodity_rate_units: kW
          max_charge_rate: 8000
          max_capacity: 60000 # kWh
          min_charge_percent: 0.5 # Half is kept for outages, which may draw it down to 5%.
          max_charge_percent: 0.95
          init_charge_percent: 0.5
        control_parameters:
          demand_profile: { file: load.csv }
          round_trip_efficiency: 0.87
        cost_parameters: { energy_capex: 250, power_capex: 300, opex_fraction: 0.025, cost_year: 2022 }
    grid:
      performance_model: { model: GridPerformanceModel }
      cost_model: { model: GridCostModel }
      model_inputs:
        shared_parameters: { interconnection_size: 12000 }
        cost_parameters:
          interconnection_capex_per_kw: 100
          interconnection_opex_per_kw: 20
          fixed_interconnection_cost: 0
          electricity_buy_price: 0.09
          cost_year: 2022
    pipeline:
      performance_model: { model: FeedstockPerformanceModel }
      cost_model: { model: FeedstockCostModel }
      model_inputs:
        shared_parameters: { commodity: natural_gas, commodity_rate_units: MMBtu/h }
        performance_parameters: { rated_capacity: 120 }
        cost_parameters: { price: 4.5, cost_year: 2022 }
    gas:
      performance_model: { model: NaturalGasPerformanceModel }
      cost_model: { model: NaturalGasCostModel }
      model_inputs:
        shared_parameters: { system_capacity_mw: 7, heat_rate_mmbtu_per_mwh: 10 }
        cost_parameters:
          { capex_per_kw: 1100, fixed_opex_per_kw_per_year: 20, variable_opex_per_mwh: 6, cost_year: 2022 }
    delivered:
      performance_model: { model: GenericCombinerPerformanceModel }
      model_inputs:
        performance_parameters: { commodity: electricity, commodity_rate_units: kW }

plant_config:
  sites:
    site:
      latitude: 35.2018863
      longitude: -101.945027
      resources:
        wind_resource:
          resource_model: WTKNRELDeveloperAPIWindResource
          resource_parameters: { resource_year: 2012, resource_dir: ../../../examples/weather }
        solar_resource:
          resource_model: GOESAggregatedSolarAPI
          resource_parameters: { resource_year: 2012, resource_dir: ../../../examples/weather }
  resource_to_tech_connections:
    - [site.wind_resource, wind, wind_resource_data]
    - [site.solar_resource, solar, solar_resource_data]
  # Wind, PV and the battery serve the load first, then the grid. The gas generator stands by.
  technology_interconnections:
    - [wind, renewables, electricity, cable]
    - [solar, renewables, electricity, cable]
    - [renewables, battery, electricity, cable]
    - [battery, grid, [electricity_unmet_demand, electricity_demand]]
    - [grid, gas, [electricity_unmet_demand, electricity_demand]]
    - [pipeline, gas, natural_gas, pipe]
    - [battery, delivered, electricity, cable]
    - [grid, delivered, electricity, cable]
    - [gas, delivered, electricity, cable]

  resiliency:
    scenarios:
      grid_loss:
        duration_hours: 48
        outaged: [grid]
        # The pipeline fails with the grid. The gas on site makes 150 MWh, under a third of two days' load.
        fuel_limits: { gas: { tank: 1500 } } # MMBtu
    min_soc_per_tech: { battery: 0.05 }
    sample: { size: 365, seed: 0 }
    survival_hours: 168
    failures:
      assets:
        gas: { units: 4, availability: 0.99, failure_to_start: 0.01, mttf_hours: 1000, mttr_hours: 24 }
        battery: { units: 8, availability: 0.98 }
    frontier_limits: [0, 0.01, 0.05, 0.2, 1]

  finance_parameters:
    finance_groups:
      finance_model: ProFastLCO
      model_inputs:
        params:
          analysis_start_year: 2030
          installation_time: 12
          inflation_rate: 0
          discount_rate: 0.08
          debt_equity_ratio: 2
          debt_interest_rate: 0.06
          debt_type: Revolving debt
          property_tax_and_insurance: 0.015
          total_income_tax_rate: 0.21
          capital_gains_tax_rate: 0.15
          sales_tax_rate: 0
          cash_onhand_months: 1
          admin_expense: 0
        capital_items: { depr_type: MACRS, depr_period: 5 }
    finance_subgroups:
      electricity:
        commodity: electricity
        commodity_stream: delivered
        technologies: [wind, solar, battery, grid, gas, pipeline]
    cost_adjustment_parameters: { target_dollar_year: 2022, cost_year_adjustment_inflation: 0.025 }

driver_config:
  driver:
    optimization: { flag: true, solver: COBYLA, autoscaler: bounds, tol: 0.005 }
  design_variables:
    wind:
      num_turbines: { flag: true, lower: 0, upper: 16 }
    solar:
      system_capacity_DC: { flag: true, lower: 0, upper: 60, units: MW }
    battery:
      max_capacity: { flag: true, lower: 0, upper: 200, units: MW*h }
      max_charge_rate: { flag: true, lower: 0, upper: 15, units: MW }
    gas:
      system_capacity: { flag: true, lower: 0, upper: 12, units: MW }
  constraints:
    resiliency:
      LOLP: { flag: true, upper: 0.01 }
  objective: { name: finance_subgroup_electricity.LCOE, units: USD/(MW*h) }
