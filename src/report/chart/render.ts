import { Resvg, type ResvgRenderOptions } from '@resvg/resvg-js';
import type { TopLevelSpec } from 'vega-lite' with { 'resolution-mode': 'import' };
import { escapeMarkup } from '../markup';
import { THEME } from './theme';

/** A font of our own, so that text is the same on every machine, also on one with no fonts. */
const FONT_OPTIONS: ResvgRenderOptions['font'] = {
  loadSystemFonts: false,
  fontFiles: [require.resolve('@expo-google-fonts/arimo/400Regular/Arimo_400Regular.ttf')],
  defaultFontFamily: 'Arimo',
};

/** About 300 dots per inch at the width of a journal's page. */
const PNG_ZOOM = 3;

interface TextMetrics {
  width(item: { fontSize?: number }, text: unknown): number;
}

const widthsInEm = new Map<string, number>();

function characterWidth(character: string): number {
  let width = widthsInEm.get(character);
  if (width === undefined) {
    // Between two bars, so that the advance is measured and not the ink.
    const measure = (text: string): number =>
      new Resvg(
        `<svg xmlns="http://www.w3.org/2000/svg" width="400" height="200"><text y="100" font-size="100">|${escapeMarkup(text)}|</text></svg>`,
        { font: FONT_OPTIONS },
      ).getBBox()?.width ?? 0;
    width = (measure(character) - measure('')) / 100;
    widthsInEm.set(character, width);
  }
  return width;
}

export function textWidth(text: string, fontSize: number): number {
  return fontSize * [...text].reduce((sum, character) => sum + characterWidth(character), 0);
}

/** A vega-lite specification as one self-contained SVG, in the shared theme. */
export async function renderSvg(spec: TopLevelSpec): Promise<string> {
  const [vega, vegaLite] = await Promise.all([import('vega'), import('vega-lite')]);
  // With no canvas, vega guesses 0.8 em for each character and leaves wide gaps.
  (vega as unknown as { textMetrics: TextMetrics }).textMetrics.width = (item, text) =>
    textWidth(String(text ?? ''), item.fontSize ?? 11);
  const compiled = vegaLite.compile(spec, { config: THEME }).spec;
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
