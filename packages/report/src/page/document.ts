import type { Chart } from './charts.js';

export interface KeyFigure {
  readonly label: string;
  /** A number, then a space and its units. */
  readonly value: string;
  readonly note?: string;
}

/** A piece of a report. Neighbours that are `half` wide share a row. Every string but `svg` is plain text. */
export type Block = { readonly title?: string; readonly caption?: string; readonly half?: boolean } & (
  | { readonly figures: readonly KeyFigure[] }
  | { readonly chart: Chart }
  | { readonly svg: string }
  // The first row is the heading. What is `folded` is closed until the reader opens it.
  | { readonly table: readonly (readonly string[])[]; readonly folded?: boolean }
  | { readonly code: string; readonly folded?: boolean }
);

/** One with no blocks is left out. */
export interface Section {
  readonly title: string;
  readonly intro?: string;
  readonly blocks: readonly Block[];
}

export interface Report {
  readonly title: string;
  readonly summary?: string;
  /** Short phrases under the title, such as the site and the period. */
  readonly facts: readonly string[];
  readonly figures: readonly KeyFigure[];
  /** What puts the results in doubt. Default: none. */
  readonly checks?: readonly { readonly id: string; readonly message: string }[];
  readonly warnings: readonly string[];
  readonly sections: readonly Section[];
}
