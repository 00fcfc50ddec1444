import { expect, test } from '@jest/globals';
import { TimeGrid } from 'plantwright/converters';
import { Component, Problem } from 'plantwright/core';
import { Resiliency } from 'plantwright/resiliency';

const time = new TimeGrid({ steps: 4 });

class Ports extends Component {
  series = (name, value, units) => this.addInput(name, { shape: 4, value, units });
  load = this.series('load', 8, 'MW');
  output = this.series('output', 0, 'MW');
  fuel = this.series('fuel', 1000, 'kg/h');
  soc = this.series('soc', 1, 'unitless');
  share = this.series('share', [1, 0.5, 1, 1], 'unitless');
  compute() {}
}

/** The mean MWh that 8 MW goes without in an hour with no grid, beside a generator of 10 MW. */
async function unserved(hasTank) {
  const problem = new Problem();
  const { load, output, fuel, soc, share } = problem.model.addSubsystem('ports', new Ports());
  const feeds = [{ bus: 'hydrogen', rate: 50, offered: fuel }];
  const tank = { kind: 'store', bus: 'hydrogen', capacity: 1e5, chargeRate: 1e3, dischargeRate: 1e3, soc };
  const outages = new Resiliency({
    time,
    assets: {
      grid: { kind: 'supply', bus: 'electricity', importLimit: 10 },
      cell: { kind: 'converter', bus: 'electricity', size: 10, output, feeds, availability: share },
      ...(hasTank && { tank }),
    },
    fuelCycles: hasTank ? { tank: { generator: 'cell' } } : {},
    demands: { ports: load },
    scenarios: { cut: { durationHours: 1, outaged: ['grid'] } },
  });
  problem.model.addSubsystem('outages', outages);
  for (const { variable, input } of outages.links)
    problem.model.connect(`ports.${variable}`, `outages.${input}`, { fromInput: true });
  await problem.setup();
  problem.runModel();
  return problem.getScalar('outages.mean_EUE');
}

test('a generator has its availability in each step of an outage', async () => {
  expect(await unserved(false)).toBeCloseTo(3 / 4, 9);
});

test('one that is fed by a store has its least availability in all', async () => {
  expect(await unserved(true)).toBeCloseTo(3, 9);
});
