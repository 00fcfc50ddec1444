import type { WindFrame } from './wind-frame.js';

/** Offsets that agree to one in this many parts of a rotor diameter differ by rounding alone. */
const PARTS = 1e11;
/** A grid has under 4 offsets for each turbine, and a staggered one under 8. With many more it is no grid. */
const MOST_FOR_EACH_TURBINE = 32;

/** For each source and then each target, a number that only pairs with the same offset share. */
function numberOffsets({ east, north }: WindFrame): Int32Array {
  const turbines = east.length;
  const numbers = new Int32Array(turbines * turbines);
  const seen = new Map<number, Map<number, number>>();
  for (let pair = 0, count = 0; pair < numbers.length; pair++) {
    numbers[pair] = pair;
    if (count > MOST_FOR_EACH_TURBINE * turbines) continue;
    const source = Math.floor(pair / turbines);
    const eastward = Math.round((east[pair % turbines] - east[source]) * PARTS);
    const northward = Math.round((north[pair % turbines] - north[source]) * PARTS);
    const column = seen.get(eastward) ?? new Map<number, number>();
    numbers[pair] = column.get(northward) ?? pair;
    if (numbers[pair] !== pair) continue;
    seen.set(eastward, column.set(northward, pair));
    count++;
  }
  return numbers;
}

/** The distinct offsets among the pairs that a frame lists. On a grid, hundreds of pairs share a few dozen. */
export class PairOffsets {
  count = 0;
  /** The offset of each of the frame's `targets`, from 0 up to `count`. */
  readonly ofPair: Int32Array;
  /** For each offset, one pair that has it. */
  readonly source: Int32Array;
  readonly target: Int32Array;
  readonly #frame: WindFrame;
  readonly #numbers: Int32Array;
  readonly #places: Int32Array;
  #sector = -1;

  constructor(frame: WindFrame) {
    this.#frame = frame;
    this.#numbers = numberOffsets(frame);
    this.ofPair = new Int32Array(this.#numbers.length);
    this.source = new Int32Array(this.#numbers.length);
    this.target = new Int32Array(this.#numbers.length);
    this.#places = new Int32Array(this.#numbers.length);
  }

  /** Call it after the frame has turned. */
  update(): void {
    if (this.#frame.sector !== this.#sector) this.#list();
  }

  #list(): void {
    const { sector, firstTarget, targets, order } = this.#frame;
    const places = this.#places.fill(-1);
    let count = 0;
    for (let source = 0; source < order.length; source++) {
      for (let k = firstTarget[source]; k < firstTarget[source + 1]; k++) {
        const number = this.#numbers[source * order.length + targets[k]];
        if (places[number] < 0) {
          this.source[count] = source;
          this.target[count] = targets[k];
          places[number] = count++;
        }
        this.ofPair[k] = places[number];
      }
    }
    this.count = count;
    this.#sector = sector;
  }
}
