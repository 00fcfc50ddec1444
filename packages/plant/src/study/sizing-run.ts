/** How far the choice of sizes has come. */
export interface SizingProgress {
  /** That of the best design so far, or until there is one an estimate. */
  readonly cost: number;
  /** It is -Infinity at first. */
  readonly bound: number;
  /** The cost less the bound, as a share of the cost. */
  readonly gap: number;
  /** Those of the cost. Default: USD/year. */
  readonly units?: string;
}

export interface SizingRunOptions {
  /** It ends a driver's run with its reason. It ends the choice of a plant file's sizes with the best design so far. */
  readonly signal?: AbortSignal;
  /** It ends the choice of sizes with the best design so far, in a plant file or under a limit on LOLP. */
  readonly stopSizing?: AbortSignal;
  /** Called at each iteration of that choice. */
  readonly onSizing?: (progress: SizingProgress) => void;
}
