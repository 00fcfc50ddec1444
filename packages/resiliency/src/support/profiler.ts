/**
 * The time that a stage took, over all the times that it ran.
 * @deprecated Internal. Use `BaselineMetadata['profile']`.
 */
export interface StageTime {
  readonly stage: string;
  readonly calls: number;
  readonly seconds: number;
}

/** Times the stages of building and solving. */
export class Profiler {
  private readonly totals = new Map<string, StageTime>();

  get stages(): StageTime[] {
    return [...this.totals.values()];
  }

  measure<T>(stage: string, work: () => T): T {
    const start = performance.now();
    try {
      return work();
    } finally {
      this.add({ stage, calls: 1, seconds: (performance.now() - start) / 1000 });
    }
  }

  add({ stage, calls, seconds }: StageTime): void {
    const before = this.totals.get(stage) ?? { calls: 0, seconds: 0 };
    this.totals.set(stage, { stage, calls: before.calls + calls, seconds: before.seconds + seconds });
  }

  /** Prints a table to standard error. */
  print(title: string): void {
    const lines = this.stages.map(
      ({ stage, calls, seconds }) =>
        `  ${stage.padEnd(28)}${seconds.toFixed(3).padStart(9)} s${`${calls} ×`.padStart(9)}`,
    );
    console.error([title, ...lines].join('\n'));
  }
}
