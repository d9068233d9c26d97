// The shape of a run file that holds searches. Load this late, as it brings a schema library.
import { z } from 'zod';
import { RINGS } from '../../engine/trap/record';
import { TRIAL_LIMITS } from '../../engine/trial/safety';
import { STREAM_SHAPE } from '../../runs/schema';

const count = z.int().min(0);
const positive = z.int().min(1);
const particles = z.int().min(2).max(TRIAL_LIMITS.particles);
const alpha = z.number().min(-1).max(1);
const coulomb = z.number().min(0).max(TRIAL_LIMITS.coulomb);
const estimate = z.strictObject({ value: z.number(), error: z.number().min(0) });
const ofEachFlavour = (item: z.ZodType) => z.array(item).min(1).max(TRIAL_LIMITS.flavours);
const power = z.int().min(0).max(TRIAL_LIMITS.orbitalPower);

const family = z.discriminatedUnion('kind', [
  z.strictObject({
    kind: z.literal('determinants'),
    orbitals: ofEachFlavour(z.array(z.strictObject({ p: power, n: power })).min(1)),
  }),
  z.strictObject({
    kind: z.literal('condensates'),
    populations: ofEachFlavour(positive),
    degree: z.int().min(0).max(TRIAL_LIMITS.degree),
    products: z.int().min(1).max(TRIAL_LIMITS.products),
    totalDegree: count.nullable(),
  }),
]);

const rings = z.strictObject({
  width: z.number().positive(),
  shares: z.array(z.number()).length(RINGS),
  errors: z.array(z.number()).length(RINGS),
});

const measurement = z.strictObject({
  samples: positive,
  score: estimate.describe('The energy by which states are chosen.'),
  bound: estimate.describe('The energy from the other walkers, which is printed.'),
  gap: estimate.describe('D, the integral of the autocorrelation of the local energy.'),
});

const candidate = z.strictObject({
  family,
  vortices: z.strictObject({ centre: count, ring: count }).optional(),
  exactEnergy: z.number().optional(),
  level: count.describe('Sets the size of its next step.'),
  failures: count,
  measurements: z.array(measurement),
  parameters: z
    .string()
    .meta({ contentEncoding: 'base64' })
    .optional()
    .describe('The optimised ones, as little-endian float64.'),
  profiles: z.strictObject({ samples: count, density: rings, pairDistance: rings }).optional(),
});

const contribution = z.strictObject({
  ...STREAM_SHAPE,
  steps: count,
  samples: count,
  exploringSamples: count,
  cpuSeconds: z.number().min(0),
});

export const TRIAL_SHAPE: z.ZodRawShape = {
  settings: z.strictObject({
    particles: z.array(particles).min(1),
    alpha: z.array(alpha).min(1),
    coulomb: z.array(coulomb).min(1),
    flavours: z.int().min(1).max(TRIAL_LIMITS.flavours),
    profiles: z.boolean(),
    ...STREAM_SHAPE,
  }),
  searches: z.array(
    z.strictObject({
      particles,
      alpha,
      coulomb,
      isSearched: z.boolean(),
      candidates: z.array(candidate),
      contributions: z.array(contribution).describe('What each random stream has added.'),
    }),
  ),
};
