// Partition functions at a finite area, in λ². All but `oneParticleZ` take Z₁ = area, as the paper does.
import { clusterWeight } from '../combinatorics/cluster';
import { clusterFromZ, evaluate, fFromG, gFromF, zFromCluster } from '../combinatorics/expansions';
import { partitionsOf, type Partition } from '../combinatorics/partitions';

type ByPartition = (partition: Partition) => number;

/** Z₁ in a periodic square, by whichever of the paper's two sums converges faster. */
export function oneParticleZ(area: number): number {
  const rate = Math.PI * Math.max(area, 1 / area);
  let sum = 1;
  for (let n = 1; n <= 4; n++) sum += 2 * Math.exp(-rate * n ** 2);
  return Math.max(area, 1) * sum ** 2;
}

export function fAtArea(partition: Partition, area: number, G: ByPartition): number {
  return evaluate(fFromG(partition), (block) => G(block) * area) / area ** partition.length;
}

export function gAtArea(partition: Partition, area: number, F: ByPartition): number {
  return evaluate(gFromF(partition), (block) => F(block) * area ** block.length) / area;
}

export function zAtArea(n: number, area: number, G: ByPartition): number {
  const b = (k: number): number =>
    partitionsOf(k).reduce((sum, P) => sum + clusterWeight(P).valueOf() * G(P), 0);
  return evaluate(zFromCluster(n), (k) => area * b(k));
}

export function clusterAtArea(n: number, area: number, Z: (n: number) => number): number {
  return evaluate(clusterFromZ(n), Z) / area;
}
