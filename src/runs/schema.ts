// The shapes that the run files of all methods share. Load this late, as it brings a schema library.
import { z } from 'zod';
import { CONFINEMENTS, type StatisticsName, type System } from '../systems/system';
import { LARGEST_PHASE } from '../values/angles';
import { MAX_COUPLING, MAX_SPECIES } from '../values/species';
import { MAX_FLAVOURS, STREAM_COUNT } from './options';

const seed = z.int().min(0);
const stream = z.int().min(0).max(STREAM_COUNT);
export const STREAM_SHAPE = { seed, stream };

export const SETTINGS_SHAPE = {
  flavours: z.int().min(1).max(MAX_FLAVOURS).describe('The number of internal states.'),
  alpha: z
    .array(z.number().min(-LARGEST_PHASE).max(LARGEST_PHASE))
    .min(1)
    .describe('The α to report.'),
  ...STREAM_SHAPE,
};

function statisticsWith<Shape extends z.ZodRawShape>(ofMixture: Shape) {
  const { single, ...others } = {
    single: z.strictObject({ kind: z.literal('single') }),
    mixture: z.strictObject({
      kind: z.literal('mixture'),
      ...ofMixture,
      coupling: z.array(z.array(z.int().min(-MAX_COUPLING).max(MAX_COUPLING))),
      masses: z.array(z.number().positive()),
    }),
    model: z.strictObject({
      kind: z.literal('model'),
      model: z.union([z.enum(['ising', 'fibonacci']), z.templateLiteral(['su2:', z.int()])]),
    }),
  } satisfies Record<StatisticsName, z.ZodObject>;
  return z.discriminatedUnion('kind', [single, ...Object.values(others)]);
}

export const SYSTEM_SCHEMA: z.ZodType<System> = z.strictObject({
  confinement: z.enum(CONFINEMENTS),
  statistics: statisticsWith({}),
});

export const SPECIES_SCHEMA = z
  .array(z.int().min(0).lt(MAX_SPECIES))
  .min(1)
  .describe("Each cycle's species, from 0 on.");

export const CYCLE_STATISTICS_SCHEMA = statisticsWith({ species: SPECIES_SCHEMA }).describe(
  'A mixture is given by cycle, without the common factors of its couplings and of its masses.',
);
