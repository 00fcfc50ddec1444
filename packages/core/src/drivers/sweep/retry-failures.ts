import type { Session } from '../../host/executor.js';
import type { Case, Recorder } from '../../recorders/recorder.js';
import { CaseLog } from '../cases/case-log.js';
import type { CaseModel } from '../cases/case-model.js';
import type { Readings } from '../cases/case-runner.js';
import type { Point } from '../cases/factors.js';
import type { DriverOptions } from '../driver.js';
import type { Cases } from './generator.js';

/** Each save writes the whole table again. A kill loses at most this much work. */
const SAVE_MILLISECONDS = 20_000;

/**
 * Runs the failed cases that a recorder holds again, and puts their outcomes in their places. All are tried,
 * since a message does not say whether its cause has passed, as a lost connection or a dead worker may have.
 */
export async function retryFailures(
  table: Recorder,
  { layout, warn }: CaseModel,
  cases: Cases,
  open: () => Promise<Session<Point, Readings>>,
  { catol, signal, onProgress }: DriverOptions,
): Promise<void> {
  if (!table.resume || !table.amend) return;
  let latest: Case;
  const catcher: Recorder = { start: () => undefined, record: (entry) => (latest = entry) };
  const log = new CaseLog(layout, { catol, onProgress, recorders: [catcher] }, warn, cases.count);
  const failed: { number: number; point: Point }[] = [];
  const points = cases.points()[Symbol.iterator]();
  for await (const earlier of table.resume(log.columns)) {
    const point: Point | undefined = points.next().value;
    if (!point) return;
    if (earlier.error === undefined) log.addEarlier(point, earlier);
    else failed.push({ number: log.evaluations + failed.length + 1, point });
  }
  table.finish?.();
  if (failed.length === 0) return;

  const unsaved = new Map<number, Case>();
  let [index, savedAt] = [0, Date.now()];
  const outcomes = (await open()).run(
    failed.map(({ point }) => point),
    { signal },
  );
  try {
    for await (const outcome of outcomes) {
      const { number, point } = failed[index++];
      log.add(point, outcome, number);
      unsaved.set(number, latest!);
      if (Date.now() - savedAt < SAVE_MILLISECONDS) continue;
      await table.amend(unsaved);
      unsaved.clear();
      savedAt = Date.now();
    }
  } finally {
    if (unsaved.size > 0) await table.amend(unsaved);
  }
}
