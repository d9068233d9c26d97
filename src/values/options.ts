// Reads an object of options, and the simple values in it.
import { InputError, refuse } from './errors';

export const MIXTURE_OPTIONS = ['charges', 'coupling', 'masses'];

export function refuseMixture(option: string): never {
  throw new InputError(
    `only run and submit take ${option}: show, merge, report and eos read a mixture from its run file, and no other command can serve one`,
  );
}

export function optional<T>(value: unknown, parse: (value: unknown) => T): T | undefined {
  return value === undefined ? undefined : parse(value);
}

export function parseChoice<T extends string>(
  name: string,
  value: unknown,
  choices: readonly T[],
): T {
  const text = typeof value === 'string' ? value.trim().toLowerCase() : undefined;
  const choice = choices.find((known) => known.toLowerCase() === text);
  return choice ?? refuse(name, `one of ${choices.join(', ')}`, value);
}

export function parseFlag(name: string, value: unknown): boolean {
  if (value === undefined || typeof value === 'boolean') return value ?? false;
  return refuse(name, 'true or false', value);
}

export function atMostOne(options: Record<string, unknown>, first: string, second: string): void {
  const given = (name: string): boolean => options[name] !== undefined && options[name] !== false;
  if (given(first) && given(second)) throw new InputError(`give ${first} or ${second}, not both`);
}

/** Returns the options as a plain record, or names one that is not among the `known`. */
export function checkOptions(options: unknown, known: readonly string[]): Record<string, unknown> {
  if (options === undefined) return {};
  if (typeof options !== 'object' || options === null || Array.isArray(options))
    refuse('the options', 'an object', options);
  let given = options as Record<string, unknown>;
  if ('flavors' in given && known.includes('flavours')) {
    atMostOne(given, 'flavours', 'flavors');
    const { flavors, flavours = flavors, ...others } = given;
    given = { ...others, flavours };
  }
  const unknown = Object.keys(given).find((name) => !known.includes(name));
  if (unknown !== undefined && MIXTURE_OPTIONS.includes(unknown)) refuseMixture(unknown);
  if (unknown !== undefined) {
    throw new InputError(
      `unknown option ${JSON.stringify(unknown)}; the options are ${known.join(', ')}`,
    );
  }
  return given;
}
