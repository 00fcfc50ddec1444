# yaml-language-server: $schema=../../schemas/resiliency.schema.json
# A campus microgrid loses the grid for two days, at each hour of the year in turn. See README.md.
conventions: corrected
snapshot_dir: snapshot
inputs_dir: inputs
min_soc_per_tech: { Battery: 0.1 }
outage_spec:
  duration_hours: 48
  recovery_hours: 24
  outaged_assets: { imports: all }
