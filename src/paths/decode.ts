// From the fields of a file to its run. This checks the rules that JSON Schema cannot state.
import { isDeepStrictEqual } from 'node:util';
import { particleCount } from '../combinatorics/partitions';
import { isSampledAlpha } from '../engine/alphas';
import { BIN_COUNT, recordLength } from '../engine/bins';
import { checkProblem, MAX_PARTICLES, type Problem } from '../engine/problem';
import { streamKey } from '../runs/streams';
import { fieldsOf, withAlpha } from '../systems/statistics/table';
import type { System } from '../systems/system';
import { anglesOfAlpha } from '../values/angles';
import { InputError } from '../values/errors';
import { allFinite, decodeFloats, encodedLength } from '../values/floats';
import { readOptions, writeOptions } from '../values/options';
import { mapSteps, type Steps } from '../values/steps';
import { areaOf } from './area';
import type { PathFields } from './encode';
import type { PathMethod, PathRun, PathSettings } from './rules';
import { settingsFrom, storedSettingsOf } from './settings';
import { addableSets, alphaGroupsOf } from './sums';
import { byPartition, observableCount, type Tally } from './tally';

/** A run without its bins. */
export interface Outline {
  settings: PathSettings;
  tallies: Omit<Tally, 'bins'>[];
}

function demand(holds: boolean, fault: string): void {
  if (!holds) throw new InputError(fault);
}

function decodeSettings(
  method: PathMethod,
  system: System,
  stored: PathFields['settings'],
): PathSettings {
  const request = { ...stored, ...fieldsOf(system.statistics) };
  // Read again as options, they meet the checks that a user's do.
  const options = writeOptions({ ...request, alpha: undefined }, method.options);
  const settings = settingsFrom(method, { ...request, ...readOptions(options, method.options) });
  // The range of α depends on the statistics and the method, so the schema cannot state it.
  const extremes = [Math.min, Math.max].map((pick) => settings.alpha.reduce((a, b) => pick(a, b)));
  withAlpha({ angles: anglesOfAlpha(extremes) }, settings);
  demand(isDeepStrictEqual(settings.system, system), 'its method does not take its system');
  demand(
    isDeepStrictEqual(storedSettingsOf(settings), stored),
    'its settings are incomplete or out of order',
  );
  return settings;
}

function decodeProblem(stored: object, settings: PathSettings): Problem {
  const problem = { method: settings.method.name, ...stored } as Problem;
  const { partition, estimator, alphas } = problem;
  const isSorted = partition.every((length, i) => i === 0 || length <= partition[i - 1]);
  demand(
    isSorted && particleCount(partition) <= MAX_PARTICLES,
    `${partition.join('+')} is not a partition of up to ${MAX_PARTICLES}, longest cycle first`,
  );
  checkProblem(problem);
  const fault = settings.method.faultOf(settings, problem);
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
function checkParts(settings: PathSettings, parts: Outline['tallies']): void {
  for (const group of alphaGroupsOf(parts)) {
    const streams = group.parts.flatMap(({ problem, held }) =>
      held.map((prefix) => `${problem.estimator} ${streamKey(prefix)}`),
    );
    demand(new Set(streams).size === streams.length, 'it lists a stream twice');
  }
  const { keepsEveryAlpha } = settings.method;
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

export function outlineOf(method: PathMethod, system: System, fields: PathFields): Outline {
  const settings = decodeSettings(method, system, fields.settings);
  const tallies = fields.tallies.map(({ problem, held, cpuSeconds, apart }) => ({
    problem: decodeProblem(problem, settings),
    held,
    cpuSeconds,
    ...(apart && { apart }),
  }));
  for (const parts of byPartition(tallies).values()) checkParts(settings, parts);
  return { settings, tallies };
}

export function* decodedRun(
  method: PathMethod,
  system: System,
  fields: PathFields,
): Steps<Omit<PathRun, 'producers'>> {
  const { settings, tallies: outlines } = outlineOf(method, system, fields);
  const tallies = yield* mapSteps(outlines.entries(), ([i, tally]) => ({
    ...tally,
    bins: decodeBins(tally.problem, fields.tallies[i].bins),
  }));
  return { settings, tallies };
}
