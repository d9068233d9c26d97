// What a drawing does to vega, and what vega's failures do to a drawing.
import { expect, onTestFinished, test, vi } from 'vitest';
import { run } from '../../src/index';
import { loadVega } from '../../src/report/chart/libraries';
import { withFontMetrics } from '../../src/report/chart/metrics';
import { chartSvg } from '../../src/report/chart/render';
import { scratchFolder } from '../cli/support';

const axis = { title: 'A rather long title', column: 'x' };
const chart = {
  x: axis,
  y: axis,
  series: [{ name: 'one', style: 'points', points: [{ x: 0, y: 1 }] }],
};

test('the host keeps its text metrics, and drawings at the same time keep ours', async () => {
  const { textMetrics } = await loadVega();
  const ofHost = textMetrics.width;
  const alone = await chartSvg(chart);
  expect(await Promise.all([chartSvg(chart), chartSvg(chart)])).toEqual([alone, alone]);
  expect(textMetrics.width).toBe(ofHost);
});

test('text that the host measures during a drawing has the host’s width', async () => {
  const vega = await loadVega();
  const measure = () => vega.textMetrics.width({ fontSize: 10, limit: 50 }, 'a text that is cut');
  expect(await withFontMetrics(vega, async () => measure())).toBe(measure());
});

test('a failure inside vega is a plotError, and the result outlives it', async () => {
  const { transforms, textMetrics } = await loadVega();
  const ofHost = textMetrics.width;
  const broken = vi.spyOn(transforms.bound.prototype, 'transform').mockImplementation(() => {
    throw new Error('no bounds');
  });
  onTestFinished(() => broken.mockRestore());
  const { A, plotError } = await run({ order: 2, plot: `${scratchFolder()}/a.svg` });
  expect(plotError).toMatch(/cannot draw the figure: .*no bounds/);
  expect(A[2].value).toContain(0.125);
  expect(textMetrics.width).toBe(ofHost);
});
