/** The gas mixtures that one connection can carry. Each has a `mass_flow` in kg/h, and these properties. */
export const GAS_STREAMS = {
  wellhead_gas_mixture: {
    hydrogen_mass_fraction: 'unitless',
    oxygen_mass_fraction: 'unitless',
    temperature: 'K',
    pressure: 'bar',
  },
  process_gas_mixture: {
    hydrogen_mass_fraction: 'unitless',
    nitrogen_mass_fraction: 'unitless',
    argon_mass_fraction: 'unitless',
    ammonia_mass_fraction: 'unitless',
    temperature: 'K',
    pressure: 'bar',
  },
} as const;

/** The variables of a mixture, such as `process_gas_mixture:mass_flow`. None for any other name. */
export function gasStreamVariables(name: string): string[] {
  if (!Object.hasOwn(GAS_STREAMS, name)) return [];
  const properties = Object.keys(GAS_STREAMS[name as keyof typeof GAS_STREAMS]);
  return ['mass_flow', ...properties].map((variable) => `${name}:${variable}`);
}
