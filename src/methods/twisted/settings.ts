// What twisted paths sample.
import { isDeepStrictEqual } from 'node:util';
import { particleCount, partitionsOf } from '../../combinatorics/partitions';
import { coveringAlphas } from '../../engine/alphas';
import type { SectorProblem } from '../../engine/problem';
import type { PathSettings, SamplingRules } from '../../paths/rules';
import { flattened } from '../../paths/settings';
import { hasAlpha, type SectorTally } from '../../paths/tally';
import { isExactAlpha, likeIntegralOf } from '../../systems/statistics/table';
import { treatmentOf } from '../statistics/table';
import {
  anyonsOf,
  byTemperature,
  widenedAlphas,
  withParticles,
  type Trapped,
} from '../trap/anyons';
import { faultInTrap, inVariantToExtend, swapsFor } from '../trap/swaps';
import { isWorthSampling, ladderFor, twistsFor, widestSector } from './ladder';
import type { TwistedRequest, TwistedSettings } from './run';

/** The α that have no exact levels. */
export function sampledLevelAlphas(
  { particles, statistics }: Trapped,
  alpha: readonly number[],
): number[] {
  return particles > 2 ? alpha.filter((at) => !isExactAlpha(statistics, at)) : [];
}

function twistedSettingsFrom(shared: PathSettings, given: TwistedRequest): TwistedSettings {
  const trapped = withParticles(shared, given.particles);
  if (!given.alpha) trapped.alpha = treatmentOf(shared.system).usualLevelAlphas(trapped.particles);
  const anyons = anyonsOf(trapped);
  const ladder = given.ladder ?? ladderFor(anyons, sampledLevelAlphas(anyons, trapped.alpha));
  return { ...trapped, ladder };
}

function alphasAt(
  settings: TwistedSettings,
  temperature: number,
  alpha: readonly number[],
): readonly number[] {
  const worthy = sampledLevelAlphas(anyonsOf(settings), alpha).filter((at) =>
    isWorthSampling(anyonsOf(settings), temperature, at),
  );
  return coveringAlphas(settings.system, worthy);
}

/** Where runs of different α have been joined, each α keeps to the temperatures that have sampled it. */
function alphasByTemperature(
  settings: TwistedSettings,
  held: readonly SectorTally[],
): (temperature: number) => number[] {
  const anyons = anyonsOf(settings);
  const alphas = sampledLevelAlphas(anyons, settings.alpha);
  if (isDeepStrictEqual(settings.ladder, ladderFor(anyons, alphas))) return () => alphas;
  return (temperature) =>
    alphas.filter((alpha) => {
      const holders = held.filter((tally) => hasAlpha(tally, alpha));
      return (
        holders.length === 0 || holders.some(({ problem }) => problem.temperature === temperature)
      );
    });
}

function problemsOf(settings: TwistedSettings, held: readonly SectorTally[] = []): SectorProblem[] {
  const { particles } = settings;
  const heldAt = byTemperature(held);
  const wantedAt = alphasByTemperature(settings, held);
  return settings.ladder.flatMap((temperature) => {
    const wanted = wantedAt(temperature);
    const alphas = alphasAt(settings, temperature, wanted);
    if (alphas.length === 0) return [];
    // Swaps help only the α above ½.
    const aboveHalf = wanted.filter((alpha) => Math.abs(alpha) > 0.5);
    const mirrored = alphasAt(settings, temperature, aboveHalf);
    const tuned = partitionsOf(particles).map((partition): SectorProblem => ({
      method: 'twisted-paths',
      ...likeIntegralOf(settings.system, partition),
      temperature,
      swaps: swapsFor(settings, temperature, mirrored[0] ?? 0.5),
      twists: twistsFor(particles, temperature),
      estimator: settings.estimator,
      alphas,
    }));
    return inVariantToExtend(settings, tuned, heldAt.get(temperature));
  });
}

/** Warmest first. */
export function joinedLadders(ladders: readonly number[][]): number[] {
  return [...new Set(ladders.flat())].sort((a, b) => b - a);
}

/** A call that names only some of the α samples the temperatures that a new run of those would choose. */
function focusOf(settings: TwistedSettings, { alpha }: TwistedRequest): TwistedSettings {
  const sampledFor = (alphas: number[]): number[] => sampledLevelAlphas(anyonsOf(settings), alphas);
  if (!alpha || sampledFor(settings.alpha).every((held) => alpha.includes(held))) return settings;
  return { ...settings, alpha, ladder: ladderFor(anyonsOf(settings), sampledFor(alpha)) };
}

function faultOf(settings: TwistedSettings, problem: SectorProblem): string | undefined {
  const { partition, temperature, twists } = problem;
  const { particles } = settings;
  if (particleCount(partition) !== particles || !settings.ladder.includes(temperature))
    return "a tally's partition or temperature is not that of the settings";
  if (twists <= widestSector(particles)) return 'a tally has too few twists';
  return faultInTrap(settings, problem);
}

/** A merge of runs with other α has temperatures and paths that no single run has. */
function couldBeOneRun(settings: TwistedSettings, tallies: readonly SectorTally[]): boolean {
  const ofOneRun = problemsOf(
    twistedSettingsFrom(settings, { ...flattened(settings), ladder: undefined }),
  );
  return tallies.every(({ problem }) =>
    ofOneRun.some((other) => isDeepStrictEqual(other, problem)),
  );
}

export const TWISTED_SAMPLING: SamplingRules<TwistedSettings, SectorProblem> = {
  settingsFrom: twistedSettingsFrom,
  widened: (given, stored) => ({ alpha: widenedAlphas(stored, given.alpha) }),
  focusOf,
  holding: (settings, focus) => ({
    ...settings,
    ladder: joinedLadders([settings.ladder, focus.ladder]),
  }),
  problemsOf,
  sizeFactorsOf: ({ particles }) => [`particles ${particles}`],
  couldBeOneRun,
  faultOf,
};
