# yaml-language-server: $schema=../../schemas/study.schema.json
# A 100 MW wind farm and a four-hour battery follow a 30 MW load. Prices are illustrative.
name: Wind and battery load following

technology_config:
  technologies:
    wind:
      performance_model: { model: PYSAMWindPlantPerformanceModel }
      cost_model: { model: ATBWindPlantCostModel }
      model_inputs:
        performance_parameters:
          num_turbines: 20
          turbine_rating_kw: 5000
          rotor_diameter: 160
          hub_height: 120
          create_model_from: default
          layout: { layout_mode: basicgrid, layout_options: { row_D_spacing: 8, turbine_D_spacing: 6 } }
        cost_parameters: { capex_per_kW: 1500, opex_per_kW_per_year: 40, cost_year: 2022 }
    battery:
      performance_model: { model: PySAMBatteryPerformanceModel }
      control_strategy: { model: OptimizedDispatchController }
      cost_model: { model: ATBBatteryCostModel }
      model_inputs:
        shared_parameters:
          commodity: electricity
          commodity_rate_units: kW
          max_charge_rate: 30000
          max_capacity: 120000 # kWh
          min_charge_percent: 0.1
          max_charge_percent: 0.95
          init_charge_percent: 0.5
        performance_parameters: { chemistry: LFPGraphite }
        control_parameters:
          demand_profile: 30000
          max_unmet: 0.25 # Wind and a four-hour battery leave about a fifth of this load unserved.
          round_trip_efficiency: 0.9 # For planning only: the cells and inverter decide what is really lost.
        cost_parameters: { energy_capex: 280, power_capex: 300, opex_fraction: 0.025, cost_year: 2022 }
        financial_parameters:
          capital_items: { refurbishment_period_years: 15, replacement_cost_percent: 0.6 } # New cells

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
  resource_to_tech_connections:
    - [site.wind_resource, wind, wind_resource_data]
  technology_interconnections:
    - [wind, battery, electricity, cable]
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
        technologies: [wind, battery]
    cost_adjustment_parameters: { target_dollar_year: 2022, cost_year_adjustment_inflation: 0.025 }
