// The result of `ground`, as tables.
import { isSolved } from '../../methods/trial/search/exact';
import { physicsOf } from '../../methods/trial/search/search';
import type { GroundCandidate, GroundResult, GroundState } from '../../methods/trial/types';
import { momentumCell, UNKNOWN } from '../levels/text';
import {
  fractionCells,
  hasBrackets,
  tableOf,
  type Cell,
  type Column,
  type Table,
} from '../text/table';
import { RING_COLUMNS } from '../trap/csv';
import { PROFILES_IN_PLOT, type Display } from '../trap/text';
import { groundSubject, hasCoulomb, pairingOf, PROFILES } from './cases';

export const PROFILE_COLUMNS = PROFILES.flatMap((name) => [RING_COLUMNS[name], name]);

function candidateColumns({ flavours }: GroundResult, states: GroundCandidate[]): Column[] {
  const populations: Column = ['populations', states.map((state) => `[${state.populations}]`)];
  return [
    ...(flavours > 1 ? [populations] : []),
    ['L', states.map(({ angularMomentum }) => momentumCell(angularMomentum)), '$L$'],
    ['trial state', states.map(({ trialState }) => trialState)],
    ['upper', states.map(({ upper }) => upper)],
  ];
}

function candidateFootnotes(states: GroundCandidate[]): string[] {
  return [
    hasBrackets(states.map(({ upper }) => upper)) &&
      'upper is a variational bound, which assumes nothing. Its brackets hold one standard error',
    states.some(({ angularMomentum }) => angularMomentum === null) &&
      'A dash for L means that the trial state has no definite angular momentum',
  ].filter((note) => note !== false);
}

/** What the estimate assumes, as in "… has tried the right L". */
export function searchedSectors({ flavours }: GroundResult): string {
  return flavours > 1 ? 'L and populations' : 'L';
}

function stateFootnotes(result: GroundResult): string[] {
  const { states, pairing } = result;
  const isEstimated = states.some(({ energy }) => energy && energy.error > 0);
  // An exact level is the ground state only if no untried sector lies lower.
  const isSearched = states.some(
    (state) => state.energy && !isSolved(physicsOf(state, result.flavours)),
  );
  return [
    ...candidateFootnotes(states),
    isSearched &&
      `energy estimates the ground state, and assumes that the search has tried the right ${searchedSectors(result)}`,
    isEstimated &&
      'The brackets of energy are a range, which holds the noise and the estimated gap to the trial state',
    states.some(({ upper, energy }) => upper.error === 0 && energy && energy.error > 0) &&
      `Where an exact level has an energy with brackets, a state with another ${searchedSectors(result)} may lie lower`,
    pairing.length > 0 &&
      'pairing is E(N + 1) + E(N − 1) − 2E(N), from energy. It peaks where N is favoured',
    states.some(({ energy }) => energy?.error === 0) && 'Values without brackets are exact',
    hasCoulomb(result) && "Each pair repels with g/r, where r is in the trap's length",
  ].filter((note) => note !== false);
}

export function stateTable(result: GroundResult): Table {
  const { states } = result;
  const coulomb: Column = ['g', fractionCells(states.map((state) => state.coulomb)), '$g$'];
  const pairing: Column = ['pairing', states.map((state) => pairingOf(result, state) ?? UNKNOWN)];
  const columns: Column[] = [
    ['N', fractionCells(states.map(({ particles }) => particles)), '$N$'],
    ['α', fractionCells(states.map(({ alpha }) => alpha))],
    ...(hasCoulomb(result) ? [coulomb] : []),
    ...candidateColumns(result, states),
    ['energy', states.map(({ energy }) => energy ?? UNKNOWN)],
    ...(result.pairing.length > 0 ? [pairing] : []),
  ];
  const title = `The ground state of ${groundSubject(result)}, in ħω`;
  return { ...tableOf(columns, title), footnotes: stateFootnotes(result) };
}

/** The best trial state of one case, and then the others. */
export function candidateTable(result: GroundResult, state: GroundState): Table {
  const tried = [state, ...state.candidates];
  const title = `The trial states of ${groundSubject(result, [state])}, in ħω`;
  return {
    ...tableOf(candidateColumns(result, tried), title),
    footnotes: candidateFootnotes(tried),
  };
}

/** The cells under `PROFILE_COLUMNS`, for each ring. */
export function ringRows(profiles: NonNullable<GroundState['profiles']>): Cell[][] {
  return profiles.density.radius.map((_, ring) =>
    PROFILES.flatMap((name) => {
      const { radius, value, error } = profiles[name];
      return [radius[ring], { value: value[ring], error: error[ring] }];
    }),
  );
}

/** Each case has rings of its own, and so a table of its own. */
function profileTables(result: GroundResult): Table[] {
  return result.states.flatMap((state) => {
    if (!state.profiles) return [];
    return {
      title: `The profiles of ${groundSubject(result, [state])}, as means over rings, in the trap's length`,
      footnotes: [
        'A profile is that of the trial state. Its brackets hold one standard error of the noise alone',
      ],
      columns: PROFILE_COLUMNS,
      rows: ringRows(state.profiles),
    };
  });
}

export function groundTables(result: GroundResult, { hasPlot }: Display = {}): Table[] {
  return [stateTable(result), ...(hasPlot ? [] : profileTables(result))];
}

export function groundNotes({ states }: GroundResult, { hasPlot }: Display = {}): string[] {
  return [
    states.some(({ candidates }) => candidates.length > 0) &&
      'JSON has the other trial states that the search has tried',
    hasPlot && states.some(({ profiles }) => profiles) && PROFILES_IN_PLOT,
  ].filter((note) => typeof note === 'string');
}
