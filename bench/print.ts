/** As Markdown, ready for the docs. */
export function printTable(title: string, header: string[], rows: string[][]): void {
  const widths = header.map((_, i) =>
    Math.max(3, ...[header, ...rows].map((row) => row[i].length)),
  );
  const line = (row: string[]): string =>
    `| ${row.map((cell, i) => cell.padEnd(widths[i])).join(' | ')} |`;
  const rule = widths.map((width) => '-'.repeat(width));
  console.log([`\n${title}\n`, ...[header, rule, ...rows].map(line)].join('\n'));
}

export function scientific(value: number): string {
  return value.toExponential(1);
}

export function rounded(value: number): string {
  return Number(value.toPrecision(3)).toLocaleString('en-US');
}
