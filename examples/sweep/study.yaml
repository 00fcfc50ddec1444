# yaml-language-server: $schema=../../schemas/study.schema.json
name: Solar hydrogen sweep
system_summary: The cost of hydrogen from 100 MW of PV near Amarillo, over inverter ratios, electrolyzer sizes and mounts.

# The prices are round figures for illustration. Put in your own.
technology_config:
  technologies:
    solar:
      performance_model: { model: PYSAMSolarPlantPerformanceModel }
      cost_model: { model: ATBUtilityPVCostModel }
      model_inputs:
        performance_parameters:
          pv_capacity_kWdc: 100000
          dc_ac_ratio: 1.3
          create_model_from: default
          tilt_angle_func: none
          pysam_options:
            SystemDesign: { array_type: 2 }
            Lifetime: { dc_degradation: [0.5] } # Percent a year
        cost_parameters: { capex_per_kWac: 1400, opex_per_kWac_per_year: 24, cost_year: 2022 }
    electrolyzer:
      performance_model: { model: ECOElectrolyzerPerformanceModel }
      cost_model: { model: SingliticoCostModel }
      model_inputs:
        performance_parameters: { n_clusters: 10, cluster_rating_MW: 5 }
        cost_parameters: { location: onshore, electrolyzer_capex: 1300 }
        financial_parameters:
          capital_items: { replacement_cost_percent: 0.15 }

plant_config:
  sites:
    site:
      latitude: 35.2018863
      longitude: -101.945027
      resources:
        solar_resource:
          resource_model: GOESAggregatedSolarAPI
          resource_parameters: { resource_year: 2012, resource_dir: ../weather }
  plant:
    plant_life: 30
    conventions: corrected
    simulation: { timezone: -6 } # Central Standard Time
  resource_to_tech_connections:
    - [site.solar_resource, solar, solar_resource_data]
  technology_interconnections:
    - [solar, electrolyzer, electricity, cable]
  finance_parameters:
    finance_groups:
      finance_model: ProFastLCO
      model_inputs:
        params:
          analysis_start_year: 2030
          installation_time: 24 # months
          inflation_rate: 0
          discount_rate: 0.08
          debt_equity_ratio: 2
          debt_interest_rate: 0.06
          total_income_tax_rate: 0.257
          capital_gains_tax_rate: 0.15
          sales_tax_rate: 0
          admin_expense: 0
          property_tax_and_insurance: 0.02
          cash_onhand_months: 1
        capital_items: { depr_type: MACRS, depr_period: 5 }
    cost_adjustment_parameters: { target_dollar_year: 2022, cost_year_adjustment_inflation: 0.025 }
    finance_subgroups:
      hydrogen: { commodity: hydrogen, technologies: [solar, electrolyzer] }

driver_config:
  driver:
    design_of_experiments: { flag: true, generator: fullfact, levels: 7 }
  design_variables:
    electrolyzer:
      n_clusters: { flag: true, lower: 8, upper: 20 }
    # A path into the config varies a value that is not an input: fixed rows, or one-axis trackers.
    technology_config.technologies.solar.model_inputs.performance_parameters:
      dc_ac_ratio: { flag: true, values: [1.1, 1.3, 1.5] }
      pysam_options.SystemDesign.array_type: { flag: true, values: [0, 2] }
  objective:
    name: finance_subgroup_hydrogen.LCOH
  recorder:
    flag: true
    overwrite_recorder: true
    includes: ['*.capacity_factor', '*.CapEx']
    excludes: ['finance_*']
