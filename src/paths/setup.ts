// From the settings that were given, and the run file if there is one, to the state that sampling starts from.
import { isDeepStrictEqual } from 'node:util';
import { SampledAlphas } from '../engine/alphas';
import { problemLabel } from '../engine/problem';
import type { SharedRequest } from '../runs/options';
import type { Circumstances } from '../runs/run';
import { randomSeed } from '../runs/streams';
import { withAlpha } from '../systems/statistics/table';
import { InputError } from '../values/errors';
import { someOf } from '../values/list';
import { fractionText } from '../values/number';
import { activeTalliesFor, canStreamGoOn, changeStream } from './growth';
import { checkResumable } from './limits';
import { resumedSettings } from './resume';
import type { PathMethod, PathRequest, PathRun, PathSettings } from './rules';
import { settingsFrom } from './settings';
import { isPlain } from './streams';
import { totalSamples, type Chunks, type Tally } from './tally';

export interface Setup {
  data: PathRun;
  /** The tallies that this run adds to. A merged file may hold others. */
  active: Tally[];
  /** The settings of the part that this run works on. */
  focus: PathSettings;
}

function checkSampleList(chunks: Chunks | undefined, labels: readonly string[]): void {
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

/** Under sampledAlpha, the run samples more α than it shows. */
function checkShownAlphas({ angles, sampledAngles }: PathRequest, settings: PathSettings): void {
  if (!sampledAngles) return;
  const [shown = [], sampled = []] = [angles, sampledAngles].map(
    (given) => withAlpha<SharedRequest>({ angles: given }, settings).alpha,
  );
  const covered = SampledAlphas.covering(settings.system.statistics, sampled);
  const missing = shown.find((alpha) => !covered.gives(alpha));
  if (missing !== undefined)
    throw new InputError(`alpha ${fractionText(missing)} is not among sampledAlpha: add it there`);
}

/** The part of a resumed run that the `given` options name. */
function focusOf(
  data: PathRun,
  stored: PathRun,
  given: PathRequest,
  chunks?: Chunks,
): PathSettings {
  const { settings } = data;
  const { method } = settings;
  const named = withAlpha(given, settings);
  // A single run goes on with all its α, so that it can still be repeated.
  const isSingleRun = isPlain(stored) && isDeepStrictEqual(settings.alpha, stored.settings.alpha);
  if (isSingleRun) named.alpha = undefined;
  const focus = method.focusOf?.(settings, named) ?? settings;
  // A list of samples that names more than this part is meant for the whole run.
  return chunks instanceof Map && chunks.size > method.problemsOf(focus).length ? settings : focus;
}

function newRun(method: PathMethod, given: PathRequest): PathRun {
  const settings = settingsFrom(method, { seed: randomSeed(), ...given });
  return { settings, producers: [], tallies: [] };
}

export function setUp(
  method: PathMethod,
  request: PathRequest,
  { stored, isSaved = false }: Circumstances<PathRun> = {},
): Setup {
  const { chunks, sampledAngles, ...others } = request;
  const given = { ...others, angles: sampledAngles ?? others.angles };
  const data: PathRun = stored
    ? { ...stored.run, settings: resumedSettings(given, stored.run.settings, stored.file) }
    : newRun(method, given);
  checkShownAlphas(request, data.settings);
  const focus = stored ? focusOf(data, stored.run, given, chunks) : data.settings;
  method.checkFocus?.(focus);
  data.settings = method.holding?.(data.settings, focus) ?? data.settings;
  const wanted = method.problemsOf(focus, data.tallies);
  checkSampleList(chunks, wanted.map(problemLabel));

  const hasNewAlpha = !isDeepStrictEqual(data.settings.alpha, stored?.run.settings.alpha);
  const endsSingleRun = hasNewAlpha && totalSamples(data.tallies) > 0;
  if (stored && (endsSingleRun || !canStreamGoOn(data, wanted))) changeStream(data, stored.file);
  const active = activeTalliesFor(data, wanted, isSaved);
  if (stored && active.some(({ held }) => held.length === 0)) checkResumable(data);
  return { data, active, focus };
}
