// The fields that a mixture adds to a run file.
import { z } from 'zod';
import { MAX_PARTICLES } from '../engine/problem';
import { MAX_COUPLING, MAX_SPECIES } from '../values/species';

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

export const SETTINGS_FIELDS = {
  coupling: coupling.optional().describe('Between the species of a mixture.'),
  masses: masses.optional().describe('Of the species of a mixture.'),
  species: species.optional(),
};

export const PROBLEM_FIELDS = {
  mixture: z
    .strictObject({ species, coupling, masses })
    .optional()
    .describe('By cycle, without the common factors of the couplings and of the masses.'),
};
