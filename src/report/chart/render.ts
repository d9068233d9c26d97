import type { Chart } from './chart';
import { textWidth } from './font';
import { fontFile, loadResvg, loadVega } from './libraries';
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
  const [vega, vegaLite] = await loadVega();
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

export async function pngOf(svg: string): Promise<Buffer> {
  const { Resvg } = await loadResvg();
  const font = { loadSystemFonts: false, fontFiles: [fontFile()], defaultFontFamily: 'Arimo' };
  const fitTo = { mode: 'zoom', value: PNG_ZOOM } as const;
  return new Resvg(svg, { font, background: 'white', fitTo }).render().asPng();
}
