// What thermal paths sample.
import { particleCount, partitionsOf } from '../../combinatorics/partitions';
import { coveringAlphas } from '../../engine/alphas';
import type { TrapProblem } from '../../engine/problem';
import type { PathSettings, SamplingRules } from '../../paths/rules';
import type { TrapTally } from '../../paths/tally';
import { isExactAlpha, likeIntegralOf } from '../../systems/statistics/table';
import { treatmentOf } from '../statistics/table';
import { anyonsOf, byTemperature, widenedAlphas, withParticles } from '../trap/anyons';
import { faultInTrap, inVariantToExtend, swapsFor } from '../trap/swaps';
import { joinedTemperatures } from './options';
import { checkReach, isInReach, isInSampledRange } from './reach';
import type { ThermalRequest, ThermalSettings } from './run';

/** By the number of particles: as cold as a short run resolves at every α. */
const USUAL_TEMPERATURE: Record<number, number> = {
  2: 0.5,
  3: 0.5,
  4: 0.5,
  5: 0.75,
  6: 1,
  7: 1.25,
  8: 1.5,
};

/** The α that have no exact result. Two anyons need samples only for their profiles. */
export function inexactAlphas({ system, particles, alpha, profiles }: ThermalSettings): number[] {
  return particles > 2 || profiles
    ? alpha.filter((asked) => !isExactAlpha(system.statistics, asked))
    : [];
}

/** The distinct temperatures at which a run can resolve at least one α. */
function sampledTemperatures(settings: ThermalSettings): number[] {
  const alphas = inexactAlphas(settings);
  return [...new Set(settings.temperature)].filter((temperature) =>
    alphas.some((alpha) => isInReach(anyonsOf(settings), temperature, alpha)),
  );
}

function problemsAt(settings: ThermalSettings, temperature: number): TrapProblem[] {
  const { system, estimator, profiles } = settings;
  const alphas = coveringAlphas(system, settings.alpha);
  const swaps = swapsFor(settings, temperature, alphas[0]);
  return partitionsOf(settings.particles).map((partition) => ({
    method: 'thermal-paths',
    ...likeIntegralOf(system, partition),
    temperature,
    profiles,
    swaps,
    estimator,
    alphas,
  }));
}

function trapProblemsOf(settings: ThermalSettings, held: readonly TrapTally[] = []): TrapProblem[] {
  const heldAt = byTemperature(held);
  return sampledTemperatures(settings).flatMap((temperature) =>
    inVariantToExtend(settings, problemsAt(settings, temperature), heldAt.get(temperature)),
  );
}

function thermalSettingsFrom(shared: PathSettings, given: ThermalRequest): ThermalSettings {
  const trapped = withParticles(shared, given.particles);
  const usual = USUAL_TEMPERATURE[trapped.particles] * treatmentOf(shared.system).usualWarmth;
  return {
    ...trapped,
    temperature: given.temperature ?? [usual],
    profiles: given.profiles ?? false,
  };
}

function faultOf(settings: ThermalSettings, problem: TrapProblem): string | undefined {
  const { partition, temperature, profiles } = problem;
  const { particles } = settings;
  const belongs =
    particleCount(partition) === particles &&
    profiles === settings.profiles &&
    (particles > 2 || profiles) &&
    settings.temperature.includes(temperature) &&
    isInSampledRange(temperature);
  if (!belongs) return "a tally's partition, temperature or profiles are not those of the settings";
  return faultInTrap(settings, problem);
}

export const THERMAL_SAMPLING: SamplingRules<ThermalSettings, TrapProblem> = {
  settingsFrom: thermalSettingsFrom,
  widened: (given, stored) => ({
    temperature: joinedTemperatures([given.temperature ?? [], stored.temperature]),
    alpha: widenedAlphas(stored, given.alpha),
  }),
  checkFocus(settings) {
    const alphas = inexactAlphas(settings);
    if (alphas.length > 0) checkReach(anyonsOf(settings), settings.temperature, alphas);
  },
  focusOf: (settings, { temperature = settings.temperature, alpha = settings.alpha }) => ({
    ...settings,
    temperature,
    alpha,
  }),
  problemsOf: trapProblemsOf,
  sizeFactorsOf: ({ particles, temperature, profiles }) => [
    `particles ${particles}`,
    ...(temperature.length > 1 ? [`${temperature.length} values of temperature`] : []),
    ...(profiles ? ['profiles'] : []),
  ],
  // The paths follow all the sampled α, so one run has one list of them.
  couldBeOneRun: (_, tallies) =>
    new Set(tallies.map(({ problem }) => problem.alphas.join())).size === 1,
  faultOf,
};
