import { BIN_COUNT } from '../engine/bins';
import type { RunData, Tally } from '../runs/data';
import { packed } from '../runs/packing';
import { growingStreamOf } from '../runs/streams';
import { labelOf } from '../runs/tally';
import { InputError } from '../values/errors';
import { jsonPieces } from '../values/json';
import { sumOf } from '../values/list';
import { inTurns, mapSteps, type Steps } from '../values/steps';
import { checksumOf } from './checksum';
import { checkSize } from './document';
import { allFinite, encodedLength, encodeFloats } from './floats';
import { storeKindOf } from './places/table';
import { FORMAT, FORMAT_VERSION } from './format';
import { RUN_FILE_SCHEMA, type RunDocument } from './schema';

export interface EncodedRun {
  checksum: string;
  /** The file's text, in pieces so that no step holds up the event loop. */
  pieces: string[];
}

/** The document, with empty bins and no checksum yet. The schema puts the fields in order. */
function outlineOf({ settings, producers, tallies }: RunData): RunDocument {
  const { method, storedOf } = storeKindOf(settings);
  const { system, ...ofMethod } = settings;
  const confinement =
    system.place === 'plane' ? { kind: 'plane' } : { kind: 'trap', particles: system.particles };
  return RUN_FILE_SCHEMA.parse({
    format: FORMAT,
    formatVersion: FORMAT_VERSION,
    checksum: '0'.repeat(64),
    system: { confinement, statistics: system.statistics },
    method,
    settings: ofMethod,
    producers,
    tallies: tallies.map((tally) => ({
      ...tally,
      problem: storedOf(tally.problem),
      bins: Array(BIN_COUNT).fill(''),
    })),
  });
}

function* binTextsOf(path: string, tally: Tally): Steps<string[]> {
  const length = tally.bins.length / BIN_COUNT;
  const texts: string[] = [];
  for (let bin = 0; bin < BIN_COUNT; bin++) {
    const sums = tally.bins.subarray(bin * length, (bin + 1) * length);
    if (!allFinite(sums))
      throw new InputError(
        `cannot write ${path}: a sum of partition ${labelOf(tally)} is not finite`,
      );
    texts.push(encodeFloats(sums));
    yield;
  }
  return texts;
}

export async function encodeRun(path: string, run: RunData): Promise<EncodedRun> {
  const data = { ...run, tallies: await inTurns(packed(run.tallies, growingStreamOf(run))) };
  const document = outlineOf(data);
  const binBytes = data.tallies.map(
    ({ bins }) => BIN_COUNT * encodedLength(bins.length / BIN_COUNT),
  );
  checkSize(path, sumOf(binBytes) + JSON.stringify(document, null, 2).length + 1);
  function* fillBins(): Steps<void> {
    for (const [i, tally] of data.tallies.entries())
      document.tallies[i].bins = yield* binTextsOf(path, tally);
  }
  await inTurns(fillBins());
  document.checksum = await checksumOf(document);
  const pieces = await inTurns(mapSteps(jsonPieces(document, false), (piece) => piece));
  return { checksum: document.checksum, pieces };
}
