/** One entry of a chart's legend. */
export interface Series {
  name: string;
  /**
   * `band`: a measured curve, shaded within its error. `points`: markers with error bars.
   * `curve`: a formula, dashed, and shaded if it has errors.
   * `path`: a line through the points in the order given.
   * `beside`: a formula, dotted, in the colour of the series of the same name.
   * `trace`: a thin grey line, for what stays in the background.
   */
  style: 'band' | 'points' | 'curve' | 'path' | 'beside' | 'trace';
  /** Drawn pale, for values that are not reliable. */
  faint?: boolean;
  /** Takes none of the colours. */
  isGrey?: boolean;
  /** Drawn so many pixels to the right, so as not to hide another. */
  sideways?: number;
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
  /** Has ticks at whole numbers only. */
  isWhole?: boolean;
  domain?: [number, number];
}

/** What is drawn, with nothing about how. */
export interface Chart {
  x: Axis;
  y: Axis;
  series: Series[];
  /** Draw in a square, for axes that have one unit. */
  square?: boolean;
  /** Text under the chart. It may have several lines. */
  note?: string;
}

export interface Figure {
  /** The stem of its files, and its anchor on the page. */
  name: string;
  title: string;
  caption: string;
  chart: Chart;
}

/** Several charts in one picture. */
export interface Sheet {
  heading: string;
  /** Smaller text under the heading. It may have several lines. */
  note?: string;
  charts: Chart[];
  /** One for all the charts, where a name then has one look, or one for each. */
  legend: 'shared' | 'each';
}
