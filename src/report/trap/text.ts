// The result of a trap, as tables.
import { TRAP_STATE } from '../../analysis/trap/thermodynamics';
import type { Profile, TrapResult } from '../../analysis/trap/types';
import { fractionText } from '../../values/number';
import { labelCells, type Cell, type Table } from '../text/table';

const PROFILE_COLUMNS = 5;
const WITHHELD = '–';

const HEADINGS = {
  temperature: { plain: 'T', latex: 'T' },
  alpha: { plain: 'α', latex: '\\alpha' },
  logPartitionFunction: { plain: 'ln Z', latex: '\\ln Z' },
  freeEnergy: { plain: 'F', latex: 'F' },
  energy: { plain: 'E', latex: 'E' },
  entropy: { plain: 'S', latex: 'S' },
  heatCapacity: { plain: 'C', latex: 'C' },
  lower: { plain: 'E₀ ≥', latex: 'E_0 \\geq' },
  upper: { plain: 'E₀ ≤', latex: 'E_0 \\leq' },
};

type Name = keyof typeof HEADINGS;

const SIDES = ['lower', 'upper'] as const;

export function trapSubject({ particles }: TrapResult): string {
  return `${particles} anyons in a harmonic trap`;
}

function cellOf(value: number | null | undefined, error: number | null | undefined): Cell {
  return typeof value === 'number' ? { value, error: error! } : undefined;
}

function stateCells(result: TrapResult, t: number, k: number): Cell[] {
  return TRAP_STATE.map((name) => cellOf(result[name].value[t][k], result[name].error[t][k]));
}

function boundCells({ groundState }: TrapResult, k: number): Cell[] {
  return SIDES.map((side) => cellOf(groundState[side].value[k], groundState[side].error[k]));
}

function ringCell({ value, error }: Profile, t: number, k: number, ring: number): Cell {
  return cellOf(value[t][k]?.[ring], error[t][k]?.[ring]);
}

const withDashes = (rows: Cell[][]): Cell[][] =>
  rows.map((row) => row.map((cell) => cell ?? WITHHELD));

function namedTable(title: string, names: readonly Name[], rows: Cell[][]): Table {
  return {
    title,
    columns: names.map((name) => HEADINGS[name].plain),
    latexColumns: names.map((name) => `$${HEADINGS[name].latex}$`),
    rows: withDashes(rows),
  };
}

export function stateTables(result: TrapResult): Table[] {
  const [alphas, temperatures] = [result.alpha, result.temperature].map(labelCells);
  const units = 'in units of ħω and k';
  if (temperatures.length === 1) {
    const title = `${trapSubject(result)} at T = ${fractionText(result.temperature[0])}, with bounds on the ground state, ${units}`;
    const rows = alphas.map((alpha, k) => [
      alpha,
      ...stateCells(result, 0, k),
      ...boundCells(result, k),
    ]);
    return [namedTable(title, ['alpha', ...TRAP_STATE, ...SIDES], rows)];
  }
  const states = temperatures.flatMap((T, t) =>
    alphas.map((alpha, k) => [T, alpha, ...stateCells(result, t, k)]),
  );
  const bounds = alphas.map((alpha, k) => [alpha, ...boundCells(result, k)]);
  return [
    namedTable(`${trapSubject(result)}, ${units}`, ['temperature', 'alpha', ...TRAP_STATE], states),
    namedTable('The tightest bounds on the ground state', ['alpha', ...SIDES], bounds),
  ];
}

function profileTables(
  { alpha, temperature }: TrapResult,
  profile: Profile,
  subject: string,
): Table[] {
  const groups = Array.from({ length: Math.ceil(alpha.length / PROFILE_COLUMNS) }, (_, group) =>
    [...alpha.keys()].slice(group * PROFILE_COLUMNS, (group + 1) * PROFILE_COLUMNS),
  );
  return temperature.flatMap((T, t) =>
    groups.map((group) => ({
      title: `${subject} at T = ${fractionText(T)}, as means over rings, in the trap's length`,
      columns: ['r', ...group.map((k) => `α = ${fractionText(alpha[k])}`)],
      rows: withDashes(
        profile.radius[t].map((r, ring) => [r, ...group.map((k) => ringCell(profile, t, k, ring))]),
      ),
    })),
  );
}

export function trapTables(result: TrapResult): Table[] {
  const { profiles } = result;
  return [
    ...stateTables(result),
    ...(profiles ? profileTables(result, profiles.density, 'The density') : []),
    ...(profiles
      ? profileTables(result, profiles.pairDistance, 'The distribution of pair distances')
      : []),
  ];
}

/** A row for each state, or with profiles for each of its rings. */
export function trapCsv(result: TrapResult): Table {
  const { particles, profiles } = result;
  const both = profiles ? [profiles.density, profiles.pairDistance] : [];
  const rows = result.temperature.flatMap((T, t) =>
    result.alpha.flatMap((alpha, k) => {
      const state = [particles, T, alpha, ...stateCells(result, t, k), ...boundCells(result, k)];
      if (!profiles) return [state];
      return both[0].radius[t].map((_, ring) => [
        ...state,
        ...both.flatMap((profile) => [profile.radius[t][ring], ringCell(profile, t, k, ring)]),
      ]);
    }),
  );
  const measured = [...TRAP_STATE, 'groundState_lower', 'groundState_upper'];
  const rings = profiles ? ['radius', 'density', 'distance', 'pairDistance'] : [];
  return {
    columns: ['particles', 'temperature', 'alpha', ...measured, ...rings],
    measuredColumns: [...measured, 'density', 'pairDistance'],
    rows,
  };
}
