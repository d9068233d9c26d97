// What draws the figures. File tracers follow each require.resolve, and bundlers leave it alone.
import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import { refuseInBundle } from '../../values/package';
import { importModule } from './import.mjs';

/** A font of our own, so that text is the same on every machine, also on one with no fonts. */
export function fontFile(): string {
  refuseInBundle('a figure');
  return require.resolve('@expo-google-fonts/arimo/400Regular/Arimo_400Regular.ttf');
}

function load<T>(path: string): Promise<T> {
  return importModule(pathToFileURL(path).href);
}

export function loadVega(): Promise<typeof import('vega')> {
  refuseInBundle('a figure');
  return load(require.resolve('vega'));
}

/** This library has a binary of its own, which only PNG needs. */
export function loadResvg(): Promise<typeof import('@resvg/resvg-js')> {
  return load(require.resolve('@resvg/resvg-js'));
}

export async function loadPdfKit(): Promise<{
  PdfDocument: typeof import('pdfkit');
  drawSvg: typeof import('@pdfmake/svg-to-pdfkit');
}> {
  const pdfKitPath = require.resolve('pdfkit');
  // The PDF library requires these ES modules, whose own imports Yarn's Plug'n'Play can follow only in an import().
  for (const name of ['fontkit', 'linebreak']) await load(createRequire(pdfKitPath).resolve(name));
  const [pdfKit, converter] = await Promise.all([
    load<{ default: typeof import('pdfkit') }>(pdfKitPath),
    load<{ default: typeof import('@pdfmake/svg-to-pdfkit') }>(
      require.resolve('@pdfmake/svg-to-pdfkit'),
    ),
  ]);
  return { PdfDocument: pdfKit.default, drawSvg: converter.default };
}
