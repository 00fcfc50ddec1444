name: Bought power
technology_config:
  technologies:
    grid:
      performance_model: { model: GridPerformanceModel }
      cost_model: { model: GridCostModel }
      model_inputs:
        shared_parameters: { interconnection_size: 1000 }
        cost_parameters:
          interconnection_capex_per_kw: 100
          interconnection_opex_per_kw: 5
          fixed_interconnection_cost: 50000
          electricity_buy_price: 0.08
          cost_year: 2022
plant_config:
  plant: { plant_life: 3, simulation: { n_timesteps: 4 } }
  finance_parameters:
    finance_groups:
      finance_model: ProFastLCO
      model_inputs:
        save_profast_results: true
        save_profast_config: true
        params:
          analysis_start_year: 2030
          installation_time: 12
          inflation_rate: 0
          discount_rate: 0.08
          debt_equity_ratio: 2
          debt_interest_rate: 0.06
          total_income_tax_rate: 0.25
          capital_gains_tax_rate: 0.15
          sales_tax_rate: 0
          admin_expense: 0
          property_tax_and_insurance: 0.02
          cash_onhand_months: 1
        capital_items: { depr_type: MACRS, depr_period: 3 }
    cost_adjustment_parameters: { target_dollar_year: 2022, cost_year_adjustment_inflation: 0.025 }
    finance_subgroups:
      power: { commodity: electricity, commodity_stream: grid, technologies: [grid] }
driver_config:
  driver:
    design_of_experiments: { flag: true, generator: fullfact, levels: 60 }
  design_variables:
    grid:
      electricity_demand: { flag: true, lower: 100, upper: 1280, units: kW }
  objective: { name: finance_subgroup_power.LCOE }
