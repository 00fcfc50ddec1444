driver:
  optimization: { flag: true, solver: COBYLA, rhobeg: 5 }

design_variables:
  electrolyzer:
    n_clusters: { flag: true, lower: 2, upper: 30 }

objective:
  name: finance_subgroup_hydrogen.LCOH
