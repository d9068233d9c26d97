import { Threefry, WORD_ANGLE } from '../../engine/ts/random';
import type { Figure, Point, Series } from '../chart/chart';
import { withMinus } from '../symbols';

/** Steps of a polygon in the time β. */
const STEPS = 64;
/** The spread of the single particles' starting points, in λ. */
const SCATTER = 0.5;

type Strand = Point[];

/** A source of normal vectors with a given deviation in each coordinate. */
function normalVectors(seed: number): (deviation: number) => Point {
  const cipher = new Threefry(seed % 2 ** 32, Math.floor(seed / 2 ** 32), 0, 0);
  const words = new Int32Array(4);
  let counter = 0;
  return (deviation) => {
    cipher.encrypt(counter++, 0, 0, 0, words, 0);
    const radius = deviation * Math.sqrt(-2 * Math.log(((words[0] >>> 0) + 0.5) / 2 ** 32));
    const angle = words[1] * WORD_ANGLE;
    return { x: radius * Math.cos(angle), y: radius * Math.sin(angle) };
  };
}

/** A Brownian bridge of duration `length`, cut into one strand for each particle. */
function cycleFrom(start: Point, length: number, normal: (deviation: number) => Point): Strand[] {
  const steps = length * STEPS;
  const walk = [start];
  for (let k = 0; k < steps; k++) {
    const step = normal(Math.sqrt(1 / (2 * Math.PI * STEPS)));
    walk.push({ x: walk[k].x + step.x, y: walk[k].y + step.y });
  }
  const bridge = walk.map(({ x, y }, k) => ({
    x: x - (k / steps) * (walk[steps].x - start.x),
    y: y - (k / steps) * (walk[steps].y - start.y),
  }));
  return Array.from({ length }, (_, i) => bridge.slice(i * STEPS, (i + 1) * STEPS + 1));
}

/** The half turns of two strands about each other. */
export function halfTurns(a: Strand, b: Strand): number {
  const apart = a.map(({ x, y }, k) => ({ x: x - b[k].x, y: y - b[k].y }));
  let angle = 0;
  for (let k = 1; k < apart.length; k++) {
    const [u, v] = [apart[k - 1], apart[k]];
    angle += Math.atan2(u.x * v.y - u.y * v.x, u.x * v.x + u.y * v.y);
  }
  return angle / Math.PI;
}

/** The first path of 2+1+1 from this seed that adds to G₂₁₁, with the paper's four windings. */
function connectedPath(seed: number): { strands: Strand[]; windings: number[] } {
  const normal = normalVectors(seed);
  for (;;) {
    const [one, two] = cycleFrom({ x: 0, y: 0 }, 2, normal);
    const [three] = cycleFrom(normal(SCATTER), 1, normal);
    const [four] = cycleFrom(normal(SCATTER), 1, normal);
    const windings = [
      halfTurns(one, two),
      halfTurns(one, three) + halfTurns(two, three),
      halfTurns(one, four) + halfTurns(two, four),
      halfTurns(three, four),
    ].map(Math.round);
    if (windings.slice(1).filter((winding) => winding !== 0).length >= 2) {
      return { strands: [one, two, three, four], windings };
    }
  }
}

/** One range for both axes would waste the frame, so each is centred and they share a length. */
function squareDomains(points: Point[]): [number, number][] {
  const ranges = [points.map(({ x }) => x), points.map(({ y }) => y)].map((values) => [
    Math.min(...values),
    Math.max(...values),
  ]);
  const reach = 0.53 * Math.max(...ranges.map(([low, high]) => high - low));
  return ranges.map(([low, high]) => [(low + high) / 2 - reach, (low + high) / 2 + reach]);
}

export function pathsFigure(seed: number): Figure {
  const { strands, windings } = connectedPath(seed);
  const [xDomain, yDomain] = squareDomains(strands.flat());
  const note = ['Q₁₂', 'Q₍₁₂₎₃', 'Q₍₁₂₎₄', 'Q₃₄']
    .map((symbol, k) => `${symbol} = ${withMinus(String(windings[k]))}`)
    .join(',  ');
  return {
    name: 'paths',
    title: 'A path of 2+1+1',
    caption:
      'Particles 1 and 2 change places, while 3 and 4 return. Q counts half turns. ' +
      `These are the windings of the drawn polygon of ${STEPS} steps; ` +
      'the results use the exact law for the winding within each step.',
    chart: {
      x: { title: 'x / λ', column: 'x', domain: xDomain },
      y: { title: 'y / λ', column: 'y', domain: yDomain },
      square: true,
      note,
      series: [
        ...strands.map((points, k): Series => ({
          name: `Particle ${k + 1}`,
          style: 'path',
          points,
        })),
        { name: 'Starts', style: 'points', points: strands.map(([start]) => start) },
      ],
    },
  };
}
