/** The models' year, not the calendar's mean year. */
export const HOURS_PER_YEAR = 8760;

/** Units that mathjs lacks or defines otherwise, in OpenMDAO's spelling. Order matters. */
export const UNIT_DEFINITIONS: Readonly<Record<string, { definition?: string; prefixes?: string }>> = {
  USD: { prefixes: 'short' },
  unitless: { definition: '1 m/m' },
  percent: { definition: '0.01 m/m' },
  year: { definition: `${HOURS_PER_YEAR} h` },
  yr: { definition: `${HOURS_PER_YEAR} h` },
  month: { definition: '730 h' },
  d: { definition: '24 h' },
  wk: { definition: '168 h' },
  degK: { definition: '1 K' },
  ha: { definition: '10000 m^2' },
  rpm: { definition: `${2 * Math.PI} rad/min` },
  // The thermochemical calorie, from NIST SP 811.
  cal: { definition: '4.184 J', prefixes: 'short' },
  // The international table Btu and the US liquid gallon, from NIST SP 811.
  Btu: { definition: '1055.05585262 J' },
  MMBtu: { definition: '1e6 Btu' },
  therm: { definition: '1e5 Btu' },
  // Gas is sold by the hundred and the thousand cubic feet.
  ccf: { definition: '100 ft^3' },
  Mcf: { definition: '1000 ft^3' },
  galUS: { definition: '3.785411784 L' },
  gal: { definition: '3.785411784 L' },
};
