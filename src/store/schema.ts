import { z } from 'zod';
import { BIN_COUNT } from '../engine/bins';
import { MAX_PARTICLES } from '../engine/problem';
import { MAX_FLAVOURS } from '../samples/data';
import { MAX_COUPLING, MAX_SPECIES } from '../values/species';

export const FORMAT = 'anyon-virial-run';
export const FORMAT_VERSION = 2;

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

const species = z
  .array(
    z
      .int()
      .min(0)
      .max(MAX_SPECIES - 1),
  )
  .min(1)
  .max(MAX_PARTICLES)
  .describe("Each cycle's species, from 0 on.");
const coupling = z
  .array(z.array(z.int().min(-MAX_COUPLING).max(MAX_COUPLING)).max(MAX_PARTICLES))
  .max(MAX_PARTICLES);
const masses = z.array(z.number().positive()).max(MAX_PARTICLES);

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

export const firstRunFileSchema = z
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

export const runFileSchema = firstRunFileSchema
  .extend({
    formatVersion: z.literal(FORMAT_VERSION),
    settings: settings
      .extend({
        flavours,
        ownStream,
        coupling: coupling.optional().describe('Between the species of a mixture.'),
        masses: masses.optional().describe('Of the species of a mixture.'),
        species: species.optional(),
      })
      .describe(settings.description!),
    tallies: z.array(
      tally
        .extend({
          problem: problem.extend({
            estimator: z.enum(['smooth', 'count', 'bisection']),
            mixture: z
              .strictObject({ species, coupling, masses })
              .optional()
              .describe('By cycle, without the common factors of the couplings and of the masses.'),
          }),
          apart,
        })
        .describe('Samples of one partition by one estimator. Those of one problem add up.'),
    ),
  })
  .meta({ title: `anyon-virial run file, format version ${FORMAT_VERSION}` });

/** A run file as JSON holds it, with the bins still encoded. */
export type PresentDocument = z.infer<typeof runFileSchema>;
export type RunDocument = PresentDocument | z.infer<typeof firstRunFileSchema>;
export type StoredTally = PresentDocument['tallies'][number];
