// The options of a search for ground states.
import { TRIAL_LIMITS } from '../../engine/trial/safety';
import {
  ANGLE_OPTIONS,
  EFFORT_OPTIONS,
  FLAVOUR_OPTIONS,
  RANDOM_OPTIONS,
  refusedOptions,
  STREAM_COUNT,
  type Effort,
} from '../../runs/options';
import { STATISTICS_OPTIONS } from '../../systems/statistics/table';
import { refuse } from '../../values/errors';
import { listText } from '../../values/list-text';
import type { Options } from '../../values/options';
import { numberOf, parseInteger, parseList } from '../../values/parse';
import { THERMAL_OPTIONS } from '../thermal/options';
import { plainValueOf, type GroundRequest } from './run';

export const NOUN = 'a search for ground states';
const MAX_SAMPLES = 1e15;
const RANGE_WITHOUT_STEP = /(?<![\w:./])(\d+):(\d+)(?![\w:./])/g;

function wholeNumbers(name: string, value: unknown, least: number, most: number): number[] {
  return parseList(name, value, numberOf, (number) => parseInteger(name, number, least, most), {
    item: 'a whole number',
  });
}

/** A range such as 3:15 needs no step. */
function parseParticles(value: unknown): number[] {
  const withStep = (range: string, from: string, to: string): string =>
    `${range}:${Number(to) < Number(from) ? -1 : 1}`;
  const withSteps = (part: unknown): unknown =>
    typeof part === 'string' ? part.replace(RANGE_WITHOUT_STEP, withStep) : part;
  const given = Array.isArray(value) ? Array.from(value, withSteps) : withSteps(value);
  return wholeNumbers('particles', given, 2, TRIAL_LIMITS.particles);
}

function parseCoulomb(value: unknown): number[] {
  return parseList('coulomb', value, numberOf, (number, item) => {
    const coulomb = plainValueOf(number);
    const isInRange = coulomb >= 0 && coulomb <= TRIAL_LIMITS.coulomb;
    return isInRange ? coulomb : refuse('coulomb', `from 0 to ${TRIAL_LIMITS.coulomb}`, item);
  });
}

const { time, error, engine, threads, checkpoint } = EFFORT_OPTIONS;

export const TRIAL_OPTIONS = {
  ...STATISTICS_OPTIONS,
  particles: {
    value: '<list>',
    help: `numbers of anyons from 2 to ${TRIAL_LIMITS.particles}, such as 12 or 3:15 (default: 8)`,
    read: (value) => ({ particles: parseParticles(value) }),
    write: ({ particles }) => particles?.slice(),
    text: listText,
  },
  coulomb: {
    value: '<list>',
    help: `strengths g of the repulsion g/r from 0 to ${TRIAL_LIMITS.coulomb}, in the trap's units (default: 0)`,
    read: (value) => ({ coulomb: parseCoulomb(value) }),
    write: ({ coulomb }) => coulomb?.slice(),
    text: listText,
  },
  profiles: THERMAL_OPTIONS.profiles,
  ...ANGLE_OPTIONS,
  ...FLAVOUR_OPTIONS,
  engine,
  ...RANDOM_OPTIONS,
  shares: {
    value: '<n>',
    help: 'share out the cases between n consecutive streams, and search those of --stream',
    read: (value) => ({ shares: parseInteger('shares', value, 1, STREAM_COUNT) }),
    write: ({ shares }) => shares,
  },
  time,
  samples: {
    value: '<n>',
    help: 'in place of a time: the total for each case, such as 2e6',
    read: (value) => ({ samples: wholeNumbers('samples', value, 0, MAX_SAMPLES) }),
    write: ({ samples }) => (samples?.length === 1 ? samples[0] : samples?.slice()),
  },
  error,
  threads,
  checkpoint,
  ...refusedOptions(NOUN, THERMAL_OPTIONS, { temperature: 'trap takes it' }),
} satisfies Options<GroundRequest & Effort>;
