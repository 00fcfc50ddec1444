/** Radians in a degree. Users give degrees; the geometry works in radians. */
export const DEGREE = Math.PI / 180;

/** A unit vector from the array. */
export interface Direction {
  east: number;
  north: number;
  up: number;
}
