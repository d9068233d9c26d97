// The options that the methods of path integrals share.
import {
  ANGLE_OPTIONS,
  EFFORT_OPTIONS,
  FLAVOUR_OPTIONS,
  RANDOM_OPTIONS,
  type Effort,
} from '../runs/options';
import { parseChoice, type Options } from '../values/options';
import type { PathRequest } from './rules';
import { parseChunks, samplesIn, samplesText } from './sample-counts';

export const ESTIMATOR_OPTIONS = {
  estimator: {
    value: '<name>',
    help: 'smooth (default) or count, which a --model always has',
    read: (value) => ({ estimator: parseChoice('estimator', value, ['smooth', 'count']) }),
    write: ({ estimator }) => estimator,
  },
} satisfies Options<PathRequest>;

const { time, error, engine, threads, checkpoint } = EFFORT_OPTIONS;

export const PATH_OPTIONS = {
  ...ANGLE_OPTIONS,
  ...FLAVOUR_OPTIONS,
  engine,
  ...RANDOM_OPTIONS,
  time,
  samples: {
    value: '<n>',
    help: 'the total for each partition: 2e7, or 211=4e6,31=9e6,…',
    read: (value) => ({ chunks: parseChunks(value) }),
    write: ({ chunks }) => chunks && samplesIn(chunks),
    text: samplesText,
  },
  error,
  threads,
  checkpoint,
} satisfies Options<PathRequest & Effort>;
