# yaml-language-server: $schema=../../schemas/technology_config.schema.json
# The prices are round figures for illustration. Put in your own.
technologies:
  wind:
    performance_model: { model: PYSAMWindPlantPerformanceModel }
    cost_model: { model: ATBWindPlantCostModel }
    model_inputs:
      performance_parameters:
        num_turbines: 40
        turbine_rating_kw: 6000 # the power curve is derived from the rating and the rotor
        rotor_diameter: 170
        hub_height: 120
        create_model_from: default # SAM's losses and wake model
        layout:
          layout_options: { row_D_spacing: 8, turbine_D_spacing: 8 }
      cost_parameters: { capex_per_kW: 1500, opex_per_kW_per_year: 40, cost_year: 2022 }

  electrolyzer:
    performance_model: { model: ECOElectrolyzerPerformanceModel }
    cost_model: { model: SingliticoCostModel }
    model_inputs:
      performance_parameters:
        n_clusters: 6 # where the optimizer starts
        cluster_rating_MW: 10
      cost_parameters: { location: onshore, electrolyzer_capex: 1300 }
      financial_parameters:
        capital_items: { replacement_cost_percent: 0.15 } # new stacks cost 15% of CapEx
