// Lowers a trial state's energy by stochastic reconfiguration, with momentum. The energies that it
// sees are clipped and belong to changing parameters, so only a measurement afterwards is a bound.
import { isNormalisable } from '../../engine/trial/job';
import { MOVES_PER_SAMPLE } from '../../engine/trial/walk';
import { parseInteger } from '../../values/parse';
import { energiesOf, presentEnergies, type Energies } from './energies';
import { NaturalGradient } from './natural-gradient';
import { withoutRescaling } from './scale';
import type { Walkers } from './walkers';

export interface Pace {
  /** The imaginary time of a round. */
  rate: number;
  /** The largest relative change of Ψ in a round, before momentum. */
  reach: number;
  damping: number;
  /** Local energies are clipped at this many spreads. Less makes the steps steadier, and the minimum less exact. */
  clipping: number;
}

export const USUAL_PACE: Pace = { rate: 0.03, reach: 0.06, damping: 1e-3, clipping: 20 };

export interface OptimiseOptions {
  /** A round takes one sample of each walker. 100 to 300 rounds of 512 walkers usually converge. */
  rounds: number;
  pace?: Pace;
  /** Whether the parameters come from an earlier optimisation, and need no gentle start. */
  isNearMinimum?: boolean;
}

export interface Optimised {
  parameters: Float64Array;
  /** How often the state blew up, and was put back. */
  recoveries: number;
}

/** The state has no finite energy, has a false pocket, or blew up however gently it was moved. */
export class UnstableStateError extends Error {
  override name = 'UnstableStateError';
}

const MOMENTUM = 0.5;
/** The state has blown up once its spread is this many times that of the checkpoint. */
const BLOW_UP = 4;
/** Below this share of the energy, a spread may jump about only because the state is nearly exact. */
const NEGLIGIBLE_SPREAD = 0.003;
const CHECKPOINT_ROUNDS = 10;
const KEPT_CHECKPOINTS = 12;
const MOST_RECOVERIES = 12;
/** The result is the mean of the parameters over this last share of the rounds. */
const AVERAGED_SHARE = { fromAfar: 0.15, nearMinimum: 0.5 };

interface Checkpoint {
  /** The round with which to go on. */
  round: number;
  parameters: Float64Array;
  positions: Float64Array;
  step: number;
  energies: Energies;
}

function hasBlownUp(now: Energies, before: Energies): boolean {
  if (now.hasPocket) return true;
  const allowed = BLOW_UP * Math.max(before.spread, NEGLIGIBLE_SPREAD * before.middle);
  return !(now.spread <= allowed && now.middle <= before.middle + allowed);
}

function meanOf(history: Float64Array[]): Float64Array {
  return history[0].map(
    (_, k) => history.reduce((sum, entry) => sum + entry[k], 0) / history.length,
  );
}

/** Runs the rounds from the last checkpoint on, and adds checkpoints. Undefined after a blow-up. */
async function descend(
  walkers: Walkers,
  checkpoints: Checkpoint[],
  pace: Pace,
  { rounds, isNearMinimum }: OptimiseOptions,
): Promise<Float64Array | undefined> {
  const start = checkpoints.at(-1)!;
  let { parameters, energies } = start;
  let velocity: Float64Array = new Float64Array(parameters.length);
  const gradient = new NaturalGradient(parameters.length);
  const lastRounds: Float64Array[] = [];
  const averagedShare = isNearMinimum ? AVERAGED_SHARE.nearMinimum : AVERAGED_SHARE.fromAfar;
  walkers.positions = start.positions;
  walkers.step = start.step;

  for (let round = start.round; round < rounds; round++) {
    const result = await walkers.walk({
      task: 'moments',
      parameters,
      moves: MOVES_PER_SAMPLE,
      referenceEnergy: energies.middle,
      clipDistance: pace.clipping * energies.spread,
    });
    walkers.adaptStep(result, MOVES_PER_SAMPLE);
    energies = energiesOf(result, walkers, energies.middle);
    // Two checkpoints back, so that a slow blow-up shows too.
    if (hasBlownUp(energies, (checkpoints.at(-2) ?? start).energies)) return undefined;
    if (round === checkpoints.at(-1)!.round + CHECKPOINT_ROUNDS) {
      const { positions, step } = walkers;
      checkpoints.push({ round, parameters, energies, positions, step });
      if (checkpoints.length > KEPT_CHECKPOINTS) checkpoints.shift();
    }
    // Only parameters that the walkers have tried go into the result.
    if (round + 1 > (1 - averagedShare) * rounds) lastRounds.push(parameters);

    // From afar, the first rounds are damped more, and the last ones are slower.
    const caution = isNearMinimum ? 1 : 1 + 30 * Math.exp(-round / 20);
    const slowing = isNearMinimum ? 1 : Math.min(1, 2.2 - (2 * round) / rounds);
    const next = gradient.next(result.moments, walkers.count, caution * pace.damping);
    if (!next) return undefined;
    const { direction, length } = next;
    const rate = Math.min(slowing * pace.rate, pace.reach / length);
    velocity = velocity.map((old, k) => MOMENTUM * old - rate * direction[k]);
    velocity = withoutRescaling(walkers.job, parameters, velocity);
    parameters = parameters.map((old, k) => old + velocity[k]);
    if (!isNormalisable(walkers.job, parameters)) return undefined;
  }
  return meanOf(lastRounds);
}

export async function optimise(
  walkers: Walkers,
  parameters: Float64Array,
  options: OptimiseOptions,
): Promise<Optimised> {
  parseInteger('rounds', options.rounds, 1, 1e5);
  await walkers.settle(parameters);
  const energies = await presentEnergies(walkers, parameters);
  if (!isNormalisable(walkers.job, parameters) || Number.isNaN(energies.spread)) {
    throw new UnstableStateError('the trial state has no finite energy at its start');
  }
  const { positions, step } = walkers;
  const checkpoints: Checkpoint[] = [{ round: 0, parameters, positions, step, energies }];
  let pace = options.pace ?? USUAL_PACE;
  for (let recoveries = 0; recoveries <= MOST_RECOVERIES; recoveries++) {
    const optimised = await descend(walkers, checkpoints, pace, options);
    if (optimised) return { parameters: optimised, recoveries };
    // The latest checkpoints may already hold the cause, so each failure goes further back.
    checkpoints.length = Math.max(1, checkpoints.length - 1 - recoveries);
    pace = { ...pace, rate: pace.rate / 2, reach: pace.reach / 2, damping: 3 * pace.damping };
  }
  throw new UnstableStateError('the trial state blew up, however small the steps');
}
