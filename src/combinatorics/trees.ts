import type { Partition } from './partitions';

/** A tree on the cycles. Each edge joins a strand of a cycle before it to a strand of a new one. */
export interface StrandTree {
  edges: [parent: number, child: number][];
  /** How many labelled trees differ from it only by renaming cycles or turning their strands. */
  count: number;
}

interface Strand {
  cycle: number;
  place: number;
}

/** Cycle k + 1 hangs by its strand 0 from `parents[k]`. */
interface GrownTree {
  lengths: number[];
  parents: Strand[];
  count: number;
}

/** The same text for any two trees that are alike. */
function shapeOf({ lengths, parents }: GrownTree): string {
  const neighbours = lengths.map((length) => Array.from({ length }, (): Strand[] => []));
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
    return `(${[...strands.slice(place), ...strands.slice(0, place)].join()})`;
  };
  return neighbours
    .flatMap((strands, cycle) => strands.map((_, place) => describe({ cycle, place }, -1)))
    .sort()[0];
}

function leafCount({ lengths, parents }: GrownTree): number {
  const degree = (cycle: number): number =>
    parents.filter((parent) => parent.cycle === cycle).length + (cycle > 0 ? 1 : 0);
  return lengths.filter((_, cycle) => degree(cycle) === 1).length;
}

/** Adds each kind of cycle as a leaf. That reaches a labelled tree once for each of its leaves. */
function grow(partition: Partition, known: Map<string, GrownTree[]>): GrownTree[] {
  if (partition.length === 1) return [{ lengths: [...partition], parents: [], count: 1 }];
  const cached = known.get(partition.join());
  if (cached) return cached;
  const trees = new Map<string, GrownTree>();
  for (const length of new Set(partition.toReversed())) {
    const ways = length * partition.filter((other) => other === length).length;
    for (const smaller of grow(partition.toSpliced(partition.indexOf(length), 1), known)) {
      smaller.lengths.forEach((strands, cycle) => {
        for (let place = 0; place < strands; place++) {
          const tree: GrownTree = {
            lengths: [...smaller.lengths, length],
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
  known.set(partition.join(), [...trees.values()]);
  return [...trees.values()];
}

/** One tree of each kind. Their counts add up to N^(ν−2) Π L, or to 1 for a single cycle. */
export function strandTrees(partition: Partition): StrandTree[] {
  return grow(partition, new Map()).map(({ lengths, parents, count }) => {
    const firstParticle = lengths.map(
      (length, cycle) =>
        lengths.reduce((sum, other) => sum + (other > length ? other : 0), 0) +
        length * lengths.slice(0, cycle).filter((other) => other === length).length,
    );
    return {
      edges: parents.map(({ cycle, place }, k) => [
        firstParticle[cycle] + place,
        firstParticle[k + 1],
      ]),
      count,
    };
  });
}
