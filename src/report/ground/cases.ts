// The cases of a result of `ground`, each a value of N, α and g, and how they are named.
import type { GroundResult, GroundState, Pairing } from '../../methods/trial/types';
import { fractionText } from '../../values/number';
import { wordingOf } from '../statistics/table';

export const VARIABLES = ['particles', 'alpha', 'coulomb'] as const;
export const SYMBOLS = { particles: 'N', alpha: 'α', coulomb: 'g' };
export const PROFILES = ['density', 'pairDistance'] as const;

export type Variable = (typeof VARIABLES)[number];
export type Case = Record<Variable, number>;

/** The distinct values, in ascending order. */
export function valuesOf(cases: readonly Case[], variable: Variable): number[] {
  return [...new Set(cases.map((one) => one[variable]))].sort((a, b) => a - b);
}

export function varyingIn(cases: readonly Case[]): Variable[] {
  return VARIABLES.filter((variable) => valuesOf(cases, variable).length > 1);
}

export function hasCoulomb({ states }: GroundResult): boolean {
  return states.some(({ coulomb }) => coulomb !== 0);
}

export function pairingOf({ pairing }: GroundResult, state: GroundState): Pairing | undefined {
  return pairing.find((entry) => VARIABLES.every((name) => entry[name] === state[name]));
}

/** Such as "α = 1/3, g = 2". */
export function caseLabel(one: Case, variables: readonly Variable[]): string {
  return variables.map((name) => `${SYMBOLS[name]} = ${fractionText(one[name])}`).join(', ');
}

/** Such as "12 anyons in a harmonic trap at α = 1/3". It names the values that all the `cases` share. */
export function groundSubject(
  result: GroundResult,
  cases: readonly Case[] = result.states,
): string {
  const varying = varyingIn(cases);
  // A run that was stopped at once has no cases.
  const count = varying.includes('particles') || cases.length === 0 ? '' : `${cases[0].particles} `;
  const { anyons } = wordingOf({ flavours: result.flavours });
  const named: Variable[] = hasCoulomb(result) ? ['alpha', 'coulomb'] : ['alpha'];
  const shared = named.filter((variable) => valuesOf(cases, variable).length === 1);
  const at = shared.length > 0 ? ` at ${caseLabel(cases[0], shared)}` : '';
  return `${count}${anyons} in a harmonic trap${at}`;
}
