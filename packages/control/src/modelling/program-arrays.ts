/** Numbers that may follow parameters. */
export interface Values {
  readonly values: Float64Array;
  readonly varies: boolean;
}

/** What a method of solving reads: bounds, costs, and a matrix in compressed rows. */
export interface ProgramArrays {
  readonly columnCount: number;
  readonly rowCount: number;
  readonly columnLower: Values;
  readonly columnUpper: Values;
  readonly rowLower: Values;
  readonly rowUpper: Values;
  readonly rowStarts: Int32Array;
  readonly entryColumns: Int32Array;
  readonly entries: Values;
  /** Costs to minimize. The place after the last column holds the constant. */
  readonly objectives: readonly { readonly costs: Values }[];
  /** 1 for each integer column; absent in a pure LP. */
  readonly integrality?: Int32Array;
}
