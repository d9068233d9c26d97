import { Resvg, type ResvgRenderOptions } from '@resvg/resvg-js';
import { escapeMarkup } from '../symbols';

/** A font of our own, so that text is the same on every machine, also on one with no fonts. */
export const FONT_OPTIONS: ResvgRenderOptions['font'] = {
  loadSystemFonts: false,
  fontFiles: [require.resolve('@expo-google-fonts/arimo/400Regular/Arimo_400Regular.ttf')],
  defaultFontFamily: 'Arimo',
};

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
