// An equation of state as tables.
import type { EosCurve } from '../../analysis/eos/curves';
import type { EosResult } from '../../analysis/eos/eos';
import {
  TRAP_QUANTITIES,
  UNIFORM_QUANTITIES,
  type TrapQuantity,
  type UniformQuantity,
} from '../../analysis/eos/gas';
import { fractionText } from '../../values/number';
import { renderJson } from './json';
import { renderTable, type Cell, type Format, type Table } from './table';

const TITLES: Record<UniformQuantity | TrapQuantity, string> = {
  pressure: 'Pressure βP/ρ',
  chemicalPotential: 'Chemical potential βμ',
  energy: 'Energy βE/N',
  entropy: 'Entropy S/Nk',
  heatCapacity: 'Heat capacity C/Nk',
  compressibility: 'Compressibility ∂ρ/∂(βP)',
  centralDensity: 'Central density ρλ²',
  particles: 'Particles (βħω)² N',
  logPartitionFunction: 'Partition function (βħω)² ln Ξ',
};

export interface Layout {
  heading: string;
  axis: { name: string; title: string; points: number[] };
  curves: (EosCurve & { name: string; title: string })[];
}

/** What tables and plots show, for either kind of result. */
export function layoutOf(result: EosResult): Layout {
  const { alpha, flavours, order } = result;
  const named = (name: keyof typeof TITLES, curve: EosCurve): Layout['curves'][number] => ({
    name,
    title: TITLES[name],
    ...curve,
  });
  const kind = `${flavours > 1 ? ` with ${flavours} flavours` : ''}${result.trap ? ' in a wide harmonic trap' : ''}`;
  return {
    heading: `Ideal anyons${kind} at α = ${fractionText(alpha)}, up to A${order}`,
    axis: result.trap
      ? { name: 'fugacity', title: 'Fugacity z', points: result.fugacity }
      : { name: 'density', title: 'Density ρλ²', points: result.density },
    curves: result.trap
      ? TRAP_QUANTITIES.map((name) => named(name, result[name]))
      : UNIFORM_QUANTITIES.map((name) => named(name, result[name])),
  };
}

/** What is not finite stays empty. */
function shown(number: number): Cell {
  return Number.isFinite(number) ? number : undefined;
}

function quantityTable(
  { axis }: Layout,
  curve: Layout['curves'][number],
  reliable: boolean[],
): Table {
  const { name, title, value, error, truncation, exclusion, averageField } = curve;
  // An error below the last of eight digits is left out.
  const measured = (k: number): Cell =>
    Number.isFinite(value[k] + error[k]) && error[k] > 1e-9 * Math.abs(value[k])
      ? { value: value[k], error: error[k] }
      : shown(value[k]);
  return {
    title,
    columns: [axis.name, name, 'truncation', 'exclusion', 'average field', ''],
    rows: axis.points.map((at, k) => [
      at,
      measured(k),
      shown(Number(truncation[k].toPrecision(1))),
      shown(exclusion[k]),
      shown(averageField[k]),
      reliable[k] ? '' : 'unreliable',
    ]),
  };
}

function wideTable({ axis, curves }: Layout, reliable: boolean[]): Table {
  const parts = ['value', 'error', 'truncation', 'exclusion', 'averageField'] as const;
  const columns = curves.flatMap((curve) =>
    parts.map((part) => ({
      name: part === 'value' ? curve.name : `${curve.name}_${part}`,
      cells: curve[part].map(shown),
    })),
  );
  return {
    columns: [axis.name, ...columns.map(({ name }) => name), 'reliable'],
    rows: axis.points.map((at, k) => [at, ...columns.map(({ cells }) => cells[k]), +reliable[k]]),
  };
}

export function renderEos(result: EosResult, format: Format): string {
  if (format === 'json') return renderJson(result);
  const layout = layoutOf(result);
  if (format === 'csv') return renderTable(wideTable(layout, result.reliable), format);
  const tables = layout.curves.map((curve) => quantityTable(layout, curve, result.reliable));
  const heading = `${format === 'latex' ? '% ' : ''}${layout.heading}\n`;
  return [heading, ...tables.map((table) => renderTable(table, format))].join('\n');
}
