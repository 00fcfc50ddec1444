format_version: 1
units: USD/(kW*h)
total: 0.08788249065285411
parts:
  LCOE_breakdown:capex:grid: 0.006859059617284535
  LCOE_breakdown:replacement:grid: 0
  LCOE_breakdown:fixed_opex:grid: 0.0005707762557077626
  LCOE_breakdown:variable_opex:grid: 0.08
  LCOE_breakdown:income_tax: 0.00011744774631224925
  LCOE_breakdown:sales_charges: 0
  LCOE_breakdown:property_tax_and_insurance: 0.00006872215883389486
  LCOE_breakdown:administration: 0
  LCOE_breakdown:working_capital: 0.0003477128904059618
  LCOE_breakdown:land_and_salvage: -0.0000812280156902989
  LCOE_breakdown:incentives: 0
  LCOE_breakdown:installation: 0
  LCOE_breakdown:other_opex: 0
  LCOE_breakdown:other_revenue: 0
