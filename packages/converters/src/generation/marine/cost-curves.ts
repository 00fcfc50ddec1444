// The cost curves of SAM's marine energy model (NREL, ssc: mhk_costs), in 2022 USD. They are fitted to the designs of
// V. S. Neary and others, "Methodology for design and economic analysis of marine energy conversion (MEC)
// technologies", Sandia National Laboratories, SAND2014-9040, 2014.

/** a × Pⁿ + b, for an array of P MW. */
type Curve = readonly [a: number, n: number, b: number];
type DeviceCurves = Readonly<
  Record<'structural_assembly' | 'power_takeoff_system' | 'mooring_found_substruc', Curve>
>;

function device(structure: Curve, takeoff: Curve, mooring: Curve): DeviceCurves {
  return { structural_assembly: structure, power_takeoff_system: takeoff, mooring_found_substruc: mooring };
}

/** By the number of the reference model: two current turbines, a point absorber, a surge flap and a water column. */
const DEVICES = {
  1: device([338_981, 1, 936_326], [1_821_066, 1, 602_898], [443_055, 1, 384_877]),
  2: device([1_573_876, 1, 161_960], [3_397_389, 1, 0], [551_697, 1, 0]),
  3: device([8_174_919, 1, 3_135_478], [2_481_879, 0.91, 0], [2_189_982, 1, 35_386]),
  5: device([8_167_155, 1, 3_953_752], [1_909_207, 0.91, 0], [2_574_104, 1, 1_250_918]),
  6: device([15_885_057, 1, 7_967_714], [4_527_629, 0.78, 0], [2_421_878, 1, 570_523]),
} as const;

const BALANCE_OF_PLANT = {
  development: [2_957_847, 0.51, 0],
  eng_and_mgmt: [78_127, 1, 2_325_517],
  assembly_and_install: [2_564_748, 0.67, 0],
  other_infrastructure: [0, 1, 0],
  onshore_substation: [75_000, 1, 0],
  offshore_substation: [100_000, 1, 0],
  other_elec_infra: [47_966.16, 1, 665_841],
} as const satisfies Record<string, Curve>;

/** The items of the capital cost that a study can replace. */
export const COST_ITEMS = [
  ...Object.keys(DEVICES[1]),
  ...Object.keys(BALANCE_OF_PLANT),
  'array_cable_system',
  'export_cable_system',
];

const COMMISSIONING_AND_PORT: Curve = [56_103 + 75_462, 1, 0];
const OPERATION_AND_MAINTENANCE: Curve = [31_250 + 116_803, 1, 879_282 + 317_719];
/** Contingency, insurance during construction and reserves, as a share of all the rest. */
const FINANCIAL_SHARE = 0.08 + 0.01 + 0.03;

export interface MarineLayout {
  readonly model: keyof typeof DEVICES;
  /** In MW. */
  readonly rating: number;
  readonly devices: number;
  readonly rows: number;
  /** Lengths in m. */
  readonly depth: number;
  readonly toShore: number;
  readonly deviceSpacing: number;
  readonly rowSpacing: number;
  /** The length of risers and the export cable over the least. */
  readonly slack: number;
}

function cableCost(megawatts: number, metres: number): number {
  return (4.4 * megawatts + 162.81) * metres;
}

/** An array's capital cost and yearly cost. @param given Items in USD that replace the curves' own. */
export function marineCosts(
  layout: MarineLayout,
  given: Readonly<Record<string, number>>,
): { capex: number; opex: number } {
  const { rating, devices, rows, depth, slack } = layout;
  const size = rating * devices;
  if (size === 0) return { capex: 0, opex: 0 };
  const costOn = ([a, n, b]: Curve): number => a * size ** n + b;
  const between = (devices - rows) * layout.deviceSpacing + (rows - 1) * layout.rowSpacing;
  const curves: Record<string, Curve> = { ...DEVICES[layout.model], ...BALANCE_OF_PLANT };
  const items = {
    ...Object.fromEntries(Object.entries(curves).map(([item, curve]) => [item, costOn(curve)])),
    array_cable_system: cableCost(size / rows, between) + cableCost(rating, 1.5 * depth * devices * slack),
    export_cable_system: cableCost(size, (depth + layout.toShore) * slack),
    ...given,
  };
  const built = Object.values(items).reduce((total, cost) => total + cost, costOn(COMMISSIONING_AND_PORT));
  return { capex: built * (1 + FINANCIAL_SHARE), opex: costOn(OPERATION_AND_MAINTENANCE) };
}
