// From a run to its equations of state.
import type { Measured } from '../../analysis/measured';
import { particleCount } from '../../combinatorics/partitions';
import { coefficientsAt, type Coefficients } from '../../methods/cluster/coefficients';
import { CondensedShifts } from '../../methods/cluster/condensed';
import { hasControl } from '../../methods/cluster/control';
import { interpolator } from '../../methods/cluster/interpolation/run';
import { warningsOf } from '../../methods/cluster/reliability';
import type { ClusterRun } from '../../methods/cluster/run';
import { checkFlavourScope, checkScope, type Scope } from '../../runs/scope';
import { dimensionOf } from '../../runs/statistics/table';
import { InputError } from '../../values/errors';
import type { Steps } from '../../values/steps';
import { eosOf, statesOf, type EosResult, type Model, type UniformEos } from './eos';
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

/** The shipped runs, which show what the orders beyond a run's last one can change. */
export interface References {
  record?: ClusterRun;
  /** That of the same non-abelian anyons. */
  ofModel?: ClusterRun;
}

/** Non-abelian anyons have no record of high order. The abelian gases of these α, with d flavours, stand in for it. */
const STAND_IN_ALPHAS = [1 / 8, 1 / 4, 1 / 2, 3 / 4];

/** For each α, the virial coefficients of the gases that the truncation of a sum is checked against. */
function* referenceFinder(
  data: ClusterRun,
  { record, ofModel }: References,
  alphas: readonly number[],
): Steps<(alpha: number, flavours: number) => Measured[][]> {
  const { system } = data.settings;
  const isModel = system.statistics.kind === 'model';
  const standIns =
    isModel && record
      ? STAND_IN_ALPHAS.map(
          (own) => coefficientsAt(record, own, dimensionOf(system), new CondensedShifts(record)).A,
        )
      : [];
  const same = isModel ? ofModel : record;
  const sameAt = same && same !== data ? yield* interpolator(same, false, alphas) : undefined;
  return (alpha, flavours) => [...(sameAt ? [sameAt(alpha, flavours).A] : []), ...standIns];
}

const FOR_A_MIXTURE = "give a mixture's run file as from";
/** The options that take only some statistics. */
const SCOPES = {
  trap: { single: true, mixture: 'give density', model: true },
  temperature: {
    single: true,
    mixture: 'it has no single Fermi temperature, so give density',
    model: true,
  },
  fractions: { single: FOR_A_MIXTURE, mixture: true, model: FOR_A_MIXTURE },
  compare: {
    single: true,
    mixture: 'it has only the plain series',
    model: 'the average field is a theory of abelian anyons',
  },
} satisfies Record<string, Scope>;

function checkRequest(
  { settings: { system, order } }: ClusterRun,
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
  checkFlavourScope(system, flavours);
  const { statistics } = system;
  if (statistics.kind === 'mixture' && fractions?.length !== statistics.masses.length) {
    throw new InputError(
      `${source} is a mixture, so fractions must have one value for each of its ${statistics.masses.length} species`,
    );
  }
}

function* oneSpeciesEosOf(model: Model, { axis, points }: EosRequest): Steps<EosResult> {
  if (axis !== 'temperature') return yield* eosOf(model, axis === 'fugacity', points);
  const densities = points.map((temperature) => statesOf(model) / temperature);
  const result = (yield* eosOf(model, false, densities)) as UniformEos;
  return { ...result, temperature: [...points] };
}

/** One for each α, from a run with an order of 3 or more. Messages call the run `source`. */
export function* equationsOf(
  data: ClusterRun,
  references: References,
  request: EosRequest,
  source: string,
): Steps<AnyEos[]> {
  checkRequest(data, request, source);
  const { statistics } = data.settings.system;
  const { alphas, flavours = data.settings.flavours, points, fractions } = request;
  const ownAt = yield* interpolator(data, false, alphas);
  const referencesAt = yield* referenceFinder(data, references, alphas);
  const equationAt = (alpha: number, coefficients: Coefficients): Steps<AnyEos> => {
    switch (statistics.kind) {
      case 'single':
      case 'model': {
        const model = {
          alpha,
          flavours,
          virial: coefficients.A,
          references: referencesAt(alpha, flavours),
          ...(statistics.kind === 'model' && { model: statistics.model }),
        };
        return oneSpeciesEosOf(model, request);
      }
      case 'mixture':
        return mixtureEosOf(statistics, alpha, coefficients, [...fractions!], [...points]);
    }
  };
  const doubts = yield* warningsOf(data, alphas);
  const control = data.tallies.some(hasControl) && { controlVariate: 'record' as const };
  const results: AnyEos[] = [];
  for (const alpha of alphas) {
    const coefficients = ownAt(alpha, flavours);
    const order = particleCount(coefficients.numbers.at(-1)!);
    if (order < 3) throw new InputError(`eos needs A3 or more, and ${source} ends at A${order}`);
    const result = yield* equationAt(alpha, coefficients);
    results.push({ ...result, ...control, warnings: [...doubts, ...result.warnings] });
  }
  return results;
}
