// The package under the real tools of a pipeline.
import { cpSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { nodeFileTrace } from '@vercel/nft';
import { build } from 'esbuild';
import { expect, test } from 'vitest';
import { eos, table } from '../../src/index';
import { scratchFolder } from '../cli/support';
import { node, program, reportOf, ROOT } from './support';

function project(name, text) {
  const folder = scratchFolder();
  mkdirSync(join(folder, 'node_modules'));
  symlinkSync(ROOT, join(folder, 'node_modules', 'anyon-virial'), 'junction');
  writeFileSync(join(folder, 'package.json'), '{}');
  writeFileSync(join(folder, name), text);
  return folder;
}

test('Jest, with its default settings, runs all that draws no figure', () => {
  const folder = project('user.test.js', readFileSync(join(__dirname, 'programs', 'jest.cjs')));
  const { status, stderr } = node([
    join(ROOT, 'node_modules/jest/bin/jest.js'),
    '--rootDir',
    folder,
    '--config',
    join(folder, 'package.json'),
  ]);
  expect(status, stderr).toBe(0);
  expect(stderr).toMatch(/Tests: +4 passed/);
});

test('the files that @vercel/nft finds are enough for both engines, the record and a PNG', async () => {
  const entry = program('traced');
  const { fileList } = await nodeFileTrace([entry], { base: ROOT });
  const copy = scratchFolder();
  for (const file of fileList) {
    mkdirSync(dirname(join(copy, file)), { recursive: true });
    cpSync(join(ROOT, file), join(copy, file));
  }
  const traced = reportOf([entry.replace(ROOT, copy), join(copy, 'eos.png')]);
  expect(traced).toEqual({ engines: ['native', 'ts'], A4: (await table()).A[4].value });
  expect(readFileSync(join(copy, 'eos.png'), 'latin1')).toMatch(/^.PNG/);
});

test('an esbuild bundle has the record, and names the cure for what it cannot hold', async () => {
  const folder = project(
    'user.js',
    `import { eos, run, table } from 'anyon-virial';
    const cold = eos({ alpha: 0.5, temperature: 0 });
    const calls = [table(), cold, run(), eos({ alpha: 0.5, plot: __dirname + '/a.svg' })];
    Promise.allSettled(calls).then((all) =>
      console.log(JSON.stringify(all.map(({ value, reason }) => value?.A ?? value?.groundState ?? reason.message))));`,
  );
  const outfile = join(scratchFolder(), 'bundle.js');
  await build({
    entryPoints: [join(folder, 'user.js')],
    bundle: true,
    platform: 'node',
    outfile,
    logLevel: 'error',
  });
  const cure = expect.stringContaining('--external:anyon-virial');
  const { groundState } = await eos({ alpha: 0.5, temperature: 0 });
  expect(reportOf([outfile])).toEqual([(await table()).A, groundState, cure, cure]);
});

test('an SVG loads no binary', () => {
  const script = `const loaded = [];
    const { dlopen } = process;
    process.dlopen = (...args) => (loaded.push(args[1]), dlopen(...args));
    const draw = async (plot) => (await require('anyon-virial').eos({ alpha: 0.5, plot }), loaded.length);
    (async () => console.log('%j', [await draw(process.argv[1] + '.svg'), await draw(process.argv[1] + '.png')]))();`;
  expect(reportOf(['-e', script, join(scratchFolder(), 'eos')])).toEqual([0, 1]);
});
