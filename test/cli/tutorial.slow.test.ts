import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { MAIN, scratchFolder } from './support';

const tutorial = readFileSync(join(__dirname, '../../docs/use/tutorial.md'), 'utf8');

/** Each value with an error, as [value, error]. */
const measuredIn = (text) =>
  Array.from(text.matchAll(/(-?\d\.(\d+))\((\d+)\)/g), ([, value, decimals, error]) => [
    Number(value),
    error / 10 ** decimals.length,
  ]);

test('the commands of the tutorial work, and print what it shows', () => {
  const cwd = scratchFolder();
  const steps = [...tutorial.matchAll(/```sh\n([^`]*)```(?:\n\n```\n([^`]*)```)?/g)];
  expect(steps).toHaveLength(6);
  const printed = steps.map(([, commands, shown = '']) => {
    // The tests themselves begin with `npm run build`.
    const lines = commands.split('\n').filter((line) => line !== '' && line !== 'npm run build');
    const outputs = lines.map((line) => {
      expect(line).toMatch(/^npx anyon-virial /);
      const ran = spawnSync(process.execPath, [MAIN, ...line.split(' ').slice(2)], {
        cwd,
        encoding: 'utf8',
      });
      expect(ran.status, line).toBe(0);
      expect(ran.stderr, line).not.toContain('warning');
      return ran.stdout;
    });
    const ours = measuredIn(outputs.at(-1));
    measuredIn(shown).forEach(([value, error], i) => {
      expect(Math.abs(ours[i][0] - value)).toBeLessThanOrEqual(1.01 * error);
      expect(ours[i][1] / error).toBeCloseTo(1, 0);
    });
    return outputs.at(-1);
  });
  expect(printed[0]).toMatch(/engine +native/);
  expect(measuredIn(/A₄\(½\) = \S+/.exec(tutorial)[0])).toEqual(measuredIn(steps[3][2]).slice(-1));
  for (const file of ['a4.html', 'semions.png']) expect(existsSync(join(cwd, file))).toBe(true);
}, 300_000);
