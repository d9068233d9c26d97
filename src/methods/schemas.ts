// The fields that each method has in a run file. Load this late, as it brings a schema library.
import { z } from 'zod';
import { MAX_TWISTS } from '../engine/sectors/record';
import { MAX_TEMPERATURES } from '../engine/trap/ideal';
import { PARTICLES_SCHEMA, PARTITION_SCHEMA, pathShape } from '../paths/schema';
import { SPECIES_SCHEMA } from '../runs/schema';
import type { MethodName } from './table';
import { TRIAL_SHAPE } from './trial/schema';
import { LADDER_RANGE } from './twisted/ladder';

const inThePlane = {
  integrand: z.enum(['connected', 'diagrams', 'line']),
  placement: z.enum(['tree', 'box']),
  area: z.number().positive().nullable().describe('The area of the box, in λ².'),
};

const particles = PARTICLES_SCHEMA;
const temperature = z.number().positive().describe('In ħω/k.');
const profiles = z.boolean();
const swaps = z
  .tuple([z.int().min(0), z.int().min(0)])
  .describe('The pairs that are swapped in the first term of the series, and in each later one.');
const sealed = z
  .string()
  .optional()
  .describe('Names a set of samples that no others are added to.');
const twists = z
  .int()
  .min(1)
  .max(MAX_TWISTS)
  .describe('The number of angles by which paths end turned.');
const ladder = z
  .array(z.number().min(LADDER_RANGE[0]).max(LADDER_RANGE[1]))
  .max(MAX_TEMPERATURES)
  .describe('The temperatures that the run has chosen, in ħω/k.');

export const METHOD_SHAPES: Record<MethodName, z.ZodRawShape> = {
  'cluster-expansion': pathShape(
    {
      order: particles.nullable(),
      partition: PARTITION_SCHEMA.nullable(),
      species: SPECIES_SCHEMA.optional(),
      ...inThePlane,
    },
    inThePlane,
  ),
  'thermal-paths': pathShape(
    { particles, temperature: z.array(temperature).min(1), profiles },
    { temperature, profiles, swaps, sealed },
  ),
  'twisted-paths': pathShape({ particles, ladder }, { temperature, swaps, twists, sealed }),
  'trial-states': TRIAL_SHAPE,
};
