import { clamp } from '#core';
import { DEGREE, type Direction } from './angles.js';
import { isOneAxis, type PvDesign } from './pv-design.js';

/** The unit normal of the modules' front, as their mounting turns it to the sun. */
export class Surface implements Direction {
  east = 0;
  north = 0;
  up = 1;
  /** In radians. */
  tilt = 0;
  sinTilt = 0;
  /** Of the beam on the front. It is negative when the sun is behind. */
  cosIncidence = 1;

  readonly #design: PvDesign;
  /** The normal of a fixed array, or of a tracker at rest. */
  readonly #rest: Direction;
  /** Where a one-axis tracker would face after a quarter turn. */
  readonly #side: Direction;

  /** @param azimuth In degrees. */
  constructor(design: PvDesign, azimuth: number) {
    const [east, north] = [Math.sin(azimuth * DEGREE), Math.cos(azimuth * DEGREE)];
    const lean = Math.sin(design.tilt * DEGREE);
    this.#design = design;
    this.#rest = { east: east * lean, north: north * lean, up: Math.cos(design.tilt * DEGREE) };
    this.#side = { east: north, north: -east, up: 0 };
  }

  turnTo(sun: Direction, stowed: boolean): void {
    const { mounting } = this.#design;
    const rest = this.#rest;
    const side = this.#side;
    if (isOneAxis(mounting)) {
      const rotation = this.#rotation(Math.atan2(along(sun, side), along(sun, rest)), stowed);
      const sin = Math.sin(rotation);
      const cos = Math.cos(rotation);
      this.#face(rest.east * cos + side.east * sin, rest.north * cos + side.north * sin, rest.up * cos);
    } else if (mounting !== 'two-axis') this.#face(rest.east, rest.north, rest.up);
    else if (stowed) this.#face(0, 0, 1);
    else this.#face(sun.east, sun.north, sun.up);
    this.cosIncidence = clamp(along(sun, this), -1, 1);
  }

  /**
   * The share of a row's width in the shadow of the next. The beam that passes between two rows
   * is spread over the lit part.
   */
  shadedWidth(sun: Direction): number {
    if (this.cosIncidence <= 0) return 0;
    const { mounting, groundCoverage } = this.#design;
    const onPlaneOfRows = isOneAxis(mounting) ? along(sun, this.#rest) : sun.up;
    return clamp(1 - onPlaneOfRows / (groundCoverage * this.cosIncidence), 0, 1);
  }

  /** How far along the row that shadow is shifted, in distances between rows. For fixed arrays. */
  shadowShift(sun: Direction): number {
    return this.cosIncidence > 0 ? Math.abs(along(sun, this.#side) * this.sinTilt) / this.cosIncidence : 0;
  }

  /** The sun's level part in the direction that the row faces. */
  ahead(sun: Direction): number {
    if (this.sinTilt > 1e-6) return (sun.east * this.east + sun.north * this.north) / this.sinTilt;
    return sun.north * this.#side.east - sun.east * this.#side.north;
  }

  /** @param ideal The rotation that faces the sun best. */
  #rotation(ideal: number, stowed: boolean): number {
    const { mounting, groundCoverage, rotationLimit, stowAngle } = this.#design;
    let rotation = ideal;
    if (mounting === 'backtracking') {
      const litWidth = Math.abs(Math.cos(ideal)) / groundCoverage;
      if (litWidth < 1) rotation -= Math.sign(ideal) * Math.acos(litWidth);
    }
    if (stowed) return (rotation < 0 ? -stowAngle : stowAngle) * DEGREE;
    return clamp(rotation, -rotationLimit * DEGREE, rotationLimit * DEGREE);
  }

  #face(east: number, north: number, up: number): void {
    this.east = east;
    this.north = north;
    this.up = up;
    this.tilt = Math.acos(up);
    this.sinTilt = Math.sqrt(1 - up * up);
  }
}

function along(a: Direction, b: Direction): number {
  return a.east * b.east + a.north * b.north + a.up * b.up;
}
