import { expect, test } from 'vitest';
import { renderTable } from '../../src/report/text/table';
import { jsonPieces, renderJson } from '../../src/values/json';
import { formatMeasured, labelsOf } from '../../src/values/number';

test.each([
  [0.001234, 4.1e-5, '0.00123(4)'],
  [-0.17511, 1.04e-4, '-0.17511(10)'],
  [0.5, 9.6e-3, '0.500(10)'],
  [0.5, 9.99e-3, '0.500(10)'],
  [-1e-9, 3e-5, '0.00000(3)'],
  [1234.5, 56, '1235(56)'],
  [1234.5, 99.7, '1.23(10)e3'],
  [0.25, 0, '0.25'],
  [-5.7616102e23, 5e22, '-5.8(5)e23'],
  [123456, 5600, '1.23(6)e5'],
  [3e-15, 2e-15, '3(2)e-15'],
  [1, 3e27, '0(3)e27'],
  [1.25, 1e-30, '1.25'],
  [123456789012, 0, '1.2345679e11'],
])('%d ± %d prints as %s', (value, error, text) => {
  expect(formatMeasured(value, error)).toBe(text);
});

const table = { columns: ['file', 'A4'], rows: [['=1+2,"50%_x"', { value: -0.1, error: 0.02 }]] };

test('text stays text in CSV and LaTeX', () => {
  expect(renderTable(table, 'csv')).toBe('file,A4,A4_error\n"\'=1+2,""50%_x""",-0.1,0.02\n');
  expect(renderTable(table, 'latex')).toContain(
    'file & $A_{4}$ \\\\\n\\hline\n=1+2,"50\\%\\_x" & $-0.10(2)$ \\\\',
  );
});

test('JSON reads back as it was', () => {
  const value = { a: [[1, -2e-30], []], text: '[\n 1,\n 2]' };
  expect(JSON.parse(renderJson(value))).toEqual(value);
});

test('JSON comes in pieces of at most one row, so that no covariance exceeds the longest string', () => {
  const row = Array(100).fill(0.125);
  const pieces = [
    ...jsonPieces({ A: { 4: { covariance: Array(100).fill(row) } }, none: undefined }),
  ];
  expect(Math.max(...pieces.map((piece) => piece.length))).toBe(700);
  expect(JSON.parse(pieces.join(''))).toStrictEqual({
    A: { 4: { covariance: Array(100).fill(row) } },
  });
});

test('subscripts and superscripts reach LaTeX in ASCII', () => {
  const table = { columns: ['χ²'], rows: [['the paper’s G₂₁ˡⁱⁿᵉ'], ['10⁻⁹']] };
  const latex = renderTable(table, 'latex');
  expect(latex).toContain("the paper's G$_{21}$$^{line}$");
  expect(latex).toContain('10$^{-9}$');
  expect(latex).toMatch(/^[ -~\n]*$/);
});

test('LaTeX sets powers of ten and stars', () => {
  const rows = [
    [{ value: -5.7616102e23, error: 5e22 }],
    [{ value: 1.6, error: 0.03, doubtful: true }],
    [{ numeral: '< 1e-9' }],
  ];
  const latex = renderTable({ columns: ['u3'], rows }, 'latex');
  for (const cell of [
    '$u_{3}$',
    '$-5.8(5)\\times10^{23}$',
    '$1.60(3){}^{*}$',
    '$< 1\\times10^{-9}$',
  ])
    expect(latex).toContain(cell);
});

test.each([
  [
    [0.999999999, 1],
    ['0.999999999', '1'],
  ],
  [[0.2500000001], ['0.2500000001']],
  [[999998.125], ['999998.125']],
  [[1.123456789], ['1.123456789']],
  [[-999998 - 1 / 3], ['-999998.333333333']],
  [
    [1 / 3, 0.1 + 0.2],
    ['0.33333333', '0.3'],
  ],
  [
    [0.123456781, 0.123456782],
    ['0.123456781', '0.123456782'],
  ],
])('%j are labelled %j', (values, labels) => {
  expect(labelsOf(values)).toEqual(labels);
});
