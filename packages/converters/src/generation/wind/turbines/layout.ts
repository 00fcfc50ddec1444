/** Where the turbines stand. */
export interface Layout {
  /** m to the east. */
  readonly x: ArrayLike<number>;
  /** m to the north. */
  readonly y: ArrayLike<number>;
}

export interface GridLayoutOptions {
  /** m between rows. Before rotation, rows run from west to east. */
  readonly rowSpacing: number;
  /** m between neighbours in a row. */
  readonly turbineSpacing: number;
  /** Degrees clockwise. Default: 0. */
  readonly rotation?: number;
  /** How far each row is shifted from the last, as a share of `turbineSpacing`. Default: 0. */
  readonly rowOffset?: number;
  /** Turbines in a row over the number of rows. Default: 1. */
  readonly aspectRatio?: number;
}

/** Rows of turbines filled from the south-west, as in H2Integrate's `basicgrid`. The last may be short. */
export function gridLayout(turbines: number, options: GridLayoutOptions): Layout {
  const { rowSpacing, turbineSpacing, rotation = 0, rowOffset = 0, aspectRatio = 1 } = options;
  const perRow = Math.max(1, Math.floor(Math.sqrt(turbines * aspectRatio)));
  const cos = Math.cos((rotation * Math.PI) / 180);
  const sin = Math.sin((rotation * Math.PI) / 180);
  const x = new Float64Array(turbines);
  const y = new Float64Array(turbines);
  for (let i = 0; i < turbines; i++) {
    const row = Math.floor(i / perRow);
    const along = (i % perRow) * turbineSpacing + ((turbineSpacing * rowOffset * row) % turbineSpacing);
    x[i] = along * cos + row * rowSpacing * sin;
    y[i] = row * rowSpacing * cos - along * sin;
  }
  return { x, y };
}

/** The distance in m between the two nearest turbines. It is infinite for one turbine. */
export function closestSpacing({ x, y }: Layout): number {
  let least = Infinity;
  for (let i = 1; i < x.length; i++) {
    for (let j = 0; j < i; j++) least = Math.min(least, (x[i] - x[j]) ** 2 + (y[i] - y[j]) ** 2);
  }
  return Math.sqrt(least);
}
