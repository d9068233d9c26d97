// Equations of state as tables.
import type { Band } from '../../analysis/eos/curves';
import type { AnyEos } from '../../analysis/eos/run';
import { fractionText } from '../../values/number';
import { headingOf, layoutOf, type Layout, type Panel } from '../eos';
import { renderJson } from './json';
import { renderTable, type Cell, type Format, type Table } from './table';

type Column = [name: string, cells: Cell[]];

/** What is not finite stays empty. */
function shown(number: number): Cell {
  return Number.isFinite(number) ? number : undefined;
}

function tableOf(columns: Column[], title?: string): Table {
  const rows = columns[0][1].map((_, k) => columns.map(([, cells]) => cells[k]));
  return { title, columns: columns.map(([name]) => name), rows };
}

function bandColumns(name: string, { value, error, truncation }: Band): Column[] {
  // An error below the last of eight digits is left out.
  const measured = value.map((own, k) =>
    Number.isFinite(own + error[k]) && error[k] > 1e-9 * Math.abs(own)
      ? { value: own, error: error[k] }
      : shown(own),
  );
  return [
    [name, measured],
    ['truncation', truncation.map((own) => shown(Number(own.toPrecision(2))))],
  ];
}

function quantityTable(
  { axis }: Layout,
  { name, title, lead, reliable, curve, reach = Infinity }: Panel,
): Table {
  const others: Column[] = curve
    ? [
        ...bandColumns('plain series', curve),
        ['exclusion', curve.exclusion.map(shown)],
        ['average field', curve.averageField.map(shown)],
      ]
    : [];
  return tableOf(
    [
      [axis.name, axis.points],
      ...bandColumns(name, lead),
      ['', reliable.map((is) => (is ? '' : 'unreliable'))],
      ...others,
    ],
    reach < Infinity ? `${title}, reliable up to ${axis.name} ${reach}` : title,
  );
}

function wideColumns(result: AnyEos): Column[] {
  const { axis, panels } = layoutOf(result);
  const columnsOf = (
    name: string,
    { value, ...parts }: Band & Record<string, number[]>,
  ): Column[] => [
    [name, value.map(shown)],
    ...Object.entries(parts).map(([part, list]): Column => [`${name}_${part}`, list.map(shown)]),
  ];
  return [
    [axis.name, axis.points],
    ...panels.flatMap(({ name, lead, curve }) => {
      if (!curve) return columnsOf(name, { ...lead });
      const { value, error, truncation, exclusion, averageField } = curve;
      return columnsOf(name, { value, error, truncation, exclusion, averageField });
    }),
    ['reliable', result.reliable.map(Number)],
    // Last, so that a reader who counts columns finds the others in their places.
    ...panels.flatMap(({ name, lead, reliable, curve }) =>
      curve ? columnsOf(`${name}_resummed`, { ...lead, reliable: reliable.map(Number) }) : [],
    ),
  ];
}

/** Several α get a first column for it. */
function wideTable(results: readonly AnyEos[]): Table {
  const tables = results.map((result) => tableOf(wideColumns(result)));
  if (tables.length === 1) return tables[0];
  const rows = tables.flatMap((table, i) => table.rows.map((row) => [results[i].alpha, ...row]));
  return { columns: ['alpha', ...tables[0].columns], rows };
}

export function renderEos(results: readonly AnyEos[], format: Format): string {
  if (format === 'json') return renderJson(results.length === 1 ? results[0] : results);
  if (format === 'csv') return renderTable(wideTable(results), format);
  const parts = results.flatMap((result) => {
    const layout = layoutOf(result);
    const tables = layout.panels.map((panel) => renderTable(quantityTable(layout, panel), format));
    return [`${format === 'latex' ? '% ' : ''}${headingOf([result])}\n`, ...tables];
  });
  return parts.join('\n');
}

/** One that holds for only some of the α names its own. */
export function warningsOf(results: readonly AnyEos[]): string[] {
  return results.flatMap(({ alpha, warnings }) =>
    warnings.map((warning) =>
      results.every((other) => other.warnings.includes(warning))
        ? warning
        : `at alpha ${fractionText(alpha)}, ${warning}`,
    ),
  );
}
