# Costs are illustrative. ../peers/pypsa_least_cost.py states the same plant.
plantwright: 1
assets:
  site_load:
    type: load
    demand: { file: series.csv, column: load_MW, units: MW }
  solar:
    type: pv
    size: optimize
    profile: { file: series.csv, column: pv_cf }
    opex: 90 USD/kW/year
    degradation: 0%
  wind:
    type: wind
    size: optimize
    profile: { file: series.csv, column: wind_cf }
    opex: 170 USD/kW/year
    degradation: 0%
  battery:
    type: battery
    power: optimize
    energy: optimize
    charge_efficiency: 93%
    discharge_efficiency: 93%
    min_charge: 10%
    self_discharge: 0%/h
    opex: [35 USD/kW/year, 30 USD/kWh/year]
    variable_cost: 2 USD/MWh
    degradation: 0%
  diesel:
    type: generator
    size: optimize
    opex: 80 USD/kW/year
    variable_cost: 300 USD/MWh
finance: { life: 20 years, discount_rate: 7% }
