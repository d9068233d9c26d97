import type { Figure } from '../chart/chart';
import { chartSvg, pngOf } from '../chart/render';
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
  return [
    [`${figure.name}.svg`, svg],
    [`${figure.name}.png`, await pngOf(svg)],
    [`${figure.name}.csv`, csvOf(figure)],
  ];
}
