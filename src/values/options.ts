// Reads an object of options, and the simple values in it.
import { InputError, refuse } from './errors';

/** One option of a function, and its flag. `Request` is what the checked options become. */
export interface Option<Request> {
  /** As the help shows it: "<list>". A switch has none. */
  value?: string;
  /** An option without it has no flag. */
  help?: string;
  /** Read only so that it can be refused with a reason. The help and the messages do not offer it. */
  isHidden?: boolean;
  isRequired?: boolean;
  /** The options that cannot be given beside it. */
  excludes?: readonly string[];
  /** Checks a value, as text or from a program, and gives its part of the request. */
  read(value: unknown): Partial<Request>;
  /** The reverse. Undefined where the request needs no such option. */
  write?(request: Partial<Request>): unknown;
  /** What `write` gave, as the flag takes it. */
  text?(value: never): string;
}

export type Options<Request = object> = Record<string, Option<Request>>;

export function parseChoice<const T extends string>(
  name: string,
  value: unknown,
  choices: readonly T[],
): T {
  const text = typeof value === 'string' ? value.trim().toLowerCase() : undefined;
  const choice = choices.find((known) => known.toLowerCase() === text);
  return choice ?? refuse(name, `one of ${choices.join(', ')}`, value);
}

/** Takes an array, or text with commas or spaces. "heat-capacity" and "heat_capacity" are heatCapacity. */
export function parseChoices<const T extends string>(
  name: string,
  value: unknown,
  choices: readonly T[],
): T[] {
  const parts: unknown[] = Array.isArray(value) ? Array.from(value) : [value];
  const wordsOf = (text: string): string[] => text.replace(/[-_]/g, '').match(/[^,;\s]+/g) ?? [];
  const words = parts.flatMap((part): unknown[] =>
    typeof part === 'string' ? wordsOf(part) : [part],
  );
  if (words.length === 0) refuse(name, `one or more of ${choices.join(', ')}`, value);
  return [...new Set(words.map((word) => parseChoice(`each of ${name}`, word, choices)))];
}

export function parseFlag(name: string, value: unknown): boolean {
  if (value === undefined || typeof value === 'boolean') return value ?? false;
  return refuse(name, 'true or false', value);
}

export function isGiven(value: unknown): boolean {
  return value !== undefined && value !== false;
}

/** Returns the options as a plain record. Refuses one that is not in the table, and two that exclude each other. */
export function checkOptions(options: unknown = {}, table: Options): Record<string, unknown> {
  if (typeof options !== 'object' || options === null || Array.isArray(options))
    refuse('the options', 'an object', options);
  const given = options as Record<string, unknown>;
  for (const name of Object.keys(given)) {
    if (!Object.hasOwn(table, name)) {
      const offered = Object.keys(table).filter((known) => !table[known].isHidden);
      throw new InputError(
        `unknown option ${JSON.stringify(name)}; the options are ${offered.join(', ')}`,
      );
    }
    const rival = table[name].excludes?.find((other) => isGiven(given[other]));
    if (rival && isGiven(given[name])) throw new InputError(`give ${name} or ${rival}, not both`);
  }
  return given;
}

/** Reads those of the given options that are in the table. */
export function readOptions<Request>(
  given: Record<string, unknown>,
  table: Options<Request>,
): Partial<Request> {
  const parts = Object.entries(table)
    .filter(([name, { isRequired }]) => isRequired || given[name] !== undefined)
    .map(([name, { read }]) => read(given[name]));
  return Object.assign({}, ...parts);
}

/** The options that make this request, in the table's order. */
export function writeOptions<Request>(
  request: Partial<Request>,
  table: Options<Request>,
): Record<string, unknown> {
  const entries = Object.entries(table).map(([name, { write }]) => [name, write?.(request)]);
  return Object.fromEntries(entries.filter(([, value]) => isGiven(value) && value !== null));
}

export function flagText(option: Option<object> | undefined, value: unknown): string {
  return option?.text?.(value as never) ?? String(value);
}

export function flagOf(name: string): string {
  return `--${name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;
}

/** As the words of a command. */
export function flagsOf(options: object, table: Options = {}): string[] {
  return Object.entries(options)
    .filter(([, value]) => isGiven(value))
    .flatMap(([name, value]) =>
      value === true ? flagOf(name) : [flagOf(name), flagText(table[name], value)],
    );
}

export function someOptions<Table extends Options, Name extends keyof Table>(
  table: Table,
  ...names: Name[]
): Pick<Table, Name> {
  return Object.fromEntries(names.map((name) => [name, table[name]])) as Pick<Table, Name>;
}

export function withoutOptions<Entry>(
  table: Record<string, Entry>,
  names: readonly string[],
): Record<string, Entry> {
  return Object.fromEntries(Object.entries(table).filter(([name]) => !names.includes(name)));
}

export function hiddenOptions(table: Options): Options {
  return Object.fromEntries(
    Object.entries(table).map(([name, option]) => [name, { ...option, isHidden: true }]),
  );
}
