// The figures and labels of `levels`.
import { expect, test } from 'vitest';
import { levels } from '../../src/index';
import { levelsFigures } from '../../src/report/levels/figures';
import { levelsTables } from '../../src/report/levels/text';
import { renderTables } from '../../src/report/text/table';

const chartOf = (result) => levelsFigures(result)[0].chart;
const ascending = (values) => values.toSorted((a, b) => a - b);

test.each([[[0, 1]], [[0]], [[1]]])(
  'with 22 multiplets at α = %j, no level below a drawn one is left out',
  async (alpha) => {
    const result = await levels({ particles: 8, flavours: 8, alpha });
    const points = chartOf(result).series.flatMap(({ points }) => points);
    for (const at of alpha) {
      const drawn = points.filter(({ x }) => alpha.length === 1 || x === at).map(({ y }) => y);
      const all = result.levels.filter((level) => level.alpha === at).map(({ lower }) => lower);
      expect(drawn.length).toBeGreaterThanOrEqual(4);
      expect(ascending(drawn)).toEqual(ascending(all).filter((E) => E <= Math.max(...drawn)));
    }
  },
);

// The levels of two anyons are exact at any α, and have a cusp where L = 0.
test.each([
  { model: 'ising', alpha: '-1:1:0.2' },
  { model: 'fibonacci', alpha: '-0.95:1:0.2' },
])('with %j, the middle of each line is a true level', async (options) => {
  const { series } = chartOf(await levels({ particles: 2, ...options }));
  const middles = series
    .filter(({ style }) => style === 'band')
    .flatMap(({ points }) =>
      points.slice(1).map(({ x, y }, k) => [(x + points[k].x) / 2, (y + points[k].y) / 2]),
    );
  expect(middles.length).toBeGreaterThan(20);
  const between = await levels({ ...options, particles: 2, alpha: middles.map(([x]) => x) });
  for (const [x, y] of middles) {
    const there = between.levels.filter(({ alpha }) => Math.abs(alpha - x) < 1e-9);
    expect(Math.min(...there.map(({ lower }) => Math.abs(lower - y)))).toBeLessThan(1e-9);
  }
});

test.each([
  ['ising', ['1', 'ψ']],
  ['fibonacci', ['1', 'τ']],
])('the sectors of two %s anyons are %j', async (model, charges) => {
  const result = await levels({ particles: 2, model });
  const [, { columns, rows }] = levelsTables(result);
  expect(columns[0]).toBe('charge');
  expect(rows.map(([charge]) => charge)).toEqual(
    result.levels.slice(0, 10).map(({ totalSpin }) => charges[totalSpin]),
  );
  expect(
    chartOf(result)
      .series.map(({ name }) => name)
      .sort(),
  ).toEqual(charges.map((charge) => `charge ${charge}`));
});

test.each([
  ['ising', { 0.5: 'σ' }],
  ['fibonacci', { 0.5: 'τ', 1.5: '1' }],
])(
  'three %s anyons have the charges %j, and LaTeX says what their brackets are',
  async (model, charges) => {
    const result = await levels({ particles: 3, model, samples: 32768, seed: 1, threads: 1 });
    const tables = levelsTables(result);
    expect(tables[1].rows.map(([charge]) => charge)).toEqual(
      result.levels.slice(0, 10).map(({ totalSpin }) => charges[totalSpin]),
    );
    const latex = renderTables([tables[1]], 'latex');
    expect(latex).toMatch(
      /begin\{tabular\}.*\n.*3 (Ising|Fibonacci) anyons[^]*at least 95 \\%.*\n\\end\{tabular\}/,
    );
    expect(latex).toMatch(/^[ -~\n]*$/);
  },
);

// A wave function e^(iLφ) gains e^(iπL) in a counterclockwise exchange.
test.each([
  [{ alpha: 0.25 }, 0.25],
  [{ model: 'ising', alpha: 0 }, -1 / 8],
  [{ model: 'fibonacci', alpha: -0.5 }, 3 / 5 - 0.5],
])('with %j, the lowest pair has L = a + α', async (options, L) => {
  const { groundState } = await levels({ particles: 2, ...options });
  expect(groundState[0].angularMomentum).toBeCloseTo(L, 12);
});

test('a mirror image at α is the model at −α, with L reversed', async () => {
  // The semions of level 1 have a = ½, so their mirror image is the same model at α − 1.
  const at = async (alpha) => (await levels({ particles: 2, model: 'su2:1', alpha })).levels;
  const [mirror, reversed] = [await at(0.125 - 1), await at(-0.125)];
  expect(mirror.map(({ angularMomentum, lower }) => [angularMomentum, lower])).toEqual(
    reversed.map(({ angularMomentum, lower }) => [-angularMomentum, lower]),
  );
});
