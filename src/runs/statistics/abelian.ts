// What one species and mixtures share: each half turn of a pair gives a phase, and the phases commute.
import { particleCount } from '../../combinatorics/partitions';
import type { Numbers } from '../../combinatorics/species';
import { MAX_PARTICLES } from '../../engine/problem';
import { cycleMixtureOf, type PathIntegral } from '../../engine/statistics';
import { isLinked, isOneSpecies } from '../../engine/symmetry';
import { exactG } from '../../theory/exact';
import { idealVirial } from '../../theory/exclusion';
import { coupledAlpha, isWhole } from '../../values/angles';
import { defaultAlphas } from './grid';
import type { Species } from './kind';

/** An α at which no coupling but 0 is whole. */
const GENERAL_ALPHA = Math.SQRT1_2 / 2;

function formulaOf(
  integral: PathIntegral,
  multiple: number,
): ((alpha: number) => number) | undefined {
  const { partition } = integral;
  if (!isLinked(integral, multiple === 0 ? 0 : GENERAL_ALPHA)) return () => 0;
  if (exactG(partition, 0) === undefined) return undefined;
  const { masses } = cycleMixtureOf(integral);
  const isPair = partition.length === 2 && partition[0] === 1;
  if (isPair) return (alpha) => (exactG(partition, alpha)! * (1 / masses[0] + 1 / masses[1])) / 2;
  return isOneSpecies(integral) ? (alpha) => exactG(partition, alpha)! : undefined;
}

/** The inversion of the series would leave 10⁻¹⁷ where this closed form gives 0. */
function idealVirialOf(
  { coupling, masses }: Species,
  numbers: Numbers,
  alpha: number,
  flavours: number,
): number | undefined {
  const n = particleCount(numbers);
  const a = numbers.indexOf(n);
  if (n === 0 || a < 0 || !isWhole(coupling[a][a], alpha)) return undefined;
  const sign = coupledAlpha(coupling[a][a], alpha) < 0.5 ? 1 : -1;
  return idealVirial(n, sign / flavours / masses[a]);
}

export const ABELIAN = {
  mostParticles: MAX_PARTICLES,
  usualEstimator: 'smooth' as const,
  dimensionOf: (): number => 1,
  defaultAlphas: ({ coupling }: Species): number[] => defaultAlphas(coupling),
  angles: { thermal: 'abelian', levels: 'signed' } as const,
  abelianAlphaOf: (_: unknown, alpha: number): number => Math.abs(alpha),
  formulaOf,
  idealVirialOf,
};
