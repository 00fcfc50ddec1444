// How a cell's voltage falls as its current rises. Densities are in A/cm² and W/cm².
import { interpolate } from '#core';

// Six points of a PEM cell, as H2Integrate 0.10 takes them from S. Hamidi, S. Haghighi and K. Askari, "Dataset of
// standard tests of Nafion 112 membrane and membrane electrode assembly (MEA) activation tests of proton exchange
// membrane (PEM) fuel cell", 2020, github.com/ECSIM/pem-dataset1.
const CURRENT = [0.0356, 0.05413333, 0.0796, 0.11366667, 0.244, 0.454];
const VOLTAGE = [0.987, 0.936, 0.884, 0.838, 0.786, 0.736];
const POWER = [0.03516666667, 0.05053333333, 0.07033333333, 0.09546666667, 0.19166666667, 0.33433333333];

export const RATED_POWER_DENSITY = 0.334;

export interface Polarization {
  currentFor(power: number): number;
  powerAt(current: number): number;
}

/** The polynomial through some points, in Lagrange's form. */
function polynomialThrough(xs: readonly number[], ys: readonly number[]): (x: number) => number {
  const weights = xs.map((xi, i) =>
    xs.reduce((weight, xj, j) => (i === j ? weight : weight / (xi - xj)), ys[i]),
  );
  return (x) => {
    let value = 0;
    for (let i = 0; i < xs.length; i++) {
      let term = weights[i];
      for (let j = 0; j < xs.length; j++) if (j !== i) term *= x - xs[j];
      value += term;
    }
    return value;
  };
}

const currentFit = polynomialThrough(POWER, CURRENT);
const voltageFit = polynomialThrough(CURRENT, VOLTAGE);
const [CURRENTS, POWERS] = [
  [0, ...CURRENT],
  [0, ...POWER],
];

export const POLARIZATIONS = {
  /** H2Integrate's two fits. They disagree between the last points, where the voltage even rises with the current. */
  polynomial: {
    currentFor: (power) => Math.max(0, currentFit(power)),
    powerAt: (current) => current * voltageFit(current),
  },
  /** Straight lines of power against current, so that a cell gives just what is asked of it. */
  linear: {
    currentFor: (power) => interpolate(power, POWERS, CURRENTS),
    powerAt: (current) => interpolate(current, CURRENTS, POWERS),
  },
} as const satisfies Record<string, Polarization>;
