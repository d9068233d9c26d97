// The lowest level of each sector at one α, and the ground state.
import { partitionsOf } from '../../combinatorics/partitions';
import { sampledAlphasOf } from '../../engine/alphas';
import { byVariant, filledBins, type SectorTally } from '../../paths/tally';
import { isExactAlpha } from '../../systems/statistics/table';
import { leastBy } from '../../values/list';
import { mapSteps, type Steps } from '../../values/steps';
import { anyonsOf, byTemperature, type Anyons } from '../trap/anyons';
import { fitLevel, hasUpperBound, thermalLowerBound, type LevelFit } from './interval';
import { energyFloorOf, reachesFloor, sectorsAt, solvedLevels } from './known';
import { isWorthSampling, widestSector } from './ladder';
import type { TwistedRun } from './run';
import { tracerOf, type Sector, type Trace } from './traces';
import type { GroundState } from './types';

/** With fewer filled bins, a covariance is too rough to fit with. */
const LEAST_FITTED_BINS = 16;

export interface FittedSector extends Sector, LevelFit {}

export interface FitOptions {
  /** Once this is true, no further sector is fitted. The intervals stay valid, but are wider or missing. */
  isOutOfTime?(): boolean;
  /** Fits the samples of a sector even where its level is known, which tests the sampling and the fit. */
  fitsKnownLevels?: boolean;
}

function exactSector(sector: Sector, energy: number): FittedSector {
  return { ...sector, lower: energy, upper: energy, chiSquared: 0, dataCount: 0 };
}

/** Whether this tally's temperature and sampled α let it enter the fit at α. */
export function feedsFitAt(anyons: Anyons, { problem }: SectorTally, alpha: number): boolean {
  return (
    isWorthSampling(anyons, problem.temperature, alpha) && sampledAlphasOf(problem).gives(alpha)
  );
}

/** Each set has one temperature and one variant, and a tally for every partition. */
export function fittedTallySets({ settings, tallies }: TwistedRun, alpha: number): SectorTally[][] {
  const { particles } = settings;
  const isUsable = (tally: SectorTally): boolean =>
    feedsFitAt(anyonsOf(settings), tally, alpha) && filledBins(tally) >= LEAST_FITTED_BINS;
  return [...byTemperature(tallies.filter(isUsable)).values()]
    .flatMap((atTemperature) => byVariant(atTemperature))
    .filter((set) => set.length === partitionsOf(particles).length);
}

/** A sector that waits for its fit. */
export interface Candidate {
  sector: Sector;
  traces: Trace[];
  /** N + |L|, and the lower bound that the traces give without a fit. */
  floor: number;
  least: number;
}

export interface LevelsAtAlpha {
  /** Every sector that could hold the ground state, and those that are exact. */
  fitted: FittedSector[];
  /** What the sampled ones among those were fitted to. */
  nearGround: Candidate[];
  /** The sectors above the ground state that have an upper bound. */
  excited: Candidate[];
  /** Whether the time ran out before the ground state was fitted. */
  isCutShort: boolean;
}

function lowerBoundOnly({ sector, least }: Candidate): FittedSector {
  return { ...sector, lower: least, upper: Infinity, chiSquared: 0, dataCount: 0 };
}

export function fitCandidate(particles: number, candidate: Candidate): FittedSector {
  const { sector, traces, floor } = candidate;
  if (traces.length === 0) return lowerBoundOnly(candidate);
  return { ...sector, ...fitLevel(particles, traces, floor) };
}

/** Fits the sectors from below, until the others lie above the ground state. */
export function* fitNearGround(
  data: TwistedRun,
  alpha: number,
  { isOutOfTime = () => false, fitsKnownLevels }: FitOptions = {},
): Steps<LevelsAtAlpha> {
  const anyons = anyonsOf(data.settings);
  const { particles } = anyons;
  if (particles === 2 || isExactAlpha(anyons.statistics, alpha)) {
    const fitted = solvedLevels(anyons, alpha).map((level) => exactSector(...level));
    return { fitted, nearGround: [], excited: [], isCutShort: false };
  }
  const all = sectorsAt(anyons, alpha);
  const known = fitsKnownLevels ? [] : all.filter((sector) => reachesFloor(anyons, alpha, sector));
  const sectors = all.filter((sector) => !known.includes(sector));
  const bySet: Trace[][] = [];
  for (const set of isOutOfTime() ? [] : fittedTallySets(data, alpha)) {
    if (!isOutOfTime()) bySet.push(yield* mapSteps(sectors, tracerOf(set, alpha)));
  }
  const candidates = yield* mapSteps(sectors.entries(), ([s, sector]): Candidate => {
    const traces = bySet.map((ofSet) => ofSet[s]);
    const floor = energyFloorOf(particles, sector);
    return { sector, traces, floor, least: thermalLowerBound(particles, traces, floor) };
  });

  const fitted = known.map((sector) => exactSector(sector, energyFloorOf(particles, sector)));
  const [nearGround, excited]: Candidate[][] = [[], []];
  let groundUpper = Math.min(...fitted.map(({ upper }) => upper));
  for (const candidate of candidates.sort((a, b) => a.least - b.least)) {
    if (candidate.least > groundUpper) {
      if (hasUpperBound(candidate.traces)) excited.push(candidate);
      continue;
    }
    const fit = isOutOfTime() ? lowerBoundOnly(candidate) : fitCandidate(particles, candidate);
    groundUpper = Math.min(groundUpper, fit.upper);
    fitted.push(fit);
    nearGround.push(candidate);
    yield;
  }
  return { fitted, nearGround, excited, isCutShort: isOutOfTime() };
}

export function groundStateOf(
  particles: number,
  alpha: number,
  sectors: readonly FittedSector[],
): GroundState {
  const best = leastBy(sectors, ({ upper }) => upper);
  // Every level lies at or above N + |L|, also in the sectors that are not fitted.
  const beyond = particles + widestSector(particles);
  const ofOthers = Math.min(
    beyond,
    ...sectors.filter((sector) => sector !== best).map(({ lower }) => lower),
  );
  const isDecided = best.upper < ofOthers;
  return {
    alpha,
    multiplet: isDecided ? [...best.multiplet] : null,
    angularMomentum: isDecided ? best.angularMomentum : null,
    lower: Math.min(best.lower, ofOthers),
    upper: best.upper < Infinity ? best.upper : null,
  };
}
