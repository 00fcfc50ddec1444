# Costs are illustrative. ../peers/pypsa_least_cost.py states the same plant.
plantwright: 1
assets:
  site_load:
    type: load
    demand: { file: series.csv, column: load_MW, units: MW }
  solar:
    type: pv
    size: { max: 40 MW }
    profile: { file: series.csv, column: pv_cf }
    opex: 90 USD/kW/year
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
  grid:
    type: grid
    buy_price: { file: series.csv, column: buy_USD_per_MWh, units: USD/MWh }
    sell_price: { file: series.csv, column: sell_USD_per_MWh, units: USD/MWh }
    import_limit: 15 MW
    export_limit: 3 MW
    demand_charge:
      [
        14 USD/kW,
        14 USD/kW,
        14 USD/kW,
        14 USD/kW,
        14 USD/kW,
        24 USD/kW,
        24 USD/kW,
        24 USD/kW,
        24 USD/kW,
        14 USD/kW,
        14 USD/kW,
        14 USD/kW,
      ]
finance: { life: 20 years, discount_rate: 7% }
