// The shape of a run file that holds tallies. Load this late, as it brings a schema library.
import { z } from 'zod';
import { BIN_COUNT } from '../engine/bins';
import { MAX_PARTICLES } from '../engine/problem';
import { CYCLE_STATISTICS_SCHEMA, SETTINGS_SHAPE, STREAM_SHAPE } from '../runs/schema';

export const PARTICLES_SCHEMA = z.int().min(1).max(MAX_PARTICLES);
export const PARTITION_SCHEMA = z
  .array(PARTICLES_SCHEMA)
  .min(1)
  .max(MAX_PARTICLES)
  .describe('Cycle lengths.');

const estimator = z.enum(['smooth', 'count']);
const growingStream = STREAM_SHAPE.stream
  .optional()
  .describe('The stream that the file goes on with, if not `stream`.');

const sharedProblem = {
  statistics: CYCLE_STATISTICS_SCHEMA,
  estimator: z.enum([...estimator.options, 'bisection']),
  alphas: z.array(z.number().min(0).lt(1)).describe('The sampled α, ascending.'),
};

const sums = {
  held: z
    .array(
      z.strictObject({
        ...STREAM_SHAPE,
        chunks: z.int().min(0),
        firstBin: z.int().min(0).lt(BIN_COUNT).optional(),
      }),
    )
    .describe(
      'Each entry stands for chunks 0 … chunks − 1 of one random stream. Chunk c is in bin c + firstBin, modulo 64.',
    ),
  cpuSeconds: z.number().min(0),
  bins: z
    .array(z.string().meta({ contentEncoding: 'base64' }))
    .length(BIN_COUNT)
    .describe('The sums of each bin, as little-endian float64.'),
  apart: z.literal(true).optional().describe('No run will extend these streams.'),
};

/** The fields of a file, from those that a method adds to its settings and to each problem. */
export function pathShape(settings: z.ZodRawShape, problem: z.ZodRawShape): z.ZodRawShape {
  return {
    settings: z.strictObject({ ...settings, estimator, ...SETTINGS_SHAPE, growingStream }),
    tallies: z.array(
      z.strictObject({
        problem: z.strictObject({ partition: PARTITION_SCHEMA, ...problem, ...sharedProblem }),
        ...sums,
      }),
    ),
  };
}
