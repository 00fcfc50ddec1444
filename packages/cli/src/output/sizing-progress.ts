import { formatNumber, formatPercent } from '#core';
import { ProgressBar } from './progress-bar.js';

/** Shows a sizing's cost and gap. Once it has begun, a first Ctrl-C raises `signal`, and a second ends the program. */
export class SizingProgress {
  readonly #bar = new ProgressBar('sizing iterations');
  readonly #stopping = new AbortController();
  #iterations = 0;
  readonly signal: AbortSignal = this.#stopping.signal;

  /** @param units Those of the cost. */
  constructor(private readonly units: string) {}

  readonly update = ({
    cost,
    gap,
    units = this.units,
  }: {
    readonly cost: number;
    readonly gap: number;
    readonly units?: string;
  }): void => {
    if (this.#iterations++ === 0) process.once('SIGINT', this.stop);
    const proof = gap < 1 ? `, gap ${formatPercent(gap, 2)}` : '';
    const best = Number.isFinite(cost) ? `about ${formatNumber(cost)} ${units}${proof}` : 'no design yet';
    this.#bar.update(this.#iterations, undefined, best);
  };

  readonly stop = (): void => {
    console.error('Stopping at the best sizes so far. Press Ctrl-C again to quit.');
    this.#stopping.abort();
  };

  finish(): void {
    process.off('SIGINT', this.stop);
    this.#bar.finish();
  }
}
