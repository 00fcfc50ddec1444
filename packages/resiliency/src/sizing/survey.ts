import type { LoadMargins } from './load-margins.js';

/** The share of starts, on each side of an allowance, that counts as near it. */
const BAND = 0.01;
/** Keeps starts with the very same margin together. */
const TIE = 1e-5;

/** Chooses the starts that later samples must include, from one design's results on every start. */
export class Survey {
  /** The starts to include in every sample, each with a weight of 1. */
  readonly critical = new Set<number>();
  /** For each start, a label that it shares with those that lose load in the same scenarios. */
  readonly kinds: string[];

  constructor(steps: number) {
    this.kinds = Array<string>(steps).fill('');
  }

  /**
   * For a limit on LOLP, marks as critical the starts whose margins rank within `BAND` of the limit. A small
   * change in the design can tip those. The others are clearly lost or clearly served, so a sample can count
   * them.
   */
  watchAllowance(margins: LoadMargins, allowance: number): void {
    const lost = new Set(allowance > BAND ? margins.failingAt(margins.quantile(allowance - BAND) - TIE) : []);
    for (const place of margins.failingAt(margins.quantile(allowance + BAND) + TIE))
      if (!lost.has(place)) this.critical.add(place + 1);
    this.kinds.forEach((kind, place) => (this.kinds[place] = kind + Number(lost.has(place))));
  }

  /** For any other metric: every start that loses load, and those nearest to it. */
  watchLosses(margins: LoadMargins): void {
    const share = margins.failingAt(0).length / this.kinds.length;
    for (const place of margins.failingAt(margins.quantile(Math.min(share + BAND, 1 - 1e-6)) + TIE))
      this.critical.add(place + 1);
  }
}
