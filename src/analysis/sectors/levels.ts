// The lowest level of each sector at one α, and the ground state.
import { partitionsOf } from '../../combinatorics/partitions';
import { isExactAlpha, sampledAlphasOf } from '../../engine/alphas';
import type { SectorRun, SectorTally } from '../../runs/data';
import { isWorthSampling, widestSector, type Anyons } from '../../runs/sectors/ladder';
import { anyonsOf } from '../../runs/sectors/place';
import { byVariant } from '../../runs/tally';
import { byTemperature } from '../../runs/trap/temperatures';
import { leastBy } from '../../values/list';
import { atOnce, mapSteps, type Steps } from '../../values/steps';
import { filledBins } from '../trap/isotherm';
import { fitLevel, hasUpperBound, thermalLowerBound, type LevelFit } from './interval';
import { energyFloorOf, reachesFloor, sectorsAt, solvedLevels } from './known';
import { tracesOf, type Sector } from './traces';
import type { GroundState } from './types';

/** With fewer filled bins, a covariance is too rough to fit with. */
export const LEAST_FITTED_BINS = 16;

export interface FittedSector extends Sector, LevelFit {}

export interface FitOptions {
  /** Leaves out the sectors that cannot hold the ground state. */
  groundOnly?: boolean;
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
export function fittedTallySets({ settings, tallies }: SectorRun, alpha: number): SectorTally[][] {
  const { particles } = settings.system;
  const isUsable = (tally: SectorTally): boolean =>
    feedsFitAt(anyonsOf(settings), tally, alpha) && filledBins(tally) >= LEAST_FITTED_BINS;
  return [...byTemperature(tallies.filter(isUsable)).values()]
    .flatMap((atTemperature) => byVariant(atTemperature))
    .filter((set) => set.length === partitionsOf(particles).length);
}

/** Each sector that has an upper bound, or that could hold the ground state. */
export function* fittedSectorsAt(
  data: SectorRun,
  alpha: number,
  { groundOnly, fitsKnownLevels }: FitOptions = {},
): Steps<FittedSector[]> {
  const anyons = anyonsOf(data.settings);
  const { particles } = anyons;
  if (particles === 2 || isExactAlpha(anyons.statistics, alpha))
    return solvedLevels(anyons, alpha).map((level) => exactSector(...level));
  const all = sectorsAt(anyons, alpha);
  const known = fitsKnownLevels ? [] : all.filter((sector) => reachesFloor(anyons, alpha, sector));
  const sectors = all.filter((sector) => !known.includes(sector));
  const bySet = yield* mapSteps(fittedTallySets(data, alpha), (set) =>
    tracesOf(set, alpha, sectors),
  );
  const candidates = sectors
    .map((sector, s) => {
      const traces = bySet.map((ofSet) => ofSet[s]);
      const floor = energyFloorOf(particles, sector);
      return { sector, traces, floor, least: thermalLowerBound(particles, traces, floor) };
    })
    .sort((a, b) => a.least - b.least);

  const fitted = known.map((sector) => exactSector(sector, energyFloorOf(particles, sector)));
  let groundUpper = Math.min(...fitted.map(({ upper }) => upper));
  for (const { sector, traces, floor, least } of candidates) {
    if (least > groundUpper && (groundOnly || !hasUpperBound(traces))) continue;
    const fit =
      traces.length > 0
        ? fitLevel(particles, traces, floor)
        : { lower: floor, upper: Infinity, chiSquared: 0, dataCount: 0 };
    groundUpper = Math.min(groundUpper, fit.upper);
    fitted.push({ ...sector, ...fit });
    yield;
  }
  return fitted;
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

/** The largest half width of the ground state's interval. Undefined until each α has an upper bound. */
export function groundStateError(data: SectorRun): number | undefined {
  let largest = 0;
  for (const alpha of data.settings.alpha) {
    const sectors = atOnce(fittedSectorsAt(data, alpha, { groundOnly: true }));
    const { lower, upper } = groundStateOf(data.settings.system.particles, alpha, sectors);
    if (upper === null) return undefined;
    largest = Math.max(largest, (upper - lower) / 2);
  }
  return largest;
}
