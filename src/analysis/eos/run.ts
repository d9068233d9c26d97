// From a run to its equations of state.
import { particleCount } from '../../combinatorics/partitions';
import type { RunData } from '../../samples/data';
import { mixtureOf } from '../../samples/integrals';
import { checkFlavours } from '../../samples/mixture';
import { InputError } from '../../values/errors';
import type { Steps } from '../../values/steps';
import { interpolator } from '../interpolation/run';
import { warningsOf } from '../reliability';
import { eosOf, type EosResult, type Model, type UniformEos } from './eos';
import { mixtureEosOf, type MixtureEos } from './mixture';

export type AnyEos = EosResult | MixtureEos;

export interface EosRequest {
  alphas: number[];
  flavours?: number;
  /** What the `points` are. A fugacity means the wide trap. */
  axis: 'density' | 'temperature' | 'fugacity';
  points: number[];
  fractions?: number[];
}

function checkRequest(
  { settings }: RunData,
  { axis, fractions, flavours = 1 }: EosRequest,
  source: string,
): void {
  const species = settings.masses?.length;
  if (settings.order === null) {
    throw new InputError(`${source} holds one partition, and eos needs a run with an order`);
  }
  if (!species && fractions) {
    throw new InputError(
      `fractions needs the run file of a mixture, and ${source} is of one species`,
    );
  }
  if (species && axis === 'fugacity') throw new InputError('trap cannot serve a mixture');
  if (species && axis === 'temperature')
    throw new InputError('a mixture has no single Fermi temperature: give density');
  if (species && fractions?.length !== species) {
    throw new InputError(
      `${source} is a mixture, so fractions must have one value for each of its ${species} species`,
    );
  }
  checkFlavours(settings, flavours);
}

function* oneSpeciesEosOf(model: Model, { axis, points }: EosRequest): Steps<EosResult> {
  if (axis !== 'temperature') return yield* eosOf(model, axis === 'fugacity', points);
  const densities = points.map((temperature) => model.flavours / temperature);
  const result = (yield* eosOf(model, false, densities)) as UniformEos;
  return { ...result, temperature: [...points] };
}

/** One for each α, from a run with an order of 3 or more. Messages call the run `source`. */
export function* equationsOf(
  data: RunData,
  record: RunData,
  request: EosRequest,
  source: string,
): Steps<AnyEos[]> {
  checkRequest(data, request, source);
  const { alphas, flavours = data.settings.flavours, points, fractions } = request;
  const coefficientsAt = yield* interpolator(data, false, alphas);
  const recordAt =
    data === record || fractions ? undefined : yield* interpolator(record, false, alphas);
  const doubts = yield* warningsOf(data, alphas);
  const results: AnyEos[] = [];
  for (const alpha of alphas) {
    const coefficients = coefficientsAt(alpha, flavours);
    const order = particleCount(coefficients.numbers.at(-1)!);
    if (order < 3) throw new InputError(`eos needs A3 or more, and ${source} ends at A${order}`);
    const model = {
      alpha,
      flavours,
      virial: coefficients.A,
      record: recordAt?.(alpha, flavours).A,
    };
    const result = fractions
      ? yield* mixtureEosOf(
          mixtureOf(data.settings),
          alpha,
          coefficients,
          [...fractions],
          [...points],
        )
      : yield* oneSpeciesEosOf(model, request);
    results.push({ ...result, warnings: [...doubts, ...result.warnings] });
  }
  return results;
}
