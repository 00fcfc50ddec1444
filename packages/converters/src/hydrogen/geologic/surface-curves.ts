/** A fit in the gas's mole share of hydrogen, x, and the plant's intake capacity in kg/h, y. */
export interface SurfaceCurve {
  /** `double_exp` is a₁·x^a₂ + a₃·x^a₄ + a₅, and `exp_power` is a₁·e^(a₂·x) + a₃·y^a₄ + a₅. */
  readonly form: 'double_exp' | 'exp_power';
  readonly terms: readonly number[];
  /** The divisors of x and y, and the factor on the result. */
  readonly scales: readonly number[];
}

/** The intake of the largest run, in kg/h. */
const LARGEST = 239_455;

/** Fits to seven Aspen Plus runs, as given in H2Integrate 0.7. All but `purity` are for each kg/h of gas. */
export const ASPEN_CURVES = {
  /** In kg/h. */
  hydrogen: {
    form: 'double_exp',
    terms: [
      0.6958369280244613, 3.313925132755204, 0.2864310907826314, 14.906077109273566, 0.01773198119242181,
    ],
    scales: [1, LARGEST, 0.9443731855888214],
  },
  /** The product's mole share of hydrogen. */
  purity: {
    form: 'double_exp',
    terms: [
      1.0072118307093638, 0.9271900002752879, -0.9244121586539514, 1.0050401554470745, 0.9122938744072412,
    ],
    scales: [1, LARGEST, 0.9986],
  },
  /** In kW. */
  electricity: {
    form: 'exp_power',
    terms: [
      0.010489439227158696, 4.399680294364721, 0.14125253951789998, -0.06621268930944746,
      -0.05049686337162034,
    ],
    scales: [1, LARGEST, 1.66026163363838],
  },
  /** In kt/h. */
  water: {
    form: 'exp_power',
    terms: [
      0.012075397604346838, 4.208966066835698, 0.0020564573528374618, -0.798795356711638, 0.08330838616731205,
    ],
    scales: [1, LARGEST, 0.00012578344119460044],
  },
  /** In 2022 USD. */
  capital: {
    form: 'exp_power',
    terms: [
      0.003630093334047253, 5.204006816872803, 0.05195478659350114, -0.38431099219197934,
      -0.00415059269776651,
    ],
    scales: [1, LARGEST, 4294.2478222426635],
  },
} as const satisfies Record<string, SurfaceCurve>;

export type CurveName = keyof typeof ASPEN_CURVES;

/** The steam that the Aspen runs give off, whatever their size, in kt/h. */
export const STEAM = 0.61;

/** A curve's value, which is never below zero. It is zero for a plant of no size. */
export function curveValue({ form, terms, scales }: SurfaceCurve, moleShare: number, intake: number): number {
  if (intake === 0) return 0;
  const [a1, a2, a3, a4, a5] = terms;
  const [x, y] = [moleShare / scales[0], intake / scales[1]];
  const varying = form === 'double_exp' ? a1 * x ** a2 + a3 * x ** a4 : a1 * Math.exp(a2 * x) + a3 * y ** a4;
  return Math.max(0, (varying + a5) * scales[2]);
}
