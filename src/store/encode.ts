import { setImmediate } from 'node:timers/promises';
import { BIN_COUNT } from '../engine/bins';
import type { RunData } from '../samples/data';
import { labelOf } from '../samples/tally';
import { InputError } from '../values/errors';
import { checksumOf } from './checksum';
import { checkSize } from './document';
import { allFinite, encodedLength, encodeFloats } from './floats';
import { FORMAT, FORMAT_VERSION, runFileSchema, type PresentDocument } from './schema';

const VALUES_PER_TURN = 1 << 18;

/** Stands for a bin while the rest is laid out. No other string of a run file can equal it. */
const SLOT = '*';

export interface EncodedRun {
  checksum: string;
  /** The file's text, in pieces so that no step holds up the event loop. */
  pieces: string[];
}

function outlineOf({ settings, producers, tallies }: RunData): PresentDocument {
  return runFileSchema.parse({
    format: FORMAT,
    formatVersion: FORMAT_VERSION,
    checksum: '0'.repeat(64),
    settings,
    producers,
    tallies: tallies.map((tally) => ({ ...tally, bins: Array(BIN_COUNT).fill(SLOT) })),
  });
}

export async function encodeRun(path: string, data: RunData): Promise<EncodedRun> {
  const outline = outlineOf(data);
  const layOut = (): string => `${JSON.stringify(outline, null, 2)}\n`;
  const binBytes = data.tallies.map(
    ({ bins }) => BIN_COUNT * encodedLength(bins.length / BIN_COUNT),
  );
  checkSize(
    path,
    binBytes.reduce((sum, bytes) => sum + bytes, layOut().length),
  );

  const texts: string[] = [];
  let values = 0;
  for (const { problem, bins } of data.tallies) {
    const length = bins.length / BIN_COUNT;
    for (let bin = 0; bin < BIN_COUNT; bin++) {
      const sums = bins.subarray(bin * length, (bin + 1) * length);
      if (!allFinite(sums)) {
        const label = labelOf({ problem });
        throw new InputError(`cannot write ${path}: a sum of partition ${label} is not finite`);
      }
      texts.push(encodeFloats(sums));
      values += length;
      if (values > VALUES_PER_TURN) values = await setImmediate(0);
    }
  }

  outline.checksum = await checksumOf({
    ...outline,
    tallies: outline.tallies.map((tally, i) => ({
      ...tally,
      bins: texts.slice(i * BIN_COUNT, (i + 1) * BIN_COUNT),
    })),
  });
  const pieces = layOut()
    .split(SLOT)
    .map((between, i) => between + (texts[i] ?? ''));
  return { checksum: outline.checksum, pieces };
}
