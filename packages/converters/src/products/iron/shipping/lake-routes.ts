import { InputError } from '#core';
import type { Site } from '#data';
import { distance, type Point } from '../../../base/geodesic.js';

export const ORE_PORTS = ['Duluth', 'Chicago', 'Cleveland', 'Buffalo'] as const;
export type OrePort = (typeof ORE_PORTS)[number];

// Waypoints from Duluth, as given in H2Integrate 0.7's shipping_coords.csv.
const DULUTH: Point = [46.7565839, -92.0831726];
const TO_LAKE_HURON: readonly Point[] = [
  DULUTH,
  [47.779184, -87.904044], // Keweenaw
  [46.4858356, -84.4162313], // Sault Ste. Marie
  [45.9900047, -83.903314], // De Tour
];
const TO_CLEVELAND: readonly Point[] = [
  ...TO_LAKE_HURON,
  [44.4911758, -82.6883793], // Lake Huron
  [43.0007752, -82.4409521], // Port Huron
  [41.8705601, -83.2852269], // Lake Erie
  [41.5154262, -81.7403171],
];
const LANES: Readonly<Record<OrePort, readonly Point[]>> = {
  Duluth: [DULUTH],
  Chicago: [
    ...TO_LAKE_HURON,
    [45.770559, -84.7139415], // Mackinaw
    [45.958765, -86.2567032], // Manistique
    [41.8832576, -87.6081092],
  ],
  Cleveland: TO_CLEVELAND,
  Buffalo: [...TO_CLEVELAND, [42.8847962, -78.8907495]],
};

/** In km. */
export interface RouteLengths {
  readonly water: number;
  readonly land: number;
}

/**
 * The way from Duluth over the Great Lakes to a port, and from there straight overland to a site.
 * @param port Default: the one that makes the whole way shortest.
 */
export function oreRoute({ latitude, longitude }: Site, port?: OrePort): RouteLengths {
  if (!(Math.abs(latitude) <= 90))
    throw new InputError(`latitude is ${latitude}, but must be from -90 to 90.`);
  const routes = (port ? [port] : ORE_PORTS).map((name): RouteLengths => {
    const lane = LANES[name];
    return {
      water: lane.slice(1).reduce((length, point, i) => length + distance(lane[i], point), 0),
      land: distance(lane[lane.length - 1], [latitude, longitude]),
    };
  });
  return routes.reduce((best, next) => (next.water + next.land < best.water + best.land ? next : best));
}
