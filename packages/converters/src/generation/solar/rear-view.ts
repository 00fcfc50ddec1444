// What the rear of a row sees, in the two-dimensional model that PVWatts v8 uses: B. Marion and others, "A
// practical irradiance model for bifacial PV modules", 44th IEEE Photovoltaic Specialists Conference, 2017.
// Lengths are in row widths. The row rises from x = 0 and has its rear towards positive x.
import { DEGREE } from './angles.js';
import { bareTransmission, GLASS_AT_NORMAL } from './cover.js';

/** The strips into which the ground between two rows is cut. */
export const STRIPS = 100;
/** The points up the row at which the light is taken. */
const POINTS = 6;
/** Perez's bright horizon, taken as a band of 6 degrees. */
const HORIZON_BAND = 6 * DEGREE;

/** The share of an even half-space of light that each degree of the view gets through the glass. */
const ARC_WEIGHTS = Float64Array.from({ length: 180 }, (_, degree) => {
  const inPlane = Math.sin((degree + 0.5) * DEGREE);
  const slices = 30;
  let passed = 0;
  for (let slice = 0; slice < slices; slice++) {
    const alongRow = Math.cos(((slice + 0.5) / slices) * (Math.PI / 2));
    passed += alongRow * alongRow * bareTransmission(inPlane * alongRow);
  }
  return (inPlane * DEGREE * passed) / slices;
});
/** The share of diffuse light that the next row's glass reflects. */
const ROW_REFLECTANCE = 1 - GLASS_AT_NORMAL * ARC_WEIGHTS.reduce((total, weight) => total + weight);

/** The light through the rear glass for each W/m2 of a source, at one tilt. */
export interface RearView {
  /** From the isotropic sky, straight or by way of the next row. */
  readonly sky: number;
  readonly horizon: number;
  /** From the isotropic sky by way of white ground. */
  readonly skyByGround: number;
  /** From the ground, summed over the strips before each index. */
  readonly groundBefore: Float64Array;
}

/** The sky's share of the view from a point on the ground, through the three nearest gaps. */
function skyFromGround(x: number, run: number, low: number, high: number, pitch: number): number {
  const cosTo = (across: number, height: number): number =>
    (across - x) / Math.sqrt((across - x) ** 2 + height * height);
  let view = 0;
  for (let row = -1; row < 2; row++) {
    const foot = row * pitch;
    const near = Math.max(cosTo(foot, low), cosTo(foot + run, high));
    const far = Math.min(cosTo(foot + pitch, low), cosTo(foot + pitch + run, high));
    view += Math.max(0, far - near) / 2;
  }
  return view;
}

/** Spreads a weight evenly between two places, in strips, on ground that repeats with each row. */
function spread(strips: Float64Array, from: number, to: number, weight: number): void {
  const span = Math.min(to - from, STRIPS);
  const start = ((from % STRIPS) + STRIPS) % STRIPS;
  for (let strip = Math.floor(start); strip < start + span; strip++) {
    const covered = Math.min(strip + 1, start + span) - Math.max(strip, start);
    strips[strip % STRIPS] += (weight * covered) / span;
  }
}

/**
 * @param tilt In radians.
 * @param clearance The height of the row's lower edge.
 */
export function rearView(tilt: number, clearance: number, pitch: number): RearView {
  const [run, rise] = [Math.cos(tilt), Math.sin(tilt)];
  const strips = new Float64Array(STRIPS);
  let sky = 0;
  let horizon = 0;
  for (let point = 0; point < POINTS; point++) {
    const share = (point + 0.5) / POINTS;
    const [x, height] = [share * run, clearance + share * rise];
    // Angles are below the horizontal, from the row's own top edge round to its foot.
    const nextTop = -Math.atan2(rise * (1 - share), pitch + run - x);
    const nextFoot = Math.atan2(rise * share, pitch - x);
    const landing = (angle: number): number =>
      ((x + height / Math.tan(Math.max(angle, 1e-6))) / pitch) * STRIPS;
    for (let degree = 0; degree < 180; degree++) {
      const from = degree * DEGREE - tilt;
      const to = from + DEGREE;
      const weightIn = (lower: number, upper: number): number =>
        (ARC_WEIGHTS[degree] * Math.max(0, Math.min(to, upper) - Math.max(from, lower))) / DEGREE / POINTS;
      sky += weightIn(-Math.PI, nextTop) + (weightIn(nextTop, nextFoot) * ROW_REFLECTANCE * (1 + run)) / 2;
      horizon += weightIn(-HORIZON_BAND, nextTop) / (Math.sin(HORIZON_BAND) / 2);
      if (to > nextFoot + 1e-6) {
        const far = landing(Math.max(from, nextFoot));
        spread(strips, landing(Math.min(to, Math.PI - 1e-6)), far, weightIn(nextFoot, Math.PI));
      }
    }
  }
  const groundBefore = new Float64Array(STRIPS + 1);
  let skyByGround = 0;
  strips.forEach((weight, strip) => {
    const x = ((strip + 0.5) / STRIPS) * pitch;
    skyByGround += weight * skyFromGround(x, run, clearance, clearance + rise, pitch);
    groundBefore[strip + 1] = groundBefore[strip] + weight;
  });
  return { sky, horizon, skyByGround, groundBefore };
}
