// What tables and figures call a sector.
import type { AnyLevelsResult } from '../../methods/twisted/types';
import { MAX_LEVEL, type ModelName } from '../../theory/models';
import { fractionText, ratioText } from '../../values/number';

export type Entry = AnyLevelsResult['groundState'][number];

/** The total charges of the models that are known by them, by twice the total spin. */
const CHARGES: Partial<Record<ModelName, string[]>> = {
  ising: ['1', 'σ', 'ψ'],
  fibonacci: ['1', 'τ', 'τ', '1'],
};

/** The L of non-abelian anyons at α = 0 is a fraction, with no larger denominator than this. */
const LARGEST_DENOMINATOR = 4 * (MAX_LEVEL + 2);
/** An L with more characters may be such a fraction, rounded. */
const LONG_MOMENTUM = 12;

/** What tells the sectors of one L apart, if anything does. */
export function labelNameOf({
  flavours,
  options: { model },
}: AnyLevelsResult): 'charge' | 'spin' | 'multiplet' | undefined {
  if (model) return CHARGES[model] ? 'charge' : 'spin';
  return flavours > 1 ? 'multiplet' : undefined;
}

/** Such as [2,1], τ or 1/2. Undefined for a ground state whose sector is undecided. */
export function labelOf(entry: Entry, { options: { model } }: AnyLevelsResult): string | undefined {
  if ('multiplet' in entry) return entry.multiplet ? `[${entry.multiplet.join()}]` : undefined;
  if (entry.totalSpin === null) return undefined;
  return CHARGES[model!]?.[2 * entry.totalSpin] ?? ratioText(entry.totalSpin);
}

export function momentumText(L: number): string {
  const text = fractionText(L);
  return text.length > LONG_MOMENTUM ? ratioText(L, LARGEST_DENOMINATOR) : text;
}
