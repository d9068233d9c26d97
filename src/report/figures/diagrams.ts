// The paper's notation: a dot is a particle, a ring a cycle, and a line a factor e^(−iθQ) − 1.
import { allDiagrams, isConnected, type Diagram } from '../../combinatorics/diagrams';
import type { Partition } from '../../combinatorics/partitions';

type Drawable = Pick<Diagram, 'label' | 'lines' | 'count'>;
type Place = [x: number, y: number];

const DOT = 3.5;
const MARGIN = 7;
const COEFFICIENT_WIDTH = 48;
const ACROSS = 6;

const short = (value: number): number => Number(value.toFixed(2));
const ringRadius = (length: number): number => (length === 1 ? 0 : 5 * length);

/** The cycles stand at the corners of a regular polygon of this radius. */
function spread(partition: Partition): number {
  return partition.length === 1 ? 0 : 12 + 3 * (partition.length + partition[0]);
}

function sizeOf(partition: Partition): number {
  return 2 * (spread(partition) + ringRadius(partition[0]) + MARGIN);
}

function step([x, y]: Place, distance: number, angle: number): Place {
  return [short(x + distance * Math.cos(angle)), short(y + distance * Math.sin(angle))];
}

function shapes(partition: Partition, { lines }: Drawable, middle: Place): string {
  const cycles = partition.length;
  // The first cycle is at the bottom, and four cycles make an upright square.
  const outward = (cycle: number): number =>
    Math.PI / 2 + (2 * Math.PI * (cycle + (cycles === 4 ? 0.5 : 0))) / cycles;
  const centres = partition.map((_, cycle) => step(middle, spread(partition), outward(cycle)));
  const circle = ([x, y]: Place, radius: number, paint: string): string =>
    `<circle cx="${x}" cy="${y}" r="${radius}" ${paint}/>`;
  const strokes = lines.map(([i, j]) => `<path d="M${centres[i]}L${centres[j]}"/>`);
  const rings = partition.flatMap((length, cycle) => [
    ...(length > 1 ? [circle(centres[cycle], ringRadius(length), 'fill="none"')] : []),
    // The lines come in between two dots.
    ...Array.from({ length }, (_, k) => {
      const angle = outward(cycle) + Math.PI * (1 + (2 * k + 1) / length);
      return circle(step(centres[cycle], ringRadius(length), angle), DOT, 'stroke="none"');
    }),
  ]);
  return `<g stroke="currentColor" stroke-width="1.3">${[...strokes, ...rings].join('')}</g>`;
}

function svg(width: number, height: number, title: string, body: string): string {
  return (
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" ` +
    `viewBox="0 0 ${width} ${height}" role="img" fill="currentColor" ` +
    `font-family="Arimo, Arial, Helvetica, sans-serif" font-size="16"><title>${title}</title>${body}</svg>\n`
  );
}

export function diagramSvg(partition: Partition, diagram: Drawable): string {
  const size = sizeOf(partition);
  const title = `${partition.join('+')}: ${diagram.label}`;
  return svg(size, size, title, shapes(partition, diagram, [size / 2, size / 2]));
}

/** The sum of the diagrams, each with its number of labellings in front. */
function sumSvg(partition: Partition, diagrams: readonly Drawable[]): string {
  const size = sizeOf(partition);
  const pitch = size + COEFFICIENT_WIDTH;
  const terms = diagrams.map((diagram, k) => {
    const x = (k % ACROSS) * pitch + COEFFICIENT_WIDTH;
    const y = (Math.floor(k / ACROSS) + 0.5) * size;
    const coefficient = `${k > 0 ? '+' : ''} ${diagram.count > 1 ? diagram.count : ''}`.trim();
    const text = `<text x="${x - COEFFICIENT_WIDTH / 2}" y="${y + 6}" text-anchor="middle">${coefficient}</text>`;
    return (coefficient && text) + shapes(partition, diagram, [x + size / 2, y]);
  });
  return svg(
    Math.min(diagrams.length, ACROSS) * pitch,
    Math.ceil(diagrams.length / ACROSS) * size,
    `The diagrams of ${partition.join('+')}`,
    terms.join('\n'),
  );
}

export const MAX_DRAWN_PARTICLES = 6;

export interface DrawnDiagram {
  /** Its lines between cycles, which are lettered from the longest on: "ab ac". */
  label: string;
  /** The same, with the cycles numbered from 0. */
  lines: [number, number][];
  /** The number of labellings. */
  count: number;
  connected: boolean;
  svg: string;
}

/** Each diagram, and their sum. */
export function drawDiagrams(
  partition: Partition,
  disconnected: boolean,
): { drawn: DrawnDiagram[]; svg: string } {
  const drawn = allDiagrams(partition)
    .map((diagram) => ({
      label: diagram.label,
      lines: diagram.lines,
      count: diagram.count,
      connected: isConnected(diagram, partition.length),
      svg: diagramSvg(partition, diagram),
    }))
    .filter(({ connected }) => connected || disconnected)
    .sort((a, b) => Number(b.connected) - Number(a.connected));
  return { drawn, svg: sumSvg(partition, drawn) };
}
