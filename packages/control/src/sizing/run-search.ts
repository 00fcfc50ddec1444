// A search is a generator of its progress, so that the same code runs at once or in turns.

/** How long a search may keep the event loop waiting, in ms. */
const TURN = 100;

/** Runs a search to its end. */
export function finished<P, T>(search: Generator<P, T>, onProgress?: (progress: P) => void): T {
  for (let step = search.next(); ; step = search.next()) {
    if (step.done) return step.value;
    onProgress?.(step.value);
  }
}

/** Runs a search and lets the event loop turn, so that a signal or a click can stop it. */
export async function finishedInTurns<P, T>(
  search: Generator<P, T>,
  onProgress?: (progress: P) => void,
): Promise<T> {
  let turnEnd = performance.now() + TURN;
  for (let step = search.next(); ; step = search.next()) {
    if (step.done) return step.value;
    onProgress?.(step.value);
    if (performance.now() < turnEnd) continue;
    await new Promise((resolve) => setTimeout(resolve));
    turnEnd = performance.now() + TURN;
  }
}
