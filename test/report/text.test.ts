import { expect, test } from 'vitest';
import { jsonPieces, renderJson } from '../../src/report/text/json';
import { renderTable } from '../../src/report/text/table';
import { formatMeasured } from '../../src/values/number';

test.each([
  [0.001234, 4.1e-5, '0.00123(4)'],
  [-0.17511, 1.04e-4, '-0.17511(10)'],
  [0.5, 9.6e-3, '0.500(10)'],
  [0.5, 9.99e-3, '0.500(10)'],
  [-1e-9, 3e-5, '0.00000(3)'],
  [1234.5, 56, '1235(56)'],
  [0.25, 0, '0.25'],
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
