// From a run to the fields of its file.
import { BIN_COUNT } from '../engine/bins';
import type { StoredFields } from '../runs/run';
import { InputError } from '../values/errors';
import type { Steps } from '../values/steps';
import { allFinite, encodeFloats } from '../values/floats';
import { packed } from './packing';
import type { PathRequest, PathRun } from './rules';
import { storedSettingsOf } from './settings';
import { growingStreamOf } from './streams';
import { labelOf, type Tally } from './tally';

/** The fields of a run file that hold tallies. */
export interface PathFields extends StoredFields {
  settings: PathRequest & { seed: number };
  tallies: (Omit<Tally, 'problem' | 'bins'> & { problem: object; bins: string[] })[];
}

function* binTextsOf(tally: Tally): Steps<string[]> {
  const length = tally.bins.length / BIN_COUNT;
  const texts: string[] = [];
  for (let bin = 0; bin < BIN_COUNT; bin++) {
    const sums = tally.bins.subarray(bin * length, (bin + 1) * length);
    if (!allFinite(sums))
      throw new InputError(`a sum of partition ${labelOf(tally)} is not finite`);
    texts.push(encodeFloats(sums));
    yield;
  }
  return texts;
}

export function* encodedFields(run: PathRun): Steps<PathFields> {
  const tallies: PathFields['tallies'] = [];
  for (const tally of yield* packed(run.tallies, growingStreamOf(run))) {
    // The file names its method once.
    const problem = Object.fromEntries(
      Object.entries(tally.problem).filter(([name]) => name !== 'method'),
    );
    tallies.push({ ...tally, problem, bins: yield* binTextsOf(tally) });
  }
  return { settings: { ...storedSettingsOf(run.settings), seed: run.settings.seed }, tallies };
}
