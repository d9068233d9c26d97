// The shipped levels, and the figure of docs/results/levels.md.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { energyFloorOf, reachesFloor } from '../../dist/methods/twisted/known';
import type { Chart } from '../../dist/report/chart/chart';
import { ALPHA_AXIS } from '../../dist/report/figures/series';
import { curveOf } from '../../dist/report/trap/curves';
import { groupedBy } from '../../dist/values/list';
import { PACKAGE_ROOT } from '../../dist/values/package';

export const LEVELS_CSV = join(PACKAGE_ROOT, 'data', 'levels.csv');

export interface Row {
  particles: number;
  flavours: number;
  alpha: number;
  kind: string;
  multiplet: string;
  /** NaN where the cell is empty, as is `upper`. */
  angularMomentum: number;
  lower: number;
  upper: number;
}

export function publishedRows(): Row[] {
  const [header, ...lines] = readFileSync(LEVELS_CSV, 'utf8').trim().split('\n');
  const names = header.split(',');
  return lines.map((line) => {
    const cells = Object.fromEntries(line.split(',').map((cell, k) => [names[k], cell]));
    const numberAt = (name: string): number => parseFloat(cells[name]);
    return {
      particles: numberAt('particles'),
      flavours: numberAt('flavours'),
      alpha: numberAt('alpha'),
      kind: cells.kind,
      multiplet: cells.multiplet,
      angularMomentum: numberAt('angularMomentum'),
      lower: numberAt('lower'),
      upper: numberAt('upper'),
    };
  });
}

/** Undefined unless the row names a sector whose lowest level is N + |L|. */
export function knownEnergyOf(row: Row): number | undefined {
  const { particles, flavours, alpha, angularMomentum } = row;
  if (Number.isNaN(angularMomentum)) return undefined;
  const sector = { multiplet: row.multiplet.match(/\d+/g)!.map(Number), angularMomentum };
  const isKnown = reachesFloor(
    { particles, flavours, statistics: { kind: 'single' } },
    alpha,
    sector,
  );
  return isKnown ? energyFloorOf(particles, sector) : undefined;
}

export function groundStatesChart(): Chart {
  const grounds = publishedRows().filter((row) => row.kind === 'groundState' && row.flavours === 1);
  const series = [...groupedBy(grounds, (row) => row.particles)].flatMap(([particles, rows]) =>
    curveOf(
      `N = ${particles}`,
      rows.map(({ alpha, lower, upper }) => ({
        x: alpha,
        cell:
          upper >= lower ? { value: (lower + upper) / 2, error: (upper - lower) / 2 } : undefined,
      })),
    ),
  );
  return { x: ALPHA_AXIS, y: { title: 'Ground-state energy E₀/ħω', column: 'energy' }, series };
}
