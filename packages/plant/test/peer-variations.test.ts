// peer-variations.json holds what H2Integrate 0.10.0's own components give for each config and its inputs. An input
// list repeats to fill the steps, and one expected number is an output's mean. Outputs that rest on a fault of
// the peer (docs/differences.md) are left out.
import { readFileSync } from 'node:fs';
import { TimeGrid } from 'plantwright/converters';
import { runComponents } from '../../../test/support/harness.js';
import { CATALOG } from '../src/registry/catalog.js';

const CASES = JSON.parse(readFileSync(new URL('peer-variations.json', import.meta.url), 'utf8'));

test.each(CASES)('$title agrees with the peer', async ({ steps, tolerance, models, inputs, expected }) => {
  const context = { time: new TimeGrid({ steps }), plantLife: 5, targetDollarYear: 2022 };
  const parts = [];
  for (const [name, config] of Object.entries(models))
    parts.push(new (await CATALOG[name]())(config, context));
  const given = Object.entries(inputs).map(([name, value]) => [
    name.replace('command_value', 'demand'),
    Array.isArray(value) ? Float64Array.from({ length: steps }, (_, t) => value[t % value.length]) : value,
  ]);
  const problem = await runComponents(parts, Object.fromEntries(given));
  const wrong = Object.entries(expected).flatMap(([name, value]) => {
    const values = [...problem.getArray(name)];
    const ours = Array.isArray(value) ? values : [values.reduce((a, b) => a + b) / values.length];
    const theirs = [value].flat();
    const allowed = tolerance * Math.max(...theirs.map(Math.abs));
    return theirs.every((one, i) => Math.abs(ours[i] - one) <= allowed)
      ? []
      : [`${name} is ${ours}, not ${theirs}`];
  });
  expect(wrong).toEqual([]);
});
