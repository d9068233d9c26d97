import { splitsOf } from './blocks';
import { connectedDiagrams } from './diagrams';
import { cyclesOfParticles, pairIndex, partitionLabel, type Partition } from './partitions';

/** G_P as a whole, each of its connected diagrams apart, or the line between two cycles. */
export type Integrand = 'connected' | 'diagrams' | 'line';

/** An integrand Σ coefficient × e^(−iθQ). Each key has a bit for each particle pair that Q sums. */
export type Terms = Map<number, number>;

export interface Observable {
  label: string;
  terms: Terms;
}

/** The particle pairs inside the cycles, and those that join each pair of cycles. */
export function pairMasks(partition: Partition): { inside: number; links: number[] } {
  const cycleOf = cyclesOfParticles(partition);
  const links: number[] = [];
  let inside = 0;
  for (let j = 1; j < cycleOf.length; j++) {
    for (let i = 0; i < j; i++) {
      const bit = 1 << pairIndex(i, j);
      if (cycleOf[i] === cycleOf[j]) inside |= bit;
      else links[pairIndex(cycleOf[i], cycleOf[j])] |= bit;
    }
  }
  return { inside, links };
}

/** The connected part. Each term has the pairs that lie within a block of cycles. */
function connectedTerms(partition: Partition): Terms {
  const { inside, links } = pairMasks(partition);
  const pairsWithin = (block: number): number => {
    let pairs = 0;
    for (let d = 1; d < partition.length; d++) {
      for (let c = 0; c < d; c++)
        if ((block >> c) & (block >> d) & 1) pairs |= links[pairIndex(c, d)];
    }
    return pairs;
  };
  return new Map(
    splitsOf(partition.length).map(({ blocks, coefficient }) => [
      blocks.reduce((pairs, block) => pairs | pairsWithin(block), inside),
      coefficient,
    ]),
  );
}

/** Expands Σ Π (e − 1) over the lines of labelled graphs, given as masks over pairs of cycles. */
function graphTerms(graphs: readonly number[], inside: number, links: readonly number[]): Terms {
  const coefficients = new Int32Array(1 << links.length);
  for (const graph of graphs) coefficients[graph] = 1;
  links.forEach((_, link) => {
    for (let graph = 0; graph < coefficients.length; graph++) {
      if (graph & (1 << link)) coefficients[graph ^ (1 << link)] -= coefficients[graph];
    }
  });
  const terms: Terms = new Map();
  coefficients.forEach((coefficient, graph) => {
    if (coefficient === 0) return;
    const mask = links.reduce(
      (sum, pairs, link) => (graph & (1 << link) ? sum | pairs : sum),
      inside,
    );
    terms.set(mask, coefficient);
  });
  return terms;
}

/** What the kernel sums. A diagram includes its labelling count, so the diagrams add up to G_P. */
export function observablesOf(partition: Partition, integrand: Integrand): Observable[] {
  const label = partitionLabel(partition);
  if (integrand === 'connected') return [{ label, terms: connectedTerms(partition) }];
  const { inside, links } = pairMasks(partition);
  if (integrand === 'line') return [{ label, terms: graphTerms([1], 0, links) }];
  return connectedDiagrams(partition).map((diagram) => ({
    label: diagram.label,
    terms: graphTerms(diagram.labellings, inside, links),
  }));
}
