// From the traces of one sector to an interval for its lowest level.
import { leastBy } from '../../values/list';
import { SpectrumFit, sumsOfLevel } from './spectrum';
import type { Trace } from './traces';

/** The interval holds each E₀ whose χ² is within this of the least. The docs give its measured coverage. */
const CHI_SQUARED_RISE = 6;
/** The bounds of single temperatures, which only limit the search, allow for so many errors. */
const BRACKET_ERRORS = 4.5;
const SCAN_STEPS = 8;
/** Each end of an interval is found to this part of its width. */
const END_TOLERANCE = 0.02;
const LEAST_TOLERANCE = 1e-7;
const GOLDEN = (3 - Math.sqrt(5)) / 2;

export interface LevelFit {
  lower: number;
  /** Infinite if the traces do not show that the sector has any level. */
  upper: number;
  /** The least χ², and the number of sums that were fitted. */
  chiSquared: number;
  dataCount: number;
}

/** One level alone may not exceed the trace at any temperature. */
export function thermalLowerBound(
  particles: number,
  traces: readonly Trace[],
  floor: number,
): number {
  const bounds = traces.map(({ temperature, sums, covariance }) => {
    const error = Math.sqrt(covariance[0][0]);
    const most = Math.max(0, sums[0]) + BRACKET_ERRORS * error;
    return (
      particles + temperature * Math.log(sumsOfLevel(particles, temperature, particles)[0] / most)
    );
  });
  return Math.max(floor, ...bounds);
}

/** The lowest level may not exceed the mean energy. This is Fieller's bound on that ratio. */
function thermalUpperBound(traces: readonly Trace[]): number {
  const bounds = traces.map(({ temperature, sums: [Z, R], covariance }) => {
    const squared = BRACKET_ERRORS ** 2;
    const a = Z * Z - squared * covariance[0][0];
    if (Z <= 0 || a <= 0) return Infinity;
    const b = Z * R - squared * covariance[0][1];
    const c = R * R - squared * covariance[1][1];
    return (b + Math.sqrt(Math.max(0, b * b - a * c))) / a - 1 / Math.tanh(1 / temperature) + 2;
  });
  return Math.min(...bounds);
}

/** The end of the energies that `fits`, between one that does and one that does not. Errs outward. */
function endBetween(
  inside: number,
  outside: number,
  fits: (energy: number) => boolean,
  widthSoFar: (inside: number) => number,
): number {
  while (Math.abs(outside - inside) > END_TOLERANCE * widthSoFar(inside) + LEAST_TOLERANCE) {
    const middle = (inside + outside) / 2;
    if (fits(middle)) inside = middle;
    else outside = middle;
  }
  return outside;
}

interface Trial {
  energy: number;
  chiSquared: number;
}

/** A scan from `low` to `high`, and a golden-section search around its best point. Sorted by energy. */
function trialsOf(fit: SpectrumFit, low: number, high: number): Trial[] {
  let least = Infinity;
  const trialAt = (energy: number): Trial => {
    const chiSquared = fit.profileAt(energy, { tooLarge: least + CHI_SQUARED_RISE });
    least = Math.min(least, chiSquared);
    return { energy, chiSquared };
  };
  // The level lies nearer the lower end.
  const trials = Array.from({ length: SCAN_STEPS + 1 }, (_, step) =>
    trialAt(low + (high - low) * (step / SCAN_STEPS) ** 2),
  );
  for (;;) {
    const best = trials.indexOf(leastBy(trials, ({ chiSquared }) => chiSquared));
    const [below, middle, above] = [-1, 0, 1].map((side) => trials[best + side] ?? trials[best]);
    const isFlat = Math.max(below.chiSquared, above.chiSquared) - middle.chiSquared < 1;
    if (isFlat || above.energy - below.energy < LEAST_TOLERANCE) return trials;
    const wider = above.energy - middle.energy > middle.energy - below.energy ? above : below;
    const trial = trialAt(middle.energy + GOLDEN * (wider.energy - middle.energy));
    trials.splice(wider === above ? best + 1 : best, 0, trial);
  }
}

/** Where a sector may be empty for all that the traces show, they still limit how low a level can lie. */
function unboundedFit(fit: SpectrumFit, low: number): LevelFit {
  const chiSquared = fit.withAnyWeights(low);
  const fits = (energy: number): boolean =>
    fit.withLevelAt(energy) <= chiSquared + CHI_SQUARED_RISE;
  const inside = [0, 0.25, 0.5, 1, 2, 4, 8].map((rise) => low + rise).find(fits) ?? low;
  const lower = endBetween(inside, low, fits, () => 0.2);
  return { lower, upper: Infinity, chiSquared, dataCount: fit.dataCount };
}

export function hasUpperBound(traces: readonly Trace[]): boolean {
  return thermalUpperBound(traces) < Infinity;
}

/** The energies between which the lowest level is looked for. */
function bracketOf(particles: number, traces: readonly Trace[], floor: number): [number, number] {
  const bounds = [thermalLowerBound(particles, traces, floor), thermalUpperBound(traces)];
  // The two cross only if the traces contradict each other, which χ² then shows.
  return [Math.max(floor, Math.min(...bounds)), Math.max(...bounds)];
}

/** The traces that an endless run would give if the spectrum were the one that fits best now. */
export function withoutNoise(particles: number, traces: readonly Trace[], floor: number): Trace[] {
  const [low, high] = bracketOf(particles, traces, floor);
  const fit = new SpectrumFit(particles, traces, low);
  if (high === Infinity) fit.withAnyWeights(low);
  else fit.profileAt(leastBy(trialsOf(fit, low, high), ({ chiSquared }) => chiSquared).energy);
  return fit.noiselessTraces(traces);
}

/** No level of the sector lies below `floor`. */
export function fitLevel(particles: number, traces: readonly Trace[], floor: number): LevelFit {
  const [low, high] = bracketOf(particles, traces, floor);
  const fit = new SpectrumFit(particles, traces, low);
  if (high === Infinity) return unboundedFit(fit, low);

  const trials = trialsOf(fit, low, high);
  const chiSquared = Math.min(...trials.map((trial) => trial.chiSquared));
  const limit = chiSquared + CHI_SQUARED_RISE;
  const fits = (energy: number): boolean =>
    fit.profileAt(energy, { enough: limit, tooLarge: limit }) <= limit;
  const first = trials.findIndex((trial) => trial.chiSquared <= limit);
  const last = trials.findLastIndex((trial) => trial.chiSquared <= limit);
  const [least, most] = [trials[first].energy, trials[last].energy];
  const lower = endBetween(least, trials[first - 1]?.energy ?? low, fits, (at) => most - at);
  const upper = endBetween(most, trials[last + 1]?.energy ?? high, fits, (at) => at - lower);
  return { lower, upper, chiSquared, dataCount: fit.dataCount };
}
