// What Node tells the browser to draw. All of it is plain data, and its labels include their units.

export interface FlowNode {
  readonly label: string;
  readonly colour: string;
}

/** Its ends are places in the chart's nodes. */
export interface FlowEdge {
  readonly from: number;
  readonly to: number;
  readonly lines: readonly string[];
}

export interface FlowChart {
  readonly kind: 'flow';
  readonly nodes: readonly FlowNode[];
  readonly edges: readonly FlowEdge[];
}

/** Its links form no ring, and every node has one. */
export interface SankeyChart {
  readonly kind: 'sankey';
  readonly nodes: readonly (FlowNode & { readonly note: string })[];
  readonly links: readonly (Omit<FlowEdge, 'lines'> & { readonly value: number; readonly colour: string })[];
}

export interface BarPart {
  readonly row: string;
  /** Decides the colour. It may be empty. */
  readonly group: string;
  readonly value: number;
}

/** Horizontal stacked bars, with rows in the order of their first parts. */
export interface BarChart {
  readonly kind: 'bars';
  readonly label: string;
  readonly groups: readonly string[];
  /** One for each group. Default: the next of the palette. */
  readonly colours?: readonly string[];
  readonly parts: readonly BarPart[];
}

export interface PointLayer {
  readonly label: string;
  /** `faint` is for infeasible points, and `ring` picks out a chosen one. */
  readonly mark: 'columns' | 'line' | 'steps' | 'dots' | 'faint' | 'ring';
  /** A third number shades the point. */
  readonly points: readonly (readonly [x: number | string, y: number, shade?: number])[];
}

export interface PointChart {
  readonly kind: 'points';
  readonly x: string;
  readonly y: string;
  readonly shade?: string;
  readonly layers: readonly PointLayer[];
}

export interface Clock {
  /** When the first value begins, in ms on a UTC calendar whose year is not shown. */
  readonly start: number;
  /** The time that one value covers, in ms. */
  readonly step: number;
  readonly count: number;
}

export interface Trace {
  readonly label: string;
  /** Areas are stacked. A `range` is a line with a band from its least to its greatest value. */
  readonly mark: 'area' | 'line' | 'range' | 'target' | 'shortfall';
  /** Default: the next of the palette. */
  readonly colour?: string;
  /** Little-endian 32-bit floats in base 64, or the one value of a constant series. */
  readonly values: string | number;
}

export interface Panel {
  readonly title: string;
  readonly units: string;
  readonly traces: readonly Trace[];
}

/** Panels that zoom together. */
export interface TimeChart {
  readonly kind: 'time';
  readonly clock: Clock;
  readonly panels: readonly Panel[];
  /** Whether it shows one span, with no zoom. Default: false. */
  readonly isFixed?: boolean;
}

/** Single days side by side. All have the same traces. */
export interface DaysChart {
  readonly kind: 'days';
  readonly units: string;
  readonly days: readonly {
    readonly title: string;
    readonly clock: Clock;
    readonly traces: readonly Trace[];
  }[];
}

export interface TornadoRow {
  readonly label: string;
  /** `at` is the value of the row's subject that gives it. */
  readonly least: { readonly value: number; readonly at: string };
  readonly greatest: { readonly value: number; readonly at: string };
}

/** Bars to either side of a base value. */
export interface TornadoChart {
  readonly kind: 'tornado';
  readonly label: string;
  readonly base: number;
  readonly rows: readonly TornadoRow[];
}

export type Chart = FlowChart | SankeyChart | DaysChart | BarChart | PointChart | TimeChart | TornadoChart;
