// Brings a run file of formats 1 to 8 into the present format. Only this folder knows those.
import { z } from 'zod';
import { BIN_COUNT } from '../../engine/bins';
import { FORMAT_VERSION } from '../format';
import { withKnownSwaps, type OldTally } from './swaps';

/** What the migration relies on. The present schema checks all else afterwards. */
export const OLD_FILE_SCHEMA = z.looseObject({
  formatVersion: z.int().min(1).lt(FORMAT_VERSION),
  settings: z.looseObject({ particles: z.int().min(2).max(8).optional() }),
  tallies: z.array(
    z.looseObject({
      problem: z.looseObject({ alphas: z.array(z.number()), temperature: z.number().optional() }),
      held: z.array(z.looseObject({ seed: z.int(), stream: z.int(), chunks: z.int().min(0) })),
      bins: z.array(z.string()).length(BIN_COUNT),
    }),
  ),
});

type OldDocument = z.infer<typeof OLD_FILE_SCHEMA>;

/** By format version, from 1 on. */
const METHOD_OF_FORMAT = [
  'cluster-expansion',
  'cluster-expansion',
  'thermal-paths',
  'thermal-paths',
  'twisted-paths',
  'cluster-expansion',
  'thermal-paths',
  'twisted-paths',
];

/** The `smooth` samples of format 1 came from a bisection. */
function withBisection(tally: OldTally): OldTally {
  const isBisection = tally.problem.estimator === 'smooth' && tally.held.length > 0;
  return isBisection ? { ...tally, problem: { ...tally.problem, estimator: 'bisection' } } : tally;
}

/** The braids of format 8 had no multilevel sampling, so their noise would swamp later samples. */
function sealed(tally: OldTally): OldTally {
  return { ...tally, problem: { ...tally.problem, sealed: 'single-level' } };
}

/** A problem named only a mixture, and took any other statistics from the settings. */
function withStatistics(tally: OldTally, ofSystem: object): OldTally {
  const { mixture, ...problem } = tally.problem;
  const statistics = mixture ? { kind: 'mixture', ...mixture } : ofSystem;
  return { ...tally, problem: { ...problem, statistics } };
}

/** The `warnings` say what had to be left out. The checksum is still that of the old document. */
export function migrated(old: OldDocument): { json: object; warnings: string[] } {
  const { coupling, masses, model, ownStream, ...settings } = old.settings;
  const { particles } = settings;
  const method = METHOD_OF_FORMAT[old.formatVersion - 1];
  let statistics: object = { kind: 'single' };
  if (coupling || masses) statistics = { kind: 'mixture', coupling, masses };
  if (model) statistics = { kind: 'model', model };
  const confinement = particles ? 'trap' : 'plane';

  const warnings: string[] = [];
  let tallies: OldTally[] = old.tallies;
  if (old.formatVersion === 1) tallies = tallies.map(withBisection);
  if (old.formatVersion === 8) tallies = tallies.map(sealed);
  if (method === 'thermal-paths' && particles)
    tallies = withKnownSwaps(particles, tallies, warnings);
  const json = {
    ...old,
    formatVersion: FORMAT_VERSION,
    system: { confinement, statistics },
    method,
    settings: {
      flavours: 1,
      ...settings,
      ...(ownStream !== undefined && { growingStream: ownStream }),
    },
    tallies: tallies.map((tally) => withStatistics(tally, statistics)),
  };
  return { json, warnings };
}
