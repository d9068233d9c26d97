// From a run to its equations of state.
import { particleCount } from '../../combinatorics/partitions';
import { coefficientsAt, type Coefficients } from '../../methods/cluster/coefficients';
import { CondensedShifts } from '../../methods/cluster/condensed';
import { interpolator } from '../../methods/cluster/interpolation/run';
import { warningsOf } from '../../methods/cluster/reliability';
import { controlNoteOf } from '../../methods/cluster/result';
import type { ClusterRun } from '../../methods/cluster/run';
import { treatmentOf } from '../../methods/statistics/table';
import { checkFlavourScope, checkScope, type Scope } from '../../runs/scope';
import { dimensionOf, speciesOf } from '../../systems/statistics/table';
import { InputError } from '../../values/errors';
import type { Steps } from '../../values/steps';
import { eosOf, type EosResult, type GasSeries, type UniformEos, type VirialGas } from './eos';
import { mixtureEosOf, type MixtureEos } from './mixture';
import { neighboursOf, susceptibilityCoefficients } from './susceptibility';

export type AnyEos = EosResult | MixtureEos;

export interface EosRequest {
  alphas: number[];
  flavours?: number;
  /** What the `points` are. A fugacity means the wide trap. */
  axis: 'density' | 'temperature' | 'fugacity';
  points: number[];
  fractions?: number[];
  compare?: boolean;
  /** A gas that has no susceptibility is refused if it is `required`. */
  susceptibility: 'required' | 'optional' | 'unused';
}

/** The shipped runs, which show what the orders beyond a run's last one can change. */
export interface References {
  record?: ClusterRun;
  /** That of the same anyons. */
  same?: ClusterRun;
}

/** For each α, the coefficients of the gases that the truncation of a sum is checked against. */
function* referenceFinder(
  data: ClusterRun,
  { record, same }: References,
  alphas: readonly number[],
): Steps<(alpha: number, flavours: number) => Coefficients[]> {
  const { system } = data.settings;
  const standIns = treatmentOf(system).standInAlphas.map((alpha) =>
    coefficientsAt(record!, alpha, dimensionOf(system), new CondensedShifts(record!)),
  );
  const sameAt = same && same !== data ? yield* interpolator(same, false, alphas) : undefined;
  return (alpha, flavours) => [...(sameAt ? [sameAt(alpha, flavours)] : []), ...standIns];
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
  susceptibility: {
    single: true,
    mixture: 'it is defined for the flavours of one species',
    model: 'they have no flavours',
  },
} satisfies Record<string, Scope>;

function checkSusceptibility({ settings }: ClusterRun, request: EosRequest): void {
  const { axis, flavours = settings.flavours } = request;
  checkScope('susceptibility', SCOPES.susceptibility, settings.system);
  if (axis === 'fugacity')
    throw new InputError(
      'susceptibility is that of the uniform gas, and a trap has no single density: leave out trap, and give density or temperature',
    );
  if (flavours === 1)
    throw new InputError(
      'susceptibility compares two flavours, and this gas has one: set flavours to 2 or more',
    );
}

function checkRequest(
  { settings: { system, order } }: ClusterRun,
  request: EosRequest,
  source: string,
): void {
  const { axis, fractions, flavours = 1, compare } = request;
  if (order === null) {
    throw new InputError(`${source} holds one partition, and eos needs a run with an order`);
  }
  if (axis === 'fugacity') checkScope('trap', SCOPES.trap, system);
  if (axis === 'temperature') checkScope('temperature', SCOPES.temperature, system);
  if (fractions) checkScope('fractions', SCOPES.fractions, system);
  if (compare) checkScope('compare', SCOPES.compare, system);
  checkFlavourScope(system, flavours);
  const fractionCount = treatmentOf(system).fractionCountOf(system.statistics);
  if (fractions?.length !== fractionCount) {
    throw new InputError(
      `${source} is a mixture, so fractions must have one value for each of its ${fractionCount} species`,
    );
  }
}

function* oneSpeciesEosOf(anyons: VirialGas, { axis, points }: EosRequest): Steps<EosResult> {
  if (axis !== 'temperature') return yield* eosOf(anyons, axis === 'fugacity', points);
  const densities = points.map(
    (temperature) => (anyons.flavours * dimensionOf(anyons)) / temperature,
  );
  const result = (yield* eosOf(anyons, false, densities)) as UniformEos;
  return { ...result, temperature: [...points] };
}

/** One for each α, from a run with an order of 3 or more. Messages call the run `source`. */
export function* equationsOf(
  data: ClusterRun,
  references: References,
  request: EosRequest,
  source: string,
): Steps<AnyEos[]> {
  if (request.susceptibility === 'required') checkSusceptibility(data, request);
  checkRequest(data, request, source);
  const { system } = data.settings;
  const { statistics } = system;
  const { alphas, flavours = data.settings.flavours, points, fractions } = request;
  const coefficientsOf = yield* interpolator(data, false, alphas);
  const hasSusceptibility =
    request.susceptibility !== 'unused' && flavours > 1 && request.axis !== 'fugacity';
  const seriesOf = (coefficients: Coefficients, alpha: number): GasSeries => ({
    virial: coefficients.A,
    susceptibility: hasSusceptibility
      ? susceptibilityCoefficients(system, coefficients, alpha, flavours)
      : undefined,
  });
  const referencesAt = yield* referenceFinder(data, references, alphas);
  const recordAt = hasSusceptibility ? yield* interpolator(references.record!, false) : undefined;
  const neighboursAt = (alpha: number): GasSeries[] | undefined =>
    recordAt && neighboursOf(alpha).map((near) => seriesOf(recordAt(near, flavours), near));
  const equationAt = (alpha: number, coefficients: Coefficients): Steps<AnyEos> => {
    if (fractions)
      return mixtureEosOf(
        speciesOf({ statistics }),
        alpha,
        coefficients,
        [...fractions],
        [...points],
      );
    const anyons = { statistics, alpha, flavours, ...seriesOf(coefficients, alpha) };
    const likeGases = referencesAt(alpha, flavours).map((reference) => seriesOf(reference, alpha));
    const neighbours = neighboursAt(alpha);
    return oneSpeciesEosOf({ ...anyons, references: likeGases, neighbours }, request);
  };
  const doubts = yield* warningsOf(data, alphas);
  const results: AnyEos[] = [];
  for (const alpha of alphas) {
    const coefficients = coefficientsOf(alpha, flavours);
    const order = particleCount(coefficients.numbers.at(-1)!);
    if (order < 3) throw new InputError(`eos needs A3 or more, and ${source} ends at A${order}`);
    const result = yield* equationAt(alpha, coefficients);
    results.push({ ...result, ...controlNoteOf(data), warnings: [...doubts, ...result.warnings] });
  }
  return results;
}
