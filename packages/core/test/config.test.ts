import { expect, test } from '@jest/globals';
import { ConfiguredComponent, field } from 'plantwright/core';
import { runComponents } from '../../../test/support/harness.js';
import { csvRow } from '../src/support/csv.js';

class Pump extends ConfiguredComponent {
  static schema = field.object(
    'A pump',
    {
      rating: field.number('Its power', { units: 'kW', minimum: 0 }),
      mode: field.choice('How it runs', ['steady', 'pulsed'], { default: 'steady' }),
      note: field.text('Anything', { optional: true }),
      limits: field.object('Limits', { head: field.number('Head', { default: 7 }) }, { default: {} }),
      flow: field.anyOf('Flow', [field.number(''), field.list('', field.number(''))], { optional: true }),
    },
    { ignored: ['colour'], refused: { cavitation: 'Derate the pump instead.' } },
  );
  rating = this.addParameter('rating');

  compute() {}
}

const faultsOf = (config) => {
  try {
    return [new Pump(config)];
  } catch (error) {
    return error.faults;
  }
};

test('defaults fill a copy, and a parameter is an input with units', async () => {
  const given = { rating: 500, colour: 'red', note: null };
  const pump = new Pump(given);
  expect(pump.config).toEqual({ rating: 500, colour: 'red', mode: 'steady', limits: { head: 7 } });
  expect(given).toEqual({ rating: 500, colour: 'red', note: null });
  expect((await runComponents(pump)).getVal('rating', { units: 'MW' })).toBe(0.5);
});

test.each([
  [{}, 'Pump.rating is missing. Its power (kW).'],
  [{ rating: -1 }, 'Pump.rating is -1, but must be at least 0.'],
  [
    { rating: '1,500' },
    "Pump.rating is '1,500', but must be a number. Write a number without a comma, as 1500 or 1.5.",
  ],
  [{ rating: NaN }, 'Pump.rating is NaN, but must be a number.'],
  [{ rating: 1, mode: 'fast' }, "Pump.mode is 'fast', but must be one of 'steady', 'pulsed'."],
  [{ rating: 1, limits: { head: null } }, 'Pump.limits.head is empty, but must be a number.'],
  [{ rating: 1, limits: { heat: 1 } }, "Pump.limits.heat is not a known key. Did you mean 'head'?"],
  [{ rating: 1, cavitation: true }, 'Pump.cavitation is not supported. Derate the pump instead.'],
  [{ rating: 1, flow: 'high' }, "Pump.flow is 'high', but must be a number, or a list."],
  [{ rating: 1, flow: [1, 'x'] }, "Pump.flow.1 is 'x', but must be a number."],
])('%j is refused', (config, fault) => {
  expect(faultsOf(config)).toEqual([fault]);
});

test('text in a CSV cell stays text', () => {
  expect(csvRow(['=1+1', 'a,"b"', -2, undefined])).toBe(`'=1+1,"a,""b""",-2,\n`);
});

test('a parameter with no value cannot become an input of 0', () => {
  class Loose extends ConfiguredComponent {
    static schema = field.object('', { size: field.number('', { optional: true }) });
    size = this.addParameter('size');
    compute() {}
  }
  expect(() => new Loose({})).toThrow("size is missing, but the input 'size' needs one.");
});
