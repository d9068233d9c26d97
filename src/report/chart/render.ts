import { buffer } from 'node:stream/consumers';
import { remembered } from '../../values/remembered';
import type { PictureFormat } from '../pictures';
import type { Chart, Sheet } from './chart';
import { withHoverMarks, type HoverMark } from './hover';
import { fontFile, loadPdfKit, loadResvg, loadVega } from './libraries';
import { withFontMetrics } from './metrics';
import { chartPicture, PRINT_WIDTH, sheetPicture, type Picture } from './spec';
import { THEME } from './theme';

/** About 300 dots per inch at the width of a journal's page. */
const PNG_ZOOM = 3;
const POINTS_PER_PIXEL = 0.75;
const KEPT_KINDS = 32;

/** Unicode has no subscript for the F of "T_F", nor for the comma of "A₃,₁". */
function withSubscripts(svg: string): string {
  const lowered = (_: string, letter = ','): string =>
    `<tspan dy="3" font-size="70%">${letter}</tspan><tspan dy="-3">\u200b</tspan>`;
  return svg.replace(/(?<=>)[^<]+(?=<\/text>)/g, (text) =>
    text.replace(/_(F)|(?<=[₀-₉]),(?=[₀-₉])/g, lowered),
  );
}

/** Parsing takes longer than drawing, and the charts of a page are of few kinds. */
const parsed = remembered(
  (vega: Awaited<ReturnType<typeof loadVega>>, { spec, signals }: Picture) =>
    vega.parse({ ...spec, signals: Object.keys(signals).map((name) => ({ name })) }, THEME),
  (_, { spec }) => JSON.stringify(spec),
  KEPT_KINDS,
);

/** Self-contained, and in the shared theme. */
async function svgOf(picture: Picture, hovers: HoverMark[] = []): Promise<string> {
  const vega = await loadVega();
  // Vega only logs an error, and goes on to give half a picture.
  const errors: unknown[] = [];
  const logger = vega.logger(vega.Error);
  logger.error = (error: unknown) => {
    errors.push(error);
    return logger;
  };
  const view = new vega.View(parsed(vega, picture), { renderer: 'none', logger });
  try {
    for (const [name, value] of Object.entries(picture.signals)) view.signal(name, value);
    const svg = withSubscripts(await withFontMetrics(vega, () => view.toSVG()));
    if (errors.length > 0)
      throw new Error(`cannot draw the figure: ${errors[0]}`, { cause: errors[0] });
    return hovers.length > 0 ? withHoverMarks(svg, view, hovers) : svg;
  } finally {
    view.finalize();
  }
}

export function chartSvg(chart: Chart, width = PRINT_WIDTH, hovers?: HoverMark[]): Promise<string> {
  return svgOf(chartPicture(chart, width), hovers);
}

export function sheetSvg(sheet: Sheet): Promise<string> {
  return svgOf(sheetPicture(sheet));
}

async function pngOf(svg: string): Promise<Buffer> {
  const { Resvg } = await loadResvg();
  const font = { loadSystemFonts: false, fontFiles: [fontFile()], defaultFontFamily: 'Arimo' };
  const fitTo = { mode: 'zoom', value: PNG_ZOOM } as const;
  return new Resvg(svg, { font, background: 'white', fitTo }).render().asPng();
}

/** One page of the picture's size, in vectors, with the glyphs that it needs of our font. */
async function pdfOf(svg: string): Promise<Buffer> {
  const { PdfDocument, drawSvg } = await loadPdfKit();
  const [width, height] = ['width', 'height'].map(
    (side) => POINTS_PER_PIXEL * Number(new RegExp(` ${side}="([\\d.]+)"`).exec(svg)![1]),
  );
  const font = fontFile();
  const info = { Creator: 'anyon-virial' };
  const document = new PdfDocument({ size: [width, height], font, info });
  drawSvg(document, svg, 0, 0, { width, height, fontCallback: () => font });
  document.end();
  return buffer(document);
}

export async function pictureOf(svg: string, format: PictureFormat): Promise<string | Buffer> {
  if (format === 'svg') return svg;
  return format === 'png' ? pngOf(svg) : pdfOf(svg);
}
