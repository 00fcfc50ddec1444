format_version: 1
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
  debt_type: Revolving debt
  loan_period_if_used: 0
  tax_losses_monetized: true
  tax_loss_carry_forward_years: 0
  credit_card_fees: 0
  non_depr_assets: 0
  end_of_proj_sale_non_depr_assets: 0
  sell_undepreciated_cap: true
  demand_rampup: 0
production:
  - 0
  - 0
  - 8760000
  - 8760000
  - 8760000
assets:
  - category: capex
    technology: grid
    cost: 150000
    depreciation:
      method: MACRS
      years: 3
flows:
  - kind: expense
    category: fixed_opex
    technology: grid
    amounts:
      - 0
      - 0
      - 5000
      - 5000
      - 5000
  - kind: expense
    category: variable_opex
    technology: grid
    amounts:
      - 0
      - 0
      - 700800
      - 700800
      - 700800
