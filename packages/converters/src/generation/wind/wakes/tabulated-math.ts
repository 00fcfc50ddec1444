// Wake models spend most of their time in exp and log. A table and a short series give both to 1e-9,
// several times faster than Math. The tables live in closures, where V8 compiles them in as constants.

/** Beyond this exponent a Gaussian is below 1e-8 of its peak, and the models skip it. */
export const GAUSSIAN_CUTOFF = 18.5;

function tabulateDecay(): (x: number) => number {
  const perUnit = 64;
  const spacing = 1 / 64;
  const table = new Float64Array(GAUSSIAN_CUTOFF * perUnit + 1);
  for (let i = 0; i < table.length; i++) table[i] = Math.exp(-i * spacing);
  return (x) => {
    const i = (x * perUnit + 0.5) | 0;
    const rest = i * spacing - x;
    const squared = rest * rest;
    return table[i] * (1 + rest + squared * (0.5 + rest * (1 / 6)));
  };
}

function tabulateLog(): (x: number) => number {
  const logs = new Float64Array(4097);
  const inverses = new Float64Array(4097);
  for (let i = 0; i < logs.length; i++) {
    logs[i] = Math.log(i / 4);
    inverses[i] = 4 / i;
  }
  return (x) => {
    if (x < 8 || x > 1024) return Math.log(x);
    const i = (x * 4 + 0.5) | 0;
    const rest = x * inverses[i] - 1;
    const squared = rest * rest;
    return logs[i] + rest - squared * (0.5 - rest * (1 / 3) + squared * 0.25);
  };
}

/** e to the power of −x, for x from 0 to `GAUSSIAN_CUTOFF`. */
export const decay: (x: number) => number = tabulateDecay();

/** The natural logarithm. */
export const log: (x: number) => number = tabulateLog();
