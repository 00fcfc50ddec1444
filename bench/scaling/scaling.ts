import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { summarize } from '../compare.js';
import { measureCli, scratchFolder, type Measurement } from '../measure.js';
import { median } from '../median.js';
import {
  withCandidates,
  withCases,
  withFinerSteps,
  withGaussianTurbines,
  withTechnologies,
  withTurbines,
  withYears,
} from './sized-studies.js';

export interface Growth {
  readonly label: string;
  readonly usual: Measurement;
  readonly tenfold: Measurement;
}

export interface WorkerGain {
  readonly cases: number;
  /** Seconds of the whole process. */
  readonly one: number;
  readonly two: number;
  readonly identical: boolean;
}

const SIZES: readonly { label: string; runs: number; study(scale: number): string[] }[] = [
  {
    label: 'Wind to hydrogen, 1 and 10 years',
    runs: 3,
    study: (scale) => withYears('test/released-examples/wind-hydrogen/study.yaml', scale),
  },
  {
    label: 'Wind and battery dispatch, 1 and 10 years',
    runs: 3,
    study: (scale) => withYears('test/released-examples/wind-battery/study.yaml', scale),
  },
  { label: '10 and 100 technologies', runs: 3, study: (scale) => withTechnologies(10 * scale) },
  ...['simple', 'Park', 'eddy-viscosity'].map((wakes, model) => ({
    label: `50 and 500 turbines, ${wakes} wakes`,
    runs: 1,
    study: (scale: number) => withTurbines(50 * scale, model),
  })),
  {
    label: '50 and 500 turbines, Gaussian wakes',
    runs: 1,
    study: (scale) => withGaussianTurbines(50 * scale),
  },
  { label: 'Least-cost sizes, 8,760 and 87,600 steps', runs: 1, study: withFinerSteps },
  { label: 'Least-cost sizes of 4 and 40 assets', runs: 1, study: withCandidates },
  { label: '10,000 and 100,000 cases, one worker', runs: 1, study: (scale) => withCases(10_000 * scale, 1) },
];

function run(study: readonly string[], out = scratchFolder()): Measurement {
  return measureCli(['run', ...study, '--out', out]);
}

/** Whole processes at a usual size and at ten times that. */
export function measureGrowth(): Growth[] {
  return SIZES.map(({ label, runs, study }) => {
    console.error(`scaling: ${label}`);
    const [usual, tenfold] = [study(1), study(10)].map((sized) => summarize(runs, () => run(sized)));
    return { label, usual, tenfold };
  });
}

/** The same sweep on one worker and on two, in turns, since a shared machine's speed drifts. Each counts with its median. */
export function measureWorkers(cases = 50_000): WorkerGain {
  const runs = [1, 2, 1, 2, 1, 2].map((workers) => {
    console.error(`workers: ${workers}`);
    const out = scratchFolder();
    const seconds = run(withCases(cases, workers), out).times.process;
    return { workers, seconds, table: readFileSync(join(out, 'cases.csv')) };
  });
  const [one, two] = [1, 2].map((count) =>
    median(runs.filter(({ workers }) => workers === count).map(({ seconds }) => seconds)),
  );
  return { cases, one, two, identical: runs.every(({ table }) => table.equals(runs[0].table)) };
}
