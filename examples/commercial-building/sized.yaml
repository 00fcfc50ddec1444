# yaml-language-server: $schema=../../schemas/plant-file.schema.json
plantwright: 1
name: Office with PV and a battery, at least cost
site:
  timezone: America/Chicago
  solar: ../weather/35.2018863_-101.945027_2012_goes_aggregated_v4_60min_utc_tz.csv
assets:
  office: { type: load, demand: { file: load.csv } }
  roof: { type: pv, size: { max: 500 kW }, capex: 1500 USD/kW, opex: 18 USD/kW/year }
  battery:
    type: battery
    power: optimize
    energy: optimize
    capex: [400 USD/kW, 250 USD/kWh]
    life: 15 years
  grid:
    type: grid
    sell_price: 0.03 USD/kWh
    tariff:
      energy:
        - { price: 0.22 USD/kWh, hours: 15-20, days: weekdays }
        - { price: 0.09 USD/kWh }
      demand: [{ price: 16 USD/kW }]
finance: { life: 25 years, discount_rate: 6% }
