// The table of docs/results/trap.md is that of the stored results.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { formatMeasured } from '../../src/values/number';
import { numberOf } from '../../src/values/parse';

const page = readFileSync('docs/results/trap.md', 'utf8').replaceAll('−', '-');

const textOf = (value, error) => (value === null ? '–' : formatMeasured(value, error));

test('each row of the trap’s results', () => {
  const rows = page.slice(page.indexOf('## Results')).match(/^\| \d.*/gm);
  expect(rows).toHaveLength(18);
  for (const row of rows) {
    const [particles, alpha, ...cells] = row.match(/[^|\s]+/g);
    const result = JSON.parse(readFileSync(`bench/trap/results/${particles}.json`, 'utf8'));
    const [t, k] = [result.temperature.indexOf(1), result.alpha.indexOf(numberOf(alpha))];
    const { logPartitionFunction, energy, heatCapacity, groundState } = result;
    expect(cells).toEqual([
      ...[logPartitionFunction, energy, heatCapacity].map(({ value, error }) =>
        textOf(value[t][k], error[t][k]),
      ),
      ...[groundState.lower, groundState.upper].map(({ value, error }) =>
        textOf(value[k], error[k]),
      ),
    ]);
  }
});
