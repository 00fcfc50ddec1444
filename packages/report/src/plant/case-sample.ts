import type { Case, CaseColumn, Recorder } from '#core/recorders';
import { HEADLINE } from '#plant';

const MOST_CASES = 2000;
const MOST_COLUMNS = { design: 12, objective: 1, constraint: 6, recorded: 40 };

export interface SampledCase extends Omit<Case, 'error'> {
  /** From 1, as in cases.csv. */
  readonly number: number;
  readonly failed: boolean;
}

/** Keeps an even sample of a driver's cases in bounded memory, however many there are. */
export class CaseSample implements Recorder {
  /** Those that are kept: of the recorded ones, headline figures first. */
  columns: readonly CaseColumn[] = [];
  cases: SampledCase[] = [];
  /** The evaluations at which an optimizer's best objective changed, with its new value. */
  improvements: [evaluation: number, objective: number][] = [];
  #places: number[] = [];
  #count = 0;
  #share = 1;

  /** How many cases the driver has recorded. A search may record only some of its evaluations. */
  get recorded(): number {
    return this.#count;
  }

  start(columns: readonly CaseColumn[]): void {
    const rank = ({ role, name }: CaseColumn): number => +(role === 'recorded' && !HEADLINE.test(name));
    this.columns = Object.entries(MOST_COLUMNS).flatMap(([role, most]) =>
      columns
        .filter((column) => column.role === role)
        .sort((a, b) => rank(a) - rank(b))
        .slice(0, most),
    );
    this.#places = this.columns.map((column) => columns.indexOf(column));
  }

  record({ values, feasible, error, checks }: Case): void {
    const number = ++this.#count;
    if (lotOf(number) >= this.#share) return;
    this.cases.push({
      number,
      values: this.#places.map((place) => values[place]),
      feasible,
      checks,
      failed: error !== undefined,
    });
    while (this.cases.length > MOST_CASES) {
      this.#share *= 0.9;
      this.cases = this.cases.filter((kept) => lotOf(kept.number) < this.#share);
    }
  }

  noteBest(evaluation: number, objective: number | undefined): void {
    if (objective === undefined || objective === this.improvements.at(-1)?.[1]) return;
    if (this.improvements.length >= MOST_CASES)
      this.improvements = this.improvements.filter((_, i) => i % 2 === 0);
    this.improvements.push([evaluation, objective]);
  }
}

/**
 * A number from 0 to 1 that decides whether a case is kept. Multiples of the golden ratio spread evenly and
 * never repeat. Keeping every nth case instead could show only one level of a factorial design.
 */
function lotOf(number: number): number {
  return (number * 0.6180339887498949) % 1;
}
