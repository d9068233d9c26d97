// The settings with which a run file goes on.
import { isDeepStrictEqual } from 'node:util';
import { SampledAlphas } from '../engine/alphas';
import { contradictionError } from '../runs/refusals';
import { STATISTICS_OPTIONS, withAlpha } from '../systems/statistics/table';
import { flagText, isGiven, type Option } from '../values/options';
import type { PathRequest, PathSettings } from './rules';
import { checkSharedOptions, flattened, settingsFrom } from './settings';

/** As in "alpha 0.5", "profiles" or "no profiles". */
function optionText(name: string, option: Option<PathRequest>, request: PathRequest): string {
  // An option writes nothing for its default, such as one flavour.
  const value = option.write!(request) || Reflect.get(request, name);
  if (value === true) return name;
  return isGiven(value) && value !== null ? `${name} ${flagText(option, value)}` : `no ${name}`;
}

/** Refuses what would put any of the file's samples out of use. */
export function resumedSettings(
  request: PathRequest,
  stored: PathSettings,
  file: string,
): PathSettings {
  const { system, method } = stored;
  checkSharedOptions(system, request);
  const given = withAlpha(request, stored);
  const allowedChanges = method.widened(given, stored);
  const held = { ...flattened(stored), ...allowedChanges };
  const wanted = { ...held, ...given };
  Object.assign(wanted, allowedChanges);
  // Some of the file's α are only a choice of what to show.
  const sampled = SampledAlphas.covering(system.statistics, held.alpha!);
  if (wanted.alpha!.every((alpha) => sampled.gives(alpha))) wanted.alpha = held.alpha;

  for (const [name, option] of Object.entries(method.options)) {
    if (isDeepStrictEqual(option.write?.(wanted), option.write?.(held))) continue;
    const isOfSystem = name in STATISTICS_OPTIONS || name === 'particles';
    const has = isOfSystem ? method.describe(stored) : optionText(name, option, held);
    throw contradictionError(optionText(name, option, wanted), file, has);
  }
  return settingsFrom(method, held);
}
