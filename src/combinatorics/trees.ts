import { remembered } from '../values/remembered';
import { particleCount, partitionLabel, type Partition } from './partitions';

/** A tree on the cycles. Each edge joins a cycle before it to a new one. */
export interface Tree {
  edges: [parent: number, child: number][];
  /** How many labelled trees differ from it only by renaming like cycles or turning their strands. */
  count: number;
}

interface Strand {
  cycle: number;
  place: number;
}

/** Cycles that are alike have one name. */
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

/** The one or two cycles that have at most half of the tree on each of their sides. */
function centresOf(parents: readonly Strand[]): number[] {
  const count = parents.length + 1;
  const sizes = Array<number>(count).fill(1);
  for (let cycle = count - 1; ; cycle--) {
    // All that hangs from this cycle comes after it, so its size is known.
    if (2 * sizes[cycle] > count) return [cycle];
    const parent = parents[cycle - 1].cycle;
    if (2 * sizes[cycle] === count) return [cycle, parent];
    sizes[parent] += sizes[cycle];
  }
}

/** The same text for any two trees that are alike. */
function shapeOf({ cycles, parents }: GrownTree): string {
  const describe = (cycle: number, start: number, from: number): string => {
    const { length, name } = cycles[cycle];
    let text = `(${name}`;
    for (let step = 0; step < length; step++) {
      const place = (start + step) % length;
      const joined: string[] = [];
      for (let child = cycle + 1; child < cycles.length; child++) {
        const parent = parents[child - 1];
        const hangsHere = parent.cycle === cycle && parent.place === place;
        if (hangsHere && child !== from) joined.push(describe(child, 0, cycle));
      }
      const above = cycle > 0 && place === 0 ? parents[cycle - 1] : undefined;
      if (above && above.cycle !== from) joined.push(describe(above.cycle, above.place, cycle));
      text += `,${joined.length > 1 ? joined.sort().join('') : (joined[0] ?? '')}`;
    }
    return `${text})`;
  };
  let least = '';
  for (const cycle of centresOf(parents)) {
    for (let start = 0; start < cycles[cycle].length; start++) {
      const text = describe(cycle, start, -1);
      if (least === '' || text < least) least = text;
    }
  }
  return least;
}

function leafCount({ cycles, parents }: GrownTree): number {
  const degree = (cycle: number): number =>
    parents.filter((parent) => parent.cycle === cycle).length + (cycle > 0 ? 1 : 0);
  return cycles.filter((_, cycle) => degree(cycle) === 1).length;
}

/** Adds each kind of cycle as a leaf. That reaches a labelled tree once for each of its leaves. */
function growOnce(all: readonly Cycle[]): GrownTree[] {
  if (all.length === 1) return [{ cycles: [...all], parents: [], count: 1 }];
  const trees = new Map<string, GrownTree>();
  const names = all.map(({ name }) => name);
  for (const name of new Set(names.toReversed())) {
    const leaf = all[names.indexOf(name)];
    const ways = leaf.length * names.filter((other) => other === name).length;
    for (const smaller of grow(all.toSpliced(names.indexOf(name), 1))) {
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
  return [...trees.values()];
}

/** The partitions of a run share their smaller trees. */
const grow = remembered(growOnce, (all) =>
  all.map(({ length, name }) => `${length}:${name}`).join(),
);

/** The ends of an edge are numbered through the strands of all the cycles. */
function treesOn(all: readonly Cycle[]): Tree[] {
  const lengths = all.map(({ length }) => length);
  return grow(all).map(({ cycles, parents, count }) => {
    const firstStrand = cycles.map(({ name }, k) => {
      const before = cycles.slice(0, k).filter((other) => other.name === name).length;
      const place = all.findIndex((other) => other.name === name) + before;
      return particleCount(lengths.slice(0, place));
    });
    return {
      edges: parents.map(({ cycle, place }, k) => [firstStrand[cycle] + place, firstStrand[k + 1]]),
      count,
    };
  });
}

function cyclesOf(partition: Partition, species?: readonly number[]): Cycle[] {
  return partition.map((length, c) => ({
    length,
    name: partitionLabel([length], species && [species[c]]),
  }));
}

/** One tree of each kind, between strands. Their counts add up to N^(ν−2) Π L, or to 1 for a single cycle. */
export function strandTrees(partition: Partition, species?: readonly number[]): Tree[] {
  return treesOn(cyclesOf(partition, species));
}

/** The same between whole cycles. An edge counts once for each pair of strands that it could join. */
export function cycleTrees(partition: Partition, species?: readonly number[]): Tree[] {
  const points = cyclesOf(partition, species).map(({ name }) => ({ length: 1, name }));
  return treesOn(points).map(({ edges, count }) => ({
    edges,
    count: edges.reduce((ways, [c, d]) => ways * partition[c] * partition[d], count),
  }));
}
