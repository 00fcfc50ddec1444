/** East and north, in m. */
export type Point = readonly [x: number, y: number] | readonly number[];
/** A polygon's corners in order. */
export type Outline = readonly Point[];

export function rectangle(west: number, south: number, width: number, height: number): Outline {
  const [east, north] = [west + width, south + height];
  return [
    [west, south],
    [east, south],
    [east, north],
    [west, north],
  ];
}

function edges(outline: Outline): (readonly [Point, Point])[] {
  return outline.map((corner, i) => [corner, outline[(i + 1) % outline.length]]);
}

/** In m2. */
export function areaOf(outline: Outline): number {
  return Math.abs(edges(outline).reduce((twice, [a, b]) => twice + a[0] * b[1] - b[0] * a[1], 0)) / 2;
}

/** How far a point lies outside, in m. It is 0 inside. */
export function distanceOutside(outline: Outline, [x, y]: Point): number {
  let inside = false;
  let least = Infinity;
  for (const [[ax, ay], [bx, by]] of edges(outline)) {
    const [dx, dy] = [bx - ax, by - ay];
    if (ay > y !== by > y && x < ax + (dx * (y - ay)) / dy) inside = !inside;
    const along = Math.min(1, Math.max(0, ((x - ax) * dx + (y - ay) * dy) / (dx * dx + dy * dy || 1)));
    least = Math.min(least, Math.hypot(ax + along * dx - x, ay + along * dy - y));
  }
  return inside ? 0 : least;
}
