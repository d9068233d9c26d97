// The settings with which a run file goes on.
import { isDeepStrictEqual } from 'node:util';
import { SampledAlphas } from '../engine/alphas';
import { InputError } from '../values/errors';
import { flagText } from '../values/options';
import { SETTING_OPTIONS, SYSTEM_OPTIONS } from './options';
import { roundedArea } from './plane/area';
import { checkOptionScopes } from './scope';
import { flattened, type FlatSettings, type Settings, type System } from './settings';
import { withAlpha } from './statistics/table';
import { describeSystem, placeOf, settingsFor, statisticsNamedFor } from './systems';

/** The `given` settings, but with the file's own α and area where those are as good. */
function asked(given: FlatSettings, held: FlatSettings, system: System): FlatSettings {
  const all = { ...held, ...given };
  // Another partition must not inherit the species of the file's.
  if (given.partition) all.species = given.species;
  const sampled = SampledAlphas.covering(system.statistics, held.alpha!);
  if (all.alpha!.every((alpha) => sampled.gives(alpha))) all.alpha = held.alpha;
  if (roundedArea(all) === roundedArea(held)) all.area = held.area;
  return all;
}

/** Refuses what would put any of the file's samples out of use. */
export function resumedSettings(given: FlatSettings, stored: Settings, file: string): Settings {
  statisticsNamedFor(stored.system.place, given);
  checkOptionScopes(stored.system, given);
  const widened = placeOf(stored).widened(withAlpha(given, stored.system), stored);
  const held = { ...flattened(stored), ...widened, seed: stored.seed };
  const wanted = asked({ ...withAlpha(given, stored.system), ...widened }, held, stored.system);
  const [name, option] =
    Object.entries(SETTING_OPTIONS).find(
      ([, { write }]) => !isDeepStrictEqual(write?.(wanted), write?.(held)),
    ) ?? [];
  if (!name || !option) return settingsFor(stored.system, held);

  const textOf = (settings: FlatSettings): string => {
    const value = option.write!(settings) || Reflect.get(settings, name);
    if (value === true) return name;
    return value === undefined || value === null || value === false
      ? `no ${name}`
      : `${name} ${flagText(option, value)}`;
  };
  const has = name in SYSTEM_OPTIONS && !(name in stored) ? describeSystem(stored) : textOf(held);
  throw new InputError(
    `${textOf(wanted)} contradicts ${file}, which has ${has}: leave that option out, or write to another file`,
  );
}
