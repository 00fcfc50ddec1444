import { InputError } from '#core';
import { isSampled, resultsAgree } from '#core/digest';
import { CaseLog, type CaseModel, type Cases, type Point } from '#core/drivers';
import { CsvRecorder, type Case } from '#core/recorders';

const FIRST_CASES = 8;

interface EarlierCase extends Case {
  readonly point: Point;
}

/** A sample of a table's rows, with the best. Nothing if its columns or its points are not this sweep's. */
async function sampleOf(
  path: string,
  { layout }: CaseModel,
  cases: Cases,
): Promise<EarlierCase[] | undefined> {
  const log = new CaseLog(layout, {}, () => undefined);
  const table = new CsvRecorder(path);
  const points = cases.points()[Symbol.iterator]();
  const sample: EarlierCase[] = [];
  let best: EarlierCase | undefined;
  try {
    for await (const row of table.resume(log.columns)) {
      const point: Point | undefined = points.next().value;
      // A cell of the table does not say whether it was a number or text.
      if (
        !point?.every(
          (value, i) => String(value) === String(row.values[i] ?? '') || Number(value) === row.values[i],
        )
      )
        return undefined;
      if (isSampled(log.evaluations, FIRST_CASES)) sample.push({ ...row, point });
      const before = log.best;
      log.addEarlier(point, row);
      if (log.best !== before) best = { ...row, point };
    }
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  } finally {
    table.finish();
  }
  return best ? [...sample, best] : sample;
}

/** Whether a sample of the cases that another build recorded comes out the same here. Nothing if it cannot tell. */
export async function recheckCases(
  path: string,
  model: CaseModel,
  cases: Cases,
  signal?: AbortSignal,
): Promise<boolean | undefined> {
  const sample = await sampleOf(path, model, cases);
  if (!sample) return undefined;
  const session = await model.open();
  try {
    let index = 0;
    for await (const outcome of session.run(
      sample.map(({ point }) => point),
      { count: sample.length, signal },
    )) {
      const { point, values, error } = sample[index++];
      const agrees = outcome.ok
        ? error === undefined && resultsAgree(values.slice(point.length).map(Number), outcome.value.values)
        : error !== undefined;
      if (!agrees) return false;
    }
    return true;
  } finally {
    await session.close();
  }
}
