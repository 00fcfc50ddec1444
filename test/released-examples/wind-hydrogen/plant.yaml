sites:
  site:
    latitude: 35.2018863
    longitude: -101.945027
    resources:
      wind_resource:
        resource_model: WTKNRELDeveloperAPIWindResource
        resource_parameters: { resource_year: 2012, resource_dir: ../../../examples/weather }

plant:
  plant_life: 30

resource_to_tech_connections:
  - [site.wind_resource, wind, wind_resource_data]

technology_interconnections:
  - [wind, electrolyzer, electricity, cable]

finance_parameters:
  finance_groups:
    finance_model: ProFastLCO
    model_inputs:
      params:
        analysis_start_year: 2030
        installation_time: 24 # months
        inflation_rate: 0
        discount_rate: 0.08
        debt_equity_ratio: 2
        debt_interest_rate: 0.06
        total_income_tax_rate: 0.257
        capital_gains_tax_rate: 0.15
        sales_tax_rate: 0
        admin_expense: 0
        property_tax_and_insurance: 0.02
        cash_onhand_months: 1
      capital_items: { depr_type: MACRS, depr_period: 5 }
  cost_adjustment_parameters: { target_dollar_year: 2022, cost_year_adjustment_inflation: 0.025 }
  finance_subgroups:
    electricity: { commodity: electricity, technologies: [wind] }
    hydrogen: { commodity: hydrogen, technologies: [wind, electrolyzer] }
