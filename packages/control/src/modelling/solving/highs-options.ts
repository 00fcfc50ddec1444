/** Options by their names in HiGHS. */
export type HighsOptions = Readonly<Record<string, boolean | number | string>>;

/**
 * The options for a model with several objectives. Each later objective is minimized with every variable
 * held at its bound whose dual is not zero, which needs the exact duals of a vertex. PDLP, and an interior
 * point without crossover, leave small duals everywhere, and holding all those makes the model infeasible.
 */
export function endingAtVertex(options: HighsOptions): HighsOptions {
  return {
    ...options,
    ...(/^(hi)?pdlp$/.test(String(options.solver)) && { solver: 'simplex' }),
    ...(['off', 'choose'].includes(String(options.run_crossover)) && { run_crossover: 'on' }),
  };
}
