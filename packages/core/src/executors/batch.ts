import { isSlip, messageOf } from '../errors.js';
import type { BatchResult, Outcome, TaskRunner } from '../host/executor.js';

export function failureOf(error: unknown): Outcome<never> {
  return { ok: false, error: messageOf(error), ...(isSlip(error) && { fatal: true }) };
}

export async function runBatch<Item, Result>(
  runner: TaskRunner<Item, Result>,
  items: readonly Item[],
): Promise<BatchResult<Result>> {
  const started = performance.now();
  const outcomes: Outcome<Result>[] = [];
  for (const item of items) {
    try {
      outcomes.push({ ok: true, value: await runner.run(item) });
    } catch (error) {
      outcomes.push(failureOf(error));
    }
  }
  return { outcomes, milliseconds: performance.now() - started };
}
