import { formatMeasured, formatNumber, fractionText, labelsOf } from '../../values/number';
import { latexNumber, latexSentence, latexText } from './latex';
import { tabularsOf } from './tabular';

export const FORMATS = ['table', 'json', 'csv', 'latex'] as const;
export type Format = (typeof FORMATS)[number];

export interface MeasuredCell {
  value: number;
  error: number;
  /** Gets a star, which a note must explain. */
  doubtful?: boolean;
}

/** A number that is already written out. It is set as a number, which text is not. */
export interface NumeralCell {
  numeral: string;
  /** The cell names its row, so each part of a table that LaTeX splits repeats it. */
  isLabel?: boolean;
}

export type Cell = string | number | MeasuredCell | NumeralCell | undefined;

export interface Table {
  /** Names the system. It stands above the table, but not in CSV. */
  title?: string;
  /** What the brackets and other marks mean, where `footnotesOf` would say something else. */
  footnotes?: string[];
  /** Plain names such as "alpha" or "A4". */
  columns: string[];
  /** The LaTeX of those names that are formulae. */
  latexNames?: Partial<Record<string, string>>;
  /** The columns that have a column of errors in CSV even if every cell is empty. */
  measuredColumns?: string[];
  rows: Cell[][];
}

/** `latex` is needed only where the name is a formula. */
export type Column = [name: string, cells: Cell[], latex?: string];

export function tableOf(columns: readonly Column[], title?: string): Table {
  const rows = columns[0][1].map((_, k) => columns.map(([, cells]) => cells[k]));
  const latexNames = Object.fromEntries(columns.map(([name, , latex]) => [name, latex]));
  return { title, columns: columns.map(([name]) => name), latexNames, rows };
}

/** For the α or the densities that name the rows. */
export function labelCells(values: readonly number[]): NumeralCell[] {
  return labelsOf(values).map((numeral) => ({ numeral, isLabel: true }));
}

/** As `labelCells`, for values that a legend also names: 0.25 and 1/3. */
export function fractionCells(values: readonly number[]): NumeralCell[] {
  return values.map((value) => ({ numeral: fractionText(value), isLabel: true }));
}

/** What is not finite stays empty. */
export function finiteCell(number: number): Cell {
  return Number.isFinite(number) ? number : undefined;
}

export function isMeasured(cell: Cell): cell is MeasuredCell {
  return typeof cell === 'object' && 'value' in cell;
}

export function textOf(cell: Cell): string {
  if (isMeasured(cell)) return formatMeasured(cell.value, cell.error) + (cell.doubtful ? '*' : '');
  if (typeof cell === 'object') return cell.numeral;
  return typeof cell === 'number' ? formatNumber(cell) : (cell ?? '');
}

export function hasBrackets(cells: readonly Cell[]): boolean {
  return cells.some((cell) => isMeasured(cell) && cell.error > 0);
}

export function footnotesOf({ footnotes, rows }: Table): string[] {
  return footnotes ?? (hasBrackets(rows.flat()) ? ['The brackets hold one standard error'] : []);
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
function csvField(cell: Exclude<Cell, MeasuredCell>): string {
  if (typeof cell === 'object') return cell.numeral;
  if (typeof cell !== 'string') return String(cell ?? '');
  const text = /^[=+\-@\t\r]/.test(cell) ? `'${cell}` : cell;
  return /[",\n\r]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** At full precision, with a column NAME_error after each measured one. */
function csv({ columns, measuredColumns = [], rows }: Table): string {
  const measured = columns.map(
    (name, i) => measuredColumns.includes(name) || rows.some((row) => isMeasured(row[i])),
  );
  const header = columns.flatMap((name, i) => (measured[i] ? [name, `${name}_error`] : [name]));
  const body = rows.map((row) =>
    row.flatMap((cell, i) => {
      if (isMeasured(cell)) return [cell.value, cell.error];
      return measured[i] ? [cell, undefined] : [cell];
    }),
  );
  return [header, ...body].map((fields) => fields.map(csvField).join(',')).join('\n');
}

function isLabel(cell: Cell): boolean {
  return typeof cell === 'object' && 'numeral' in cell && cell.isLabel === true;
}

/** How many of the first columns name the rows: those of `labelCells`, and more until the rows can be told apart. */
function labelCount({ columns, rows }: Table): number {
  const distinctRows = (count: number): number =>
    new Set(rows.map((row) => row.slice(0, count).map(textOf).join('\n'))).size;
  const allDistinct = distinctRows(columns.length);
  let count = 1;
  for (; count < columns.length; count++) {
    const next = rows.map((row) => row[count]);
    if (next.every(isLabel)) continue;
    if (next.some(isMeasured) || distinctRows(count) === allDistinct) break;
  }
  return count;
}

function latex(table: Table): string {
  const { title, columns, latexNames = {}, rows } = table;
  const head = columns.map((name) => latexNames[name] ?? latexText(name));
  const cellText = (cell: Cell): string =>
    typeof cell === 'string' || cell === undefined
      ? latexText(cell ?? '')
      : latexNumber(textOf(cell));
  const body = rows.map((row) => columns.map((_, i) => cellText(row[i])));
  const captions = {
    above: (title?.split('\n') ?? []).map(latexSentence),
    below: footnotesOf(table).map(latexSentence),
  };
  // The empty line between two tabulars lets a page end there.
  return tabularsOf([head, ...body], labelCount(table), captions).join('\n\n');
}

/** Ends with a newline. */
export function renderTable(table: Table, format: Exclude<Format, 'json'>): string {
  return `${{ table: plain, csv, latex }[format](table)}\n`;
}

/** Lines of text beside the tables. In LaTeX they are comments. */
export function renderNotes(notes: readonly string[], format: Format): string {
  return notes.map((note) => `${format === 'latex' ? '% ' : ''}${note}\n`).join('');
}

/** The tables, and then the notes. As plain text, tables that follow each other share a title and their footnotes. */
export function renderTables(
  tables: readonly Table[],
  format: Exclude<Format, 'json'>,
  notes: readonly string[] = [],
): string {
  const isPlain = format === 'table';
  const rendered = tables.map((table, k) => {
    const repeatsTitle = isPlain && k > 0 && table.title === tables[k - 1].title;
    return renderTable(repeatsTitle ? { ...table, title: undefined } : table, format);
  });
  const footnotes = isPlain ? new Set(tables.flatMap(footnotesOf)) : [];
  return [...rendered, renderNotes([...footnotes, ...notes], format)].filter(Boolean).join('\n');
}
