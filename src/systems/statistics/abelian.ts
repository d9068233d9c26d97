// What one species and mixtures share: each half turn of a pair gives a phase, and the phases commute.
import { multipletsOf } from '../../combinatorics/multiplets';
import { particleCount } from '../../combinatorics/partitions';
import type { Numbers } from '../../combinatorics/species';
import { exactG } from '../../theory/exact';
import { idealVirial } from '../../theory/exclusion';
import { hasLandauLevel } from '../../theory/sectors/landau';
import { flavouredPairSpectrum } from '../../theory/trap/exact';
import { coupledAlpha, foldAlpha, isWhole } from '../../values/angles';
import type { Statistics } from '../system';
import { isLinked, isOneSpecies, type CycleMixture, type PathIntegral } from './cycles';
import { defaultAlphas } from './grid';
import type { Formula, Species, StatisticsKind } from './kind';
import { MIRROR } from './symmetry';

/** An α at which no coupling but 0 is whole. */
const GENERAL_ALPHA = Math.SQRT1_2 / 2;

function formulaOf(
  { partition }: PathIntegral,
  cycles: CycleMixture,
  multiple: number,
): Formula | undefined {
  if (!isLinked(cycles, multiple === 0 ? 0 : GENERAL_ALPHA)) return () => 0;
  if (exactG(partition, 0) === undefined) return undefined;
  const { masses } = cycles;
  const isPair = partition.length === 2 && partition[0] === 1;
  if (isPair) return (alpha) => (exactG(partition, alpha)! * (1 / masses[0] + 1 / masses[1])) / 2;
  return isOneSpecies(partition, cycles) ? (alpha) => exactG(partition, alpha)! : undefined;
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
  qualifierOf: () => '',
  dimensionOf: () => 1,
  symmetry: MIRROR,
  defaultAlphas: ({ coupling }) => defaultAlphas(coupling),
  angles: { thermal: 'abelian', levels: 'signed' },
  abelianAlphaOf: (_, alpha) => Math.abs(alpha),
  pairAlphasOf: (_, { coupling }, alpha) => coupling.flat().map((entry) => entry * alpha),
  isFixedAt(cycles, alpha, isOdd) {
    const folded = foldAlpha(alpha);
    return folded === 0 || (folded === 0.5 && isOdd) || !isLinked(cycles, alpha);
  },
  formulaOf,
  idealVirialOf,
  pairSpectrumOf: (_, ...state) => flavouredPairSpectrum(...state),
  multipletsOf: (_, particles, flavours) =>
    multipletsOf(particles, flavours).map((multiplet) => [multiplet, 0]),
  pairStatisticsOf: (_, alpha) => ({ symmetric: alpha, antisymmetric: alpha + 1 }),
  hasLandauLevel: (_, ...sector) => hasLandauLevel(...sector),
} satisfies Partial<StatisticsKind<Statistics>>;
