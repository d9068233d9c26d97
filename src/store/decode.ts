import { isDeepStrictEqual } from 'node:util';
import { particleCount, type Partition } from '../combinatorics/partitions';
import { isSampledAlpha } from '../engine/alphas';
import { BIN_COUNT, recordLength } from '../engine/bins';
import { checkProblem, MAX_PARTICLES, type Problem } from '../engine/problem';
import type { RunData, Tally } from '../runs/data';
import { optionsFor, SETTING_OPTIONS } from '../runs/options';
import { areaOf } from '../runs/plane/area';
import { flattened, type FlatSettings, type Settings } from '../runs/settings';
import { streamKey } from '../runs/streams';
import { addableSets, alphaGroupsOf } from '../runs/sums';
import { placeOf, settingsFrom } from '../runs/systems';
import { byPartition, observableCount } from '../runs/tally';
import { InputError } from '../values/errors';
import { readOptions } from '../values/options';
import { inTurns, mapSteps } from '../values/steps';
import { checksumOf } from './checksum';
import { allFinite, decodeFloats, encodedLength } from './floats';
import { storeKindOf } from './places/table';
import type { RunDocument, StoredProblem } from './schema';

/** A run file, as it was read and in the present format. */
export interface OpenedDocument {
  original: object;
  document: RunDocument;
  /** What its migration had to leave out. */
  warnings: string[];
}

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

function decodeSettings(document: RunDocument): Settings {
  const { confinement, statistics } = document.system;
  const { kind: _c, ...ofConfinement } = confinement;
  const { kind: _s, ...ofStatistics } = statistics;
  const stored: FlatSettings & { seed: number } = {
    ...document.settings,
    ...ofConfinement,
    ...ofStatistics,
  };
  if (stored.partition) checkPartition(stored.partition);
  demand(
    !stored.species || stored.species.length === stored.partition?.length,
    'its species do not suit its partition',
  );
  // Read again as options, they meet the checks that a user's do.
  const reread = readOptions(optionsFor({ ...stored, alpha: undefined }), SETTING_OPTIONS);
  const settings = settingsFrom({ ...stored, ...reread }, stored.ladder && 'levels');
  demand(storeKindOf(settings).method === document.method, 'its method does not take its system');
  const range = statistics.kind === 'model' ? [-Infinity, Infinity] : [stored.ladder ? -1 : 0, 1];
  demand(
    settings.alpha.every((alpha) => alpha >= range[0] && alpha <= range[1]),
    'an alpha is out of range',
  );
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
  demand(
    alphas.every((alpha) => isSampledAlpha(problem.statistics, alpha)),
    'a tally has an alpha that is never sampled',
  );
  return problem;
}

/** The `parts` are the tallies of one partition. */
function checkParts(settings: Settings, parts: Description['tallies']): void {
  for (const group of alphaGroupsOf(parts)) {
    const streams = group.parts.flatMap(({ problem, held }) =>
      held.map((prefix) => `${problem.estimator} ${streamKey(prefix)}`),
    );
    demand(new Set(streams).size === streams.length, 'it lists a stream twice');
  }
  const { keepsEveryAlpha } = placeOf(settings);
  for (const [{ problem: first }, ...others] of addableSets(parts)) {
    const isAlike = ({ problem }: Pick<Tally, 'problem'>): boolean =>
      isDeepStrictEqual(keepsEveryAlpha ? { ...problem, alphas: first.alphas } : problem, first);
    demand(
      areaOf(first) === areaOf(parts[0].problem) && others.every(isAlike),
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
  return blaming(path, () => {
    const settings = decodeSettings(document);
    const tallies = document.tallies.map(({ problem, held, cpuSeconds, apart }) => ({
      problem: decodeProblem(problem, settings),
      held,
      cpuSeconds,
      ...(apart && { apart }),
    }));
    for (const parts of byPartition(tallies).values()) checkParts(settings, parts);
    return { settings, tallies };
  });
}

export async function decodeDocument(
  path: string,
  { original, document, warnings }: OpenedDocument,
): Promise<RunData> {
  if ((await checksumOf(original)) !== document.checksum) {
    throw new InputError(`${path} was altered or damaged: its checksum does not match its content`);
  }
  const { settings, tallies } = descriptionOf(path, document);
  const decoding = mapSteps(tallies.entries(), ([i, tally]) => ({
    ...tally,
    bins: blaming(path, () => decodeBins(tally.problem, document.tallies[i].bins)),
  }));
  const { producers } = document;
  return {
    settings,
    producers,
    tallies: await inTurns(decoding),
    ...(warnings.length > 0 && { warnings }),
  };
}
