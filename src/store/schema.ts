// The shape of a run file. schema/run-file-9.schema.json is made from it.
import { z } from 'zod';
import { METHOD_SHAPES } from '../methods/schemas';
import { SYSTEM_SCHEMA } from '../runs/schema';
import { FORMAT, FORMAT_VERSION, type RunDocument } from './format';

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

const [first, ...others] = Object.entries(METHOD_SHAPES).map(([method, shape]) =>
  z.strictObject({
    format: z.literal(FORMAT),
    formatVersion: z.literal(FORMAT_VERSION),
    checksum,
    system: SYSTEM_SCHEMA,
    method: z.literal(method),
    producers,
    ...shape,
  }),
);

export const RUN_FILE_SCHEMA = z.discriminatedUnion('method', [first, ...others]).meta({
  title: `anyon-virial run file, format version ${FORMAT_VERSION}`,
}) as z.ZodType as z.ZodType<RunDocument>;
