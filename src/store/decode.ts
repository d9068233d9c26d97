import { isDeepStrictEqual } from 'node:util';
import { particleCount, type Partition } from '../combinatorics/partitions';
import { BIN_COUNT, recordLength } from '../engine/bins';
import { checkProblem, MAX_PARTICLES, type Problem } from '../engine/problem';
import type { RunData, Tally } from '../runs/data';
import { optionsFor, SETTING_OPTIONS } from '../runs/options';
import { areaOf } from '../runs/plane/area';
import { flattened, type FlatSettings, type Settings } from '../runs/settings';
import { streamKey } from '../runs/streams';
import { placeOf, settingsFrom } from '../runs/systems';
import { byPartition, methodKey, observableCount } from '../runs/tally';
import { InputError } from '../values/errors';
import { readOptions } from '../values/options';
import { inTurns, mapSteps } from '../values/steps';
import { checksumOf } from './checksum';
import { allFinite, decodeFloats, encodedLength } from './floats';
import { migrated } from './migrate';
import { storeKindOf } from './places/table';
import type { RunDocument, StoredProblem } from './schema';

/** A run without its bins. */
export interface Description {
  settings: Settings;
  tallies: Omit<Tally, 'bins'>[];
}

function demand(holds: boolean, fault: string): void {
  if (!holds) throw new InputError(fault);
}

function checkPartition(partition: Partition): void {
  const sorted = partition.every((length, i) => i === 0 || length <= partition[i - 1]);
  demand(
    sorted && particleCount(partition) <= MAX_PARTICLES,
    `${partition.join('+')} is not a partition of up to ${MAX_PARTICLES}, longest cycle first`,
  );
}

function decodeSettings(stored: FlatSettings & { seed: number }): Settings {
  if (stored.partition) checkPartition(stored.partition);
  demand(
    !stored.species || stored.species.length === stored.partition?.length,
    'its species do not suit its partition',
  );
  // Read again as options, they meet the checks that a user's do.
  const reread = readOptions(optionsFor({ ...stored, alpha: undefined }), SETTING_OPTIONS);
  const settings = settingsFrom({ ...stored, ...reread }, stored.ladder && 'levels');
  demand(
    isDeepStrictEqual(flattened(settings), stored),
    'its settings are incomplete or out of order',
  );
  return settings;
}

function decodeProblem(stored: StoredProblem, settings: Settings): Problem {
  const problem = storeKindOf(settings).problemOf(stored, settings.system);
  if (!problem) throw new InputError("a tally's system is not that of the settings");
  const { partition, estimator, alphas } = problem;
  checkPartition(partition);
  checkProblem(problem);
  const fault = placeOf(settings).faultOf(settings, problem);
  if (fault) throw new InputError(fault);
  demand(
    (estimator === 'bisection' ? 'smooth' : estimator) === settings.estimator,
    "a tally's estimator is not that of the settings",
  );
  demand(
    alphas.every((alpha, k) => k === 0 || alpha > alphas[k - 1]),
    "a tally's alphas do not ascend",
  );
  return problem;
}

/** The `parts` are the tallies of one partition. */
function checkParts(parts: Description['tallies']): void {
  const streams = parts.flatMap(({ problem, held }) =>
    held.map((prefix) => `${problem.estimator} ${streamKey(prefix)}`),
  );
  demand(new Set(streams).size === streams.length, 'it lists a stream twice');
  for (const { problem } of parts) {
    const like = parts.find((other) => methodKey(other) === methodKey({ problem }))!.problem;
    demand(
      areaOf(problem) === areaOf(parts[0].problem) && isDeepStrictEqual(problem, like),
      'it samples a partition in two ways',
    );
  }
}

function decodeBins(problem: Problem, texts: readonly string[]): Float64Array {
  const length = observableCount(problem) * recordLength(problem);
  demand(
    texts.every((text) => text.length === encodedLength(length)),
    'a bin has the wrong length',
  );
  const bins = new Float64Array(BIN_COUNT * length);
  texts.forEach((text, bin) => {
    const values = bins.subarray(bin * length, (bin + 1) * length);
    demand(decodeFloats(text, values), 'a bin is not base64');
  });
  demand(allFinite(bins), 'a bin holds a number that is not finite');
  return bins;
}

function blaming<T>(path: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(`${path} is not a valid run file: ${error.message}`);
  }
}

/** Checks the rules that JSON Schema cannot state, for all but the bins. */
export function descriptionOf(path: string, document: RunDocument): Description {
  const present = migrated(document);
  return blaming(path, () => {
    const settings = decodeSettings(present.settings);
    const tallies = present.tallies.map(({ problem, held, cpuSeconds, apart }) => ({
      problem: decodeProblem(problem, settings),
      held,
      cpuSeconds,
      ...(apart && { apart }),
    }));
    for (const parts of byPartition(tallies).values()) checkParts(parts);
    return { settings, tallies };
  });
}

export async function decodeDocument(path: string, document: RunDocument): Promise<RunData> {
  if ((await checksumOf(document)) !== document.checksum) {
    throw new InputError(`${path} was altered or damaged: its checksum does not match its content`);
  }
  const { settings, tallies } = descriptionOf(path, document);
  const decoding = mapSteps(tallies.entries(), ([i, tally]) => ({
    ...tally,
    bins: blaming(path, () => decodeBins(tally.problem, document.tallies[i].bins)),
  }));
  return { settings, producers: document.producers, tallies: await inTurns(decoding) };
}
