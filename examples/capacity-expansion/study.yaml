# yaml-language-server: $schema=../../schemas/expansion.schema.json
# The cheapest supply for a campus without a grid, of which 90% must be clean. See README.md.
inputs_dir: inputs
n_hours: 8760
scalars: { GenMix_Target: 0.9 }
gap: 0.001 # A target below 1 needs binaries for the last 0.04%, and they take minutes.
