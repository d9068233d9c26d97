// The result of a trap, as tables.
import { chosenQuantities, type ProfileName } from '../../methods/thermal/quantities';
import type { TrapResult } from '../../methods/thermal/types';
import type { AnyLevelsResult } from '../../methods/twisted/types';
import { fractionText } from '../../values/number';
import { anyonsText } from '../text/model';
import { fractionCells, type Cell, type MeasuredCell, type Table } from '../text/table';
import { boundCell, ringCell, SIDES, stateCell } from './cells';

export interface Display {
  quantities?: readonly string[];
  hasPlot?: boolean;
}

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
  source: { plain: 'from T', latex: '\\mbox{from } T' },
  upper: { plain: 'E₀ ≤', latex: 'E_0 \\leq' },
};

type Name = keyof typeof HEADINGS;

const PROFILE_SUBJECTS = {
  density: 'The density',
  pairDistance: 'The distribution of pair distances',
};

export function trapSubject({
  particles,
  options: { flavours = 1, model },
}: TrapResult | AnyLevelsResult): string {
  return `${particles} ${anyonsText(model)}${flavours > 1 ? ` with ${flavours} flavours` : ''} in a harmonic trap`;
}

/** No ground state lies below that of bosons, which has the energy N. */
export function isUselessLowerBound({ particles }: TrapResult, bound?: MeasuredCell): boolean {
  return bound !== undefined && bound.value < particles - 1;
}

function boundCells(result: TrapResult, k: number): Cell[] {
  const [lower, upper] = SIDES.map((side) => boundCell(result, side, k));
  return [isUselessLowerBound(result, lower) ? undefined : lower, upper];
}

/** Each bound, and then the temperature that gives it. */
function sourcedBoundCells(result: TrapResult, k: number): Cell[] {
  const temperatures = fractionCells(result.temperature);
  return boundCells(result, k).flatMap((bound, side) => {
    const source = result.groundState[SIDES[side]].temperature[k]!;
    return [bound, bound && temperatures[result.temperature.indexOf(source)]];
  });
}

/** Unless they are asked for, bounds of which no lower one is of use would only fill the screen. */
function showsBounds(result: TrapResult, { quantities }: Display): boolean {
  if (quantities) return quantities.includes('groundState');
  return result.alpha.some((_, k) => boundCells(result, k)[0] !== undefined);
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

export function stateTables(result: TrapResult, display: Display = {}): Table[] {
  const { states } = chosenQuantities(result, display.quantities);
  const hasBounds = showsBounds(result, display);
  const [alphas, temperatures] = [result.alpha, result.temperature].map(fractionCells);
  const stateCells = (t: number, k: number): Cell[] =>
    states.map((name) => stateCell(result, name, t, k));
  const [subject, units] = [trapSubject(result), 'in units of ħω and k'];

  if (states.length > 0 && temperatures.length === 1) {
    const bounds = hasBounds ? ', with bounds on the ground state' : '';
    const title = `${subject} at T = ${fractionText(result.temperature[0])}${bounds}, ${units}`;
    const rows = alphas.map((alpha, k) => [
      alpha,
      ...stateCells(0, k),
      ...(hasBounds ? boundCells(result, k) : []),
    ]);
    return [namedTable(title, ['alpha', ...states, ...(hasBounds ? SIDES : [])], rows)];
  }

  const tables: Table[] = [];
  if (states.length > 0) {
    const rows = temperatures.flatMap((T, t) =>
      alphas.map((alpha, k) => [T, alpha, ...stateCells(t, k)]),
    );
    tables.push(namedTable(`${subject}, ${units}`, ['temperature', 'alpha', ...states], rows));
  }
  if (hasBounds) {
    const title = `Bounds on the ground state of ${subject}, in ħω`;
    const rows = alphas.map((alpha, k) => [alpha, ...sourcedBoundCells(result, k)]);
    tables.push(namedTable(title, ['alpha', 'lower', 'source', 'upper', 'source'], rows));
  }
  return tables;
}

function profileTables(result: TrapResult, name: ProfileName): Table[] {
  const { alpha, temperature } = result;
  const profile = result.profiles![name];
  const groups = Array.from({ length: Math.ceil(alpha.length / PROFILE_COLUMNS) }, (_, group) =>
    [...alpha.keys()].slice(group * PROFILE_COLUMNS, (group + 1) * PROFILE_COLUMNS),
  );
  return temperature.flatMap((T, t) =>
    groups.map((group) => ({
      title: `${PROFILE_SUBJECTS[name]} of ${trapSubject(result)} at T = ${fractionText(T)}, as means over rings, in the trap's length`,
      columns: ['r', ...group.map((k) => `α = ${fractionText(alpha[k])}`)],
      rows: withDashes(
        profile.radius[t].map((r, ring) => [r, ...group.map((k) => ringCell(profile, t, k, ring))]),
      ),
    })),
  );
}

export function trapTables(result: TrapResult, display: Display): Table[] {
  const { profiles } = chosenQuantities(result, display.quantities);
  return [
    ...stateTables(result, display),
    ...(display.hasPlot ? [] : profiles.flatMap((name) => profileTables(result, name))),
  ];
}

export function trapNotes(result: TrapResult, display: Display = {}): string[] {
  const { profiles } = chosenQuantities(result, display.quantities);
  const hasUselessBound = result.alpha.some((_, k) =>
    isUselessLowerBound(result, boundCell(result, 'lower', k)),
  );
  const notes: string[] = [];
  if (hasUselessBound && showsBounds(result, display)) {
    notes.push(
      `A lower bound far below ${result.particles}, the ground state of bosons, is left out: a colder temperature gives a better one`,
    );
  }
  if (showsBounds(result, display))
    notes.push('The command levels gives far narrower intervals for the ground state');
  if (display.hasPlot && profiles.length > 0)
    notes.push(
      'The profiles are in the plot. Their numbers are printed without --plot, and in CSV and JSON',
    );
  return notes;
}
