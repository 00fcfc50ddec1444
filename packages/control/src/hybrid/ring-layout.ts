import type { Layout } from '#converters/generation/wind';
import { areaOf, distanceOutside, type Outline, type Point } from './outline.js';

/** HOPP lets a turbine stand this far outside the site, in m. */
const MARGIN = 1000;

/** Points at one spacing round ever smaller copies of the outline's bounding box. */
function* rings(outline: Outline, spacing: number): Generator<Point> {
  const [[midX, boxWidth], [midY, boxHeight]] = [0, 1].map((axis) => extent(outline, axis));
  // As in HOPP, the next ring is smaller by the share spacing / d, where d is the far edge's coordinate, or
  // the ring's size if that is greater.
  const shrunk = (size: number, middle: number): number =>
    Math.max(0, size * (1 - spacing / Math.max(size, middle + size / 2)));
  for (let w = boxWidth, h = boxHeight; w * h > spacing ** 2; w = shrunk(w, midX), h = shrunk(h, midY)) {
    for (let index = 0; index * spacing < 2 * (w + h) - 1e-6; index++) {
      const leg = (start: number, length: number): number =>
        Math.min(Math.max(index * spacing - start, 0), length);
      yield [midX - w / 2 + leg(0, w) - leg(w + h, w), midY - h / 2 + leg(w, h) - leg(2 * w + h, h)];
    }
  }
}

function extent(outline: Outline, axis: number): [middle: number, size: number] {
  const values = outline.map((corner) => corner[axis]);
  const [least, most] = [Math.min(...values), Math.max(...values)];
  return [(least + most) / 2, most - least];
}

/**
 * HOPP's `grid` layout: rings of turbines, anticlockwise from the south-west corner and from the
 * edge inwards. The spacing closes up until they all fit.
 * @param leastSpacing Where the search for a spacing starts at the least, in m.
 */
export function ringLayout(turbines: number, outline: Outline, leastSpacing: number): Layout {
  const boxArea = extent(outline, 0)[1] * extent(outline, 1)[1];
  for (
    let spacing = Math.max(boxArea / Math.sqrt(areaOf(outline) * turbines), leastSpacing);
    ;
    spacing *= 0.95
  ) {
    const places: Point[] = [];
    for (const place of rings(outline, spacing)) {
      if (distanceOutside(outline, place) < MARGIN) places.push(place);
      if (places.length === turbines) return { x: places.map(([x]) => x), y: places.map(([, y]) => y) };
    }
  }
}
