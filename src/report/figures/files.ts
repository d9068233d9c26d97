import type { Figure } from '../chart/chart';
import { chartSvg, pictureOf } from '../chart/render';
import { PICTURE_FORMATS } from '../pictures';
import { renderTable } from '../text/table';

/** A row for each point. The numbers come first, so that gnuplot's `using 1:2:3` draws error bars. */
function csvOf({ chart: { x, y, series } }: Figure): string {
  const rows = series.flatMap(({ name, points }) =>
    points.map((point) => [point.x, point.y, point.error ?? 0, name]),
  );
  return renderTable({ columns: [x.column, y.column, 'error', 'series'], rows }, 'csv');
}

/** By file name. */
export async function figureFiles(figure: Figure): Promise<[string, string | Buffer][]> {
  const svg = await chartSvg(figure.chart);
  const files: [string, string | Buffer][] = [];
  for (const format of PICTURE_FORMATS)
    files.push([`${figure.name}.${format}`, await pictureOf(svg, format)]);
  return [...files, [`${figure.name}.csv`, csvOf(figure)]];
}
