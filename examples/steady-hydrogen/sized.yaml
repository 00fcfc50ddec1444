# yaml-language-server: $schema=../../schemas/plant-file.schema.json
plantwright: 1
name: Ten tonnes of hydrogen a day, at least cost
site:
  timezone: -6
  solar: ../weather/35.2018863_-101.945027_2012_goes_aggregated_v4_60min_utc_tz.csv
  wind: ../weather/35.2018863_-101.945027_2012_wtk_v2_60min_utc_tz.csv
assets:
  offtake: { type: load, commodity: hydrogen, demand: 10 t/day }
  wind:
    type: wind
    size: optimize
    capex: 1500 USD/kW
    opex: 35 USD/kW/year
    credits: [{ rate: 27.5 USD/MWh, years: 10 }]
  solar: { type: pv, size: optimize, mounting: single_axis, capex: 1100 USD/kW, opex: 18 USD/kW/year }
  electrolyzer:
    type: electrolyzer
    size: optimize
    capex: 1600 USD/kW
    opex: 3%/year
    credits: [{ rate: 3 USD/kg, years: 10 }]
  tank: { type: store, commodity: hydrogen, capacity: optimize, capex: 500 USD/kg }
finance: { life: 25 years, discount_rate: 8% }
