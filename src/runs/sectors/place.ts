// The levels of a few anyons in a harmonic trap, by angular momentum and multiplet.
import { particleCount, partitionsOf } from '../../combinatorics/partitions';
import { isExactAlpha } from '../../engine/alphas';
import type { SectorProblem } from '../../engine/problem';
import type { SectorTally } from '../data';
import type { PlaceKind } from '../place';
import { samplingFrom, type FlatSettings, type SectorSettings, type Statistics } from '../settings';
import {
  checkParticleCount,
  coveringAlphas,
  oneSpeciesOf,
  usualSamplingOf,
} from '../statistics/table';
import { particlesText, USUAL_PARTICLES } from '../trap/place';
import { faultOfSwaps, inVariantToExtend, swapsFor, widenedAlphas } from '../trap/problems';
import type { Trapped } from '../trap/reach';
import { byTemperature } from '../trap/temperatures';
import { isWorthSampling, ladderFor, twistsFor, widestSector, type Anyons } from './ladder';

/** With no α given, a run of abelian anyons has the twelfths up to this many particles, and else only semions. */
const MOST_WITH_GRID = 4;

export function anyonsOf({ system, flavours }: SectorSettings): Anyons {
  return { particles: system.particles, statistics: system.statistics, flavours };
}

/** The α that have no exact levels. */
export function sampledLevelAlphas(
  { particles, statistics }: Trapped,
  alpha: readonly number[],
): number[] {
  return particles > 2 ? alpha.filter((own) => !isExactAlpha(statistics, own)) : [];
}

function settingsFrom(
  statistics: Statistics,
  given: FlatSettings & { seed: number },
): SectorSettings {
  const { particles = USUAL_PARTICLES, flavours = 1 } = given;
  const system = { place: 'sectors' as const, particles, statistics };
  checkParticleCount(system, particles);
  const usual = usualSamplingOf(system);
  const twelfths = Array.from({ length: 13 }, (_, k) => k / 12);
  if (statistics.kind === 'single') usual.alpha = particles <= MOST_WITH_GRID ? twelfths : [0.5];
  const sampling = samplingFrom(given, usual);
  const alphas = sampledLevelAlphas(system, sampling.alpha);
  return {
    system,
    ladder: given.ladder ?? ladderFor({ particles, statistics, flavours }, alphas),
    flavours,
    ...sampling,
  };
}

function alphasAt(
  settings: SectorSettings,
  temperature: number,
  alpha: readonly number[],
): readonly number[] {
  const worthy = sampledLevelAlphas(settings.system, alpha).filter((own) =>
    isWorthSampling(anyonsOf(settings), temperature, own),
  );
  return coveringAlphas(settings.system, worthy);
}

function problemsOf(settings: SectorSettings, held: readonly SectorTally[] = []): SectorProblem[] {
  const { particles } = settings.system;
  const heldAt = byTemperature(held);
  return settings.ladder.flatMap((temperature) => {
    const alphas = alphasAt(settings, temperature, settings.alpha);
    if (alphas.length === 0) return [];
    // Swaps help only the α above ½.
    const mirrored = alphasAt(
      settings,
      temperature,
      settings.alpha.filter((alpha) => Math.abs(alpha) > 0.5),
    );
    const tuned = partitionsOf(particles).map((partition): SectorProblem => ({
      place: 'sectors',
      partition,
      statistics: oneSpeciesOf(settings.system),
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

/** A part of the α has the temperatures that a new run of them would choose. */
function focusOf(settings: SectorSettings, { alpha }: FlatSettings): SectorSettings {
  const sampledFor = (alphas: number[]): number[] => sampledLevelAlphas(settings.system, alphas);
  if (!alpha || sampledFor(settings.alpha).every((held) => alpha.includes(held))) return settings;
  return { ...settings, alpha, ladder: ladderFor(anyonsOf(settings), sampledFor(alpha)) };
}

function widened(given: FlatSettings, stored: SectorSettings): FlatSettings {
  return { alpha: widenedAlphas(stored, given.alpha) };
}

/** The settings, with the temperatures of their `focus` too. */
function holding(settings: SectorSettings, focus: SectorSettings): SectorSettings {
  return { ...settings, ladder: joinedLadders([settings.ladder, focus.ladder]) };
}

function faultOf(settings: SectorSettings, problem: SectorProblem): string | undefined {
  const { partition, temperature, twists } = problem;
  const { particles } = settings.system;
  if (particleCount(partition) !== particles || !settings.ladder.includes(temperature))
    return "a tally's partition or temperature is not that of the settings";
  if (twists <= widestSector(particles)) return 'a tally has too few twists';
  return faultOfSwaps(settings, problem);
}

export const THE_SECTORS: PlaceKind<SectorSettings> = {
  command: 'levels',
  options: {},
  describe: (system) => `the levels of ${particlesText(system)}`,
  settingsFrom,
  widened,
  focusOf,
  holding,
  methodOf: ({ flavours }) => ({ flavours }),
  problemsOf,
  sizeFactorsOf: ({ system }) => [`particles ${system.particles}`],
  alphasToSample: (settings, { temperature }, alpha) => alphasAt(settings, temperature, alpha),
  keepsEveryAlpha: true,
  hasHistograms: () => false,
  faultOf,
};
