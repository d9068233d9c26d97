import type { Chart } from '../chart/chart';

export interface Figure {
  /** The stem of its files, and its anchor on the page. */
  name: string;
  title: string;
  caption: string;
  chart: Chart;
}
