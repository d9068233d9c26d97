// One table as one or more LaTeX tabulars, each of which fits a page of an A4 `article` at 10 pt.
import { sumOf } from '../../values/list';
import { latexWidth } from './latex-width';

/** In points, as are all widths here. */
const PAGE_WIDTH = 345;
/** The space on both sides of a column together. */
const COLUMN_PADDING = 12;
/** Besides the head. A page has 49 lines, so this leaves room for a caption of the user's. */
const MOST_LINES = 44;
/** In a table that is too wide, longer text goes on in a further line. */
const WRAPPED_WIDTH = { label: 125, other: 80 };

/** A title wraps at the width of its table, but no sooner than this. */
const LEAST_CAPTION_WIDTH = 220;

/** Words end at spaces outside formulae, so a number is one word. */
const WORD = /(?:\\.|\$[^$]*\$|[^ ])+/g;

/** A cell as it is set. */
interface Box {
  latex: string;
  width: number;
  lines: number;
}

/** The sentences in LaTeX that each tabular has above and below its rows, so that it can be copied alone. */
interface Captions {
  above: string[];
  below: string[];
}

function inOneLine(latex: string): Box {
  return { latex, width: latexWidth(latex), lines: 1 };
}

function wrapped(box: Box, limit: number): Box {
  if (box.width <= limit) return box;
  const words = box.latex.match(WORD)!.map(latexWidth);
  if (words.length === 1) return box;
  const width = Math.ceil(Math.max(limit, ...words));
  const space = latexWidth(' ');
  const lines = filled(words, (word) => word + space, width + space).length;
  return { latex: `\\parbox[t]{${width}pt}{\\raggedright ${box.latex}\\strut}`, width, lines };
}

/** The items in order, in groups that each take as many as the `room` holds, and at least one. */
function filled<T>(items: readonly T[], sizeOf: (item: T) => number, room: number): T[][] {
  const groups: T[][] = [[]];
  let used = 0;
  for (const item of items) {
    const size = sizeOf(item);
    if (used > 0 && used + size > room) {
      groups.push([]);
      used = 0;
    }
    groups.at(-1)!.push(item);
    used += size;
  }
  return groups;
}

/** As many groups as `filled` gives, but of like sizes, so that the last is no stray row or column. */
function evenlyFilled<T>(items: readonly T[], sizeOf: (item: T) => number, room: number): T[][] {
  const fullest = filled(items, sizeOf, room);
  const mean = Math.ceil(sumOf(items.map(sizeOf)) / fullest.length);
  for (let smaller = mean; smaller < room; smaller++) {
    const groups = filled(items, sizeOf, smaller);
    if (groups.length === fullest.length) return groups;
  }
  return fullest;
}

function columnWidths(rows: readonly Box[][]): number[] {
  return rows[0].map(
    (_, i) => COLUMN_PADDING + rows.reduce((widest, row) => Math.max(widest, row[i].width), 0),
  );
}

/** The indices of the columns of each tabular. */
function columnGroups(widths: readonly number[], labels: number): number[][] {
  const indices = [...widths.keys()];
  const room = PAGE_WIDTH - sumOf(widths.slice(0, labels));
  const groups = evenlyFilled(indices.slice(labels), (i) => widths[i], room);
  return groups.map((group) => [...indices.slice(0, labels), ...group]);
}

function linesOf(row: readonly Box[]): number {
  return Math.max(...row.map(({ lines }) => lines));
}

/** Each caption as a row that spans the columns of these widths. */
function captionRows(captions: readonly string[], widths: readonly number[]): Box[] {
  const tableWidth = Math.min(sumOf(widths), PAGE_WIDTH) - COLUMN_PADDING;
  return captions.map((caption) => {
    const box = wrapped(inOneLine(caption), Math.floor(Math.max(tableWidth, LEAST_CAPTION_WIDTH)));
    return { ...box, latex: `\\multicolumn{${widths.length}}{l}{${box.latex}}` };
  });
}

function tabular(head: Box[], rows: readonly Box[][], above: Box[], below: Box[]): string {
  const line = (row: readonly Box[]): string => `${row.map(({ latex }) => latex).join(' & ')} \\\\`;
  const source = [
    `\\begin{tabular}{${'l'.repeat(head.length)}}`,
    ...above.map((caption) => line([caption])),
    '\\hline',
    line(head),
    '\\hline',
    ...rows.map(line),
    '\\hline',
    ...below.map((caption) => line([caption])),
    '\\end{tabular}',
  ].join('\n');
  // Two labels of fifteen digits can leave too little room even for one column.
  const isTooWide = sumOf(columnWidths([head, ...rows])) > PAGE_WIDTH;
  return `\\bigskip\\noindent\n${isTooWide ? `{\\footnotesize\n${source}}` : source}`;
}

/** `cells` are in LaTeX, with the head as their first row. Each tabular repeats the captions, the head and the first `labels` columns. */
export function tabularsOf(
  cells: readonly string[][],
  labels: number,
  captions: Captions,
): string[] {
  const unwrapped = cells.map((row) => row.map(inOneLine));
  const isTooWide = sumOf(columnWidths(unwrapped)) > PAGE_WIDTH;
  const wrappedRow = (row: Box[]): Box[] =>
    row.map((box, i) => wrapped(box, i < labels ? WRAPPED_WIDTH.label : WRAPPED_WIDTH.other));
  const boxes = isTooWide ? unwrapped.map(wrappedRow) : unwrapped;
  return columnGroups(columnWidths(boxes), labels).flatMap((group) => {
    const [head, ...body] = boxes.map((row) => group.map((i) => row[i]));
    const widths = columnWidths([head, ...body]);
    const above = captionRows(captions.above, widths);
    const below = captionRows(captions.below, widths);
    const room = MOST_LINES - sumOf([...above, ...below].map(({ lines }) => lines));
    return evenlyFilled(body, linesOf, room).map((rows) => tabular(head, rows, above, below));
  });
}
