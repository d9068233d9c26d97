import type { EosResult } from '../../analysis/eos/eos';
import type { Chart, Point } from '../chart/chart';
import { chartSvg, pngOf } from '../chart/render';
import { layoutOf, type Layout } from '../text/eos';

const PANEL_WIDTH = 340;
const ACROSS = 2;
const HEADING_HEIGHT = 36;

function chartOf({ axis }: Layout, curve: Layout['curves'][number]): Chart {
  const pointsOf = (values: number[], errors?: number[]): Point[] =>
    axis.points
      .map((x, k) => ({ x, y: values[k], ...(errors && { error: errors[k] }) }))
      .filter(({ y, error }) => Number.isFinite(y + (error ?? 0)))
      .sort((a, b) => a.x - b.x);
  const total = curve.error.map((error, k) => Math.hypot(error, curve.truncation[k]));
  const anyons = pointsOf(curve.value, total);
  return {
    x: { title: axis.title, column: axis.name },
    y: { title: curve.title, column: curve.name },
    series: [
      { name: 'Anyons', style: anyons.length > 1 ? 'band' : 'points', points: anyons },
      { name: 'Exclusion', style: 'curve', points: pointsOf(curve.exclusion) },
      { name: 'Average field', style: 'curve', points: pointsOf(curve.averageField) },
    ],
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
  return (
    `<svg xmlns="http://www.w3.org/2000/svg" width="${size[0]}" height="${size[1]}" viewBox="0 0 ${size.join(' ')}">` +
    `<rect width="100%" height="100%" fill="white"/>` +
    `<text x="50%" y="24" text-anchor="middle" font-family="Arimo, Arial, Helvetica, sans-serif" font-size="15">${heading}</text>` +
    `${placed.join('')}</svg>\n`
  );
}

/** A panel for each quantity. The band holds the statistical and the truncation error. */
export async function eosPicture(result: EosResult, asPng: boolean): Promise<string | Buffer> {
  const layout = layoutOf(result);
  const panels: string[] = [];
  for (const curve of layout.curves) {
    panels.push(await chartSvg(chartOf(layout, curve), { width: PANEL_WIDTH }));
  }
  const svg = grid(layout.heading, panels);
  return asPng ? pngOf(svg) : svg;
}
