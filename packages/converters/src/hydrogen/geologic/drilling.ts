/** The dollar year of the drilling costs. */
export const DRILLING_YEAR = 2010;

/** For depth², depth and 1. Fits to the geothermal cost model GETEM, as given in H2Integrate 0.7. */
const CURVES = {
  vertical: {
    small: [0.224997743, 389.2448848, 745141.2795],
    large: [0.224897254, 869.2069059, 703617.3915],
  },
  horizontal: {
    small: [0.247604262, 323.277597, 1058263.661],
    large: [0.230514884, 941.8801375, 949091.7254],
  },
} as const;

/** The cost in USD to drill and complete a well `depth` m deep. */
export function drillingCost(
  depth: number,
  geometry: keyof typeof CURVES,
  diameter: 'small' | 'large',
): number {
  const [square, linear, fixed] = CURVES[geometry][diameter];
  return (square * depth + linear) * depth + fixed;
}
