import { describe, expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import {
  designedPowerCurve,
  gaussianFarmPower,
  gridLayout,
  hubWeather,
  windFarmPower,
} from 'plantwright/converters';
import { interpolate } from '#core';
import { CurveReader } from '../../../src/generation/wind/turbines/power-curve.js';
import { decay, GAUSSIAN_CUTOFF, log } from '../../../src/generation/wind/wakes/tabulated-math.js';
import { WindFrame } from '../../../src/generation/wind/wakes/wind-frame.js';
import { byHeight, CURVE, expectClose, LAYOUT } from './support.js';

const between = (min, max) => fc.integer({ min: min * 1e5, max: max * 1e5 }).map((value) => value / 1e5);
const AIR = 101_325 / (287.058 * 288.15);

test("the grid is H2Integrate 0.7's", () => {
  const { x, y } = gridLayout(7, {
    rowSpacing: 400,
    turbineSpacing: 600,
    rotation: 30,
    rowOffset: 0.75,
    aspectRatio: 1.5,
  });
  expectClose(x, [0, 519.6152, 1039.2305, 589.7114, 1109.3267, 1628.9419, 659.8076]);
  expectClose(y, [0, -300, -600, 121.4102, -178.5898, -478.5898, 542.8203]);
});

describe('a designed power curve', () => {
  test("is PySAM 7.1.1's", () => {
    const { power } = designedPowerCurve({
      rating: 15_000,
      rotorDiameter: 240,
      maxPowerCoefficient: 0.48,
      maxTipSpeed: 85,
      tipSpeedRatio: 9,
      cutIn: 3,
      driveTrain: 3,
    });
    expectClose(
      [3, 4, 7, 9, 10, 11, 24, 25].map((speed) => power[4 * speed]),
      [0, 663.22221, 4215.38466, 8941.81616, 12068.75052, 15_000, 15_000, 0],
    );
  });

  test('is refused where SAM would give full power from cut-in', () => {
    expect(() => designedPowerCurve({ rating: 1000, rotorDiameter: 250, maxTipSpeed: 80 })).toThrow(
      'has no power curve',
    );
  });

  test('must reach its rating', () => {
    expect(() => designedPowerCurve({ rating: 9000, rotorDiameter: 40 })).toThrow(
      'does not reach its rating',
    );
  });
});

test('hub weather is linear between heights, and a direction turns the short way', () => {
  const weather = hubWeather(
    {
      speed: byHeight({ 10: [1, 1], 80: [6, 8], 120: [10, 8] }),
      direction: byHeight({ 80: [350, 100], 120: [10, 340] }),
      temperature: byHeight({ 2: [15, 15] }),
      pressure: byHeight({ 0: [2, 2], 100: [1, 1] }),
    },
    90,
  );
  expectClose(weather.speed, [7, 8]);
  expectClose(weather.direction, [355, 70]);
  expectClose(weather.airDensity, [1.225, 1.225]);
});

const MODELS = {
  simple: { model: 'simple', turbulence: 0.1 },
  park: { model: 'park', decayConstant: 0.07 },
  'eddy-viscosity': { model: 'eddy-viscosity', turbulence: 0.1 },
  gaussian: undefined,
};

function farmPower(name, layout, speed, direction) {
  const farm = { curve: CURVE, rotorDiameter: 100, layout };
  const weather = { speed, direction, airDensity: speed.map(() => AIR) };
  if (MODELS[name]) return windFarmPower({ ...farm, wakes: MODELS[name] }, weather);
  return gaussianFarmPower(
    {
      ...farm,
      hubHeight: 80,
      turbulence: 0.06,
      densityRatio: 1,
      shear: 0,
      veer: 0,
      gridPoints: 2,
      deficit: { alpha: 0.58, beta: 0.077, ka: 0.38, kb: 0.004 },
      addedTurbulence: { constant: 0.5, ai: 0.8, initial: 0.1, downstream: -0.32 },
      drift: { offset: 0, slope: 0 },
      combination: 'squares',
    },
    weather,
  );
}

test('a Park wake at five diameters is as by hand', () => {
  const waked = 8 * (1 - (1 - Math.sqrt(1 - 0.8)) / (1 + 2 * 0.07 * 5) ** 2);
  expectClose(farmPower('park', { x: [0, 500], y: [0, 0] }, [8], [270]), [900 + 180 * (waked - 3)]);
});

/** The published equations of the simple model, pair by pair, for rotors of 100 m and a turbulence of 0.1. */
function simpleWakesByHand({ x, y }, freeSpeed, direction) {
  const [sin, cos] = [Math.sin, Math.cos].map((of) => of((direction * Math.PI) / 180));
  const turbines = x
    .map((east, i) => ({ x: -(east * sin + y[i] * cos) / 100, y: (east * cos - y[i] * sin) / 100 }))
    .map((place) => ({ ...place, speed: freeSpeed, turbulence: 0.1 }))
    .sort((a, b) => a.x - b.x);
  let total = 0;
  for (const source of turbines) {
    const power = interpolate(source.speed, CURVE.speeds, CURVE.power);
    const thrust = power > 0 ? interpolate(source.speed, CURVE.speeds, CURVE.thrust) : 0;
    total += power;
    for (const target of turbines) {
      const [along, across] = [target.x - source.x, target.y - source.y];
      if (along <= 0 || Math.abs(across) > 10) continue;
      target.turbulence = Math.hypot(target.turbulence, (thrust / 7) * (1 - 0.4 * Math.log(4 * along)));
      const sigma = along * target.turbulence;
      target.speed *= Math.max(0, 1 - (thrust / (16 * sigma ** 2)) * Math.exp(-0.5 * (across / sigma) ** 2));
    }
  }
  return total;
}

test.each([
  ['a grid', 0],
  ['a scattered farm', 150],
])('simple wakes in %s follow their equations', (_, scatter) => {
  const places = Array.from({ length: 60 }, (_, i) => i);
  const layout = {
    x: places.map((i) => 500 * (i % 8) + scatter * Math.sin(i * i)),
    y: places.map((i) => 700 * (i >> 3) + scatter * Math.cos(3 * i * i)),
  };
  const farm = { curve: CURVE, rotorDiameter: 100, layout, wakes: { model: 'simple', turbulence: 0.1 } };
  // The odd offset keeps turbines from standing exactly abreast.
  const winds = fc.array(
    fc.tuple(
      between(4, 14),
      between(0, 360).map((angle) => angle + 1e-3 / Math.PI),
    ),
    { minLength: 1 },
  );
  fc.assert(
    fc.property(winds, (steps) => {
      const [speed, direction] = [0, 1].map((part) => steps.map((step) => step[part]));
      const power = windFarmPower(farm, { speed, direction, airDensity: speed.map(() => AIR) });
      steps.forEach((step, i) => expect(power[i] / simpleWakesByHand(layout, ...step)).toBeCloseTo(1, 6));
    }),
    { numRuns: 20 },
  );
});

describe.each(Object.keys(MODELS))('%s wakes', (name) => {
  test('take power, and never add it', () => {
    fc.assert(
      fc.property(between(3.1, 24), between(0, 360), (speed, direction) => {
        const [power] = farmPower(name, LAYOUT, [speed], [direction]);
        expect(power).toBeGreaterThan(0);
        expect(power).toBeLessThanOrEqual(6 * interpolate(speed, CURVE.speeds, CURVE.power) + 1e-8);
      }),
      { numRuns: 30 },
    );
  });

  test('are the same when the farm turns with the wind, even for turbines exactly abreast', () => {
    const directions = [0, 45, 90, 180, 270, 33.3];
    const power = (rotation) =>
      farmPower(
        name,
        gridLayout(9, { rowSpacing: 500, turbineSpacing: 500, rotation }),
        directions.map(() => 8),
        directions.map((direction) => direction + rotation),
      );
    const upright = [...power(0)];
    fc.assert(
      fc.property(between(-400, 400), (rotation) => expectClose(power(rotation), upright, 2)),
      { numRuns: 10 },
    );
  });

  test('refuse a gap in the weather', () => {
    expect(() => farmPower(name, LAYOUT, [8, 8], [0, NaN])).toThrow('direction[1] is NaN');
  });
});

test('a frame lists every turbine within the reach of a wake, and orders them downwind', () => {
  const { x, y } = gridLayout(30, { rowSpacing: 300, turbineSpacing: 700, rowOffset: 0.3 });
  const frame = new WindFrame({ x, y }, 100, { halfWidth: 1, spread: 0.3, length: 25 });
  fc.assert(
    fc.property(between(-360, 720), (direction) => {
      frame.face(direction);
      const { downwind, crosswind, firstTarget, targets, order } = frame;
      const missed = [...order].flatMap((source) =>
        [...order].filter((target) => {
          const along = downwind[target] - downwind[source];
          const isReached =
            along > 0 && along <= 25 && Math.abs(crosswind[target] - crosswind[source]) <= 1 + 0.3 * along;
          return (
            isReached && !targets.subarray(firstTarget[source], firstTarget[source + 1]).includes(target)
          );
        }),
      );
      expect(missed).toEqual([]);
      expectClose(
        [...order].map((turbine) => downwind[turbine]),
        [...downwind.toSorted()],
        8,
      );
    }),
    { numRuns: 40 },
  );
});

test('the tabulated functions agree with Math', () => {
  fc.assert(
    fc.property(between(0, GAUSSIAN_CUTOFF), between(0.5, 1100), (exponent, x) => {
      expect(decay(exponent) / Math.exp(-exponent)).toBeCloseTo(1, 9);
      expect(log(x)).toBeCloseTo(Math.log(x), 9);
    }),
  );
});

test('a curve is linear between its points, may drop at one speed, and is zero beyond them', () => {
  const curve = new CurveReader({ speeds: [2, 4, 4.001, 18, 18, 30], power: [10, 20, 40, 40, 0, 6] });
  expectClose(
    [1.9, 2, 3, 4.0005, 17.999, 18, 24, 30, 30.1].map((speed) => curve.power.at(speed)),
    [0, 10, 15, 30, 40, 0, 3, 6, 0],
  );
});
