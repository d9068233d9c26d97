import { particleCount, partitionLabel, type Partition } from '../combinatorics/partitions';
import { observablesOf } from '../combinatorics/terms';
import { BIN_COUNT, recordLayout } from '../engine/bins';
import { checkProblem, MAX_PARTICLES, type Problem } from '../engine/problem';
import type { Prefix, RunData, Settings, Tally } from '../samples/data';
import { byPartition } from '../samples/tally';
import { InputError } from '../values/errors';
import { verifyChecksum } from './document';
import { allFinite, decodeFloats, encodedLength } from './floats';
import type { RunDocument, StoredTally } from './schema';

export function streamKey({ seed, stream }: Prefix): string {
  return `seed ${seed}, stream ${stream}`;
}

function demand(holds: boolean, fault: string): void {
  if (!holds) throw new InputError(fault);
}

function allDistinct(keys: readonly string[]): boolean {
  return new Set(keys).size === keys.length;
}

function checkPartition(partition: Partition): void {
  const sorted = partition.every((length, i) => i === 0 || length <= partition[i - 1]);
  demand(
    sorted && particleCount(partition) <= MAX_PARTICLES,
    `${partition.join('+')} is not a partition of up to ${MAX_PARTICLES}, longest cycle first`,
  );
}

function checkTally({ problem, held }: StoredTally, settings: Settings): void {
  checkPartition(problem.partition);
  checkProblem(problem);
  for (const name of ['integrand', 'estimator', 'placement'] as const) {
    const own = problem[name] === 'bisection' ? 'smooth' : problem[name];
    demand(own === settings[name], `a tally's ${name} is not that of the settings`);
  }
  demand(
    (problem.area === null) === (problem.placement === 'tree'),
    "a tally's area does not suit its placement",
  );
  demand(
    problem.alphas.every((alpha, k, alphas) => k === 0 || alpha > alphas[k - 1]),
    "a tally's alphas do not ascend",
  );
  demand(allDistinct(held.map(streamKey)), 'a tally lists a stream twice');
}

const observableCounts = new Map<string, number>();

/** Remembered, since a merge asks for every file and diagrams are slow to list. */
function observableCount({ partition, integrand }: Problem): number {
  const key = `${integrand} ${partitionLabel(partition)}`;
  const count = observableCounts.get(key) ?? observablesOf(partition, integrand).length;
  observableCounts.set(key, count);
  return count;
}

function decodeTally(stored: StoredTally): Tally {
  const length = observableCount(stored.problem) * recordLayout(stored.problem).length;
  demand(
    stored.bins.every((text) => text.length === encodedLength(length)),
    'a bin has the wrong length',
  );
  const bins = new Float64Array(BIN_COUNT * length);
  stored.bins.forEach((text, bin) => {
    const values = bins.subarray(bin * length, (bin + 1) * length);
    demand(decodeFloats(text, values), 'a bin is not base64');
  });
  demand(allFinite(bins), 'a bin holds a number that is not finite');
  return { ...stored, bins };
}

function blaming<T>(path: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(`${path} is not a valid run file: ${error.message}`);
  }
}

/** The rules that JSON Schema cannot state, for all but the bins. */
export function checkDescription(path: string, { settings, tallies }: RunDocument): void {
  blaming(path, () => {
    demand(
      (settings.order === null) !== (settings.partition === null),
      'it needs exactly one of order and partition',
    );
    if (settings.partition) checkPartition(settings.partition);
    demand(
      allDistinct(tallies.map(({ problem }) => `${problem.partition} ${problem.estimator}`)),
      'it lists a partition twice',
    );
    for (const tally of tallies) checkTally(tally, settings);
    for (const parts of byPartition(tallies).values()) {
      demand(
        parts.every(({ problem }) => problem.area === parts[0].problem.area),
        'it gives a partition two areas',
      );
    }
  });
}

/** As the present format has them. The `smooth` samples of format 1 came from a bisection. */
export function talliesOf({ formatVersion, tallies }: RunDocument): StoredTally[] {
  return tallies.map((tally) =>
    formatVersion === 1 && tally.problem.estimator === 'smooth' && tally.held.length > 0
      ? { ...tally, problem: { ...tally.problem, estimator: 'bisection' } }
      : tally,
  );
}

export async function decodeDocument(path: string, document: RunDocument): Promise<RunData> {
  await verifyChecksum(path, document);
  checkDescription(path, document);
  const { settings, producers } = document;
  return {
    settings,
    producers,
    tallies: blaming(path, () => talliesOf(document).map(decodeTally)),
  };
}
