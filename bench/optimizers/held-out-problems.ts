// Hock and Schittkowski's problems on which the drivers were not developed. They show what a new problem may expect,
// so do not tune on them.
import type { TestProblem } from './problems.js';

const { sin, log, exp, sqrt, SQRT2 } = Math;

export const HELD_OUT: readonly TestProblem[] = [
  {
    name: 'HS16',
    start: [-2, 1],
    lower: [-0.5, -Infinity],
    upper: [0.5, 1],
    cost: ([a, b]) => 100 * (b - a ** 2) ** 2 + (1 - a) ** 2,
    atLeast: ([a, b]) => [a + b * b, a * a + b],
    optimum: 0.25,
    localOptimum: 23.14466094,
  },
  {
    name: 'HS17',
    start: [-2, 1],
    lower: [-0.5, -Infinity],
    upper: [0.5, 1],
    cost: ([a, b]) => 100 * (b - a ** 2) ** 2 + (1 - a) ** 2,
    atLeast: ([a, b]) => [b * b - a, a * a - b],
    optimum: 1,
  },
  {
    name: 'HS20',
    start: [-2, 1],
    lower: [-0.5, -Infinity],
    upper: [0.5, Infinity],
    cost: ([a, b]) => 100 * (b - a ** 2) ** 2 + (1 - a) ** 2,
    atLeast: ([a, b]) => [a + b * b, a * a + b, a * a + b * b - 1],
    optimum: 81.5 - 25 * sqrt(3),
    localOptimum: 40.19872981,
  },
  {
    name: 'HS24',
    start: [1, 0.5],
    lower: 0,
    cost: ([a, b]) => (((a - 3) ** 2 - 9) * b ** 3) / (27 * sqrt(3)),
    atLeast: ([a, b]) => [a / sqrt(3) - b, a + sqrt(3) * b, 6 - a - sqrt(3) * b],
    optimum: -1,
  },
  {
    name: 'HS30',
    start: [1, 1, 1],
    lower: [1, -10, -10],
    upper: 10,
    cost: ([a, b, c]) => a * a + b * b + c * c,
    atLeast: ([a, b]) => [a * a + b * b - 1],
    optimum: 1,
  },
  {
    name: 'HS31',
    start: [1, 1, 1],
    lower: [-10, 1, -10],
    upper: [10, 10, 1],
    cost: ([a, b, c]) => 9 * a * a + b * b + 9 * c * c,
    atLeast: ([a, b]) => [a * b - 1],
    optimum: 6,
  },
  {
    name: 'HS33',
    start: [0, 0, 3],
    lower: 0,
    upper: [Infinity, Infinity, 5],
    cost: ([a, , c]) => (a - 1) * (a - 2) * (a - 3) + c,
    atLeast: ([a, b, c]) => [c * c - a * a - b * b, a * a + b * b + c * c - 4],
    optimum: SQRT2 - 6,
    localOptimum: -4,
  },
  {
    name: 'HS37',
    start: [10, 10, 10],
    lower: 0,
    upper: 42,
    cost: ([a, b, c]) => -a * b * c,
    atLeast: ([a, b, c]) => [72 - a - 2 * b - 2 * c, a + 2 * b + 2 * c],
    optimum: -3456,
  },
  {
    name: 'HS41',
    start: [2, 2, 2, 2],
    lower: 0,
    upper: [1, 1, 1, 2],
    cost: ([a, b, c]) => 2 - a * b * c,
    equal: ([a, b, c, d]) => [a + 2 * b + 2 * c - d],
    optimum: 52 / 27,
  },
  {
    name: 'HS44',
    start: [0, 0, 0, 0],
    lower: 0,
    cost: ([a, b, c, d]) => a - b - c - a * c + a * d + b * c - b * d,
    atLeast: ([a, b, c, d]) => [
      8 - a - 2 * b,
      12 - 4 * a - b,
      12 - 3 * a - 4 * b,
      8 - 2 * c - d,
      8 - c - 2 * d,
      5 - c - d,
    ],
    optimum: -15,
    localOptimum: -13,
  },
  {
    name: 'HS45',
    start: [2, 2, 2, 2, 2],
    lower: 0,
    upper: [1, 2, 3, 4, 5],
    cost: ([a, b, c, d, e]) => 2 - (a * b * c * d * e) / 120,
    optimum: 1,
  },
  {
    name: 'HS46',
    start: [0.70710678, 1.75, 0.5, 2, 2],
    cost: ([a, b, c, d, e]) => (a - b) ** 2 + (c - 1) ** 2 + (d - 1) ** 4 + (e - 1) ** 6,
    equal: ([a, b, c, d, e]) => [a * a * d + sin(d - e) - 1, b + c ** 4 * d * d - 2],
    optimum: 0,
  },
  {
    name: 'HS47',
    start: [2, 1.41421356, -1, 0.58578644, 0.5],
    cost: ([a, b, c, d, e]) => (a - b) ** 2 + (b - c) ** 3 + (c - d) ** 4 + (d - e) ** 4,
    equal: ([a, b, c, d, e]) => [a + b * b + c ** 3 - 3, b - c * c + d - 1, a * e - 1],
    optimum: 0,
  },
  {
    name: 'HS49',
    start: [10, 7, 2, -3, 0.8],
    cost: ([a, b, c, d, e]) => (a - b) ** 2 + (c - 1) ** 2 + (d - 1) ** 4 + (e - 1) ** 6,
    equal: ([a, b, c, d, e]) => [a + b + c + 4 * d - 7, c + 5 * e - 6],
    optimum: 0,
  },
  {
    name: 'HS50',
    start: [35, -31, 11, 5, -5],
    cost: ([a, b, c, d, e]) => (a - b) ** 2 + (b - c) ** 2 + (c - d) ** 4 + (d - e) ** 2,
    equal: ([a, b, c, d, e]) => [a + 2 * b + 3 * c - 6, b + 2 * c + 3 * d - 6, c + 2 * d + 3 * e - 6],
    optimum: 0,
  },
  {
    name: 'HS51',
    start: [2.5, 0.5, 2, -1, 0.5],
    cost: ([a, b, c, d, e]) => (a - b) ** 2 + (b + c - 2) ** 2 + (d - 1) ** 2 + (e - 1) ** 2,
    equal: ([a, b, c, d, e]) => [a + 3 * b - 4, c + d - 2 * e, b - e],
    optimum: 0,
  },
  {
    name: 'HS52',
    start: [2, 2, 2, 2, 2],
    cost: ([a, b, c, d, e]) => (4 * a - b) ** 2 + (b + c - 2) ** 2 + (d - 1) ** 2 + (e - 1) ** 2,
    equal: ([a, b, c, d, e]) => [a + 3 * b, c + d - 2 * e, b - e],
    optimum: 1859 / 349,
  },
  {
    name: 'HS53',
    start: [2, 2, 2, 2, 2],
    lower: -10,
    upper: 10,
    cost: ([a, b, c, d, e]) => (a - b) ** 2 + (b + c - 2) ** 2 + (d - 1) ** 2 + (e - 1) ** 2,
    equal: ([a, b, c, d, e]) => [a + 3 * b, c + d - 2 * e, b - e],
    optimum: 176 / 43,
  },
  {
    name: 'HS61',
    start: [0, 0, 0],
    cost: ([a, b, c]) => 4 * a * a + 2 * b * b + 2 * c * c - 33 * a + 16 * b - 24 * c,
    equal: ([a, b, c]) => [3 * a - 2 * b * b - 7, 4 * a - c * c - 11],
    optimum: -143.6461422,
    localOptimum: -81.9190961,
  },
  {
    name: 'HS62',
    start: [0.7, 0.2, 0.1],
    lower: 0,
    upper: 1,
    cost: ([a, b, c]) =>
      -32.174 *
      (255 * log((a + b + c + 0.03) / (0.09 * a + b + c + 0.03)) +
        280 * log((b + c + 0.03) / (0.07 * b + c + 0.03)) +
        290 * log((c + 0.03) / (0.13 * c + 0.03))),
    equal: ([a, b, c]) => [a + b + c - 1],
    optimum: -26272.5144873,
  },
  {
    name: 'HS66',
    start: [0, 1.05, 2.9],
    lower: 0,
    upper: [100, 100, 10],
    cost: ([a, , c]) => 0.2 * c - 0.8 * a,
    atLeast: ([a, b, c]) => [b - exp(a), c - exp(b)],
    optimum: 0.5181632741,
  },
  {
    name: 'HS80',
    start: [-2, 2, 2, -1, -1],
    lower: [-2.3, -2.3, -3.2, -3.2, -3.2],
    upper: [2.3, 2.3, 3.2, 3.2, 3.2],
    cost: ([a, b, c, d, e]) => exp(a * b * c * d * e),
    equal: ([a, b, c, d, e]) => [
      a * a + b * b + c * c + d * d + e * e - 10,
      b * c - 5 * d * e,
      a ** 3 + b ** 3 + 1,
    ],
    optimum: 0.0539498478,
  },
  {
    name: 'HS113',
    start: [2, 3, 5, 5, 1, 2, 7, 3, 6, 10],
    cost: ([a, b, c, d, e, f, g, h, i, j]) =>
      a * a +
      b * b +
      a * b -
      14 * a -
      16 * b +
      (c - 10) ** 2 +
      4 * (d - 5) ** 2 +
      (e - 3) ** 2 +
      2 * (f - 1) ** 2 +
      5 * g * g +
      7 * (h - 11) ** 2 +
      2 * (i - 10) ** 2 +
      (j - 7) ** 2 +
      45,
    atLeast: ([a, b, c, d, e, f, g, h, i, j]) => [
      105 - 4 * a - 5 * b + 3 * g - 9 * h,
      -10 * a + 8 * b + 17 * g - 2 * h,
      8 * a - 2 * b - 5 * i + 2 * j + 12,
      120 - 3 * (a - 2) ** 2 - 4 * (b - 3) ** 2 - 2 * c * c + 7 * d,
      40 - 5 * a * a - 8 * b - (c - 6) ** 2 + 2 * d,
      30 - 0.5 * (a - 8) ** 2 - 2 * (b - 4) ** 2 - 3 * e * e + f,
      -a * a - 2 * (b - 2) ** 2 + 2 * a * b - 14 * e + 6 * f,
      3 * a - 6 * b - 12 * (i - 8) ** 2 + 7 * j,
    ],
    optimum: 24.3062091,
  },
];
