// The shape of a run file. schema/run-file-9.schema.json is made from it.
import { z } from 'zod';
import { BIN_COUNT } from '../engine/bins';
import { MAX_PARTICLES } from '../engine/problem';
import { MAX_TWISTS } from '../engine/sectors/record';
import { MAX_TEMPERATURES } from '../engine/trap/ideal';
import { LADDER_RANGE } from '../runs/sectors/ladder';
import { MAX_FLAVOURS } from '../runs/settings';
import { LARGEST_PHASE } from '../values/angles';
import { MAX_COUPLING, MAX_SPECIES } from '../values/species';
import { FORMAT, FORMAT_VERSION } from './format';

const particles = z.int().min(1).max(MAX_PARTICLES);
const partition = z.array(particles).min(1).max(MAX_PARTICLES).describe('Cycle lengths.');
const seed = z.int().min(0);
const stream = z.int().min(0).max(0xffffffff);
const temperature = z.number().positive().describe('In ħω/k.');
const estimator = z.enum(['smooth', 'count']);
const species = z
  .array(z.int().min(0).lt(MAX_SPECIES))
  .min(1)
  .max(MAX_PARTICLES)
  .describe("Each cycle's species, from 0 on.");
const coupling = z
  .array(z.array(z.int().min(-MAX_COUPLING).max(MAX_COUPLING)).max(MAX_PARTICLES))
  .max(MAX_PARTICLES);
const masses = z.array(z.number().positive()).max(MAX_PARTICLES);

const system = z.strictObject({
  confinement: z.discriminatedUnion('kind', [
    z.strictObject({ kind: z.literal('plane') }),
    z.strictObject({ kind: z.literal('trap'), particles }),
  ]),
  statistics: z.discriminatedUnion('kind', [
    z.strictObject({ kind: z.literal('single') }),
    z.strictObject({ kind: z.literal('mixture'), coupling, masses }),
    z.strictObject({
      kind: z.literal('model'),
      model: z.union([z.enum(['ising', 'fibonacci']), z.templateLiteral(['su2:', z.int()])]),
    }),
  ]),
});

const producers = z
  .array(
    z.strictObject({
      version: z.string().regex(/^[\w.+-]+$/),
      engine: z.enum(['native', 'ts']),
      target: z.string().regex(/^[\w.+-]+$/),
    }),
  )
  .describe('The package version, engine and CPU target of each build that added samples.');

const checksum = z
  .string()
  .regex(/^[0-9a-f]{64}$/)
  .describe('SHA-256 of the canonical JSON (RFC 8785) of this object without this field.');

const sampling = {
  flavours: z.int().min(1).max(MAX_FLAVOURS).describe('The number of internal states.'),
  estimator,
  alpha: z
    .array(z.number().min(-LARGEST_PHASE).max(LARGEST_PHASE))
    .min(1)
    .describe('The α to report.'),
  seed,
  stream,
  ownStream: stream.optional().describe('The stream that the file goes on with, if not `stream`.'),
};

const alphas = z.array(z.number().min(0).lt(1)).describe('The sampled α, ascending.');

const tallyFields = {
  held: z
    .array(
      z.strictObject({
        seed,
        stream,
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

function fileOf<Name extends string, Settings extends z.ZodRawShape, Problem extends z.ZodRawShape>(
  method: Name,
  settings: Settings,
  problem: Problem,
) {
  return z.strictObject({
    format: z.literal(FORMAT),
    formatVersion: z.literal(FORMAT_VERSION),
    checksum,
    system,
    method: z.literal(method),
    settings: z.strictObject({ ...settings, ...sampling }),
    producers,
    tallies: z.array(
      z.strictObject({
        problem: z.strictObject({ partition, ...problem, alphas }),
        ...tallyFields,
      }),
    ),
  });
}

const inThePlane = {
  integrand: z.enum(['connected', 'diagrams', 'line']),
  placement: z.enum(['tree', 'box']),
  area: z.number().positive().nullable().describe('The area of the box, in λ².'),
};

const inATrap = {
  temperature,
  estimator,
  swaps: z
    .tuple([z.int().min(0), z.int().min(0)])
    .readonly()
    .describe('The pairs that are swapped in the first term of the series, and in each later one.'),
};

export const RUN_FILE_SCHEMA = z
  .discriminatedUnion('method', [
    fileOf(
      'cluster-expansion',
      {
        order: particles.nullable(),
        partition: partition.nullable(),
        species: species.optional(),
        ...inThePlane,
      },
      {
        ...inThePlane,
        estimator: z.enum(['smooth', 'count', 'bisection']),
        mixture: z
          .strictObject({ species, coupling, masses })
          .optional()
          .describe('By cycle, without the common factors of the couplings and of the masses.'),
      },
    ),
    fileOf(
      'thermal-paths',
      { temperature: z.array(temperature).min(1), profiles: z.boolean() },
      {
        ...inATrap,
        profiles: z.boolean(),
        sealed: z.string().optional().describe('Names a set of samples that may have fewer swaps.'),
      },
    ),
    fileOf(
      'twisted-paths',
      {
        ladder: z
          .array(z.number().min(LADDER_RANGE[0]).max(LADDER_RANGE[1]))
          .max(MAX_TEMPERATURES)
          .describe('The temperatures that the run has chosen, in ħω/k.'),
      },
      {
        ...inATrap,
        twists: z
          .int()
          .min(1)
          .max(MAX_TWISTS)
          .describe('The number of angles by which paths end turned.'),
      },
    ),
  ])
  .meta({ title: `anyon-virial run file, format version ${FORMAT_VERSION}` });

/** A run file as JSON holds it, with the bins still encoded. */
export type RunDocument = z.infer<typeof RUN_FILE_SCHEMA>;
export type StoredProblem = RunDocument['tallies'][number]['problem'];
