# yaml-language-server: $schema=../../schemas/study.schema.json
name: custom-technology
system_summary: A liquefier of our own, sized to take 80% of a supply of hydrogen. The prices are made up.

technology_config:
  technologies:
    supply:
      performance_model: { model: FeedstockPerformanceModel }
      model_inputs:
        performance_parameters: { commodity: hydrogen, commodity_rate_units: t/h, rated_capacity: 2 }
    liquefier:
      performance_model: { model: liquefier, model_class_name: Liquefier, model_location: liquefier.ts }
      cost_model: { model: liquefier_cost, model_class_name: LiquefierCost, model_location: liquefier.ts }
      model_inputs:
        performance_parameters:
          capacity: 1000
          size_mode: resize_by_max_feedstock
          flow_used_for_sizing: hydrogen
          max_feedstock_ratio: 0.8
        cost_parameters: { unit_capex: 60000, cost_year: 2022 }

plant_config:
  plant:
    conventions: corrected
    simulation: { timezone: -6 } # Central Standard Time
  technology_interconnections:
    - [supply, liquefier, hydrogen, pipe]
