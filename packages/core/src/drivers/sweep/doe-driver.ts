import { InputError } from '../../errors.js';
import type { Session } from '../../host/executor.js';
import type { Design } from '../../model/design.js';
import type { Problem } from '../../problem/problem.js';
import { CaseLog } from '../cases/case-log.js';
import { problemModel, type CaseModel } from '../cases/case-model.js';
import type { Readings } from '../cases/case-runner.js';
import type { Point } from '../cases/factors.js';
import { optionsOf } from '../driver-options.js';
import type { Driver, DriverOptions, DriverResult, ParallelOptions } from '../driver.js';
import { checkSweepSize, type CaseGenerator, type Cases } from './generator.js';
import { retryFailures } from './retry-failures.js';

export interface DoeOptions extends ParallelOptions {
  readonly generator: CaseGenerator;
  /** Skip the cases that the first recorder holds, but for those that failed. The model and the cases must be the same. Default: false. */
  readonly resume?: boolean;
}

function* skip(points: Iterable<Point>, count: number): Generator<Point> {
  for (const point of points) if (count-- <= 0) yield point;
}

export function casesOf({ layout }: Pick<CaseModel, 'layout'>, generator: CaseGenerator): Cases {
  if (layout.factors.length === 0) throw new InputError('There is no design variable to sweep.');
  const cases = generator(layout.factors);
  checkSweepSize(cases.count);
  // Faults such as a missing bound show at the first point, before anything is written.
  cases.points()[Symbol.iterator]().next();
  return cases;
}

export async function sweep(
  model: CaseModel,
  cases: Cases,
  options: DriverOptions & Pick<DoeOptions, 'resume'>,
): Promise<DriverResult> {
  for (const message of cases.warnings ?? []) model.warn(message);
  const log = new CaseLog(model.layout, options, model.warn, cases.count);
  // The points are made twice, for the workers and for the log, so that none has to be kept.
  const logged = cases.points()[Symbol.iterator]();
  let session: Session<Point, Readings> | undefined;
  const open = async (): Promise<Session<Point, Readings>> => (session ??= await model.open());
  try {
    if (options.resume) {
      const [first, ...others] = options.recorders ?? [];
      if (!first?.resume)
        throw new InputError('To resume, the first recorder must be one that can, such as CsvRecorder.');
      await retryFailures(first, model, cases, open, options);
      for (const recorder of others) recorder.start(log.columns);
      for await (const earlier of first.resume(log.columns)) {
        if (log.evaluations === cases.count)
          throw new InputError('More cases are recorded than the sweep has.');
        log.addEarlier(logged.next().value, earlier);
        for (const recorder of others) recorder.record(earlier);
      }
    } else log.start();
    const done = log.evaluations;
    const run = { count: cases.count - done, signal: options.signal };
    for await (const outcome of (await open()).run(skip(cases.points(), done), run))
      log.add(logged.next().value, outcome);
  } finally {
    await session?.close();
    log.finish();
  }
  await model.moveTo(log.winner().point);
  return log.result(true);
}

/**
 * A design of experiments: runs every case of a generator, and ends at the best.
 *
 * @example
 * ```ts
 * // A thicker cable costs more, and loses less.
 * const cable = new FunctionComponent({
 *   inputs: { area: { value: 50 } },
 *   outputs: { cost: {} },
 *   compute: ({ area }) => ({ cost: 2 * area + 20_000 / area }),
 * });
 * const problem = new Problem();
 * problem.model.addSubsystem('cable', cable, { promotes: ['*'] });
 * problem.model.addDesignVar('area', { lower: 50, upper: 250 });
 * problem.model.addObjective('cost');
 * problem.driver = new DoeDriver({ generator: fullFactorial(5) });
 * await problem.setup();
 * const { values } = await problem.runDriver();
 * console.log(values.area); // 100
 * ```
 */
export class DoeDriver implements Driver {
  constructor(readonly options: DoeOptions) {}

  async run(problem: Problem, design: Design): Promise<DriverResult> {
    const options: DoeOptions = optionsOf(this, 'sweep', problem);
    const model = problemModel(problem, design, options);
    return sweep(model, casesOf(model, options.generator), options);
  }
}
