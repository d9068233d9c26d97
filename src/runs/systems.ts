// A system is a place and a statistics. This says which pairs exist, and picks the place.
import { sampledAlphasOf } from '../engine/alphas';
import type { Problem } from '../engine/problem';
import { InputError } from '../values/errors';
import { sumOf } from '../values/list';
import type { Tally } from './data';
import type { Command, PlaceKind } from './place';
import { THE_PLANE } from './plane/place';
import { checkOptionScopes, PLACE_NOUNS } from './scope';
import { THE_SECTORS } from './sectors/place';
import type { FlatSettings, Place, Settings, SettingsByPlace, System } from './settings';
import { STATISTICS, withAlpha, type StatisticsName } from './statistics/table';
import { chunksOf, hasAlpha } from './tally';
import { THE_TRAP } from './trap/place';

/** The statistics that each place can hold. */
export const SYSTEMS = {
  plane: ['single', 'mixture', 'model'],
  trap: ['single', 'model'],
  sectors: ['single', 'model'],
} as const satisfies Record<Place, readonly StatisticsName[]>;

export const PLACES: { [Name in Place]: PlaceKind<SettingsByPlace[Name]> } = {
  plane: THE_PLANE,
  trap: THE_TRAP,
  sectors: THE_SECTORS,
};

export function placeOf({ system }: { system: System }): PlaceKind<Settings> {
  return PLACES[system.place];
}

export function describeSystem(settings: { system: System }): string {
  return placeOf(settings).describe(settings.system);
}

/** Options and run files have no tags. So the name is that of the last entry with an option among the `fields`. */
function namedBy<Name extends string>(
  table: Record<Name, { options: object }>,
  fields: FlatSettings,
): Name | undefined {
  const isGiven = (option: string): boolean => Reflect.get(fields, option) !== undefined;
  const names = Object.keys(table) as Name[];
  return names.findLast((name) => Object.keys(table[name].options).some(isGiven));
}

function holds(place: Place, statistics: StatisticsName): boolean {
  return (SYSTEMS[place] as readonly StatisticsName[]).includes(statistics);
}

/** Refuses options that name a statistics which this place cannot hold. */
export function statisticsNamedFor(place: Place, given: FlatSettings): StatisticsName {
  const name = namedBy(STATISTICS, given) ?? 'single';
  if (holds(place, name)) return name;
  const held = SYSTEMS[place].map((own) => STATISTICS[own].noun).join(' or ');
  throw new InputError(
    `${STATISTICS[name].noun} cannot serve ${PLACE_NOUNS[place]}: it holds ${held}`,
  );
}

/** Other settings for a system that is known. */
export function settingsFor(system: System, given: FlatSettings & { seed: number }): Settings {
  checkOptionScopes(system, given);
  const particles = system.place === 'plane' ? undefined : system.particles;
  return PLACES[system.place].settingsFrom(system.statistics, { ...given, particles });
}

const PLACE_OF_COMMAND: Partial<Record<Command, Place>> = { trap: 'trap', levels: 'sectors' };

/** Reads the settings of a call or a run file. Only here is the system guessed from the names of its options. */
export function settingsFrom(given: FlatSettings & { seed: number }, command?: Command): Settings {
  const place = (command && PLACE_OF_COMMAND[command]) ?? namedBy(PLACES, given) ?? 'plane';
  const statistics = STATISTICS[statisticsNamedFor(place, given)].from(given);
  const { particles, seed } = given;
  const { system } = PLACES[place].settingsFrom(statistics, { particles, seed, ladder: [] });
  return settingsFor(system, withAlpha(given, system));
}

function commandsHolding(kind: object): string {
  const places = (Object.keys(PLACES) as Place[]).filter((place) =>
    SYSTEMS[place].some((name) => STATISTICS[name] === kind),
  );
  return places.map((place) => PLACES[place].command).join(', ');
}

/** What an option sets up, and the commands that take it. Undefined if it sets up no system. */
export function ownerOfOption(option: string): { noun: string; command: string } | undefined {
  // The levels share this option with the trap.
  if (option === 'particles')
    return { noun: PLACE_NOUNS.trap, command: `${THE_TRAP.command}, ${THE_SECTORS.command}` };
  for (const place of Object.keys(PLACES) as Place[]) {
    const { options, command } = PLACES[place];
    if (Object.hasOwn(options, option)) return { noun: PLACE_NOUNS[place], command };
    const kinds = SYSTEMS[place].map((name) => STATISTICS[name]);
    const kind = kinds.find((candidate) => Object.hasOwn(candidate.options, option));
    if (kind) return { noun: kind.noun, command: commandsHolding(kind) };
  }
  return undefined;
}

/** The chunks that the `parts` of one partition hold, at the α of this problem that has the fewest. */
export function chunksHeldFor(
  settings: Settings,
  problem: Problem,
  parts: readonly Tally[],
): number {
  if (!placeOf(settings).keepsEveryAlpha) return sumOf(parts.map(chunksOf));
  const chunksAt = (alpha: number): number =>
    sumOf(parts.filter((part) => hasAlpha(part, alpha)).map(chunksOf));
  return Math.min(...problem.alphas.map(chunksAt));
}

/** Whether a problem sums directly all that a run needs of it at this α. */
export function servesAlpha(settings: Settings, problem: Problem, alpha: number): boolean {
  const needed = placeOf(settings).alphasToSample(settings, problem, [alpha]);
  return needed.every((own) => sampledAlphasOf(problem).gives(own));
}
