# A site with a 5 MW load, PV and a battery buys and sells at hourly prices. Prices are illustrative.
name: Price arbitrage with the grid

technology_config:
  technologies:
    solar:
      performance_model: { model: PYSAMSolarPlantPerformanceModel }
      cost_model: { model: ATBUtilityPVCostModel }
      model_inputs:
        performance_parameters: { pv_capacity_kWdc: 8000, dc_ac_ratio: 1.3, create_model_from: default }
        cost_parameters: { capex_per_kWac: 1400, opex_per_kWac_per_year: 22, cost_year: 2022 }
    battery:
      performance_model: { model: SimpleGenericStorage }
      control_strategy: { model: OptimizedDispatchController }
      cost_model: { model: ATBBatteryCostModel }
      model_inputs:
        shared_parameters:
          commodity: electricity
          commodity_rate_units: kW
          max_charge_rate: 10000
          max_capacity: 40000 # kWh
          min_charge_percent: 0.1
          max_charge_percent: 0.95
          init_charge_percent: 0.5
        control_parameters:
          demand_profile: 5000
          round_trip_efficiency: 0.87
          cost_per_discharge: 0.01 # Wear, in USD/kWh: smaller spreads are not worth a cycle.
          n_control_window: 24
          n_horizon_window: 48 # Keep a day's plan, but look at two, so that it does not sell out at midnight.
          time_weighting_factor: 1
        cost_parameters: { energy_capex: 280, power_capex: 300, opex_fraction: 0.025, cost_year: 2022 }
    grid:
      performance_model: { model: GridPerformanceModel }
      cost_model: { model: GridCostModel }
      model_inputs:
        shared_parameters: { interconnection_size: 15000 }
        cost_parameters:
          electricity_buy_price: { file: prices.csv, column: buy }
          electricity_sell_price: { file: prices.csv, column: sell }
          interconnection_capex_per_kw: 100
          interconnection_opex_per_kw: 5
          fixed_interconnection_cost: 0
          cost_year: 2022

plant_config:
  sites:
    site:
      latitude: 35.2018863
      longitude: -101.945027
      resources:
        solar_resource:
          resource_model: GOESAggregatedSolarAPI
          resource_parameters: { resource_year: 2012, resource_dir: ../../../examples/weather }
  resource_to_tech_connections:
    - [site.solar_resource, solar, solar_resource_data]
  technology_interconnections:
    - [solar, battery, electricity, cable]
  # The battery's controller decides what the grid buys and sells, so the grid needs no cable.
  tech_to_dispatch_connections:
    - [grid, battery]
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
        technologies: [solar, battery, grid]
    cost_adjustment_parameters: { target_dollar_year: 2022, cost_year_adjustment_inflation: 0.025 }
