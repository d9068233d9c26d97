// The manual's coefficients of non-abelian anyons are those of the shipped runs.
import { readFileSync, statSync } from 'node:fs';
import { expect, test } from 'vitest';
import { show, table } from '../../src/index';
import { withMinus } from '../../src/report/symbols';
import { formatMeasured } from '../../src/values/number';

const page = readFileSync('docs/use/non-abelian.md', 'utf8');
const textOf = ({ value, error }) => withMinus(formatMeasured(value[0], error[0]));

test('each row of the table', async () => {
  const rows = page.match(/^\| (Ising|Fibonacci) .*/gm);
  expect(rows).toHaveLength(3);
  for (const row of rows) {
    const [model, alpha, ...cells] = row.split(/\s*\|\s*/).slice(1, -1);
    expect(cells).toEqual(Object.values((await table({ model, alpha })).A).map(textOf));
  }
});

test.each(['ising', 'fibonacci'])('the command and the headline of %s', async (model) => {
  const { A, samples, seed } = await table({ model });
  const counts = Object.entries(samples).map(
    ([label, count]) => `${label}=${Math.round(count / 1e6)}M`,
  );
  expect(page).toContain(`--seed ${seed} --out ${model}.json \\\n  --samples ${counts.join()}`);
  for (const n of [3, 4]) expect(readFileSync('README.md', 'utf8')).toContain(textOf(A[n]));
});

test.each(['ising', 'fibonacci'])('the shipped run of %s is small and precise', async (model) => {
  expect(statSync(`data/${model}.json`).size).toBeLessThan(1e6);
  const { A, warnings } = await table({ model });
  expect(Math.max(A[3].error[0], A[4].error[0])).toBeLessThan(2e-5);
  expect(warnings).toEqual([]);
  expect((await show(model)).A).toEqual(A);
});
