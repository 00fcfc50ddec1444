/** How far the choice of a plant file's sizes has come. Costs are those of the linear view, in USD/year. */
export interface SizingProgress {
  /** That of the best design so far, or until there is one an estimate. */
  readonly cost: number;
  /** It is -Infinity at first. */
  readonly bound: number;
  /** The cost less the bound, as a share of the cost. */
  readonly gap: number;
}

export interface SizingRunOptions {
  /** It ends a driver's run with its reason. It ends the choice of a plant file's sizes with the best design so far. */
  readonly signal?: AbortSignal;
  /** Called at each iteration while a plant file's sizes are chosen. */
  readonly onSizing?: (progress: SizingProgress) => void;
}
