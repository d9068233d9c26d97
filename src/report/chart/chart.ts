/** One entry of a chart's legend. */
export interface Series {
  name: string;
  /**
   * `band`: a measured curve, shaded within its error. `points`: markers with error bars.
   * `curve`: a formula, dashed, and shaded if it has errors.
   * `path`: a line through the points in the order given.
   * `trace`: a thin grey line, for what stays in the background.
   */
  style: 'band' | 'points' | 'curve' | 'path' | 'trace';
  /** Series that share a name make one legend entry, and are not joined. */
  points: Point[];
}

export interface Point {
  x: number;
  y: number;
  error?: number;
}

export interface Axis {
  title: string;
  /** The heading of this quantity in CSV, in ASCII. */
  column: string;
  log?: boolean;
  domain?: [number, number];
}

/** What is drawn, with nothing about how. */
export interface Chart {
  x: Axis;
  y: Axis;
  series: Series[];
  /** Draw in a square, for axes that have one unit. */
  square?: boolean;
  /** A line of text under the chart. */
  note?: string;
}

export interface Figure {
  /** The stem of its files, and its anchor on the page. */
  name: string;
  title: string;
  caption: string;
  chart: Chart;
}
