// The searches of a run, as its file has them.
import { trialJobOf } from '../../engine/trial/job';
import { particlesOf, populationsOf } from '../../engine/trial/state';
import type { FileSize, Method, StoredFields } from '../../runs/run';
import type { System } from '../../systems/system';
import { InputError } from '../../values/errors';
import { allFinite, decodeFloats, encodedLength, encodeFloats } from '../../values/floats';
import { mapSteps, type Steps } from '../../values/steps';
import { casesOf, type GroundRun, type GroundSettings } from './run';
import {
  caseKey,
  physicsOf,
  trialStateOf,
  type Candidate,
  type Physics,
  type Search,
} from './search/search';
import { checkCaseCount } from './setup';

type StoredCandidate = Omit<Candidate, 'parameters'> & { parameters?: string };

export interface GroundFields extends StoredFields {
  settings: Omit<GroundSettings, 'system' | 'method'>;
  searches: (Omit<Search, 'candidates'> & { candidates: StoredCandidate[] })[];
}

/** What a long search comes to. */
const CASE_BYTES = 100_000;

export function fileSizeOf({ searches }: GroundRun): FileSize {
  return { bytes: CASE_BYTES * searches.length, outlineBytes: 0 };
}

export function* encodedFields({ settings, searches }: GroundRun): Steps<GroundFields> {
  const { particles, alpha, coulomb, flavours, profiles, seed, stream } = settings;
  const encoded = ({ parameters, ...others }: Candidate): StoredCandidate =>
    parameters ? { ...others, parameters: encodeFloats(parameters) } : others;
  return {
    settings: { particles, alpha, coulomb, flavours, profiles, seed, stream },
    searches: yield* mapSteps(searches, (search) => ({
      ...search,
      candidates: search.candidates.map(encoded),
    })),
  };
}

export function settingsOf(method: Method, system: System, fields: GroundFields): GroundSettings {
  const isTaken = method.systems.some(
    ({ confinement, statistics }) =>
      confinement === system.confinement && statistics === system.statistics.kind,
  );
  if (!isTaken) throw new InputError('its method does not take its system');
  const { particles, alpha, coulomb } = fields.settings;
  checkCaseCount(particles.length * alpha.length * coulomb.length);
  return { ...fields.settings, system, method };
}

function decodedCandidate(physics: Physics, { parameters, ...others }: StoredCandidate): Candidate {
  if (particlesOf(others) !== physics.particles || populationsOf(others).length > physics.flavours)
    throw new InputError('a trial state has other particles than its case');
  if (parameters === undefined) return others;
  const values = new Float64Array(trialJobOf(trialStateOf(physics, others.family)).layout.count);
  const isWhole =
    parameters.length === encodedLength(values.length) && decodeFloats(parameters, values);
  if (!isWhole || !allFinite(values))
    throw new InputError('the parameters of a trial state do not fit it');
  return { ...others, parameters: values };
}

export function* decodedRun(
  settings: GroundSettings,
  fields: GroundFields,
): Steps<Omit<GroundRun, 'producers'>> {
  const unused = new Set(casesOf(settings).map(caseKey));
  const searches = yield* mapSteps(fields.searches, (search) => {
    if (!unused.delete(caseKey(search)))
      throw new InputError('a search is there twice, or is not of a case of the settings');
    if (search.isSearched && !search.candidates.some(hasEnergy))
      throw new InputError('a search has ended without a state');
    const physics = physicsOf(search, settings.flavours);
    const candidates = search.candidates.map((stored) => decodedCandidate(physics, stored));
    return { ...search, candidates };
  });
  return { settings, searches };
}

function hasEnergy({ exactEnergy, measurements }: StoredCandidate): boolean {
  return exactEnergy !== undefined || measurements.length > 0;
}
