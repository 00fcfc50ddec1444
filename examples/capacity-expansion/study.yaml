# yaml-language-server: $schema=../../schemas/expansion.schema.json
# The cheapest supply for a campus without a grid, of which 90% must be clean. See README.md.
inputs_dir: inputs
n_hours: 8760
scalars: { GenMix_Target: 0.9 }
