import { expect } from '@jest/globals';
import { TimeGrid } from 'plantwright/converters';
import { Problem } from 'plantwright/core';

/** Series by height, from `{ height: values }`. */
export function byHeight(series) {
  return Object.entries(series).map(([height, values]) => ({
    height: Number(height),
    values: Float64Array.from(values),
  }));
}

/** Eight steps at 80 m: partial load from several sides, full load, a calm and a storm. */
export const WEATHER = {
  file: 'mast.csv',
  speed: byHeight({ 80: [5.5, 7.25, 9, 10.5, 12, 16, 2, 30] }),
  direction: byHeight({ 80: [268, 3, 47.5, 181, 92, 225, 10, 10] }),
  temperature: byHeight({ 80: [15, -5, 30, 10, 0, 20, 15, 15] }),
  pressure: byHeight({ 80: [1, 0.9, 0.95, 1.01, 0.88, 1, 1, 1] }),
};

export const LAYOUT = { x: [0, 520, 1010, 30, 480, 990], y: [0, 20, -30, 410, 450, 400] };
export const CURVE = {
  speeds: [0, 3, 8, 12, 25],
  power: [0, 0, 900, 2500, 2500],
  thrust: [0, 0.9, 0.8, 0.45, 0.05],
};
export const GRID = { layout_options: { row_D_spacing: 5, turbine_D_spacing: 5 } };

export async function runFarm(
  Farm,
  config,
  { weather = WEATHER, inputs = {}, stepSeconds = 3600, cost } = {},
) {
  const warnings = [];
  const time = new TimeGrid({ steps: weather.speed[0].values.length, stepSeconds });
  const problem = new Problem({ onWarning: (message) => warnings.push(message) });
  problem.model.addSubsystem('farm', new Farm(config, { time }), { promotes: ['*'] });
  if (cost) problem.model.addSubsystem('cost', cost, { promotes: ['*'] });
  await problem.setup();
  for (const [name, value] of Object.entries({ wind_resource_data: weather, ...inputs }))
    problem.setVal(name, value);
  problem.runModel();
  return { problem, warnings, power: [...problem.getVal('electricity_out')] };
}

export function expectClose(actual, expected, digits = 3) {
  expect(Array.from(actual)).toEqual(expected.map((value) => expect.closeTo(value, digits)));
}
