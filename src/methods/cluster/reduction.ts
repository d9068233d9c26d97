// What is left of a path integral without the factors that only scale it.
//
// A common factor of the masses scales G, and one of the couplings multiplies α. Neither the sign of
// all couplings nor the names of the species matter.
import { renamings } from '../../combinatorics/diagrams';
import { mixedPartition, type MixedPartition } from '../../combinatorics/species';
import type { CycleMixture } from '../../systems/statistics/cycles';
import type { Species } from '../../systems/statistics/kind';
import { commonFactor } from '../../values/integers';
import { roundedTo, withoutMinusZero } from '../../values/number';

/** G(α) is `scale` times the G of `mixture` at `multiple` × α. */
export function reduced(
  { partition, species }: MixedPartition,
  { coupling, masses }: Species,
): { mixture: CycleMixture; multiple: number; scale: number } {
  const hasPairs = (c: number, d: number): boolean => c !== d || partition[c] > 1;
  const ofCycles = species.map((a, c) =>
    species.map((b, d) => (hasPairs(c, d) ? coupling[a][b] : 0)),
  );
  const multiple = ofCycles.flat().reduce(commonFactor, 0);
  const unit = multiple * Math.sign(ofCycles.flat().find(Boolean) ?? 1);
  const lightest = Math.min(...species.map((a) => masses[a]));
  // Particles with no coupling at all are those of coupling 1 at α = 0. Run files name them so.
  const reducedEntry = (c: number, d: number): number =>
    unit === 0 ? Number(hasPairs(c, d)) : withoutMinusZero(ofCycles[c][d] / unit);
  const mixture = {
    species,
    coupling: ofCycles.map((row, c) => row.map((_, d) => reducedEntry(c, d))),
    masses: species.map((a) => roundedTo(12, masses[a] / lightest)),
  };
  return { mixture, multiple, scale: lightest ** (1 - partition.length) };
}

/** The same text for two partitions that differ only by the names of their species. */
export function shapeOf({ partition, species }: MixedPartition, gas: Species): string {
  const present = [...new Set(species)];
  const shapes = renamings(present.map(() => 1)).map((ranks) => {
    const order = ranks.map((rank) => present[rank]);
    const renamed = mixedPartition(
      partition.map((length, c) => [length, order.indexOf(species[c])]),
    );
    const { coupling, masses } = reduced(
      { partition, species: renamed.species.map((rank) => order[rank]) },
      gas,
    ).mixture;
    return JSON.stringify([partition, coupling, masses]);
  });
  return shapes.sort()[0];
}
