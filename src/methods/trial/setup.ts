// From the options that were given, and the run file if there is one, to the searches that a call works on.
import { TRIAL_LIMITS } from '../../engine/trial/safety';
import { contradictionError } from '../../runs/refusals';
import type { Circumstances, Method, Start } from '../../runs/run';
import { checkScope, type Scope } from '../../runs/scope';
import { randomSeed } from '../../runs/streams';
import { STATISTICS, statisticsNamedBy, withAlpha } from '../../systems/statistics/table';
import type { System } from '../../systems/system';
import { InputError, refuse } from '../../values/errors';
import { sumOf } from '../../values/list';
import { roundedTo } from '../../values/number';
import { writeOptions } from '../../values/options';
import {
  casesOf,
  inOrderOf,
  joinedGrids,
  plainValueOf,
  type Grid,
  type GroundRequest,
  type GroundRun,
  type GroundSettings,
} from './run';
import { isSolved, newSearch } from './search/exact';
import { caseKey, physicsOf, type Case } from './search/search';
import { GroundWork } from './work';

/** A run file takes up to 100 kB for each. */
export const MAX_CASES = 2000;
const USUAL_GRID: Grid = { particles: [8], alpha: [0.5], coulomb: [0] };

const SCOPE: Scope = {
  single: true,
  mixture: 'its anyons have one α and one mass, and up to four flavours',
  model: 'its trial states are abelian, so use levels',
};

export function checkCaseCount(count: number): void {
  if (count > MAX_CASES) {
    throw new InputError(
      `a run has up to ${MAX_CASES} combinations of particles, alpha and coulomb, not ${count}`,
    );
  }
}

/** About twice what one thread needs to search this case. */
function usualSecondsOf({ particles, alpha, coulomb }: Case, flavours: number): number {
  const ofOneDeterminant = 2 + particles ** 2.75 / 150;
  const ofCondensates = flavours > 1 ? 12 * Math.sqrt(flavours - 1) : 2;
  const hasCondensates = Math.abs(alpha) < 0.5 || (Math.abs(alpha) === 0.5 && flavours > 1);
  return ofOneDeterminant * (hasCondensates ? ofCondensates : flavours) * (coulomb > 0 ? 2 : 1);
}

function refuseContradiction(request: GroundRequest, stored: GroundSettings, file: string): void {
  for (const name of ['flavours', 'seed', 'stream'] as const) {
    if (request[name] === undefined || request[name] === stored[name]) continue;
    throw contradictionError(`${name} ${request[name]}`, file, `${name} ${stored[name]}`);
  }
}

/** With more shares than cases, several streams search the same one. */
function shareOf(cases: readonly Case[], shares: number, stream: number): Case[] {
  const parts = Math.min(shares, cases.length);
  return cases.filter((_, index) => index % parts === (stream % shares) % parts);
}

/** The samples that each case is to have in all. */
function quotasOf(cases: readonly Case[], samples = [Infinity]): Map<string, number> {
  if (samples.length !== 1 && samples.length !== cases.length) {
    const wanted = cases.length === 1 ? '' : `, or one for each of the ${cases.length} cases`;
    throw new InputError(`samples must be one number${wanted}, not ${samples.length} numbers`);
  }
  return new Map(cases.map((each, index) => [caseKey(each), samples[index] ?? samples[0]]));
}

export function startSearches(
  method: Method,
  request: GroundRequest,
  { stored }: Circumstances<GroundRun>,
): Start<GroundRun> {
  const statistics = STATISTICS[statisticsNamedBy(request)].from(request);
  const system: System = { confinement: 'trap', statistics };
  checkScope('ground', SCOPE, system);
  const given = withAlpha(request, { system, method });
  if (stored) refuseContradiction(given, stored.run.settings, stored.file);
  const held = stored?.run.settings;
  const { flavours = 1, seed = randomSeed(), stream = 0 } = { ...held, ...given };
  if (flavours > TRIAL_LIMITS.flavours)
    refuse('flavours', `a whole number from 1 to ${TRIAL_LIMITS.flavours}`, flavours);

  const listOf = (name: keyof Grid): number[] => [
    ...new Set(given[name]?.map(plainValueOf) ?? (held ?? USUAL_GRID)[name]),
  ];
  const grid = {
    particles: listOf('particles'),
    alpha: listOf('alpha'),
    coulomb: listOf('coulomb'),
  };
  const whole = joinedGrids(held ? [held, grid] : [grid]);
  checkCaseCount(whole.particles.length * whole.alpha.length * whole.coulomb.length);
  const profiles = given.profiles || held?.profiles || false;
  const settings = { system, method, ...whole, flavours, profiles, seed, stream };

  const quotas = quotasOf(casesOf(grid), given.samples);
  const isExact = (each: Case): boolean => isSolved(physicsOf(each, flavours));
  const searches = new Map(stored?.run.searches.map((search) => [caseKey(search), search]));
  // A file that is given no cases goes on with those that it has, even if they fill no grid.
  const namesCases = given.particles ?? given.alpha ?? given.coulomb ?? !stored;
  const named = namesCases ? casesOf(grid) : [...searches.values()];
  const needSamples = named.filter((each) => profiles || !isExact(each));
  const share = shareOf(needSamples, given.shares ?? 1, stream).filter(
    (each) => quotas.get(caseKey(each))! > 0,
  );
  for (const each of [...named.filter((each) => !needSamples.includes(each)), ...share]) {
    if (!searches.has(caseKey(each))) searches.set(caseKey(each), newSearch(each, flavours));
  }
  if (searches.size === 0) refuse('samples', 'above 0 for at least one case', given.samples);

  const run = {
    ...stored?.run,
    settings,
    producers: stored?.run.producers ?? [],
    searches: inOrderOf(whole, [...searches.values()]),
  };
  const seconds = sumOf(share.map((each) => usualSecondsOf(each, flavours)));
  const options = writeOptions({ ...given, ...settings, ...grid }, method.options);
  const active = new Map(share.map((each) => [caseKey(each), quotas.get(caseKey(each))!]));
  return {
    run,
    usualSeconds:
      given.samples || share.length === 0 ? Infinity : Math.max(10, roundedTo(1, seconds)),
    options: { whole: options, part: options },
    begin: (machine) => new GroundWork(run, active, machine),
  };
}
