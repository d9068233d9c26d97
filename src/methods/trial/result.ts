// From the searches of a run to what users get.
import { pairCount } from '../../combinatorics/partitions';
import { populationsOf, sectorOf } from '../../engine/trial/state';
import { buildsOf, engineToRepeat } from '../../runs/provenance';
import { checkViewOfLevels } from '../../runs/refusals';
import type { View } from '../../runs/run';
import { streamKey } from '../../runs/streams';
import { someOf, sumOf } from '../../values/list';
import { fractionText } from '../../values/number';
import { writeOptions } from '../../values/options';
import { roundedSum } from '../../values/parse';
import { mapSteps, type Steps } from '../../values/steps';
import { shownProfiles } from './profiles';
import { casesOf, plainValueOf, type Grid, type GroundRun, type GroundSettings } from './run';
import {
  caseKey,
  cpuSecondsOf,
  physicsOf,
  samplesOf,
  type Case,
  type Search,
} from './search/search';
import { nameOf } from './search/shapes';
import { bestOfEach, groundStateEnergy, rankingOf, type Standing } from './search/standing';
import type {
  GroundCandidate,
  GroundRepeatOptions,
  GroundResult,
  GroundState,
  Pairing,
} from './types';

export function caseText({ particles, alpha, coulomb }: Case): string {
  const repulsion = coulomb > 0 ? ` g=${fractionText(coulomb)}` : '';
  return `N=${particles} α=${fractionText(alpha)}${repulsion}`;
}

function candidateOf(alpha: number, flavours: number, standing: Standing): GroundCandidate {
  const { candidate, bound } = standing;
  const filled = populationsOf(candidate);
  const m = sectorOf(candidate);
  // −α is the mirror image of α.
  const momentumOf = (sector: number): number =>
    roundedSum(alpha * pairCount(sumOf(filled)), alpha < 0 ? sector : -sector);
  return {
    populations: Array.from({ length: flavours }, (_, flavour) => filled[flavour] ?? 0),
    angularMomentum: m === null ? null : momentumOf(m),
    trialState: candidate.exactEnergy === undefined ? nameOf(candidate) : 'exact level',
    upper: { ...bound },
  };
}

/** Undefined until the search has a bound. */
function stateOf(search: Search, { flavours, profiles }: GroundSettings): GroundState | undefined {
  const { particles, alpha, coulomb } = search;
  const ranking = rankingOf(search.candidates);
  if (ranking.length === 0) return undefined;
  const [best, ...others] = bestOfEach(ranking, nameOf).map((standing) =>
    candidateOf(alpha, flavours, standing),
  );
  const measured = profiles && ranking[0].candidate.profiles;
  return {
    particles,
    alpha,
    coulomb,
    ...best,
    energy: search.isSearched ? groundStateEnergy(physicsOf(search, flavours), ranking) : null,
    ...(measured && { profiles: shownProfiles(measured, particles) }),
    candidates: others.sort((a, b) => a.upper.value - b.upper.value),
  };
}

export function pairingOf(states: readonly (Case & Pick<GroundState, 'energy'>)[]): Pairing[] {
  const energies = new Map(states.map((state) => [caseKey(state), state.energy]));
  return states.flatMap(({ particles, alpha, coulomb }) => {
    const [fewer, here, more] = [-1, 0, 1].map((change) =>
      energies.get(caseKey({ particles: particles + change, alpha, coulomb })),
    );
    if (!fewer || !here || !more) return [];
    const value = roundedSum(more.value + fewer.value, -2 * here.value);
    const error = Math.hypot(more.error, fewer.error, 2 * here.error);
    return [{ particles, alpha, coulomb, value, error }];
  });
}

function warningsOf(
  searches: readonly Search[],
  states: readonly GroundState[],
  wantsProfiles: boolean,
): string[] {
  const bounded = new Set(states.map(caseKey));
  const missing = searches.filter((search) => !bounded.has(caseKey(search)));
  const unsearched = states.filter(({ energy }) => !energy);
  const warnings: string[] = [];
  if (missing.length > 0)
    warnings.push(`the run ended before it had a bound for ${someOf(missing.map(caseText))}`);
  if (unsearched.length > 0) {
    warnings.push(
      `the run was too short to search ${someOf(unsearched.map(caseText))}, so only an upper bound is given there: give it more time`,
    );
  }
  const bare = wantsProfiles ? states.filter(({ profiles }) => !profiles) : [];
  if (bare.length > 0) {
    warnings.push(
      `the best state has no profiles for ${someOf(bare.map(caseText))}: resume the run to add them`,
    );
  }
  return warnings;
}

function repeatOptionsOf(
  run: GroundRun,
  grid: Grid,
  shown: readonly Search[],
): GroundRepeatOptions {
  const { settings, producers } = run;
  const held = new Map(shown.map((search) => [caseKey(search), Math.max(1, samplesOf(search))]));
  // A case that needed no samples has 1, since 0 leaves a case out.
  const samples = casesOf(grid).map((each) => held.get(caseKey(each)) ?? 0);
  const request = { ...settings, ...grid, samples, engine: engineToRepeat(producers) };
  return writeOptions(request, settings.method.options) as unknown as GroundRepeatOptions;
}

export function checkGroundView({ settings }: GroundRun, view: View): void {
  const missing = view.alpha?.map(plainValueOf).find((alpha) => !settings.alpha.includes(alpha));
  checkViewOfLevels(settings, view, missing);
}

export function* groundResultSteps(run: GroundRun, view: View): Steps<GroundResult> {
  const { settings } = run;
  const alpha = [...new Set(view.alpha?.map(plainValueOf) ?? settings.alpha)];
  const grid = { particles: settings.particles, alpha, coulomb: settings.coulomb };
  const byCase = new Map(run.searches.map((search) => [caseKey(search), search]));
  const shown = casesOf(grid).flatMap((each) => byCase.get(caseKey(each)) ?? []);
  const found = yield* mapSteps(shown, (search) => stateOf(search, settings) ?? []);
  const states = found.flat();
  const occurring = (name: keyof Grid): number[] =>
    grid[name].filter((value) => states.some((state) => state[name] === value));
  const contributions = shown.flatMap((search) => search.contributions);
  const streams = new Set(contributions.map(streamKey));
  // The cases that are shown of a merge may all come from one of its inputs.
  const { seed, stream } = streams.size === 1 ? contributions[0] : settings;
  return {
    particles: occurring('particles'),
    flavours: settings.flavours,
    alpha: occurring('alpha'),
    coulomb: occurring('coulomb'),
    states,
    pairing: pairingOf(states),
    warnings: [...(run.warnings ?? []), ...warningsOf(shown, states, settings.profiles)],
    samples: Object.fromEntries(shown.map((search) => [caseText(search), samplesOf(search)])),
    cpuSeconds: sumOf(shown.map(cpuSecondsOf)),
    options: repeatOptionsOf({ ...run, settings: { ...settings, seed, stream } }, grid, shown),
    seed,
    ...buildsOf(run.producers),
    streams: Math.max(1, streams.size),
  };
}
