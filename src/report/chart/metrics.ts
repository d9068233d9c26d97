// Lends vega the widths of our font. With no canvas it guesses 0.8 em for each character, and leaves wide gaps.
// Its `textMetrics` is global, and a host program may share our copy of vega, so the loan ends with the drawing.
import { textWidth } from './font';
import { FONT } from './theme';

type Measure = (item: { font?: string; fontSize?: number }, text: unknown) => number;

/** Vega's own default. */
const USUAL_FONT_SIZE = 11;

let drawingsUnderWay = 0;
let hostMeasure: Measure;

export async function withFontMetrics<T>(vega: object, draw: () => Promise<T>): Promise<T> {
  const { textMetrics } = vega as { textMetrics: { width: Measure } };
  const measure: Measure = (item, text) => {
    if (item.font === FONT) return textWidth(String(text ?? ''), item.fontSize ?? USUAL_FONT_SIZE);
    // The host is drawing at the same time. Vega's measures look themselves up in `textMetrics`.
    textMetrics.width = hostMeasure;
    try {
      return hostMeasure(item, text);
    } finally {
      textMetrics.width = measure;
    }
  };
  if (drawingsUnderWay++ === 0) {
    hostMeasure = textMetrics.width;
    textMetrics.width = measure;
  }
  try {
    return await draw();
  } finally {
    if (--drawingsUnderWay === 0) textMetrics.width = hostMeasure;
  }
}
