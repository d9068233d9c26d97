import { spawnSync } from 'node:child_process';
import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { cli, MAIN, scratchFolder } from './support';

test.each([
  ['trap --temperature 0.5, 1, 2', "--temperature got '0.5,', and '1, 2' is left over"],
  ['eos --temperature=0.5 1 --alpha 0', "--temperature got '0.5', and '1' is left over"],
  ['eos --alpha 0 --quantities pressure, entropy', "--quantities got 'pressure,'"],
  ['run --charges 1, -1, 2', "--charges got '1,', and '-1, 2' is left over"],
  ['run --time 1 h', "--time got '1', and 'h' is left over"],
  ['submit --jobs 2 --dry-run --alpha 0.25, 0.5 -- -p a', "--alpha got '0.25,', and '0.5' is"],
  ['show --theta pi/3, -pi/2 record', "--theta got 'pi/3,', and '-pi/2' is left over"],
  ['merge record --alpha 1/4 1/2', "--alpha got '1/4', and '1/2' is left over"],
  ['run --alpha --order 3', '--alpha needs a value before --order'],
  ['merge --alpha 1/4 1.json', 'cannot read'],
  ['run --order 3 -x', "unknown option '-x'"],
])('%s fails with: %s', (words, message) => {
  const { status, stdout, stderr } = cli(...words.split(' '));
  expect([status, stdout]).toEqual([2, '']);
  expect(stderr).toContain(message);
});

test.each([
  'show --alpha 0.25, record',
  'diagrams --format csv 21',
  'run --alpha 0.25 0.5 --help',
  'submit --jobs 2 --out runs --dry-run -- --time 5 --mem 1G',
])('%s has no word left over', (words) => {
  expect(cli(...words.split(' ')).status).toBe(0);
});

test('a file whose name is a number may follow a list', () => {
  const cwd = scratchFolder();
  copyFileSync(join(__dirname, '../../data/neutral-gas.json'), join(cwd, '1'));
  const { status } = spawnSync(process.execPath, [MAIN, 'show', '--alpha', '0.25', '1'], { cwd });
  expect(status).toBe(0);
});
