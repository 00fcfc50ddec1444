# yaml-language-server: $schema=../../schemas/plant-file.schema.json
plantwright: 1
name: Off-grid village, at least cost
site:
  timezone: -6
  solar: ../weather/35.2018863_-101.945027_2012_goes_aggregated_v4_60min_utc_tz.csv
assets:
  homes: { type: load, demand: { file: day.csv }, max_unmet: 1% }
  solar: { type: pv, size: optimize, capex: 1400 USD/kW, opex: 20 USD/kW/year }
  battery:
    type: battery
    power: optimize
    energy: optimize
    capex: [400 USD/kW, 250 USD/kWh]
    life: 12 years
  genset:
    type: generator
    size: optimize
    fuel: diesel
    fuel_price: 1.2 USD/L
    capex: 600 USD/kW
    life: 20000 h
finance: { life: 25 years, discount_rate: 8% }
