/** An engine's use of fuel. Any unit of fuel serves, if both slopes have it. */
export interface FuelCurve {
  /** The rating, in kW. */
  readonly size: number;
  /** For each kWh made. */
  readonly fuelUse: number;
  /** For each kW of the rating, in each hour that it runs. */
  readonly idleFuelUse: number;
}

/** A diesel set's slopes, in L/kWh and L/h/kW. */
export const DIESEL_CURVE = { fuelUse: 0.246, idleFuelUse: 0.08415 } as const;

/** Output below this share of the rating is a solver's noise, and the engine is off. */
const NOISE = 1e-7;

export interface EngineRun {
  /** In each step, in units of fuel for each hour. */
  readonly fuelRate: Float64Array;
  readonly runHours: number;
  /** The period repeats, so an engine that never stops has none. */
  readonly starts: number;
}

function isRunning(output: number, size: number): boolean {
  return output > NOISE * size;
}

/**
 * The fuel that an engine burns to give some output, by a straight fuel curve:
 *
 *     F = a × P + b × P_rated while it runs, and 0 while it is off
 *
 * with F in fuel/h, P in kW, a = `fuelUse` and b = `idleFuelUse`. The form and `DIESEL_CURVE` are from
 * Ø. Skarstein and K. Uhlen, "Design considerations with respect to long-term diesel saving in wind/diesel
 * plants", Wind Engineering 13 (2), 1989, pp. 72-87, as later studies quote them.
 * @param output In kW, with any that is spilled to keep the least load.
 */
export function runEngine(output: Readonly<Float64Array>, curve: FuelCurve, stepHours: number): EngineRun {
  const { size, fuelUse, idleFuelUse } = curve;
  const fuelRate = new Float64Array(output.length);
  let [steps, starts] = [0, 0];
  let wasRunning = isRunning(output[output.length - 1], size);
  for (let step = 0; step < output.length; step++) {
    const runs = isRunning(output[step], size);
    if (runs) fuelRate[step] = fuelUse * output[step] + idleFuelUse * size;
    steps += Number(runs);
    starts += Number(runs && !wasRunning);
    wasRunning = runs;
  }
  return { fuelRate, runHours: steps * stepHours, starts };
}
