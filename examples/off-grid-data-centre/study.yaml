# yaml-language-server: $schema=../../schemas/study.schema.json
# A 50 MW data centre with no grid runs on wind, PV, gas and a battery, and always holds 15 MW in reserve.
# The gas plant alone could not: it has 5 MW to spare. Prices are illustrative.
name: Off-grid data centre

technology_config:
  technologies:
    wind:
      performance_model: { model: PYSAMWindPlantPerformanceModel }
      cost_model: { model: ATBWindPlantCostModel }
      model_inputs:
        performance_parameters:
          num_turbines: 16
          turbine_rating_kw: 5000
          rotor_diameter: 160
          hub_height: 120
          create_model_from: default
          layout: { layout_mode: basicgrid, layout_options: { row_D_spacing: 8, turbine_D_spacing: 6 } }
        cost_parameters: { capex_per_kW: 1500, opex_per_kW_per_year: 40, cost_year: 2022 }
    solar:
      performance_model: { model: PYSAMSolarPlantPerformanceModel }
      cost_model: { model: ATBUtilityPVCostModel }
      model_inputs:
        performance_parameters:
          pv_capacity_kWdc: 50000
          dc_ac_ratio: 1.3
          create_model_from: default
          pysam_options: { Lifetime: { dc_degradation: [0.5] } } # Percent a year
        cost_parameters: { capex_per_kWac: 1400, opex_per_kWac_per_year: 22, cost_year: 2022 }
    renewables:
      performance_model: { model: GenericCombinerPerformanceModel }
      model_inputs:
        performance_parameters: { commodity: electricity, commodity_rate_units: kW }
    battery:
      performance_model: { model: SimpleGenericStorage }
      control_strategy: { model: OptimizedDispatchController }
      cost_model: { model: ATBBatteryCostModel }
      model_inputs:
        shared_parameters:
          commodity: electricity
          commodity_rate_units: kW
          max_charge_rate: 25000
          max_capacity: 100000 # kWh
          min_charge_percent: 0.1
          max_charge_percent: 0.95
          init_charge_percent: 0.5
        control_parameters:
          demand_profile: 50000
          required_reserve: 15000
          round_trip_efficiency: 0.87
          degradation: 0.02 # Of its capacity, each year
          n_horizon_window: 36
        cost_parameters: { energy_capex: 280, power_capex: 300, opex_fraction: 0.025, cost_year: 2022 }
        financial_parameters:
          capital_items: { refurbishment_period_years: 15, replacement_cost_percent: 0.6 } # New cells
    pipeline:
      performance_model: { model: FeedstockPerformanceModel }
      cost_model: { model: FeedstockCostModel }
      model_inputs:
        shared_parameters: { commodity: natural_gas, commodity_rate_units: MMBtu/h }
        performance_parameters: { rated_capacity: 600 }
        cost_parameters: { price: 4.5, cost_year: 2022 }
    gas:
      performance_model: { model: NaturalGasPerformanceModel }
      cost_model: { model: NaturalGasCostModel }
      model_inputs:
        shared_parameters: { system_capacity_mw: 55, heat_rate_mmbtu_per_mwh: 8.5 }
        cost_parameters:
          { capex_per_kw: 1300, fixed_opex_per_kw_per_year: 25, variable_opex_per_mwh: 6, cost_year: 2022 }

plant_config:
  plant:
    conventions: corrected
    simulation: { timezone: -6 } # Central Standard Time
  sites:
    site:
      latitude: 35.2018863
      longitude: -101.945027
      resources:
        wind_resource:
          resource_model: WTKNRELDeveloperAPIWindResource
          resource_parameters: { resource_year: 2012, resource_dir: ../weather }
        solar_resource:
          resource_model: GOESAggregatedSolarAPI
          resource_parameters: { resource_year: 2012, resource_dir: ../weather }
  resource_to_tech_connections:
    - [site.wind_resource, wind, wind_resource_data]
    - [site.solar_resource, solar, solar_resource_data]
  technology_interconnections:
    - [wind, renewables, electricity, cable]
    - [solar, renewables, electricity, cable]
    - [renewables, battery, electricity, cable]
    - [pipeline, gas, natural_gas, pipe]
  # The battery's controller runs the gas plant, at the cost of its fuel and upkeep.
  tech_to_dispatch_connections:
    - [gas, battery]
  finance_parameters:
    finance_groups:
      finance_model: ProFastLCO
      model_inputs:
        params:
          analysis_start_year: 2030
          installation_time: 24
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
      delivered:
        commodity: electricity
        commodity_stream: battery
        technologies: [wind, solar, battery, gas, pipeline]
    cost_adjustment_parameters: { target_dollar_year: 2022, cost_year_adjustment_inflation: 0.025 }
