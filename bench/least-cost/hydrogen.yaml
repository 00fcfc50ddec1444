# Costs are illustrative. ../peers/pypsa_least_cost.py states the same plant.
plantwright: 1
assets:
  site_load:
    type: load
    demand: 2 MW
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
  electrolyzer:
    type: electrolyzer
    size: optimize
    consumption: 55 kWh/kg
    opex: 190 USD/kW/year
    variable_cost: 1 USD/MWh
    degradation: 0%
  tank:
    type: store
    commodity: hydrogen
    capacity: optimize
    min_charge: 5%
    opex: 55 USD/kg/year
  offtake:
    type: load
    commodity: hydrogen
    demand: 1000 kg/h
finance: { life: 20 years, discount_rate: 7% }
