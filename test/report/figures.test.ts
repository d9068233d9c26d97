import { expect, test } from 'vitest';
import type { Chart } from '../../src/report/chart/chart';
import { textWidth } from '../../src/report/chart/font';
import { chartSvg, pictureOf } from '../../src/report/chart/render';
import { halfTurns, pathsFigure } from '../../src/report/figures/paths';
import { tailCoefficient, windingPoints } from '../../src/report/figures/windings';
import { runData } from '../api/support';

const chartTitled = (title: string): Chart => ({
  x: { title: 'x', column: 'x' },
  y: { title, column: 'y' },
  series: [{ name: title, style: 'band', points: [0, 1].map((x) => ({ x, y: x, error: 0.1 })) }],
});

test('the PNG has its text from the bundled font', async () => {
  const svg = await chartSvg(chartTitled('G₁₁'));
  const pngOf = (text) => pictureOf(text, 'png');
  expect((await pngOf(svg)).equals(await pngOf(svg.replaceAll('G₁₁', 'G₁₂')))).toBe(false);
  // Helvetica's widths: 556, 278 and 833 thousandths of an em.
  expect(textWidth('0 m', 1000)).toBeCloseTo(556 + 278 + 833, -1);
});

test('markup in a title stays text', async () => {
  const svg = await chartSvg(chartTitled('<script>&'));
  expect(svg).toContain('&lt;script&gt;&amp;');
  expect(svg).not.toContain('<script');
});

test('half turns are counted with their sign', () => {
  const arc = Array.from({ length: 31 }, (_, k) => (3 * Math.PI * k) / 30);
  const still = arc.map(() => ({ x: 0, y: 0 }));
  const circling = arc.map((angle) => ({ x: Math.cos(angle), y: Math.sin(angle) }));
  expect(halfTurns(circling, still)).toBeCloseTo(3, 12);
  expect(halfTurns(still, circling.toReversed())).toBeCloseTo(-3, 12);
});

test.each([0, 1, 2 ** 40])(
  'the drawn path of seed %d closes, with Q of the right parity',
  (seed) => {
    const { series, note } = pathsFigure(seed).chart;
    [1, 0, 2, 3].forEach((next, particle) => {
      const [end, start] = [series[particle].points.at(-1)!, series[next].points[0]];
      expect(Math.hypot(end.x - start.x, end.y - start.y)).toBeLessThan(1e-12);
    });
    const windings = [...note!.matchAll(/= −?(\d+)/g)].map(([, size]) => Number(size));
    expect(windings.map((size) => size % 2)).toEqual([1, 0, 0, 0]);
  },
);

test.each([{ partition: '4' }, { partition: '2+1', line: true }])(
  'n(Q) of %j has the predicted 1/Q² tail',
  async (options) => {
    const data = await runData({
      ...options,
      estimator: 'count',
      samples: 1e6,
      seed: 1,
      threads: 1,
    });
    const tail = tailCoefficient(data.tallies[0].problem);
    const points = windingPoints(data, data.tallies[0]).filter(({ x }) => x > 20 && x < 100);
    expect(points.length).toBeGreaterThan(2);
    for (const { x, y, error } of points) {
      expect(error / y).toBeLessThan(0.05);
      expect(Math.abs(y - tail / x ** 2)).toBeLessThan(4 * error + 0.01 * y);
    }
  },
);
