import { expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import { PvField } from 'plantwright/converters';
import { sum } from 'plantwright/core';
import { DEGREE } from '../../../src/generation/solar/angles.js';
import { modulePower } from '../../../src/generation/solar/module-power.js';
import { MODULES } from '../../../src/generation/solar/modules.js';
import { MOUNTINGS, tiltFromLatitude } from '../../../src/generation/solar/pv-design.js';
import { SnowCover } from '../../../src/generation/solar/snow-cover.js';
import { Sun } from '../../../../data/src/sun/sun-position.js';
import { AMARILLO, steadyWeather } from './weather.js';

const between = (min, max) => fc.double({ min, max, noNaN: true });

test('the sun stands where the example of NREL’s Solar Position Algorithm has it', () => {
  const sun = new Sun(39.742476, -105.1786);
  expect(sun.moveTo(Date.parse('2003-10-17T12:30:30-07:00'), 820, 11)).toBe(true);
  expect(Math.abs(sun.zenith / DEGREE - 50.11162)).toBeLessThan(0.01);
  expect(Math.abs(Math.atan2(sun.east, sun.north) / DEGREE + 360 - 194.34024)).toBeLessThan(0.01);
});

test('the polar day has power at midnight, and the polar night none at noon', () => {
  const power = (start) => new PvField(steadyWeather({ start, latitude: 78 })).power(100, 1);
  expect(Math.min(...power('2021-06-21T00:00Z'))).toBeGreaterThan(0);
  expect(sum(power('2021-12-21T00:00Z'))).toBe(0);
});

test.each(Object.keys(MODULES))(
  'a %s module gives its data sheet’s rating at standard conditions',
  (name) => {
    expect(modulePower(MODULES[name], 1000, 25)).toBeCloseTo(1, 3);
  },
);

test('module power rises with light and falls with heat', () => {
  fc.assert(
    fc.property(
      fc.constantFrom(...Object.values(MODULES)),
      between(2, 1800),
      between(-60, 100),
      (module, light, celsius) => {
        const power = modulePower(module, light, celsius);
        expect(modulePower(module, light * 1.01, celsius)).toBeGreaterThan(power);
        expect(modulePower(module, light, celsius + 1)).toBeLessThan(power);
      },
    ),
  );
});

test('irradiance, temperature and DC power at a spring noon are those of PySAM 7.1.1', () => {
  const { irradiance, cellTemperature, dcPower } = new PvField(AMARILLO, { mounting: 'one-axis' }).operate(
    1000,
  );
  expect(irradiance[2465] / 996.8).toBeCloseTo(1, 3);
  expect(cellTemperature[2465]).toBeCloseTo(47.09, 1);
  expect(dcPower[2465] / 765.693).toBeCloseTo(1, 3);
});

test('any array stays between zero and its AC rating, and a second face only adds', () => {
  const design = fc.record({
    mounting: fc.constantFrom(...MOUNTINGS),
    tilt: between(0, 90),
    azimuth: between(0, 360),
    groundCoverage: between(0.01, 0.99),
    rotationLimit: between(0, 90),
  });
  fc.assert(
    fc.property(design, between(-90, 90), between(0, 1e6), (given, latitude, capacity) => {
      const weather = steadyWeather({ latitude, dni: 700, dhi: 60 });
      const [front, both] = [0, 0.8].map((bifaciality) =>
        new PvField(weather, { ...given, bifaciality }).power(capacity, 1.3),
      );
      expect(front.every((kW) => kW >= 0 && kW <= capacity / 1.3)).toBe(true);
      expect(sum(both)).toBeGreaterThanOrEqual(sum(front));
    }),
    { numRuns: 25 },
  );
});

test('rows facing north are shaded as much after noon as before it', () => {
  // Solar noon is within a minute of 12:00 on 13 June. PySAM shades only the morning here.
  const weather = steadyWeather({ start: '2021-06-13T00:00Z', latitude: -40 });
  const design = { tilt: 35, groundCoverage: 0.7 };
  const power = new PvField(weather, design).power(1000, 1);
  const unshaded = new PvField(weather, { ...design, groundCoverage: 0.05 }).power(1000, 1);
  expect(power[14] / power[9]).toBeCloseTo(1, 2);
  expect(power[14]).toBeLessThan(0.8 * unshaded[14]);
});

test('upright rows hide part of the sky from each other', () => {
  // Crossed strings for walls one high and two apart: (1 + 2 - sqrt(5)) / 2 of the sky, not a half.
  const dusk = steadyWeather({ start: '2021-03-20T17:30Z', steps: 1, dni: 0, latitude: 0 });
  const { irradiance } = new PvField(dusk, { tilt: 90, groundCoverage: 0.5 }).operate(1000);
  expect(irradiance[0]).toBeCloseTo((100 * (3 - Math.sqrt(5))) / 2, 6);
});

test('backtracking rows cast no shadow on each other', () => {
  const weather = steadyWeather({ dhi: 0 });
  const design = { mounting: 'backtracking', groundCoverage: 0.5, rotationLimit: 90, albedo: 1e-9 };
  const { irradiance } = new PvField(weather, design).operate(1000);
  const level = new PvField(weather, { mounting: 'roof', albedo: 1e-9 }).operate(1000).irradiance;
  // While they backtrack, the rows catch all the beam that falls on the field.
  expect(irradiance[5] * 0.5).toBeCloseTo(level[5], 4);
});

test('15-minute steps over a leap day give the energy of 5-minute steps', () => {
  const energy = (stepSeconds) => {
    const weather = steadyWeather({
      start: '2020-02-28T00:00Z',
      steps: (72 * 3600) / stepSeconds,
      stepSeconds,
    });
    return (sum(new PvField(weather, { tilt: 30 }).power(100, 1.2)) * stepSeconds) / 3600;
  };
  expect(energy(900) / energy(300)).toBeCloseTo(1, 2);
});

test('fresh snow covers the modules, stays in frost, and slides off a module at a time', () => {
  const snow = new SnowCover(2, 1);
  expect(snow.advance(5, 100, -10, 1)).toBe(1);
  expect(Array.from({ length: 6 }, () => snow.advance(5, 500, 0, 1))).toEqual([1, 1, 0.5, 0.5, 0.5, 0]);
});

test('the tilt follows the latitude in either hemisphere', () => {
  expect([-20, 40, -60].map((latitude) => tiltFromLatitude(latitude, 'lat-func'))).toEqual([17.4, 33.5, 60]);
});

test('a percentage given for a fraction is an error', () => {
  expect(() => new PvField(steadyWeather(), { dcLoss: 14 })).toThrow('The PV dcLoss is 14, but must be from');
});
