// The species of a mixture, from and to text.
import { InputError, refuse } from './errors';
import { labelText, withoutMinusZero, roundedTo } from './number';
import { isList, numberOf, parseList, parsePartition, wholeNumberOf } from './parse';

export const SPECIES_NAMES = 'abcd';
export const MAX_SPECIES = SPECIES_NAMES.length;
export const MAX_COUPLING = 100;
/** The largest for which the error bars and the end of the series have been checked. */
export const MAX_MASS_RATIO = 10;
const MASS_RANGE = 1e6;

export type Matrix = readonly (readonly number[])[];

function parseRow(name: string, value: unknown, most: number): number[] {
  const check = (number: number, item: unknown): number => {
    const whole = wholeNumberOf(number);
    if (Math.abs(whole) <= most) return whole;
    return refuse(name, `made of integers from -${most} to ${most}`, item);
  };
  const row = parseList(name, value, numberOf, check, { item: 'made of integers such as 2 or -1' });
  if (row.length <= MAX_SPECIES) return row;
  throw new InputError(
    `a mixture has up to ${MAX_SPECIES} species, and ${name} names ${row.length}`,
  );
}

/** The coupling that these charges give. */
export function parseCharges(value: unknown): Matrix {
  const charges = parseRow('charges', value, Math.sqrt(MAX_COUPLING));
  return charges.map((first) => charges.map((second) => withoutMinusZero(first * second)));
}

function rowTextsOf(matrix: string): string[] {
  const withSemicolons = matrix.replace(/\]\s*,?\s*\[/g, ';');
  return withSemicolons.replace(/[[\]]|;\s*$/g, '').split(';');
}

/** Takes "1,2;2,1", "[[1,2],[2,1]]", or a list of rows. */
export function parseCoupling(value: unknown): Matrix {
  const given = typeof value === 'string' ? rowTextsOf(value) : value;
  const rows = isList(given) ? given : [given];
  if (rows.length === 0 || rows.length > MAX_SPECIES) {
    throw new InputError(
      `a mixture has 1 to ${MAX_SPECIES} species, and coupling has ${rows.length} rows`,
    );
  }
  const matrix = Array.from(rows, (row) => parseRow('coupling', row, MAX_COUPLING));
  if (matrix.some((row) => row.length !== matrix.length)) {
    refuse('coupling', 'a square matrix, with ";" between its rows, such as "1,2;2,1"', value);
  }
  matrix.forEach((row, a) => {
    const b = row.findIndex((entry, other) => entry !== matrix[other][a]);
    if (b < 0) return;
    throw new InputError(
      `coupling must be symmetric, but row ${a + 1} has ${row[b]} in column ${b + 1} and row ${b + 1} has ${matrix[b][a]} in column ${a + 1}`,
    );
  });
  return matrix;
}

export function parseMasses(value: unknown): number[] {
  const check = (mass: number, item: unknown): number => {
    if (!(mass > 0)) refuse('masses', 'positive numbers', item);
    if (mass < 1 / MASS_RANGE || mass > MASS_RANGE) refuse('masses', 'from 1e-6 to 1e6', item);
    return mass;
  };
  const masses = parseList('masses', value, numberOf, check, { isCounted: true });
  const ratio = roundedTo(12, Math.max(...masses) / Math.min(...masses));
  if (ratio <= MAX_MASS_RATIO) return masses;
  throw new InputError(
    `the mass ratio ${labelText(ratio)} is past ${MAX_MASS_RATIO}, the largest that has been tested`,
  );
}

/** Takes all that `parsePartition` does, and 2a+1b or 2a1b. `species` is there if a cycle names one. */
export function parseCycles(
  value: unknown,
  least: number,
  most: number,
): { partition: number[]; species?: number[] } {
  const text =
    Array.isArray(value) && value.length <= most && value.every((part) => typeof part === 'string')
      ? value.join('+')
      : value;
  if (typeof text !== 'string' || !/\d[a-z]/i.test(text)) {
    return { partition: parsePartition(value, least, most) };
  }
  const cycles = text.toLowerCase().replace(/[+,\s()[\]]/g, '');
  if (!new RegExp(`^(\\d[${SPECIES_NAMES}])+$`).test(cycles)) {
    const allowed = 'cycle lengths such as 2+1, or each with a species from a to d, such as 2a+1b';
    refuse('partition', allowed, value);
  }
  const sorted = cycles
    .match(/../g)!
    .sort((x, y) => Number(y[0]) - Number(x[0]) || x.localeCompare(y, 'en'));
  return {
    partition: parsePartition(sorted.map(([length]) => length).join('+'), least, most),
    species: sorted.map(([, name]) => SPECIES_NAMES.indexOf(name)),
  };
}
