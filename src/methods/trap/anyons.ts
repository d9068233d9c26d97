// What the two methods for a trap share: the anyons that it holds, and their options.
import { joinedAlphas, SampledAlphas } from '../../engine/alphas';
import { MAX_PARTICLES, type TrappedProblem } from '../../engine/problem';
import { depthOf } from '../../engine/trap/ideal';
import { checkParticleCount } from '../../engine/weighing/table';
import { ESTIMATOR_OPTIONS, PATH_OPTIONS } from '../../paths/options';
import type { PathRequest, PathSettings } from '../../paths/rules';
import type { Tally } from '../../paths/tally';
import { refusedOptions } from '../../runs/options';
import { abelianAlphaOf, statisticsOf } from '../../systems/statistics/table';
import type { Statistics } from '../../systems/system';
import { anglesOfAlpha } from '../../values/angles';
import { groupedBy } from '../../values/list';
import { listText } from '../../values/list-text';
import type { Options } from '../../values/options';
import { parseInteger } from '../../values/parse';
import { CLUSTER_OPTIONS } from '../cluster/options';

export interface TrappedSettings extends PathSettings {
  particles: number;
}

export interface Trapped {
  particles: number;
  statistics: Statistics;
}

export interface Anyons extends Trapped {
  flavours: number;
}

const USUAL_PARTICLES = 4;

export function anyonsOf({ particles, system, flavours }: TrappedSettings): Anyons {
  return { particles, statistics: system.statistics, flavours };
}

export function withParticles(shared: PathSettings, particles = USUAL_PARTICLES): TrappedSettings {
  checkParticleCount(shared.system, particles);
  return { ...shared, particles };
}

export function particlesText({ particles, system }: TrappedSettings): string {
  return `${particles} particles${statisticsOf(system).qualifierOf(system.statistics)}`;
}

/** About ln Z(0) − ln Z(α). */
export function roughDepthOf(trapped: Trapped, temperature: number, alpha: number): number {
  return depthOf(trapped.particles, temperature, abelianAlphaOf(trapped, alpha));
}

/** The α of a file, with the `given` ones if it has not sampled them all. */
export function widenedAlphas(
  { system, alpha }: TrappedSettings,
  given: readonly number[] = [],
): number[] {
  const sampled = SampledAlphas.covering(system.statistics, alpha);
  return given.every((asked) => sampled.gives(asked)) ? alpha : joinedAlphas([alpha, given]);
}

export const PARTICLE_OPTIONS = {
  particles: {
    value: '<N>',
    help: `the number of anyons in a trap, from 2 to ${MAX_PARTICLES} (default: ${USUAL_PARTICLES})`,
    read: (value) => ({ particles: parseInteger('particles', value, 2, MAX_PARTICLES) }),
    write: ({ particles }) => particles,
  },
} satisfies Options<PathRequest<TrappedSettings>>;

/** The options that follow those of the trap itself. Messages call the method by its `noun`. */
export function trappedOptions(noun: string): Options {
  return {
    ...ESTIMATOR_OPTIONS,
    ...PATH_OPTIONS,
    // The paths depend on all the α that a run samples, so a repeat of some of them must name all.
    sampledAlpha: {
      value: '<list>',
      help: 'the α to sample, where --alpha shows only some of them',
      read: (value) => ({ sampledAngles: anglesOfAlpha(value) }),
      text: listText,
    },
    ...refusedOptions(noun, CLUSTER_OPTIONS, {
      order: 'particles alone sets its size',
      partition: 'it sums over all of them',
      diagrams: 'leave it out',
      line: 'leave it out',
      placement: 'it needs no box',
      area: 'it needs no box',
    }),
  };
}

export function byTemperature<T extends Pick<Tally<TrappedProblem>, 'problem'>>(
  tallies: readonly T[],
): Map<number, T[]> {
  return groupedBy(tallies, ({ problem }) => problem.temperature);
}
