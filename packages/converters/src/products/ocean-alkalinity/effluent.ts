// What a plant puts back in the sea. The design and its figures are those of marine-carbon-management 0.1.1, after
// F. Ferella and others, "Ocean alkalinity enhancement using bipolar membrane electrodialysis", Industrial and
// Engineering Chemistry Research, 2025, doi:10.1021/acs.iecr.4c04364.
import { sum } from '#core';
import { alkalinityCurve, BRINE_DENSITY, brinePH, SALINITY_PER_MOLE, type Brine } from './brine.js';

/** The intake for each unit of flow through the membranes. */
export const DILUTION = 100;
/** What the membranes make, in mol/L, if the brine has that much salt. */
const [ACID, BASE] = [0.49, 0.54];
/** Of the acid and the base over the intake, in K. */
const WARMING = 2;
/** The share of crushed concrete that dissolves as CaO: 95% of 8.5%. */
export const DISSOLVED_SHARE = 0.085 * 0.95;
/** Of CaO: g/mol, and the heat that it gives in acid, in kJ/mol. */
const [LIME_MASS, LIME_HEAT] = [56.1, 186];
/** Of water and of concrete, in J/(g K). */
const [WATER_HEAT, CONCRETE_HEAT] = [4.18, 0.75];

export interface Water extends Brine {
  /** In mol/L. */
  readonly alkalinity: number;
  readonly pH: number;
}

export interface Treatment {
  /** The base's strength, in mol/L. */
  readonly base: number;
  /** Crushed concrete for each litre of acid, in g. */
  readonly concrete: number;
  /** The outflow for each unit of flow through the membranes. */
  readonly outflow: number;
  readonly intake: Water;
  readonly effluent: Water;
}

/**
 * Mixes the base into the rest of the intake. With `neutralizes` the acid joins them, after enough concrete has
 * brought it back to the sea's pH: each mole of CaO adds two of alkalinity.
 * @param baseShare The share of the membranes' flow that becomes base.
 */
export function treat(
  sea: Brine & { readonly pH: number },
  baseShare: number,
  neutralizes: boolean,
): Treatment {
  const intake = { ...sea, alkalinity: alkalinityCurve(sea)(sea.pH) };
  const [acid, base] = [ACID, BASE].map((strength) => Math.min(strength, sea.salinity / SALINITY_PER_MOLE));
  const split = (strength: number): Brine => ({
    carbon: sea.carbon,
    temperature: sea.temperature + WARMING,
    salinity: Math.max(0, sea.salinity - strength * SALINITY_PER_MOLE),
  });
  const restored = alkalinityCurve(split(acid))(sea.pH);
  const lime = neutralizes ? (restored - alkalinityCurve(split(acid))(-Math.log10(acid))) / 2 : 0;
  const concrete = (lime * LIME_MASS) / DISSOLVED_SHARE;
  const heated = (1000 * lime * LIME_HEAT) / (1000 * BRINE_DENSITY * WATER_HEAT + concrete * CONCRETE_HEAT);
  const streams = [
    { ...intake, flow: DILUTION - 1 },
    { ...split(base), alkalinity: base, flow: baseShare },
    {
      ...split(acid),
      temperature: sea.temperature + WARMING + heated,
      alkalinity: restored,
      flow: neutralizes ? 1 - baseShare : 0,
    },
  ];
  const outflow = sum(streams.map(({ flow }) => flow));
  const mixed = (key: 'temperature' | 'salinity' | 'alkalinity'): number =>
    sum(streams.map((stream) => stream.flow * stream[key])) / outflow;
  const water = {
    carbon: sea.carbon,
    temperature: mixed('temperature'),
    salinity: mixed('salinity'),
    alkalinity: mixed('alkalinity'),
  };
  return { base, concrete, outflow, intake, effluent: { ...water, pH: brinePH(water, water.alkalinity) } };
}
