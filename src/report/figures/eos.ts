import type { AnyEos } from '../../analysis/eos/run';
import type { Chart, Point, Series } from '../chart/chart';
import { textWidth } from '../chart/font';
import { chartSvg, pngOf } from '../chart/render';
import { headingOf, layoutOf, type Layout, type Panel } from '../eos';
import { alphaText, escapeMarkup } from '../symbols';

const PANEL_WIDTH = 340;
const ACROSS = 2;
const HEADING_HEIGHT = 36;
/** How far a lesser curve may leave the range of the reliable ones, as a part of that range. */
const MARGIN = 1;

function pointsOf(
  { axis }: Layout,
  values: number[],
  errors?: number[],
): (Point & { index: number })[] {
  return axis.points
    .map((x, index) => ({ x, y: values[index], index, ...(errors && { error: errors[index] }) }))
    .filter(({ y, error }) => Number.isFinite(y + (error ?? 0)))
    .sort((a, b) => a.x - b.x);
}

/** A band as far as it is reliable, and a thin line from there on. */
function leadSeries(layout: Layout, { lead, reliable }: Panel, name: string): Series[] {
  const widths = lead.error.map((error, k) => Math.hypot(error, lead.truncation[k]));
  const points = pointsOf(layout, lead.value, widths);
  const sound = points.filter(({ index }) => reliable[index]);
  const rest = points.slice(Math.max(0, sound.length - 1));
  const series: Series[] = [{ name, style: sound.length > 1 ? 'band' : 'points', points: sound }];
  if (sound.length === points.length) return series;
  return [
    ...series,
    {
      name: 'Unreliable',
      style: rest.length > 1 ? 'trace' : 'points',
      points: rest.map(({ x, y }) => ({ x, y })),
    },
  ];
}

/** Ends each curve where it runs away, as a truncated series does. */
function withinRange(series: Series[], kept: Series[]): Series[] {
  const values = kept.flatMap(({ points }) => points.map(({ y }) => y));
  const [low, high] = [
    values.reduce((a, b) => Math.min(a, b), Infinity),
    values.reduce((a, b) => Math.max(a, b), -Infinity),
  ];
  const margin = MARGIN * (high - low);
  return series.map((own) => {
    const end = own.points.findIndex(({ y }) => y < low - margin || y > high + margin);
    return end < 0 || !(margin > 0) ? own : { ...own, points: own.points.slice(0, end) };
  });
}

function chartOf(results: readonly AnyEos[], layouts: Layout[], place: number): Chart {
  const panels = layouts.map((layout) => layout.panels[place]);
  const [{ axis }, { name, title, curve }] = [layouts[0], panels[0]];
  const isSingle = results.length === 1;
  const leads = panels.flatMap((panel, i) =>
    leadSeries(layouts[i], panel, isSingle ? 'Anyons' : `α = ${alphaText(results[i].alpha)}`),
  );
  const [sound, doubtful] = [false, true].map((is) =>
    leads.filter((series) => (series.name === 'Unreliable') === is),
  );
  const formula = (label: string, values: number[]): Series => ({
    name: label,
    style: 'curve',
    points: pointsOf(layouts[0], values),
  });
  // In the plane the entropy and the heat capacity of exclusion statistics do not depend on α.
  const isShared = panels.every(
    (panel) => String(panel.curve?.exclusion) === String(curve?.exclusion),
  );
  const main = [...sound, ...(curve && isShared ? [formula('Exclusion', curve.exclusion)] : [])];
  const lesser = [
    ...(curve && isSingle ? [formula('Average field', curve.averageField)] : []),
    ...doubtful,
  ];
  return {
    x: { title: axis.title, column: axis.name },
    y: { title, column: name },
    series: [...main, ...withinRange(lesser, curve ? [...main, ...doubtful] : main)],
  };
}

function grid(heading: string, panels: string[]): string {
  const largest = (side: string): number =>
    Math.max(...panels.map((panel) => Number(new RegExp(` ${side}="([\\d.]+)"`).exec(panel)![1])));
  const [width, height] = [largest('width'), largest('height')];
  const placed = panels.map(
    (panel, k) =>
      `<g transform="translate(${(k % ACROSS) * width} ${HEADING_HEIGHT + Math.floor(k / ACROSS) * height})">${panel}</g>`,
  );
  const size = [ACROSS * width, HEADING_HEIGHT + Math.ceil(panels.length / ACROSS) * height];
  const fontSize = Math.min(15, Math.floor((0.95 * size[0]) / textWidth(heading, 1)));
  return (
    `<svg xmlns="http://www.w3.org/2000/svg" width="${size[0]}" height="${size[1]}" viewBox="0 0 ${size.join(' ')}">` +
    `<rect width="100%" height="100%" fill="white"/>` +
    `<text x="50%" y="24" text-anchor="middle" font-family="Arimo, Arial, Helvetica, sans-serif" font-size="${fontSize}">${escapeMarkup(heading)}</text>` +
    `${placed.join('')}</svg>\n`
  );
}

/** A panel for each quantity. The band holds the statistical and the truncation error. */
export async function eosPicture(
  results: readonly AnyEos[],
  asPng: boolean,
): Promise<string | Buffer> {
  const layouts = results.map(layoutOf);
  const panels: string[] = [];
  for (const place of layouts[0].panels.keys()) {
    panels.push(await chartSvg(chartOf(results, layouts, place), { width: PANEL_WIDTH }));
  }
  const svg = grid(headingOf(results), panels);
  return asPng ? pngOf(svg) : svg;
}
