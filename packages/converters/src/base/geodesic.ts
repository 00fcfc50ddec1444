import geodesic from 'geographiclib-geodesic';

/** In degrees. */
export type Point = readonly [latitude: number, longitude: number];

/**
 * The shortest way between two places on the WGS 84 ellipsoid, in km, by C. F. F. Karney, "Algorithms for
 * geodesics", Journal of Geodesy 87, 2013, pp. 43-55.
 */
export function distance(from: Point, to: Point): number {
  return Number(geodesic.Geodesic.WGS84.Inverse(...from, ...to).s12) / 1000;
}
