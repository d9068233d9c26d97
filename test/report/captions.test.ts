// A table or figure that is copied on its own names its system, and says what its brackets mean.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { report, run } from '../../src/index';
import { wordingOf } from '../../src/report/statistics/table';
import { renderTables } from '../../src/report/text/table';
import { cli, scratchFolder } from '../cli/support';

test.each([
  ['table --model fibonacci', 'Fibonacci anyons', 'one standard error'],
  ['diagrams 2+1', 'Diagrams of 2+1', undefined],
  ['table --flavours 3 --alpha 0.01:0.99:0.02', 'with 3 flavours', 'one standard error'],
  ['show neutral-gas', 'coupling 1, $-$1; $-$1, 1', 'one standard error'],
  ['run --partition 2+1 --model ising --samples 512', 'Ising anyons', 'one standard error'],
  ['trap --particles 3 --alpha 1/2 --samples 4096 --profiles', '3 anyons', 'one standard error'],
  ['eos --alpha 1/3 --density 2 --compare', 'anyons at $\\alpha$ = 1/3', 'noise and truncation'],
])('each tabular of %s has its system and its brackets', (command, system, brackets) => {
  const { stdout } = cli(...command.split(' '), '--format', 'latex');
  const tabulars = stdout.match(/\\begin\{tabular\}[^]*?\\end\{tabular\}/g);
  const measured = tabulars.filter((tabular) => /\d\(\d+\)/.test(tabular));
  expect(measured.length > 0).toBe(brackets !== undefined);
  for (const tabular of tabulars) {
    expect(tabular).toContain(system);
    expect(tabular).toMatch(/^[ -~\n]*$/);
  }
  for (const tabular of measured) expect(tabular).toContain(brackets);
});

test.each([
  [{ model: 'su2:1', samples: 64 * 512 }, true],
  [{ model: 'su2:1', samples: 63 * 512 }, false],
  [{ samples: 64 * 512 }, false],
])(
  'with %j, that the record is the control is %s in every format',
  async (options, isControlled) => {
    const plot = `${scratchFolder()}/a.svg`;
    const result = await run({ partition: '2+1', alpha: 0.25, threads: 1, plot, ...options });
    expect(result.controlVariate).toBe(isControlled ? 'record' : undefined);
    const outputs = [
      ...['table', 'latex'].map((format) =>
        renderTables(wordingOf(result.options).gas.tablesOf(result), format),
      ),
      readFileSync(plot, 'utf8'),
      await report(result),
    ];
    for (const output of outputs) {
      expect(output.includes('control variate')).toBe(isControlled);
      expect(output).toContain('one standard error');
    }
  },
);

test.each([
  ['--model ising', true],
  ['--alpha 1/2', false],
])('for eos %s, that the record is the control is %s', (flags, isControlled) => {
  const plot = `${scratchFolder()}/a.svg`;
  const eos = (...more) => cli('eos', ...flags.split(' '), '--density', '1', ...more).stdout;
  for (const output of [eos('--plot', plot), eos('--format', 'latex'), readFileSync(plot, 'utf8')])
    expect(output.includes('control variate')).toBe(isControlled);
  const { controlVariate } = JSON.parse(eos('--format', 'json'));
  expect(controlVariate).toBe(isControlled ? 'record' : undefined);
});
