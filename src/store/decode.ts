import { isDeepStrictEqual } from 'node:util';
import { particleCount, partitionLabel, type Partition } from '../combinatorics/partitions';
import { observablesOf } from '../combinatorics/terms';
import { BIN_COUNT, recordLayout } from '../engine/bins';
import { checkProblem, MAX_PARTICLES, type Problem } from '../engine/problem';
import type { RunData, Settings, Tally } from '../samples/data';
import { integralNamed } from '../samples/integrals';
import { checkMixture, maxOrderOf } from '../samples/mixture';
import { byPartition, roundedArea, streamKey } from '../samples/tally';
import { InputError } from '../values/errors';
import { parseCoupling, parseMasses } from '../values/species';
import { inTurns, mapSteps } from '../values/steps';
import { checksumOf } from './checksum';
import { allFinite, decodeFloats, encodedLength } from './floats';
import type { PresentDocument, RunDocument, StoredTally } from './schema';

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

function checkSettings(settings: Settings): void {
  const { partition, coupling, masses, species } = settings;
  if (partition) checkPartition(partition);
  if (coupling) parseCoupling(coupling);
  if (masses) parseMasses(masses);
  demand(!species || species.length === partition?.length, 'its species do not suit its partition');
  checkMixture(settings);
  demand(
    !partition || !!integralNamed(settings, partition, species),
    'its species are out of order',
  );
}

function checkTally({ problem }: StoredTally, settings: Settings): void {
  checkPartition(problem.partition);
  checkProblem(problem);
  const { partition, mixture } = problem;
  demand(
    particleCount(partition) <= maxOrderOf(settings) &&
      isDeepStrictEqual(integralNamed(settings, partition, mixture?.species)?.source, {
        partition,
        ...(mixture && { mixture }),
      }),
    "a tally's species are not those of the settings",
  );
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
export function checkDescription(path: string, { settings, tallies }: PresentDocument): void {
  blaming(path, () => {
    demand(
      (settings.order === null) !== (settings.partition === null),
      'it needs exactly one of order and partition',
    );
    checkSettings(settings);
    for (const tally of tallies) checkTally(tally, settings);
    for (const parts of byPartition(tallies).values()) {
      const streams = parts.flatMap(({ problem, held }) =>
        held.map((prefix) => `${problem.estimator} ${streamKey(prefix)}`),
      );
      demand(allDistinct(streams), 'it lists a stream twice');
      for (const { problem } of parts) {
        const like = parts.find((other) => other.problem.estimator === problem.estimator)!.problem;
        demand(
          roundedArea(problem) === roundedArea(parts[0].problem) &&
            isDeepStrictEqual(problem, like),
          'it samples a partition in two ways',
        );
      }
    }
  });
}

/** In the present format. The `smooth` samples of format 1 came from a bisection. */
export function migrated(document: RunDocument): PresentDocument {
  if (document.formatVersion !== 1) return document;
  const tallies = document.tallies.map((tally): StoredTally =>
    tally.problem.estimator === 'smooth' && tally.held.length > 0
      ? { ...tally, problem: { ...tally.problem, estimator: 'bisection' } }
      : tally,
  );
  return {
    ...document,
    formatVersion: 2,
    settings: { ...document.settings, flavours: 1 },
    tallies,
  };
}

export async function decodeDocument(path: string, document: RunDocument): Promise<RunData> {
  if ((await checksumOf(document)) !== document.checksum) {
    throw new InputError(`${path} was altered or damaged: its checksum does not match its content`);
  }
  const present = migrated(document);
  checkDescription(path, present);
  const { settings, producers, tallies } = present;
  const decoding = mapSteps(tallies, (tally) => blaming(path, () => decodeTally(tally)));
  return { settings, producers, tallies: await inTurns(decoding) };
}
