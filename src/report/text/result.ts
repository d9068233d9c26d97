import type { Estimate, Result } from '../../analysis/result';
import { someOf } from '../../values/list';
import { fractionText } from '../../values/number';
import { mixtureText } from '../../values/species';
import { commandOf, hasNoSamples } from './command';
import {
  labelCells,
  renderNotes,
  renderTable,
  tableOf,
  type Cell,
  type Column,
  type Format,
  type Table,
} from './table';

const COLUMNS_ACROSS = 5;

/** Of a partition or of particle numbers: "211", "2a1b" or "2,1". */
export function particlesIn(label: string): number {
  return [...label].reduce((sum, digit) => sum + (Number(digit) || 0), 0);
}

function columnsOf(
  prefix: string,
  estimates: Record<string, Estimate> = {},
  withImaginary: boolean,
): Column[] {
  const particles = (label: string): number => (prefix === 'G' ? particlesIn(label) : 0);
  return Object.entries(estimates)
    .sort(([a], [b]) => particles(a) - particles(b))
    .flatMap(([label, { value, error, imaginary, exact }]) => {
      const name = prefix + label.replaceAll(' ', '_');
      const columns: Column[] = [
        [name, value.map((_, k) => ({ value: value[k], error: error[k] }))],
      ];
      if (exact) columns.push([`${name}_exact`, exact]);
      if (imaginary && withImaginary) columns.push([`${name}_imaginary`, imaginary]);
      return columns;
    });
}

function alphaTable({ alpha }: Result, columns: Column[], title?: string): Table {
  return tableOf([['alpha', labelCells(alpha)], ...columns], title);
}

function tablesAcross(result: Result, columns: Column[]): Table[] {
  return Array.from({ length: Math.ceil(columns.length / COLUMNS_ACROSS) }, (_, i) =>
    alphaTable(result, columns.slice(i * COLUMNS_ACROSS, (i + 1) * COLUMNS_ACROSS)),
  );
}

/** Each order starts a table. */
function mixtureTables(result: Result): Table[] {
  const columns = columnsOf('A', result.A, false);
  const [first, ...others] = [...new Set(columns.map(([name]) => particlesIn(name)))].flatMap(
    (order) =>
      tablesAcross(
        result,
        columns.filter(([name]) => particlesIn(name) === order),
      ),
  );
  const title = `Virial coefficients of ideal anyons with ${mixtureText(result.options)}, by particle numbers, in units of λ^(2N−2)`;
  return [{ ...first, title }, ...others];
}

/** The virial coefficients, or for one partition all that was sampled. */
export function tablesOf(result: Result): Table[] {
  const { A, G, line, diagrams, options } = result;
  if (A && options.coupling) return mixtureTables(result);
  if (A) {
    const flavours = options.flavours ? ` with ${options.flavours} flavours` : '';
    return [
      alphaTable(
        result,
        columnsOf('A', A, false),
        `Virial coefficients of ideal anyons${flavours}, in units of λ^(2N−2)`,
      ),
    ];
  }
  const short = (cell: Cell): Cell =>
    typeof cell === 'number' ? Number(cell.toPrecision(2)) : cell;
  const columns = [
    ...columnsOf('G', G, true),
    ...columnsOf('line', line, true),
    ...columnsOf('', diagrams, false),
  ].map(([name, cells]): Column => [name, name.endsWith('_imaginary') ? cells.map(short) : cells]);
  return tablesAcross(result, columns);
}

export function summaryOf({
  options,
  samples,
  cpuSeconds,
  engine,
  target,
  seed,
  version,
  streams,
}: Result): string[] {
  const total = Object.values(samples).reduce((sum, count) => sum + count, 0);
  return [
    `anyon-virial ${version}, ${engine} engine (${target}), ${options.estimator} estimator, ${options.placement} placement, seed ${seed}`,
    `${total.toLocaleString('en-US')} samples in ${cpuSeconds.toFixed(1)} CPU seconds`,
    streams > 1
      ? `Merged from ${streams} random streams`
      : hasNoSamples(options)
        ? 'There is nothing to repeat'
        : `To repeat: ${commandOf(options)}`,
  ];
}

export function interpolationNotes({ interpolated }: Result): string[] {
  if (!interpolated) return [];
  return [`Interpolated at α = ${someOf(interpolated.map(fractionText))}: the errors include that`];
}

export function renderResult(
  result: Result,
  format: Exclude<Format, 'json'>,
  notes = summaryOf(result),
): string {
  if (format === 'csv') {
    const groups = {
      A: result.A,
      b: result.b,
      G: result.G,
      line: result.line,
      '': result.diagrams,
    };
    const columns = Object.entries(groups).flatMap(([prefix, estimates]) =>
      // A comma in a name would trip any reader that splits lines.
      columnsOf(prefix, estimates, true).map(([name, cells]): Column => [
        result.options.coupling ? name.replaceAll(',', '_') : name,
        cells,
      ]),
    );
    return renderTable(tableOf([['alpha', result.alpha], ...columns]), 'csv');
  }
  const footer = renderNotes([...interpolationNotes(result), ...notes], format);
  return [...tablesOf(result).map((table) => renderTable(table, format)), footer].join('\n');
}
