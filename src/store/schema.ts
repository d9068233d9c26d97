import { z } from 'zod';
import { BIN_COUNT } from '../engine/bins';
import { MAX_PARTICLES } from '../engine/problem';
import { MAX_TWISTS } from '../engine/sectors/record';
import { MAX_TEMPERATURES } from '../engine/trap/ideal';
import { LADDER_RANGE } from '../runs/sectors/ladder';
import { MAX_FLAVOURS } from '../runs/settings';
import { LARGEST_PHASE } from '../values/angles';
import { PROBLEM_FIELDS, SETTINGS_FIELDS } from './mixture-fields';

export const FORMAT = 'anyon-virial-run';

const particles = z.int().min(1).max(MAX_PARTICLES);
const partition = z.array(particles).min(1).max(MAX_PARTICLES).describe('Cycle lengths.');
const seed = z.int().min(0);
const stream = z.int().min(0).max(0xffffffff);

const method = {
  integrand: z.enum(['connected', 'diagrams', 'line']),
  estimator: z.enum(['smooth', 'count']),
  placement: z.enum(['tree', 'box']),
  area: z.number().positive().nullable().describe('The area of the box, in λ².'),
};

const flavours = z
  .int()
  .min(1)
  .max(MAX_FLAVOURS)
  .describe('The number of internal states to report.');
const ownStream = stream.optional().describe('The stream that a merged file goes on with.');
const apart = z.literal(true).optional().describe('No merge adds these samples to others.');

const settings = z
  .strictObject({
    order: particles.nullable(),
    partition: partition.nullable(),
    ...method,
    alpha: z.array(z.number().min(0).max(1)).min(1).describe('The α to report.'),
    seed,
    stream,
  })
  .describe('The options of the run. Exactly one of order and partition is null.');

const producer = z
  .strictObject({
    version: z.string().regex(/^[\w.+-]+$/),
    engine: z.enum(['native', 'ts']),
    target: z.string().regex(/^[\w.+-]+$/),
  })
  .describe('The package version, engine and CPU target of a build that added chunks.');

const problem = z.strictObject({
  partition,
  ...method,
  alphas: z.array(z.number().positive().max(0.5)).describe('The sampled α, ascending.'),
});

const tally = z
  .strictObject({
    problem,
    held: z
      .array(z.strictObject({ seed, stream, chunks: z.int().min(0) }))
      .describe('Each entry stands for chunks 0 … chunks − 1 of one random stream.'),
    cpuSeconds: z.number().min(0),
    bins: z
      .array(z.string().meta({ contentEncoding: 'base64' }))
      .length(BIN_COUNT)
      .describe('The sums of each bin, as little-endian float64.'),
  })
  .describe('All that has been sampled of one partition.');

const firstRunFileSchema = z
  .strictObject({
    format: z.literal(FORMAT),
    formatVersion: z.literal(1),
    checksum: z
      .string()
      .regex(/^[0-9a-f]{64}$/)
      .describe('SHA-256 of the canonical JSON (RFC 8785) of this object without this field.'),
    settings,
    producers: z.array(producer),
    tallies: z.array(tally),
  })
  .meta({ title: 'anyon-virial run file, format version 1' });

const planeRunFileSchema = firstRunFileSchema
  .extend({
    formatVersion: z.literal(2),
    settings: settings
      .extend({ flavours, ownStream, ...SETTINGS_FIELDS })
      .describe(settings.description!),
    tallies: z.array(
      tally
        .extend({
          problem: problem.extend({
            estimator: z.enum(['smooth', 'count', 'bisection']),
            ...PROBLEM_FIELDS,
          }),
          apart,
        })
        .describe('Samples of one partition by one estimator. Those of one problem add up.'),
    ),
  })
  .meta({ title: 'anyon-virial run file, format version 2' });

const temperature = z.number().positive().describe('In ħω/k.');
const { estimator } = method;

const firstTrapProblem = z.strictObject({
  partition,
  temperature,
  profiles: z.boolean(),
  estimator,
  alphas: problem.shape.alphas,
});

function trapTallies<Problem extends z.ZodType>(ownProblem: Problem) {
  return z.array(
    tally
      .extend({ problem: ownProblem, apart })
      .describe('Samples of one partition at one temperature. Those of one problem add up.'),
  );
}

const trapSampling = { estimator, alpha: settings.shape.alpha, seed, stream, ownStream };

const firstTrapRunFileSchema = firstRunFileSchema
  .extend({
    formatVersion: z.literal(3),
    settings: z
      .strictObject({
        particles,
        temperature: z.array(temperature).min(1),
        profiles: z.boolean(),
        ...trapSampling,
      })
      .describe('The options of the run.'),
    tallies: trapTallies(firstTrapProblem),
  })
  .meta({ title: 'anyon-virial run file of a trap, format version 3' });

