// The result of a trap, as tables.
import { chosenQuantities, type ProfileName } from '../../methods/thermal/quantities';
import type { StateName } from '../../methods/thermal/thermodynamics';
import type { TrapResult } from '../../methods/thermal/types';
import type { AnyLevelsResult } from '../../methods/twisted/types';
import { batchesOf } from '../../values/list';
import { fractionText } from '../../values/number';
import { wordingOf } from '../statistics/table';
import { fractionCells, type Cell, type Table } from '../text/table';
import { boundCell, ringCell, SIDES, stateCell, type StateCell } from './cells';

export interface Display {
  quantities?: readonly string[];
  hasPlot?: boolean;
}

export const PROFILES_IN_PLOT =
  'The profiles are in the plot. Their numbers are printed without --plot, and in CSV and JSON';

const PROFILE_COLUMNS = 5;

const SYMBOLS: Record<StateName, string> = {
  logPartitionFunction: 'ln Z',
  freeEnergy: 'F',
  energy: 'E',
  entropy: 'S',
  heatCapacity: 'C',
};

const LATEX_NAMES = {
  ...Object.fromEntries([...'TFESC'].map((letter) => [letter, `$${letter}$`])),
  'ln Z': '$\\ln Z$',
  'E₀ ≥': '$E_0 \\geq$',
  'E₀ ≤': '$E_0 \\leq$',
  'from T': '$\\mbox{from } T$',
};

const PROFILE_SUBJECTS = {
  density: 'The density',
  pairDistance: 'The distribution of pair distances',
};

export function trapSubject({ particles, options }: TrapResult | AnyLevelsResult): string {
  return `${particles} ${wordingOf(options).anyons} in a harmonic trap`;
}

/** No ground state lies below that of bosons, which has the energy N. */
export function isUselessLowerBound({ particles }: TrapResult, bound: StateCell): boolean {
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

/** By default the bounds are shown only if some α has a useful lower bound. */
function showsBounds(result: TrapResult, { quantities }: Display): boolean {
  if (quantities) return quantities.includes('groundState');
  return result.alpha.some((_, k) => boundCells(result, k)[0] !== undefined);
}

/** A dash stands for each value that is left out. */
function trapTable(title: string, columns: string[], rows: Cell[][]): Table {
  const dashed = rows.map((row) => row.map((cell) => cell ?? '–'));
  return { title, columns, latexNames: LATEX_NAMES, rows: dashed };
}

export function stateTables(result: TrapResult, display: Display = {}): Table[] {
  const { states } = chosenQuantities(result, display.quantities);
  const symbols = states.map((name) => SYMBOLS[name]);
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
    return [trapTable(title, ['α', ...symbols, ...(hasBounds ? ['E₀ ≥', 'E₀ ≤'] : [])], rows)];
  }

  const tables: Table[] = [];
  if (states.length > 0) {
    const rows = temperatures.flatMap((T, t) =>
      alphas.map((alpha, k) => [T, alpha, ...stateCells(t, k)]),
    );
    tables.push(trapTable(`${subject}, ${units}`, ['T', 'α', ...symbols], rows));
  }
  if (hasBounds) {
    const title = `Bounds on the ground state of ${subject}, in ħω`;
    const rows = alphas.map((alpha, k) => [alpha, ...sourcedBoundCells(result, k)]);
    tables.push(trapTable(title, ['α', 'E₀ ≥', 'from T', 'E₀ ≤', 'from T'], rows));
  }
  return tables;
}

function profileTables(result: TrapResult, name: ProfileName): Table[] {
  const { alpha, temperature } = result;
  const profile = result.profiles![name];
  return temperature.flatMap((T, t) => {
    const title = `${PROFILE_SUBJECTS[name]} of ${trapSubject(result)} at T = ${fractionText(T)}, as means over rings, in the trap's length`;
    return batchesOf([...alpha.keys()], PROFILE_COLUMNS).map((batch) => {
      const headings = batch.map((k) => `α = ${fractionText(alpha[k])}`);
      const rows = profile.radius[t].map((r, ring) => [
        r,
        ...batch.map((k) => ringCell(profile, t, k, ring)),
      ]);
      return trapTable(title, ['r', ...headings], rows);
    });
  });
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
  if (display.hasPlot && profiles.length > 0) notes.push(PROFILES_IN_PLOT);
  return notes;
}
