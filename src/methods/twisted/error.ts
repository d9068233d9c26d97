// The error that a run of levels is judged by: half the width of the ground state's interval.
import type { FittedError } from '../../paths/rules';
import { mapSteps, type Steps } from '../../values/steps';
import { withoutNoise } from './interval';
import { fitCandidate, fitNearGround, groundStateOf, type FittedSector } from './levels';
import type { TwistedRun } from './run';

/** The floor is the error that an endless run would leave. One that is this part of the error is well known. */
const NEAR_FLOOR = 0.7;
/** A lower floor rests on a noisy spectrum and varies twentyfold between seeds, so only this part of it counts. */
const CERTAIN_PART = 0.05;

/** Only an α whose error exceeds the `target` costs the second fit that finds its floor. */
export function* groundStateError(data: TwistedRun, target = Infinity): Steps<FittedError> {
  const { particles } = data.settings;
  const largest: FittedError = { error: 0, floor: 0 };
  for (const alpha of data.settings.alpha) {
    const halfWidthOf = (sectors: FittedSector[]): number => {
      const { lower, upper } = groundStateOf(particles, alpha, sectors);
      return ((upper ?? Infinity) - lower) / 2;
    };
    const { fitted, nearGround } = yield* fitNearGround(data, alpha);
    const error = halfWidthOf(fitted);
    if (error === Infinity) return { ...largest, error };
    const exact = fitted.filter(({ lower, upper }) => lower === upper);
    const leastUpper = Math.min(...fitted.map(({ upper }) => upper));
    const mayBeExact = exact.some(({ upper }) => upper === leastUpper);
    if (error > largest.error) Object.assign(largest, { error, mayVanish: mayBeExact });
    if (error <= target || nearGround.some(({ traces }) => traces.length === 0)) continue;

    const noiseless = yield* mapSteps(nearGround, (candidate) => {
      const traces = withoutNoise(particles, candidate.traces, candidate.floor);
      return fitCandidate(particles, { ...candidate, traces });
    });
    const floor = halfWidthOf([...exact, ...noiseless]);
    const isNear = floor >= NEAR_FLOOR * error;
    // An exact level has no floor, once the other sectors have been told from it.
    if (mayBeExact && !isNear) continue;
    const certain = isNear ? Math.min(floor, error) : CERTAIN_PART * floor;
    if (certain > largest.floor) Object.assign(largest, { floor: certain, floorAlpha: alpha });
  }
  return largest;
}
