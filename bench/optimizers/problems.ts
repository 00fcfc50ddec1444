// Problems from W. Hock and K. Schittkowski, Test Examples for Nonlinear Programming Codes (Springer, 1981),
// by their numbers there, and Sellar's. ../peers/scipy_problems.py states the same ones.
type Formula<Result> = (x: Readonly<Float64Array>) => Result;

export interface TestProblem {
  readonly name: string;
  readonly start: readonly number[];
  readonly lower?: number | readonly number[];
  readonly upper?: number | readonly number[];
  readonly cost: Formula<number>;
  /** Each must be 0. */
  readonly equal?: Formula<number[]>;
  /** Each must be at least 0. */
  readonly atLeast?: Formula<number[]>;
  /** The published least cost. */
  readonly optimum: number;
  /** The cost at another point where the slopes show an optimum, so that a local method may end there. */
  readonly localOptimum?: number;
}

const { sin, log, exp, sqrt, PI, SQRT2 } = Math;

/** Sellar's two coupled disciplines, solved for y1 and y2. */
function sellar([x, z1, z2]: Readonly<Float64Array>): [number, number] {
  const root = sqrt(Math.max(0, 0.01 + z1 ** 2 + z2 + x - 0.2 * (z1 + z2))) - 0.1;
  return [root ** 2, root + z1 + z2];
}

