// The names of trial states, and the ways in which two of them can be alike.
import { populationsOf, sectorOf, type Family, type Orbital } from '../../../engine/trial/state';
import { stretchesOf } from '../../../values/list';
import type { Shape } from './search';

/** A state that the search could try. */
export interface Proposal extends Shape {
  /** A guess at how far its energy lies above that of the state that suggested it. */
  excess: number;
}

/** The p of the orbitals in each Landau level, ascending. */
export function levelsOf(orbitals: readonly Orbital[]): number[][] {
  const levels: number[][] = [];
  for (const { p, n } of orbitals) (levels[n] ??= []).push(p);
  return Array.from(levels, (level = []) => level.sort((a, b) => a - b));
}

export const hasNoGap = (level: readonly number[]): boolean => level.every((p, k) => p === k);

/** As in "{0-4,6}". */
function gappedText(level: readonly number[]): string {
  const all = Array.from({ length: level.at(-1)! + 1 }, (_, p) => p);
  const stretches = stretchesOf(all, (p) => level.includes(p));
  return `{${stretches.map((ps) => (ps.length > 1 ? `${ps[0]}-${ps.at(-1)}` : ps[0]))}}`;
}

/** "9,3" has 9 orbitals in the lowest Landau level, and 3 in the next. A level with a gap lists its p. */
export function fillingText(orbitals: readonly Orbital[]): string {
  return levelsOf(orbitals)
    .map((level) => (hasNoGap(level) ? level.length : gappedText(level)))
    .join();
}

export function nameOf({ family, vortices }: Shape): string {
  if (family.kind === 'determinants')
    return `determinant ${family.orbitals.map(fillingText).join('/')}`;
  const { totalDegree, populations } = family;
  const words = ['condensate'];
  if (populations.length > 1) words.push(populations.join('/'));
  if (totalDegree !== null) words.push(`m=${totalDegree}`);
  if (vortices) words.push(`vortices ${vortices.centre}+${vortices.ring}`);
  return words.join(' ');
}

/** Whether it is a condensate of several flavours. Those converge slowly, and have no good start. */
export function isMixedCondensate(family: Family): boolean {
  return family.kind === 'condensates' && family.populations.length > 1;
}

/** A mixed condensate is worth another try once it can start with more products. */
export function sizeOf({ family }: Shape): number {
  return family.kind === 'condensates' && isMixedCondensate(family) ? family.products : 1;
}

/** States of one group can start from each other's learned functions. */
export function groupKey({ family }: Shape): string {
  return `${family.kind} ${populationsOf({ family }).length}`;
}

/** States of one sector approximate the same level. */
export function sectorKey({ family }: Shape): string {
  return `${populationsOf({ family })} ${sectorOf({ family })}`;
}

/** As equal as they can be, largest first. */
export function evenPopulations(particles: number, flavours: number): number[] {
  return Array.from({ length: flavours }, (_, k) => Math.ceil((particles - k) / flavours));
}
