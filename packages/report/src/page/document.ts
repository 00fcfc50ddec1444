import type { Chart } from './charts.js';

export interface KeyFigure {
  readonly label: string;
  /** A number, then a space and its units. */
  readonly value: string;
  readonly note?: string;
}

export interface Finding {
  /** A word or two, such as `Cost`. */
  readonly topic: string;
  /** Whole sentences. */
  readonly text: string;
}

export interface Table {
  /** The first row is the heading. */
  readonly table: readonly (readonly string[])[];
  /** Whether it is closed until the reader opens it. One that is closed only on screen is always printed. */
  readonly folded?: boolean | 'on screen';
  /** Of the swatch that starts each row under the heading. */
  readonly colours?: readonly string[];
  /** Whether a phone shows each row as a list of its cells, so that none is out of sight. */
  readonly stacks?: boolean;
  /** Whether the last row is the total of the others. */
  readonly hasTotal?: boolean;
}

/** A piece of a report. Neighbours that are `half` wide share a row. Every string but `svg` is plain text. */
export type Block = { readonly title?: string; readonly caption?: string; readonly half?: boolean } & (
  | { readonly figures: readonly KeyFigure[] }
  | { readonly chart: Chart }
  | { readonly svg: string }
  | Table
  | { readonly code: string; readonly folded?: boolean }
);

/** One with no blocks is left out. */
export interface Section {
  readonly title: string;
  readonly intro?: string;
  readonly blocks: readonly Block[];
}

/** Plain data, which survives JSON and so can pass from a worker to a page. */
export interface Report {
  readonly title: string;
  readonly summary?: string;
  /** Short phrases under the title, such as the site and the period. */
  readonly facts: readonly string[];
  /** The findings in plain words, which come first. Default: none. */
  readonly answer?: readonly Finding[];
  readonly figures: readonly KeyFigure[];
  /** What puts the results in doubt. Default: none. */
  readonly checks?: readonly { readonly id: string; readonly message: string }[];
  readonly warnings: readonly string[];
  readonly sections: readonly Section[];
}
