import { formatMeasured, formatNumber } from '../../values/number';

export const FORMATS = ['table', 'json', 'csv', 'latex'] as const;
export type Format = (typeof FORMATS)[number];

export type Cell = string | number | { value: number; error: number } | undefined;

export interface Table {
  /** Shown above the table, but not in CSV. */
  title?: string;
  /** Plain names such as "alpha" or "A4". */
  columns: string[];
  rows: Cell[][];
}

export function textOf(cell: Cell): string {
  if (typeof cell === 'object') return formatMeasured(cell.value, cell.error);
  return typeof cell === 'number' ? formatNumber(cell) : (cell ?? '');
}

function plain({ title, columns, rows }: Table): string {
  const signed = columns.map((_, i) =>
    rows.some((row) => typeof row[i] !== 'string' && textOf(row[i]).startsWith('-')),
  );
  // A space in place of the sign keeps the decimal points in line.
  const lines = [columns, ...rows].map((row) =>
    row.map(textOf).map((text, i) => (signed[i] && !text.startsWith('-') ? ` ${text}` : text)),
  );
  const widths = columns.map((_, i) =>
    lines.reduce((widest, line) => Math.max(widest, line[i]?.length ?? 0), 0),
  );
  const body = lines.map((line) =>
    line
      .map((text, i) => text.padEnd(widths[i]))
      .join('   ')
      .trimEnd(),
  );
  return [...(title ? [title] : []), ...body].join('\n');
}

/** Text that a spreadsheet would take for a formula gets a leading apostrophe. */
function csvField(field: string | number | undefined): string {
  if (typeof field !== 'string') return String(field ?? '');
  const text = /^[=+\-@\t\r]/.test(field) ? `'${field}` : field;
  return /[",\n\r]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** At full precision, with a column NAME_error after each measured one. */
function csv({ columns, rows }: Table): string {
  const measured = columns.map((_, i) => rows.some((row) => typeof row[i] === 'object'));
  const header = columns.flatMap((name, i) => (measured[i] ? [name, `${name}_error`] : [name]));
  const body = rows.map((row) =>
    row.flatMap((cell, i) =>
      typeof cell === 'object'
        ? [cell.value, cell.error]
        : measured[i]
          ? [cell, undefined]
          : [cell],
    ),
  );
  return [header, ...body].map((fields) => fields.map(csvField).join(',')).join('\n');
}

// prettier-ignore
const LATEX_SYMBOLS: Record<string, string> = {
  '\\': '\\textbackslash{}', '~': '\\textasciitilde{}', '^': '\\textasciicircum{}', '<': '$<$', '>': '$>$',
  '|': '$|$', 'α': '$\\alpha$', 'θ': '$\\theta$', 'χ': '$\\chi$', 'σ': '$\\sigma$', '’': "'",
};

function latexText(text: string): string {
  const symbol = /^([AbGFcd])(\d[\da-d,]*)$/.exec(text);
  if (symbol) return `$${symbol[1]}_{${symbol[2]}}$`;
  if (text === 'alpha') return LATEX_SYMBOLS['α'];
  const inAscii = (run: string): string => run.normalize('NFKD').replace('−', '-');
  return text
    .replace(/[\\~^<>|αθχσ’&%$#_{}]/g, (character) => LATEX_SYMBOLS[character] ?? `\\${character}`)
    .replace(/[₀-₉]+/g, (run) => `$_{${inAscii(run)}}$`)
    .replace(/[⁰¹²³⁴-⁹⁻ˡⁱⁿᵉ]+/g, (run) => `$^{${inAscii(run)}}$`);
}

function latex({ title, columns, rows }: Table): string {
  const cellText = (cell: Cell): string =>
    typeof cell === 'string' || cell === undefined
      ? latexText(cell ?? '')
      : `$${textOf(cell).replace(/e\+?(-?\d+)/, '\\times10^{$1}')}$`;
  const line = (row: Cell[]): string => `${row.map(cellText).join(' & ')} \\\\`;
  return [
    ...(title?.split('\n').map((text) => `% ${text}`) ?? []),
    `\\begin{tabular}{${'l'.repeat(columns.length)}}`,
    '\\hline',
    line(columns),
    '\\hline',
    ...rows.map(line),
    '\\hline',
    '\\end{tabular}',
  ].join('\n');
}

/** Ends with a newline. */
export function renderTable(table: Table, format: Exclude<Format, 'json'>): string {
  return `${{ table: plain, csv, latex }[format](table)}\n`;
}
