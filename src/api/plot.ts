// Checks and writes the file of the option `plot`.
import { access, constants, stat } from 'node:fs/promises';
import { dirname, resolve } from 'node:path';
import type { Sheet } from '../report/chart/chart';
import { reportOf } from '../report/methods';
import type { MethodResult, Run } from '../runs/run';
import { explained, ignoring, InputError } from '../values/errors';
import { refuseInBundle } from '../values/package';
import { makeFolderOf, writeOutput } from '../values/paths';
import type { Plot } from './options/shared';
import type { ViewRequest } from './options/view';

/** Refuses, before any time is spent, a plot that cannot be written or would replace one of the `runFiles`. */
export async function checkPlot(
  plot: Plot | undefined,
  runFiles: readonly (string | undefined)[] = [],
): Promise<void> {
  if (!plot) return;
  const { path } = plot;
  refuseInBundle('a figure');
  if (runFiles.some((file) => file !== undefined && resolve(file) === resolve(path)))
    throw new InputError(`plot would replace the run file ${path}`);
  await explained(`write ${path}`, async () => {
    await makeFolderOf(path);
    const found = await stat(path).catch(ignoring('ENOENT'));
    if (found?.isDirectory()) throw new InputError(`cannot write ${path}: it is a folder`);
    await access(found ? path : dirname(path), constants.W_OK);
  });
}

export async function writePlot({ path, format }: Plot, sheet: Sheet): Promise<void> {
  if (sheet.charts.length === 0)
    throw new InputError('plot has nothing to draw, as no value is known well enough');
  const { pictureOf, sheetSvg } = await import('../report/chart/render');
  await writeOutput(path, await pictureOf(await sheetSvg(sheet), format));
}

/** Draws the result of a run's snapshot, if a plot was asked for. */
export async function plotResult(
  { plot, ...view }: ViewRequest,
  data: Run,
  result: MethodResult,
): Promise<void> {
  if (!plot) return;
  await writePlot(plot, await reportOf(data.settings).sheetOf(data, result, view));
}
