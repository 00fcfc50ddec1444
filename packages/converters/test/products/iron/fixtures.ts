import { TimeGrid } from 'plantwright/converters';
import { expectMeans as expectWithin } from '../../../../../test/support/expect-means.js';
import { runComponents } from '../../../../../test/support/harness.js';

export const CONTEXT = { time: new TimeGrid({ steps: 3 }), targetDollarYear: 2022 };

/** The peer rounds its gallon in the seventh figure. */
export const expectMeans = (problem, expected) => expectWithin(problem, expected, 3e-7);

/** Runs a performance model with its cost model. */
export function run([Model, Cost], shared, { performance, cost, inputs, context } = {}) {
  const all = { ...CONTEXT, ...context };
  return runComponents(
    [new Model({ ...shared, ...performance }, all), new Cost({ ...shared, ...cost }, all)],
    inputs,
  );
}
