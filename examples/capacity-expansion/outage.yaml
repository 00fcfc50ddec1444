# yaml-language-server: $schema=../../schemas/resiliency.schema.json
# The design that study.yaml wrote to out/ loses its gas engine for a day, at each hour of the year in turn.
conventions: corrected
snapshot_dir: out
inputs_dir: inputs
outage_spec:
  duration_hours: 24
  recovery_hours: 24
  outaged_assets: { balancing_units: [gas_engine] }
