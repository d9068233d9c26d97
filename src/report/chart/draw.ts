import type { Chart } from './chart';
import { renderSvg } from './render';
import { specOf, type Layout } from './spec';

const PRINT_WIDTH = 520;

export function chartSvg(chart: Chart, layout: Layout = { width: PRINT_WIDTH }): Promise<string> {
  return renderSvg(specOf(chart, layout));
}
