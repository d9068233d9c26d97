// From a run to its equations of state.
import { particleCount } from '../../combinatorics/partitions';
import type { PlaneRun } from '../../runs/data';
import { checkOptionScopes, checkScope, type Scope } from '../../runs/scope';
import { InputError } from '../../values/errors';
import type { Steps } from '../../values/steps';
import { interpolator } from '../interpolation/run';
import type { Coefficients } from '../plane/coefficients';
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
  compare?: boolean;
}

/** The options that take only some statistics. */
const SCOPES = {
  trap: { statistics: ['single'], advice: 'give density' },
  temperature: {
    statistics: ['single'],
    advice: 'it has no single Fermi temperature, so give density',
  },
  fractions: { statistics: ['mixture'], advice: "give a mixture's run file as from" },
  compare: { statistics: ['single'], advice: 'it has only the plain series' },
} satisfies Record<string, Scope>;

function checkRequest(
  { settings: { system, order } }: PlaneRun,
  request: EosRequest,
  source: string,
): void {
  const { axis, fractions, flavours = 1, compare } = request;
  if (order === null) {
    throw new InputError(`${source} holds one partition, and eos needs a run with an order`);
  }
  const isAsked: Record<keyof typeof SCOPES, unknown> = {
    trap: axis === 'fugacity',
    temperature: axis === 'temperature',
    fractions,
    compare,
  };
  for (const [name, scope] of Object.entries(SCOPES)) {
    if (isAsked[name as keyof typeof SCOPES]) checkScope(name, scope, system);
  }
  checkOptionScopes(system, { flavours });
  const { statistics } = system;
  if (statistics.kind === 'mixture' && fractions?.length !== statistics.masses.length) {
    throw new InputError(
      `${source} is a mixture, so fractions must have one value for each of its ${statistics.masses.length} species`,
    );
  }
}

function* oneSpeciesEosOf(model: Model, { axis, points }: EosRequest): Steps<EosResult> {
  if (axis !== 'temperature') return yield* eosOf(model, axis === 'fugacity', points);
  const densities = points.map((temperature) => model.flavours / temperature);
  const result = (yield* eosOf(model, false, densities)) as UniformEos;
  return { ...result, temperature: [...points] };
}

/** One for each α, from a run with an order of 3 or more. One species is checked against the `record`. Messages call the run `source`. */
export function* equationsOf(
  data: PlaneRun,
  record: PlaneRun | undefined,
  request: EosRequest,
  source: string,
): Steps<AnyEos[]> {
  checkRequest(data, request, source);
  const { statistics } = data.settings.system;
  const { alphas, flavours = data.settings.flavours, points, fractions } = request;
  const coefficientsAt = yield* interpolator(data, false, alphas);
  const recordAt =
    record && record !== data ? yield* interpolator(record, false, alphas) : undefined;
  const equationAt = (alpha: number, coefficients: Coefficients): Steps<AnyEos> => {
    switch (statistics.kind) {
      case 'single': {
        const model = {
          alpha,
          flavours,
          virial: coefficients.A,
          record: recordAt?.(alpha, flavours).A,
        };
        return oneSpeciesEosOf(model, request);
      }
      case 'mixture':
        return mixtureEosOf(statistics, alpha, coefficients, [...fractions!], [...points]);
    }
  };
  const doubts = yield* warningsOf(data, alphas);
  const results: AnyEos[] = [];
  for (const alpha of alphas) {
    const coefficients = coefficientsAt(alpha, flavours);
    const order = particleCount(coefficients.numbers.at(-1)!);
    if (order < 3) throw new InputError(`eos needs A3 or more, and ${source} ends at A${order}`);
    const result = yield* equationAt(alpha, coefficients);
    results.push({ ...result, warnings: [...doubts, ...result.warnings] });
  }
  return results;
}
