// The option `plot`, which several functions share.
import { access, constants, stat } from 'node:fs/promises';
import { dirname, extname, resolve } from 'node:path';
import type { Result } from '../analysis/result';
import { PICTURE_FORMATS, type PictureFormat, type Sheet } from '../report/chart/chart';
import type { RunData } from '../samples/data';
import { explained, ignoring, InputError, refuse } from '../values/errors';
import { optional } from '../values/options';
import { refuseInBundle } from '../values/package';
import { makeFolderOf, parsePath, writeOutput } from '../values/paths';
import { inTurns } from '../values/steps';

export interface Plot {
  path: string;
  format: PictureFormat;
}

/** `runFiles` are those that the same call reads or writes. */
export function parsePlot(
  value: unknown,
  runFiles: readonly (string | undefined)[] = [],
): Plot | undefined {
  return optional(value, () => {
    const path = parsePath('plot', value);
    const ending = extname(path).slice(1).toLowerCase();
    const format = PICTURE_FORMATS.find((known) => known === ending);
    if (!format) refuse('plot', 'a .svg, .png or .pdf file', value);
    if (runFiles.some((file) => file !== undefined && resolve(file) === resolve(path)))
      throw new InputError(`plot would replace the run file ${path}`);
    return { path, format };
  });
}

/** So that a plot that cannot be written shows before any time is spent. */
export function checkPlot({ path }: Plot): Promise<void> {
  refuseInBundle('a figure');
  return explained(`write ${path}`, async () => {
    await makeFolderOf(path);
    const found = await stat(path).catch(ignoring('ENOENT'));
    if (found?.isDirectory()) throw new InputError(`cannot write ${path}: it is a folder`);
    await access(found ? path : dirname(path), constants.W_OK);
  });
}

export async function writePlot({ path, format }: Plot, sheet: Sheet): Promise<void> {
  const { pictureOf, sheetSvg } = await import('../report/chart/render');
  await writeOutput(path, await pictureOf(await sheetSvg(sheet), format));
}

/** Draws a result of the `summed` run, if a plot was asked for. */
export async function plotResult(
  plot: Plot | undefined,
  data: RunData,
  result: Result,
): Promise<void> {
  if (!plot) return;
  const { resultSheet } = await import('../report/figures/result');
  await writePlot(plot, await inTurns(resultSheet(data, result)));
}
