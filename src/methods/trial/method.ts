// Trial states: the ground state of up to 50 anyons in a harmonic trap, by variational Monte Carlo.
import type { Method } from '../../runs/run';
import { sumOf } from '../../values/list';
import { mapSteps } from '../../values/steps';
import { mergeSearches, refuseLoss } from './merge';
import { NOUN, TRIAL_OPTIONS } from './options';
import { errorOf } from './prospects';
import { checkGroundView, groundResultSteps } from './result';
import type { GroundRun } from './run';
import { samplesOf } from './search/search';
import { startSearches } from './setup';
import { decodedRun, encodedFields, fileSizeOf, settingsOf, type GroundFields } from './storage';
import type { GroundResult } from './types';

const copyOf = (run: GroundRun): GroundRun => ({
  ...run,
  producers: [...run.producers],
  searches: [...run.searches],
});

export const TRIAL_STATES: Method<GroundRun, GroundResult> = {
  name: 'trial-states',
  command: 'ground',
  noun: NOUN,
  systems: [{ confinement: 'trap', statistics: 'single' }],
  keepsSignOfAlpha: true,
  options: TRIAL_OPTIONS,
  confinementOptions: ['particles', 'coulomb', 'profiles'],
  defaultOptionsOf: () => ({ coulomb: [0] }),
  describe: () => NOUN,
  start: (request, circumstances) => startSearches(TRIAL_STATES, request, circumstances),
  // Each thread may have a case of its own, with a worker and an optimiser.
  threadMegabytes: 150,
  optionsOfArray: (jobs) => ({ shares: jobs }),

  copyOf,
  fileSizeOf,
  encode: encodedFields,
  outlineOf: (system, fields) => ({
    settings: settingsOf(TRIAL_STATES, system, fields as GroundFields),
  }),
  decode: (system, fields) =>
    decodedRun(settingsOf(TRIAL_STATES, system, fields as GroundFields), fields as GroundFields),
  merge: mergeSearches,
  checkWrite: refuseLoss,

  snapshotOf: copyOf,
  checkView: checkGroundView,
  resultSteps: groundResultSteps,
  sampleCountOf: ({ searches }) => sumOf(searches.map(samplesOf)),
  *largestError({ searches, settings }) {
    const errors = yield* mapSteps(searches, (search) => errorOf(search, settings.flavours));
    return errors.includes(Infinity) ? undefined : Math.max(...errors);
  },
};
