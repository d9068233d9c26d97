import { pairCount, pairIndex, type Partition } from './partitions';

/** A graph on the cycles, up to renaming cycles of equal length. */
export interface Diagram {
  /** Its lines between cycles, which are lettered in order: "ab ac". */
  label: string;
  lines: [number, number][];
  count: number;
  /** Each labelled graph, with a bit for each pair of cycles. */
  labellings: number[];
}

/** Every order of the cycles that leaves each length in its place. */
export function renamings(partition: Partition, chosen: number[] = []): number[][] {
  if (chosen.length === partition.length) return [chosen];
  return partition.flatMap((length, cycle) =>
    length === partition[chosen.length] && !chosen.includes(cycle)
      ? renamings(partition, [...chosen, cycle])
      : [],
  );
}

function linesOf(graph: number, cycles: number): [number, number][] {
  const lines: [number, number][] = [];
  for (let i = 0; i < cycles; i++) {
    for (let j = i + 1; j < cycles; j++) if (graph & (1 << pairIndex(i, j))) lines.push([i, j]);
  }
  return lines;
}

export function isConnected({ lines }: Diagram, cycles: number): boolean {
  const reached = new Set([0]);
  for (const cycle of reached) {
    for (const line of lines) if (line.includes(cycle)) line.forEach((end) => reached.add(end));
  }
  return reached.size === cycles;
}

/** The diagrams of F_P in the paper's order: most lines first. */
export function allDiagrams(partition: Partition): Diagram[] {
  const orders = renamings(partition);
  const seen = new Set<number>();
  const diagrams: Diagram[] = [];
  for (let graph = 0; graph < 1 << pairCount(partition.length); graph++) {
    if (seen.has(graph)) continue;
    const lines = linesOf(graph, partition.length);
    const renamed = orders.map((to) =>
      lines.reduce(
        (bits, [i, j]) => bits | (1 << pairIndex(Math.min(to[i], to[j]), Math.max(to[i], to[j]))),
        0,
      ),
    );
    const labellings = [...new Set(renamed)];
    labellings.forEach((labelled) => seen.add(labelled));
    const label = lines.map((line) => line.map((cycle) => 'abcdefgh'[cycle]).join('')).join(' ');
    diagrams.push({ label: label || 'no line', lines, count: labellings.length, labellings });
  }
  return diagrams.sort((a, b) => b.lines.length - a.lines.length);
}

/** The diagrams of G_P. Run files store them in this order. */
export function connectedDiagrams(partition: Partition): Diagram[] {
  return allDiagrams(partition).filter((diagram) => isConnected(diagram, partition.length));
}
