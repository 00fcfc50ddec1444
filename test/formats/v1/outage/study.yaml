designed_system: ../design.json
outage_spec:
  duration_hours: 48
  recovery_hours: 0
  outaged_assets: { imports: all }
  fuel_limits: { gas: { tank: 300 } }
wrap_around: true
hours: [1, 13, 25, 37, 49, 61, 73, 85]
survival_hours: 60
