import { particleCount, partitionLabel, type Partition } from './partitions';

/** A tree on the cycles. Each edge joins a strand of a cycle before it to a strand of a new one. */
export interface StrandTree {
  edges: [parent: number, child: number][];
  /** How many labelled trees differ from it only by renaming like cycles or turning their strands. */
  count: number;
}

interface Strand {
  cycle: number;
  place: number;
}

/** Cycles that are alike share one of these. */
interface Cycle {
  length: number;
  name: string;
}

/** Cycle k + 1 hangs by its strand 0 from `parents[k]`. */
interface GrownTree {
  cycles: Cycle[];
  parents: Strand[];
  count: number;
}

/** The same text for any two trees that are alike. */
function shapeOf({ cycles, parents }: GrownTree): string {
  const neighbours = cycles.map(({ length }) => Array.from({ length }, (): Strand[] => []));
  parents.forEach((parent, k) => {
    neighbours[parent.cycle][parent.place].push({ cycle: k + 1, place: 0 });
    neighbours[k + 1][0].push(parent);
  });
  const describe = ({ cycle, place }: Strand, from: number): string => {
    const strands = neighbours[cycle].map((joined) =>
      joined
        .filter((other) => other.cycle !== from)
        .map((other) => describe(other, cycle))
        .sort()
        .join(''),
    );
    return `(${cycles[cycle].name}${[...strands.slice(place), ...strands.slice(0, place)].join()})`;
  };
  return neighbours
    .flatMap((strands, cycle) => strands.map((_, place) => describe({ cycle, place }, -1)))
    .sort()[0];
}

function leafCount({ cycles, parents }: GrownTree): number {
  const degree = (cycle: number): number =>
    parents.filter((parent) => parent.cycle === cycle).length + (cycle > 0 ? 1 : 0);
  return cycles.filter((_, cycle) => degree(cycle) === 1).length;
}

/** Adds each kind of cycle as a leaf. That reaches a labelled tree once for each of its leaves. */
function grow(all: readonly Cycle[], known: Map<string, GrownTree[]>): GrownTree[] {
  if (all.length === 1) return [{ cycles: [...all], parents: [], count: 1 }];
  const key = all.map(({ name }) => name).join();
  const cached = known.get(key);
  if (cached) return cached;
  const trees = new Map<string, GrownTree>();
  for (const leaf of new Set(all.toReversed())) {
    const ways = leaf.length * all.filter((other) => other === leaf).length;
    for (const smaller of grow(all.toSpliced(all.indexOf(leaf), 1), known)) {
      smaller.cycles.forEach(({ length }, cycle) => {
        for (let place = 0; place < length; place++) {
          const tree: GrownTree = {
            cycles: [...smaller.cycles, leaf],
            parents: [...smaller.parents, { cycle, place }],
            count: 0,
          };
          const shape = shapeOf(tree);
          if (!trees.has(shape)) trees.set(shape, tree);
          trees.get(shape)!.count += ways * smaller.count;
        }
      });
    }
  }
  for (const tree of trees.values()) tree.count /= leafCount(tree);
  known.set(key, [...trees.values()]);
  return [...trees.values()];
}

/** One tree of each kind. Their counts add up to N^(ν−2) Π L, or to 1 for a single cycle. */
export function strandTrees(partition: Partition, species?: readonly number[]): StrandTree[] {
  const each = partition.map((length, c) => ({
    length,
    name: partitionLabel([length], species && [species[c]]),
  }));
  const all = each.map(({ name }) => each.find((cycle) => cycle.name === name)!);
  return grow(all, new Map()).map(({ cycles, parents, count }) => {
    const firstParticle = cycles.map((cycle, k) => {
      const place =
        all.indexOf(cycle) + cycles.slice(0, k).filter((other) => other === cycle).length;
      return particleCount(partition.slice(0, place));
    });
    return {
      edges: parents.map(({ cycle, place }, k) => [
        firstParticle[cycle] + place,
        firstParticle[k + 1],
      ]),
      count,
    };
  });
}
