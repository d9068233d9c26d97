// From the settings that were given, and the run file if there is one, to the state that sampling starts from.
import { randomInt } from 'node:crypto';
import { checkProblem, type Problem } from '../engine/problem';
import { InputError } from '../values/errors';
import { someOf } from '../values/list';
import type { Chunks, RunData, Tally } from './data';
import { resumedSettings } from './resume';
import type { FlatSettings } from './settings';
import { isPlain, ownStreamOf, streamKey, streamOf } from './streams';
import type { Command } from './systems/kind';
import { describeSystem, kindOf, settingsFrom } from './systems/table';
import { emptyTally, labelOf } from './tally';

export function checkSampleList(chunks: Chunks | undefined, active: readonly Tally[]): void {
  const labels = active.map(labelOf);
  if (!(chunks instanceof Map)) return;
  const extra = [...chunks.keys()].find((label) => !labels.includes(label));
  const missing = labels.filter((label) => !chunks.has(label));
  if (extra)
    throw new InputError(
      `samples names ${extra}, but this run samples ${someOf(labels) || 'nothing'}`,
    );
  if (missing.length > 0)
    throw new InputError(`samples must name every sampled partition, and lacks ${someOf(missing)}`);
}

/** The tally that takes the new samples of a problem. It is added to the run if there is none. */
function activeTally({ settings, tallies }: RunData, wanted: Problem): Tally {
  const { estimator } = wanted;
  const parts = tallies.filter((tally) => labelOf(tally) === labelOf({ problem: wanted }));
  const alike = parts.filter(({ problem }) => problem.estimator === estimator);
  const ownStream = streamKey(streamOf(settings));
  const own = alike.find(({ held }) => held.every((prefix) => streamKey(prefix) === ownStream));
  if (own) return own;
  // A file's α and area hold for all the samples of a partition.
  const model = alike[0] ?? parts[0];
  const added = emptyTally(model ? { ...model.problem, estimator } : wanted);
  checkProblem(added.problem);
  tallies.push(added);
  return added;
}

function resumed(
  given: FlatSettings,
  { data, file }: { data: RunData; file: string },
  command?: Command,
): RunData {
  const own = kindOf(data.settings).command;
  if (command && command !== own)
    throw new InputError(
      `${file} has ${describeSystem(data.settings)}: go on with the command ${own}, or write to another file`,
    );
  const settings = resumedSettings(given, data.settings, file);
  if (!isPlain(data)) settings.ownStream ??= ownStreamOf(data);
  return { ...data, settings };
}

/** `active` are the tallies that this run adds to. A merged file may hold others. */
export function setUp(
  given: FlatSettings,
  stored?: { data: RunData; file: string },
  command?: Command,
): { data: RunData; active: Tally[] } {
  const data = stored
    ? resumed(given, stored, command)
    : {
        settings: settingsFrom({ seed: randomInt(2 ** 47), ...given }, command),
        producers: [],
        tallies: [],
      };
  const { settings } = data;
  const active = kindOf(settings)
    .problemsOf(settings)
    .map((problem) => activeTally(data, problem));
  if (settings.ownStream) for (const tally of active) tally.apart = true;
  return { data, active };
}
