/** How many nodes' updates are gathered. So many values for each border node stay in the processor's cache. */
const DEPTH = 48;
/** The update is made in tiles of this side. `multiply` is written out for it. */
const TILE = 3;

/**
 * With many sizes, nearly all of a factorization's work is on the border: the dense block of the nodes that every
 * step meets. Nothing reads that block until one of its own nodes is eliminated. So its updates are gathered, and
 * made as one product of two matrices, which reads each value a third as often and writes far fewer.
 * The border's nodes have the first slots of the front, in their order.
 */
export class BorderUpdates {
  private readonly ratios: Float64Array;
  private readonly values: Float64Array;
  private readonly tile = new Float64Array(TILE * TILE);
  private count = 0;

  constructor(
    readonly size: number,
    private readonly front: Float64Array,
    private readonly width: number,
  ) {
    this.ratios = new Float64Array((size + TILE) * DEPTH);
    this.values = new Float64Array((size + TILE) * DEPTH);
  }

  /** Notes the eliminated node's entry for one border node, and that entry over the pivot. */
  note(slot: number, value: number, ratio: number): void {
    this.values[slot * DEPTH + this.count] = value;
    this.ratios[slot * DEPTH + this.count] = ratio;
  }

  /** Ends the entries of one eliminated node. */
  next(): void {
    if (++this.count === DEPTH) this.apply();
  }

  apply(): void {
    const { size, front, width, tile } = this;
    if (this.count === 0) return;
    for (let row = 0; row < size; row += TILE) {
      for (let column = row; column < size; column += TILE) {
        this.multiply(row * DEPTH, column * DEPTH);
        for (let i = 0; i < TILE; i++) {
          for (let k = row === column ? i : 0; k < TILE && column + k < size; k++)
            front[(row + i) * width + column + k] -= tile[TILE * i + k];
        }
      }
    }
    this.ratios.fill(0);
    this.values.fill(0);
    this.count = 0;
  }

  /** Sets the tile to the products of three runs of ratios with three runs of values. */
  private multiply(left: number, right: number): void {
    const { ratios, values, count, tile } = this;
    // prettier-ignore
    let s0 = 0, s1 = 0, s2 = 0, s3 = 0, s4 = 0, s5 = 0, s6 = 0, s7 = 0, s8 = 0;
    for (let p = 0; p < count; p++) {
      const x = values[right + p];
      const y = values[right + p + DEPTH];
      const z = values[right + p + 2 * DEPTH];
      let ratio = ratios[left + p];
      s0 += ratio * x;
      s1 += ratio * y;
      s2 += ratio * z;
      ratio = ratios[left + p + DEPTH];
      s3 += ratio * x;
      s4 += ratio * y;
      s5 += ratio * z;
      ratio = ratios[left + p + 2 * DEPTH];
      s6 += ratio * x;
      s7 += ratio * y;
      s8 += ratio * z;
    }
    tile[0] = s0;
    tile[1] = s1;
    tile[2] = s2;
    tile[3] = s3;
    tile[4] = s4;
    tile[5] = s5;
    tile[6] = s6;
    tile[7] = s7;
    tile[8] = s8;
  }
}