const swapCount = z.int().min(0);
const swaps = z.union([
  z
    .tuple([swapCount, swapCount])
    .readonly()
    .describe('The pairs that are swapped in the first term of the series, and in each later one.'),
  z
    .templateLiteral(['unknown ', z.string().regex(/[0-9a-f]{16}/)])
    .describe('Names a set of samples that release 0.3.0 merged, whose swaps are lost.'),
]);

const trapRunFileSchema = firstTrapRunFileSchema
  .extend({
    formatVersion: z.literal(4),
    settings: firstTrapRunFileSchema.shape.settings.extend({ flavours }),
    tallies: trapTallies(firstTrapProblem.extend({ swaps })),
  })
  .meta({ title: 'anyon-virial run file of a trap, format version 4' });

const sectorProblem = firstTrapProblem.omit({ profiles: true }).extend({
  swaps: swaps.options[0],
  twists: z
    .int()
    .min(1)
    .max(MAX_TWISTS)
    .describe('The number of angles by which paths end turned.'),
});

const levelsRunFileSchema = firstRunFileSchema
  .extend({
    formatVersion: z.literal(5),
    settings: z
      .strictObject({
        particles,
        flavours,
        ladder: z
          .array(z.number().min(LADDER_RANGE[0]).max(LADDER_RANGE[1]))
          .max(MAX_TEMPERATURES)
          .describe('The temperatures that the run has chosen, in ħω/k.'),
        ...trapSampling,
        alpha: z.array(z.number().min(-1).max(1)).min(1).describe('The α to report.'),
      })
      .describe('The options of the run.'),
    tallies: trapTallies(sectorProblem),
  })
  .meta({ title: 'anyon-virial run file of levels, format version 5' });

/** What the settings of non-abelian anyons change. */
const modelSettings = {
  model: z
    .union([z.enum(['ising', 'fibonacci']), z.templateLiteral(['su2:', z.int()])])
    .describe('The model of the non-abelian anyons.'),
  estimator: z.literal('count'),
  alpha: z
    .array(z.number().min(-LARGEST_PHASE).max(LARGEST_PHASE))
    .min(1)
    .describe('The extra phases α to report.'),
};

const modelProblem = {
  estimator: modelSettings.estimator,
  alphas: z.array(z.number().min(0).lt(1)).describe('The sampled α, ascending.'),
};

const modelPlaneRunFileSchema = firstRunFileSchema
  .extend({
    formatVersion: z.literal(6),
    settings: settings
      .extend({ flavours, ownStream, ...modelSettings })
      .describe(settings.description!),
    tallies: z.array(tally.extend({ problem: problem.extend(modelProblem), apart })),
  })
  .meta({ title: 'anyon-virial run file of a non-abelian gas, format version 6' });

const modelTrapRunFileSchema = firstRunFileSchema
  .extend({
    formatVersion: z.literal(7),
    settings: trapRunFileSchema.shape.settings.extend(modelSettings),
    tallies: trapTallies(firstTrapProblem.extend({ swaps: swaps.options[0], ...modelProblem })),
  })
  .meta({ title: 'anyon-virial run file of non-abelian anyons in a trap, format version 7' });

const modelLevelsRunFileSchema = firstRunFileSchema
  .extend({
    formatVersion: z.literal(8),
    settings: levelsRunFileSchema.shape.settings.extend(modelSettings),
    tallies: trapTallies(sectorProblem.extend(modelProblem)),
  })
  .meta({ title: 'anyon-virial run file of the levels of non-abelian anyons, format version 8' });

export const SCHEMAS = {
  1: firstRunFileSchema,
  2: planeRunFileSchema,
  3: firstTrapRunFileSchema,
  4: trapRunFileSchema,
  5: levelsRunFileSchema,
  6: modelPlaneRunFileSchema,
  7: modelTrapRunFileSchema,
  8: modelLevelsRunFileSchema,
};
export const LATEST_FORMAT = 8;

/** A run file as JSON holds it, with the bins still encoded. */
export type FirstDocument = z.infer<typeof firstRunFileSchema>;
export type PlaneDocument = z.infer<typeof planeRunFileSchema>;
export type FirstTrapDocument = z.infer<typeof firstTrapRunFileSchema>;
export type TrapDocument = z.infer<typeof trapRunFileSchema>;
export type PresentDocument = z.infer<(typeof SCHEMAS)[2 | 4 | 5 | 6 | 7 | 8]>;
export type RunDocument = PresentDocument | FirstDocument | FirstTrapDocument;
export type StoredProblem = PresentDocument['tallies'][number]['problem'];
