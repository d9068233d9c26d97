// How LaTeX tables are split. `.ci/full latex` sets them on real pages.
import { expect, test } from 'vitest';
import { latexWidth } from '../../src/report/text/latex-width';
import { labelCells, renderTable, type Table } from '../../src/report/text/table';

/** The cells of each tabular, with its head as the first row. */
function partsOf(table: Table): string[][][] {
  return renderTable(table, 'latex')
    .split('\n\n')
    .map((part) =>
      part
        .split('\n')
        .filter((line) => line.endsWith(' \\\\'))
        .map((line) => line.slice(0, -3).split(' & ')),
    );
}

const range = (length: number): number[] => [...Array(length).keys()];
const names = (length: number): string[] => range(length).map((i) => `x${i}`);
/** Each is 58 pt wide, so a page holds four beside a short label. */
const measured = (length: number) => range(length).map((i) => ({ value: i, error: 2e-7 }));

// The true widths are from pdflatex.
test.each([
  ['$-0.00123(4)$', 53.33],
  ['$-5.8(5)\\times10^{-23}{}^{*}$', 74.88],
  ['$\\beta P/\\rho = \\beta E/N$', 64.65],
  ['$(\\beta\\hbar\\omega)^2 \\ln\\Xi$', 49.13],
  ['A$_{4}$ at $\\alpha$ = 1/4, from the Fourier series', 168.5],
])('the width of %s is not underestimated, nor far over', (latex, width) => {
  expect(latexWidth(latex)).toBeGreaterThanOrEqual(width);
  expect(latexWidth(latex)).toBeLessThan(1.5 * width);
});

test('a table that fits with its footnote stays whole', () => {
  const rows = range(43).map((k) => [k, ...measured(4)]);
  expect(partsOf({ columns: ['k', ...names(4)], rows })).toHaveLength(1);
});

test('a long table is split evenly, and each part has the head', () => {
  const parts = partsOf({ columns: ['k', 'x'], rows: range(81).map((k) => [k, 1]) });
  expect(parts.map((part) => part.length)).toEqual([42, 41]);
  expect(parts.map(([head]) => head.join())).toEqual(['k,x', 'k,x']);
  const firstCells = parts.flatMap(([, ...rows]) => rows.map(([first]) => first));
  expect(firstCells).toEqual(range(81).map((k) => `$${k}$`));
});

test('a wide table is split evenly, and each part has the labels', () => {
  const rows = [[...labelCells([2, 0.5]), ...measured(6)]];
  const parts = partsOf({ columns: ['T', 'a', ...names(6)], rows });
  expect(parts.map(([head]) => head.join())).toEqual(['T,a,x0,x1,x2', 'T,a,x3,x4,x5']);
  expect(parts[1][1].slice(0, 3)).toEqual(['$2$', '$0.5$', '$3.0000000(2)$']);
});

test('the parts of a matrix repeat the names that tell its rows apart', () => {
  const [T] = labelCells([1]);
  const rows = ['E', 'C'].map((name) => [T, name, ...range(6).map((i) => i + 0.1234567)]);
  const parts = partsOf({ columns: ['T', 'of', ...names(6)], rows });
  expect(parts.map(([head]) => head.join())).toEqual(['T,of,x0,x1,x2', 'T,of,x3,x4,x5']);
});

test('long text is wrapped, and its lines count towards the page', () => {
  const rows = range(20).map((k) => [`${k} ${'a long claim '.repeat(6)}`, 1]);
  const parts = partsOf({ columns: ['claim', 'x'], rows });
  expect(parts.map((part) => part.length)).toEqual([11, 11]);
  expect(parts[0][1][0]).toMatch(/^\\parbox\[t\]\{125pt\}/);
});

test('labels that leave no room for a column make the type smaller', () => {
  const rows = [[...labelCells([1.00000000012345e-50, 2.00000000012345e-50]), -1.2345678e-50]];
  expect(renderTable({ columns: ['a', 'z', 'x'], rows }, 'latex')).toContain('\\footnotesize');
});

test('a power of ten is set as one also within text', () => {
  expect(partsOf({ columns: ['α = 1e-9'], rows: [['p = 1.1e-8']] })).toEqual([
    [['$\\alpha$ = $1\\times10^{-9}$'], ['p = $1.1\\times10^{-8}$']],
  ]);
});

test('a row that starts with a bracket gives no option to the row before it', () => {
  expect(partsOf({ columns: ['multiplet'], rows: [['[2,1]']] })[0][1]).toEqual(['{[}2,1]']);
});
