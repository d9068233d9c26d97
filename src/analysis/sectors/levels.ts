// The lowest level of each sector at one α, and the ground state.
import { multipletOfSpin, multipletsOf, type Multiplet } from '../../combinatorics/multiplets';
import { pairCount, partitionsOf } from '../../combinatorics/partitions';
import { isExactAlpha, sampledAlphasOf } from '../../engine/alphas';
import type { SectorRun, SectorTally } from '../../runs/data';
import { isWorthSampling, widestSector, type Anyons } from '../../runs/sectors/ladder';
import { anyonsOf } from '../../runs/sectors/place';
import { byVariant } from '../../runs/tally';
import { byTemperature } from '../../runs/trap/temperatures';
import { doubledSpinsOf, modelOf, momentumShiftOf } from '../../theory/models';
import { idealLevels, twoAnyonLevel } from '../../theory/sectors/exact';
import { groupedBy, leastBy } from '../../values/list';
import { simpleFractionNear } from '../../values/parse';
import { atOnce, mapSteps, type Steps } from '../../values/steps';
import { filledBins } from '../trap/isotherm';
import { fitLevel, hasUpperBound, thermalLowerBound, type LevelFit } from './interval';
import { tracesOf, type Sector } from './traces';
import type { GroundState } from './types';

/** With fewer filled bins, a covariance is too rough to fit with. */
export const LEAST_FITTED_BINS = 16;

export interface FittedSector extends Sector, LevelFit {}

/** The sum, without the rounding that `shift` has. */
function momentumOf(shift: number, whole: number): number {
  const L = shift + whole;
  const plain = [simpleFractionNear(L), Number(L.toFixed(13))];
  // Adding 0 turns −0 into 0.
  return (
    (plain.find((near) => Math.abs(near - L) <= 4e-15 * (Math.abs(shift) + Math.abs(L))) ?? L) + 0
  );
}

/** Each multiplet, and the shift of its angular momenta from whole numbers. */
function shiftsAt(
  { particles, statistics, flavours }: Anyons,
  alpha: number,
): [Multiplet, number][] {
  const shift = (alpha % 2) * pairCount(particles);
  if (statistics.kind !== 'model')
    return multipletsOf(particles, flavours).map((multiplet) => [multiplet, shift]);
  const model = modelOf(statistics.model);
  return doubledSpinsOf(model, particles).map((doubled) => [
    multipletOfSpin(particles, doubled / 2),
    shift + momentumShiftOf(model, particles, doubled / 2),
  ]);
}

/** The sectors with |L| up to the widest. */
export function sectorsAt(anyons: Anyons, alpha: number): Sector[] {
  const widest = widestSector(anyons.particles);
  return shiftsAt(anyons, alpha).flatMap(([multiplet, shift]) =>
    Array.from({ length: 2 * widest + 2 }, (_, k) =>
      momentumOf(shift, k - widest - 1 - Math.floor(shift)),
    )
      .filter((L) => Math.abs(L) <= widest)
      .map((angularMomentum) => ({ multiplet, angularMomentum })),
  );
}

/** The α of the abelian pair whose levels two anyons in this multiplet have. */
function pairAlphaOf({ statistics }: Anyons, multiplet: Multiplet, alpha: number): number {
  const isSymmetric = multiplet.length === 1;
  if (statistics.kind !== 'model') return isSymmetric ? alpha : alpha + 1;
  const { other, vacuum } = modelOf(statistics.model);
  return alpha + (isSymmetric ? other : vacuum);
}

function exactSectors(anyons: Anyons, alpha: number): FittedSector[] {
  const byMultiplet = groupedBy(sectorsAt(anyons, alpha), ({ multiplet }) => multiplet);
  return [...byMultiplet].flatMap(([multiplet, sectors]) => {
    const momenta = sectors.map(({ angularMomentum }) => angularMomentum);
    const energies =
      anyons.particles === 2
        ? momenta.map((L) => twoAnyonLevel(pairAlphaOf(anyons, multiplet, alpha), L))
        : idealLevels(multiplet, alpha > 0.5, momenta.map(Math.round));
    return sectors.flatMap((sector, k) => {
      const energy = energies[k];
      if (energy === undefined) return [];
      return [{ ...sector, lower: energy, upper: energy, chiSquared: 0, dataCount: 0 }];
    });
  });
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
    .flatMap((own) => byVariant(own))
    .filter((set) => set.length === partitionsOf(particles).length);
}

/**
 * Each sector that has an upper bound, or that could hold the ground state. With `groundOnly`, just the
 * latter.
 */
export function* fittedSectorsAt(
  data: SectorRun,
  alpha: number,
  groundOnly = false,
): Steps<FittedSector[]> {
  const anyons = anyonsOf(data.settings);
  const { particles } = anyons;
  if (particles === 2 || isExactAlpha(anyons.statistics, alpha)) return exactSectors(anyons, alpha);
  const sectors = sectorsAt(anyons, alpha);
  const bySet = yield* mapSteps(fittedTallySets(data, alpha), (set) =>
    tracesOf(set, alpha, sectors),
  );
  const candidates = sectors
    .map((sector, s) => {
      const traces = bySet.map((own) => own[s]);
      const floor = particles + Math.abs(sector.angularMomentum);
      return { sector, traces, floor, least: thermalLowerBound(particles, traces, floor) };
    })
    .sort((a, b) => a.least - b.least);

  const fitted: FittedSector[] = [];
  let groundUpper = Infinity;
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
    ...sectors.filter((own) => own !== best).map(({ lower }) => lower),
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
    const sectors = atOnce(fittedSectorsAt(data, alpha, true));
    const { lower, upper } = groundStateOf(data.settings.system.particles, alpha, sectors);
    if (upper === null) return undefined;
    largest = Math.max(largest, (upper - lower) / 2);
  }
  return largest;
}
