// A few anyons in a harmonic trap.
import { particleCount } from '../../combinatorics/partitions';
import { MAX_PARTICLES, type TrapProblem } from '../../engine/problem';
import { MAX_TEMPERATURES } from '../../engine/trap/ideal';
import { InputError, refuse } from '../../values/errors';
import { listText } from '../../values/list-text';
import { parseFlag } from '../../values/options';
import { numberOf, parseInteger, parseList, withoutRounding } from '../../values/parse';
import type { PlaceKind } from '../place';
import {
  samplingFrom,
  type FlatSettings,
  type Statistics,
  type TrapSettings,
  type TrapSystem,
} from '../settings';
import { checkParticleCount, coveringAlphas, usualSamplingOf } from '../statistics/table';
import { checkReach, isInSampledRange, type Trapped } from '../trap/reach';
import { faultOfSwaps, inexactAlphas, trapProblemsOf, widenedAlphas } from './problems';

export const USUAL_PARTICLES = 4;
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
/** For the exact results too. */
const TEMPERATURE_RANGE = [0.01, 1e6];

function fewTemperatures(temperatures: number[]): number[] {
  if (temperatures.length <= MAX_TEMPERATURES) return temperatures;
  throw new InputError(
    `a run has up to ${MAX_TEMPERATURES} temperatures, not ${temperatures.length}`,
  );
}

export function parseTemperatures(value: unknown): number[] {
  const [least, most] = TEMPERATURE_RANGE;
  const all = parseList('temperature', value, numberOf, (number, item) => {
    const temperature = withoutRounding(number);
    return temperature >= least && temperature <= most
      ? temperature
      : refuse('temperature', `from ${least} to ${most.toExponential()}, in ħω/k`, item);
  });
  return fewTemperatures(all);
}

/** In the order of the first list that holds them all, or else ascending. */
export function joinedTemperatures(lists: readonly number[][]): number[] {
  const all = fewTemperatures([...new Set(lists.flat())]);
  return lists.find((list) => new Set(list).size === all.length) ?? all.sort((a, b) => a - b);
}

function settingsFrom(
  statistics: Statistics,
  given: FlatSettings & { seed: number },
): TrapSettings {
  const { particles = USUAL_PARTICLES } = given;
  const system: TrapSystem = { place: 'trap', particles, statistics };
  checkParticleCount(system, particles);
  // Non-abelian anyons have only `count`, which resolves less.
  const usual = USUAL_TEMPERATURE[particles] * (statistics.kind === 'model' ? 2 : 1);
  return {
    system,
    temperature: given.temperature ?? [usual],
    profiles: given.profiles ?? false,
    flavours: given.flavours ?? 1,
    ...samplingFrom(given, usualSamplingOf(system)),
  };
}

function faultOf(settings: TrapSettings, problem: TrapProblem): string | undefined {
  const { partition, temperature, profiles } = problem;
  const { particles } = settings.system;
  const isOwn =
    particleCount(partition) === particles &&
    profiles === settings.profiles &&
    (particles > 2 || profiles) &&
    settings.temperature.includes(temperature) &&
    isInSampledRange(temperature);
  if (!isOwn) return "a tally's partition, temperature or profiles are not those of the settings";
  return faultOfSwaps(settings, problem);
}

export function particlesText({ particles, statistics }: Trapped): string {
  return `${particles} particles${statistics.kind === 'model' ? ` of model ${statistics.model}` : ''}`;
}

export const THE_TRAP: PlaceKind<TrapSettings> = {
  command: 'trap',
  options: {
    particles: {
      value: '<N>',
      help: `the number of anyons in a trap, from 2 to ${MAX_PARTICLES} (default: ${USUAL_PARTICLES})`,
      read: (value) => ({ particles: parseInteger('particles', value, 2, MAX_PARTICLES) }),
      write: ({ particles }) => particles,
    },
    temperature: {
      value: '<list>',
      help: "the trap's temperatures in ħω/k, such as 0.5,1,2 or 1:4:0.5 (default: one, from 0.5 to 1.5 by N)",
      read: (value) => ({ temperature: parseTemperatures(value) }),
      write: ({ temperature }) => temperature?.slice(),
      text: listText,
    },
    profiles: {
      help: "add the trap's radial density and the distribution of pair distances",
      read: (value) => (parseFlag('profiles', value) ? { profiles: true } : {}),
      write: ({ profiles }) => profiles,
    },
  },
  describe: (system) => `${particlesText(system)} in a trap`,
  settingsFrom,
  widened: (given, stored) => ({
    temperature: joinedTemperatures([given.temperature ?? [], stored.temperature]),
    alpha: widenedAlphas(stored, given.alpha),
  }),
  methodOf: ({ profiles, flavours }) => ({ profiles, flavours }),
  checkFocus(settings) {
    const alphas = inexactAlphas(settings);
    if (alphas.length > 0) checkReach(settings.system, settings.temperature, alphas);
  },
  focusOf: (settings, { temperature = settings.temperature, alpha = settings.alpha }) => ({
    ...settings,
    temperature,
    alpha,
  }),
  problemsOf: trapProblemsOf,
  sizeFactorsOf: ({ system, temperature, profiles }) => [
    `particles ${system.particles}`,
    ...(temperature.length > 1 ? [`${temperature.length} values of temperature`] : []),
    ...(profiles ? ['profiles'] : []),
  ],
  alphasToSample: ({ system }, _problem, alpha) => coveringAlphas(system, alpha),
  keepsEveryAlpha: true,
  hasHistograms: () => false,
  faultOf,
};