export const PROBLEMS: readonly TestProblem[] = [
  {
    name: 'HS1',
    start: [-2, 1],
    lower: [-Infinity, -1.5],
    cost: ([a, b]) => 100 * (b - a ** 2) ** 2 + (1 - a) ** 2,
    optimum: 0,
  },
  {
    name: 'HS5',
    start: [0, 0],
    lower: [-1.5, -3],
    upper: [4, 3],
    cost: ([a, b]) => sin(a + b) + (a - b) ** 2 - 1.5 * a + 2.5 * b + 1,
    optimum: -sqrt(3) / 2 - PI / 3,
  },
  {
    name: 'HS6',
    start: [-1.2, 1],
    cost: ([a]) => (1 - a) ** 2,
    equal: ([a, b]) => [10 * (b - a ** 2)],
    optimum: 0,
  },
  {
    name: 'HS7',
    start: [2, 2],
    cost: ([a, b]) => log(1 + a ** 2) - b,
    equal: ([a, b]) => [(1 + a ** 2) ** 2 + b ** 2 - 4],
    optimum: -sqrt(3),
  },
  {
    name: 'HS10',
    start: [-10, 10],
    cost: ([a, b]) => a - b,
    atLeast: ([a, b]) => [-3 * a ** 2 + 2 * a * b - b ** 2 + 1],
    optimum: -1,
  },
  {
    name: 'HS14',
    start: [2, 2],
    cost: ([a, b]) => (a - 2) ** 2 + (b - 1) ** 2,
    equal: ([a, b]) => [a - 2 * b + 1],
    atLeast: ([a, b]) => [1 - a ** 2 / 4 - b ** 2],
    optimum: 9 - 2.875 * sqrt(7),
  },
  {
    name: 'HS18',
    start: [2, 2],
    lower: [2, 0],
    upper: 50,
    cost: ([a, b]) => 0.01 * a ** 2 + b ** 2,
    atLeast: ([a, b]) => [a * b - 25, a ** 2 + b ** 2 - 25],
    optimum: 5,
  },
  {
    name: 'HS21',
    start: [-1, -1],
    lower: [2, -50],
    upper: 50,
    cost: ([a, b]) => 0.01 * a ** 2 + b ** 2 - 100,
    atLeast: ([a, b]) => [10 * a - b - 10],
    optimum: -99.96,
  },
  {
    name: 'HS26',
    start: [-2.6, 2, 2],
    cost: ([a, b, c]) => (a - b) ** 2 + (b - c) ** 4,
    equal: ([a, b, c]) => [(1 + b ** 2) * a + c ** 4 - 3],
    optimum: 0,
  },
  {
    name: 'HS28',
    start: [-4, 1, 1],
    cost: ([a, b, c]) => (a + b) ** 2 + (b + c) ** 2,
    equal: ([a, b, c]) => [a + 2 * b + 3 * c - 1],
    optimum: 0,
  },
  {
    name: 'HS35',
    start: [0.5, 0.5, 0.5],
    lower: 0,
    cost: ([a, b, c]) => 9 - 8 * a - 6 * b - 4 * c + 2 * a ** 2 + 2 * b ** 2 + c ** 2 + 2 * a * b + 2 * a * c,
    atLeast: ([a, b, c]) => [3 - a - b - 2 * c],
    optimum: 1 / 9,
  },
  {
    name: 'HS39',
    start: [2, 2, 2, 2],
    cost: ([a]) => -a,
    equal: ([a, b, c, d]) => [b - a ** 3 - c ** 2, a ** 2 - b - d ** 2],
    optimum: -1,
  },
  {
    name: 'HS40',
    start: [0.8, 0.8, 0.8, 0.8],
    cost: ([a, b, c, d]) => -a * b * c * d,
    equal: ([a, b, c, d]) => [a ** 3 + b ** 2 - 1, a ** 2 * d - c, d ** 2 - b],
    optimum: -0.25,
  },
  {
    name: 'HS43',
    start: [0, 0, 0, 0],
    cost: ([a, b, c, d]) => a ** 2 + b ** 2 + 2 * c ** 2 + d ** 2 - 5 * a - 5 * b - 21 * c + 7 * d,
    atLeast: ([a, b, c, d]) => [
      8 - a ** 2 - b ** 2 - c ** 2 - d ** 2 - a + b - c + d,
      10 - a ** 2 - 2 * b ** 2 - c ** 2 - 2 * d ** 2 + a + d,
      5 - 2 * a ** 2 - b ** 2 - c ** 2 - 2 * a + b + d,
    ],
    optimum: -44,
  },
  {
    name: 'HS65',
    start: [-5, 5, 0],
    lower: [-4.5, -4.5, -5],
    upper: [4.5, 4.5, 5],
    cost: ([a, b, c]) => (a - b) ** 2 + (a + b - 10) ** 2 / 9 + (c - 5) ** 2,
    atLeast: ([a, b, c]) => [48 - a ** 2 - b ** 2 - c ** 2],
    optimum: 0.9535288567,
  },
  {
    name: 'HS71',
    start: [1, 5, 5, 1],
    lower: 1,
    upper: 5,
    cost: ([a, b, c, d]) => a * d * (a + b + c) + c,
    equal: ([a, b, c, d]) => [a ** 2 + b ** 2 + c ** 2 + d ** 2 - 40],
    atLeast: ([a, b, c, d]) => [a * b * c * d - 25],
    optimum: 17.0140173,
  },
  {
    name: 'HS76',
    start: [0.5, 0.5, 0.5, 0.5],
    lower: 0,
    cost: ([a, b, c, d]) => a ** 2 + 0.5 * b ** 2 + c ** 2 + 0.5 * d ** 2 - a * c + c * d - a - 3 * b + c - d,
    atLeast: ([a, b, c, d]) => [5 - a - 2 * b - c - d, 4 - 3 * a - b - 2 * c + d, b + 4 * c - 1.5],
    optimum: -4.681818181,
  },
  {
    name: 'HS77',
    start: [2, 2, 2, 2, 2],
    cost: ([a, b, c, d, e]) => (a - 1) ** 2 + (a - b) ** 2 + (c - 1) ** 2 + (d - 1) ** 4 + (e - 1) ** 6,
    equal: ([a, b, c, d, e]) => [a ** 2 * d + sin(d - e) - 2 * SQRT2, b + c ** 4 * d ** 2 - 8 - SQRT2],
    optimum: 0.24150513,
  },
  {
    name: 'HS100',
    start: [1, 2, 0, 4, 0, 1, 1],
    cost: ([a, b, c, d, e, f, g]) =>
      (a - 10) ** 2 +
      5 * (b - 12) ** 2 +
      c ** 4 +
      3 * (d - 11) ** 2 +
      10 * e ** 6 +
      7 * f ** 2 +
      g ** 4 -
      4 * f * g -
      10 * f -
      8 * g,
    atLeast: ([a, b, c, d, e, f, g]) => [
      127 - 2 * a ** 2 - 3 * b ** 4 - c - 4 * d ** 2 - 5 * e,
      282 - 7 * a - 3 * b - 10 * c ** 2 - d + e,
      196 - 23 * a - b ** 2 - 6 * f ** 2 + 8 * g,
      -4 * a ** 2 - b ** 2 + 3 * a * b - 2 * c ** 2 - 5 * f + 11 * g,
    ],
    optimum: 680.6300573,
  },
  {
    name: 'Sellar',
    start: [1, 5, 2],
    lower: [0, -10, 0],
    upper: 10,
    cost: (x) => x[0] ** 2 + x[2] + sellar(x)[0] + exp(-sellar(x)[1]),
    atLeast: (x) => [sellar(x)[0] - 3.16, 24 - sellar(x)[1]],
    optimum: 3.18339395,
  },
];
