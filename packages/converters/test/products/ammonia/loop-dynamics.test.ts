import { followFeeds } from '../../../src/products/ammonia/loop-dynamics.js';

const FREE = { turndown: 0, up: Infinity, down: Infinity, starts: [], ridesThrough: true };
const follow = (allowed, limits) =>
  [...followFeeds(Float64Array.from(allowed), { ...FREE, ...limits })].map((load) => Number(load.toFixed(9)));

test('it winds down ahead of a steep fall, or is stopped by it', () => {
  expect(follow([1, 1, 1, 0.4, 0.4], { down: 0.5 })).toEqual([1, 1, 0.9, 0.4, 0.4]);
  expect(follow([1, 1, 1, 0.4, 0.4], { down: 0.5, ridesThrough: false })).toEqual([1, 1, 0.5, 0, 0.4]);
});

test('a long stop takes the cold delay, and a short one the warm delay', () => {
  const starts = [
    { after: 2, delay: 1.5 },
    { after: 1, delay: 0.25 },
  ];
  expect(follow([1, 0.1, 1, 0, 0, 1, 1, 1], { turndown: 0.2, starts })).toEqual([
    1, 0, 0.75, 0, 0, 0, 0.5, 1,
  ]);
});

test('it never makes more than its feeds allow, and riding through keeps both ramps', () => {
  let seed = 19;
  const random = () => (seed = (seed * 16_807) % 2_147_483_647) / 2_147_483_647;
  for (let trial = 0; trial < 300; trial++) {
    const allowed = Array.from({ length: 40 }, random);
    const starts = [{ after: 1 + 3 * random(), delay: 3 * random() }].slice(trial % 2);
    const limits = { turndown: random() / 2, up: 0.05 + random(), down: 0.05 + random(), starts };
    const [smooth, stopped] = [true, false].map((ridesThrough) =>
      follow(allowed, { ...limits, ridesThrough }),
    );
    expect(
      [smooth, stopped].every((load) => load.every((one, t) => one >= 0 && one <= allowed[t] + 1e-9)),
    ).toBe(true);
    const changes = smooth.slice(1).map((load, t) => load - smooth[t]);
    expect(changes.every((change) => change <= limits.up + 1e-8 && -change <= limits.down + 1e-8)).toBe(true);
  }
});
