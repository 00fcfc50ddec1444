import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { Peer } from './peers/environments.js';
import { settle } from './settle.js';

export const SCRATCH = resolve('out/bench/scratch');

/** What one process took and found. A job prints any of these as JSON on its last line. */
export interface Measurement {
  /** Seconds on the wall clock. `process` is from start to exit. */
  readonly times: Readonly<Record<string, number>>;
  /** Peak resident memory. */
  readonly megabytes: number;
  readonly answers: Readonly<Record<string, number>>;
}

export function scratchFolder(): string {
  mkdirSync(SCRATCH, { recursive: true });
  return mkdtempSync(join(SCRATCH, 'run-'));
}

function measure(command: string, args: readonly string[], cwd: string, env: object = {}): Measurement {
  settle();
  const start = performance.now();
  const run = spawnSync(command, args, {
    cwd,
    env: { ...process.env, ...env },
    encoding: 'utf8',
    maxBuffer: 1 << 28,
  });
  const seconds = (performance.now() - start) / 1000;
  if (run.status !== 0)
    throw new Error(`${command} ${args.join(' ')} failed:\n${run.error?.message ?? run.stderr.slice(-2000)}`);
  const printed: Partial<Measurement> = JSON.parse(run.stdout.trimEnd().split('\n').at(-1)!);
  return { megabytes: NaN, answers: {}, ...printed, times: { ...printed.times, process: seconds } };
}

/** Runs the command line as users do. */
export function measureCli(args: readonly string[]): Measurement {
  return measure(
    process.execPath,
    ['--require', './bench/jobs/peak-memory.cjs', 'bin/plantwright.js', ...args],
    '.',
  );
}

/** Runs a file of jobs/ in a new process. */
export function measureJob(name: string, job: unknown): Measurement {
  return measure(process.execPath, [`out/bench/code/jobs/${name}.js`, JSON.stringify(job)], '.');
}

/** Runs a file of peers/. OpenMDAO's HTML reports are turned off, which only helps the peer. */
export function measurePeer(
  { python }: Peer,
  name: string,
  job: unknown,
  cwd = scratchFolder(),
): Measurement {
  return measure(python, [resolve(`bench/peers/${name}.py`), JSON.stringify(job)], cwd, {
    OPENMDAO_REPORTS: '0',
  });
}
