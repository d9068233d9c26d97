import { expect, test } from 'vitest';
import { errorOf } from '../../../src/analysis/measured';
import { foldingError } from '../../../src/engine/histogram';
import { CLUSTER_EXPANSION } from '../../../src/methods/cluster/method';
import { imaginaryAt, observableAt } from '../../../src/methods/cluster/observable';
import { warningsOf } from '../../../src/methods/cluster/reliability';
import { setUp } from '../../../src/paths/setup';
import { samplesByBin } from '../../../src/paths/tally';
import { atOnce } from '../../../src/values/steps';
import { runData } from '../../api/support';

/** A run of G₁₁₁ at α = ¼ whose bin of n samples has the sum `sumOf(n, bin)`. */
function synthetic(prefixes, sumOf) {
  const { data, active } = setUp(CLUSTER_EXPANSION, { partition: [1, 1, 1], alpha: [0.25] });
  const [tally] = active;
  tally.held = prefixes.map((chunks, stream) => ({ seed: 1, stream, chunks }));
  samplesByBin(tally).forEach((n, bin) => tally.bins.set([sumOf(n, bin), n, 3 * n], 3 * bin));
  return { data, measured: observableAt(data, tally, 0, 0.25) };
}

function normals(seed) {
  const uniform = () => (seed = (seed * 48271) % 2147483647) / 2147483647;
  return () => Math.sqrt(-2 * Math.log(uniform())) * Math.cos(2 * Math.PI * uniform());
}

test.each([[[20]], [[98]], [[3, 40, 700, 10, 10, 10]]])(
  'bins of unequal size (%j chunks) give the right variance',
  (prefixes) => {
    const normal = normals(7);
    const samples = 512 * prefixes.reduce((sum, chunks) => sum + chunks);
    const runs = Array.from(
      { length: 2000 },
      () => synthetic(prefixes, (n) => 5 * n + Math.sqrt(n) * normal()).measured,
    );
    const average = (of) => runs.reduce((sum, measured) => sum + of(measured), 0) / runs.length;
    expect(Math.abs(average((measured) => errorOf(measured) ** 2) * samples - 1)).toBeLessThan(
      0.03,
    );
    expect(Math.abs(average((measured) => (measured.value - 5) ** 2) * samples - 1)).toBeLessThan(
      0.13,
    );
  },
);

test('a mean far above the scatter cannot round the variance below 0', () => {
  const { measured } = synthetic([98], (n) => 1e8 * n * 0.1);
  expect(errorOf(measured)).toBeGreaterThan(0);
});

test('one wild bin, or a few heavy samples, bring a warning', () => {
  const normal = normals(7);
  expect(atOnce(warningsOf(synthetic([640], normal).data))).toEqual([]);
  expect(
    atOnce(warningsOf(synthetic([640], (_, bin) => normal() + (bin === 9 ? 30 : 0)).data)),
  ).toEqual([expect.stringMatching(/few samples.*G111/)]);
  const { data } = synthetic([640], normal);
  data.tallies[0].bins[2] = 1e11;
  expect(atOnce(warningsOf(data))).toHaveLength(1);
});

test('count gives any α after the run, with an imaginary part that is only noise', async () => {
  const data = await runData({
    partition: '21',
    estimator: 'count',
    alpha: 0.5,
    samples: 1e6,
    seed: 1,
  });
  for (const alpha of [0.01, 1 / 7, 0.3183, 0.9]) {
    const [real, imaginary] = [observableAt, imaginaryAt].map((part) =>
      part(data, data.tallies[0], 0, alpha),
    );
    expect(Math.abs(real.value - 2 * (1 - 2 * alpha) * alpha * (alpha - 1))).toBeLessThan(
      4 * errorOf(real),
    );
    expect(Math.abs(imaginary.value)).toBeLessThan(4 * errorOf(imaginary));
    expect(Math.max(errorOf(real), errorOf(imaginary))).toBeLessThan(1e-3);
  }
});

// Folding turns a function into the trigonometric polynomial through its values at α = k/1680.
test.each([2, 6, 8])('the folding bound covers the exact F_%d', (length) => {
  const exact = (a) =>
    Array.from({ length: length - 1 }, (_, k) => 1 - (length * a) / (k + 1)).reduce(
      (x, y) => x * y,
    );
  for (const alpha of [1e-5, 3e-4, 9e-4, 0.004, 0.01, 0.2501]) {
    let folded = 0;
    for (let k = -1680; k < 1680; k++) {
      const x = Math.PI * (alpha - k / 1680);
      folded += (exact(Math.abs(k) / 1680) * Math.sin(1680 * x)) / Math.tan(x / 2) / 3360;
    }
    expect(Math.abs(folded - exact(alpha))).toBeLessThan(foldingError(alpha, length));
  }
  expect(foldingError(1 / 7, length)).toBe(0);
});

test('the bins of smooth give no α that was not sampled', async () => {
  const data = await runData({ partition: '21', alpha: 0.25, samples: 1 });
  expect(() => observableAt(data, data.tallies[0], 0, 0.3)).toThrow('was not sampled');
});
