// The settings with which a run file goes on.
import { isDeepStrictEqual } from 'node:util';
import { SampledAlphas } from '../engine/alphas';
import { systemFor } from '../runs/scope';
import { STATISTICS_OPTIONS, statisticsNamedBy, withAlpha } from '../runs/statistics/table';
import { InputError } from '../values/errors';
import { flagText } from '../values/options';
import type { PathRequest, PathSettings } from './rules';
import { checkSharedOptions, flattened, settingsFrom } from './settings';

/** Refuses what would put any of the file's samples out of use. */
export function resumedSettings(
  request: PathRequest,
  stored: PathSettings,
  file: string,
): PathSettings {
  const { system, method } = stored;
  // The method's own refusal of a statistics says more than a contradiction would.
  if (!method.systems.some(({ statistics }) => statistics === statisticsNamedBy(request)))
    systemFor(method, request);
  checkSharedOptions(system, request);
  const given = withAlpha(request, stored);
  const widened = method.widened(given, stored);
  const held = { ...flattened(stored), ...widened };
  const wanted = { ...held, ...given, ...widened };
  const sampled = SampledAlphas.covering(system.statistics, held.alpha!);
  if (wanted.alpha!.every((alpha) => sampled.gives(alpha))) wanted.alpha = held.alpha;
  const [name, option] =
    Object.entries(method.options).find(
      ([, { write }]) => !isDeepStrictEqual(write?.(wanted), write?.(held)),
    ) ?? [];
  if (!name || !option) return settingsFrom(method, held);

  const textOf = (settings: PathRequest): string => {
    const value = option.write!(settings) || Reflect.get(settings, name);
    if (value === true) return name;
    return value === undefined || value === null || value === false
      ? `no ${name}`
      : `${name} ${flagText(option, value)}`;
  };
  const isOfSystem = name in STATISTICS_OPTIONS || name === 'particles';
  const has = isOfSystem ? method.describe(stored) : textOf(held);
  throw new InputError(
    `${textOf(wanted)} contradicts ${file}, which has ${has}: leave that option out, or write to another file`,
  );
}
