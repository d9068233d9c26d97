import { Resvg } from '@resvg/resvg-js';
import type { Chart } from './chart';
import { FONT_OPTIONS, textWidth } from './font';
import { specOf, type Layout } from './spec';
import { THEME } from './theme';

const PRINT_WIDTH = 520;

/** About 300 dots per inch at the width of a journal's page. */
const PNG_ZOOM = 3;

interface TextMetrics {
  width(item: { fontSize?: number }, text: unknown): number;
}

/** As one self-contained SVG, in the shared theme. */
export async function chartSvg(
  chart: Chart,
  layout: Layout = { width: PRINT_WIDTH },
): Promise<string> {
  const [vega, vegaLite] = await Promise.all([import('vega'), import('vega-lite')]);
  // With no canvas, vega guesses 0.8 em for each character and leaves wide gaps.
  (vega as unknown as { textMetrics: TextMetrics }).textMetrics.width = (item, text) =>
    textWidth(String(text ?? ''), item.fontSize ?? 11);
  const compiled = vegaLite.compile(specOf(chart, layout), { config: THEME }).spec;
  const view = new vega.View(vega.parse(compiled), { renderer: 'none' });
  try {
    return await view.toSVG();
  } finally {
    view.finalize();
  }
}

export function pngOf(svg: string): Buffer {
  const fitTo = { mode: 'zoom', value: PNG_ZOOM } as const;
  return new Resvg(svg, { font: FONT_OPTIONS, background: 'white', fitTo }).render().asPng();
}
