// The settings with which a run file goes on.
import { isDeepStrictEqual } from 'node:util';
import { foldAlpha } from '../values/angles';
import { InputError } from '../values/errors';
import { flagText } from '../values/options';
import { SETTING_OPTIONS, SYSTEM_OPTIONS } from './options';
import { roundedArea } from './plane/area';
import { flattened, type FlatSettings, type Settings } from './settings';
import { checkSettingsServed, describeSystem, kindOf, settingsFrom } from './systems/table';

/** The `given` settings, but with the file's own α and area where those are as good. */
function asked(given: FlatSettings, held: FlatSettings): FlatSettings {
  const sampled = new Set([0, ...held.alpha!.map(foldAlpha)]);
  const all = { ...held, ...(given.partition && { species: undefined }), ...given };
  if (all.alpha!.every((alpha) => sampled.has(foldAlpha(alpha)))) all.alpha = held.alpha;
  if (roundedArea(all) === roundedArea(held)) all.area = held.area;
  return all;
}

/** Refuses what would put any of the file's samples out of use. */
export function resumedSettings(given: FlatSettings, stored: Settings, file: string): Settings {
  checkSettingsServed(stored.system.kind, given);
  const widened = kindOf(stored).widened(given, stored);
  const held = { ...flattened(stored), ...widened, seed: stored.seed };
  const wanted = asked({ ...given, ...widened }, held);
  const [name, option] =
    Object.entries(SETTING_OPTIONS).find(
      ([, { write }]) => !isDeepStrictEqual(write?.(wanted), write?.(held)),
    ) ?? [];
  if (!name || !option) return settingsFrom(held);

  const textOf = (settings: FlatSettings): string => {
    const value = option.write!(settings) || Reflect.get(settings, name);
    if (value === true) return name;
    return value === undefined || value === null || value === false
      ? `no ${name}`
      : `${name} ${flagText(option, value)}`;
  };
  const has = name in SYSTEM_OPTIONS && !(name in stored) ? describeSystem(stored) : textOf(held);
  throw new InputError(`${textOf(wanted)} contradicts ${file}, which has ${has}`);
}
