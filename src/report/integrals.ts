// The path integrals of a run, each with what the paper expects of it.
import { connectedDiagrams } from '../combinatorics/diagrams';
import { partitionLabel, type Partition } from '../combinatorics/partitions';
import { byPartition } from '../paths/tally';
import { EMPIRICAL_FITS } from '../theory/empirical';
import { exactG } from '../theory/exact';
import { polynomialG } from '../theory/exclusion';
import type { Picker, Study } from './study';
import { subscript } from './symbols';

export type Formula = (alpha: number) => number;

export interface DescribedIntegral {
  /** In ASCII: "G211", "line21", "tree111". */
  name: string;
  symbol: string;
  description: string;
  pick: Picker;
  /** What is subtracted before the integral is drawn. */
  baseline?: { symbol: string; meaning: string; at: Formula };
  /** The paper's fit to what is then left. */
  remainder?: Formula;
  /** Set where the paper gives baseline + remainder as the integral's value. */
  claimedAs?: 'exact' | 'fit';
}

const FITS: Partial<Record<string, Formula>> = EMPIRICAL_FITS;

function asFitted(name: string): Partial<DescribedIntegral> | undefined {
  const at = FITS[name];
  return at && { baseline: { symbol: 'fit', meaning: 'the paper’s fit', at }, claimedAs: 'fit' };
}

function wholeIntegral(partition: Partition): DescribedIntegral {
  const label = partitionLabel(partition);
  const name = `G${label}`;
  const isCycle = partition.length === 1;
  const isExact = exactG(partition, 0) !== undefined;
  return {
    name,
    symbol: `${isCycle ? 'F' : 'G'}${subscript(label)}`,
    description: isCycle
      ? `The cycle of ${label} particles`
      : `The connected integral of ${partition.join('+')}`,
    pick: (result) => result.G[label],
    baseline: {
      symbol: isExact ? 'polynomial' : `G̃${subscript(label)}`,
      meaning: isExact ? 'its exact polynomial' : 'its polynomial approximation',
      at: (alpha) => polynomialG(partition, alpha),
    },
    remainder: FITS[name],
    claimedAs: isExact ? 'exact' : FITS[name] && 'fit',
  };
}

function lineIntegral(partition: Partition): DescribedIntegral {
  const label = partitionLabel(partition);
  const [first, second] = partition;
  return {
    name: `line${label}`,
    symbol: `G${subscript(label)}ˡⁱⁿᵉ`,
    description: `One line between cycles of lengths ${first} and ${second}`,
    pick: (result) => result.line?.[label],
    baseline: {
      symbol: `${first * second > 1 ? first * second : ''}G₁₁`,
      meaning: 'its lowest order',
      at: (alpha) => first * second * alpha * (alpha - 1),
    },
    ...asFitted(`line${label}`),
  };
}

function diagramIntegrals(partition: Partition): DescribedIntegral[] {
  const whole = partitionLabel(partition);
  return connectedDiagrams(partition).map(({ label, lines, count }, k) => {
    const shape = whole === '111' ? (lines.length === 2 ? 'tree' : 'triangle') : undefined;
    const name = shape ? `${shape}${whole}` : `G${whole}-${k + 1}`;
    return {
      name,
      symbol: `G${subscript(whole)}(${shape ?? `diagram ${k + 1}`})`,
      description: `The diagram ${label} of ${partition.join('+')}${count > 1 ? `, times its ${count} labellings` : ''}`,
      pick: (result) => result.diagrams?.[label],
      ...asFitted(name),
    };
  });
}

/** The integrals that have samples. */
export function describedIntegrals({ data, result }: Study): DescribedIntegral[] {
  return [...byPartition(data.tallies).values()]
    .flatMap(([{ problem }]) => {
      const { partition, integrand } = problem;
      if (integrand === 'line') return [lineIntegral(partition)];
      const parts = integrand === 'diagrams' ? diagramIntegrals(partition) : [];
      return [wholeIntegral(partition), ...parts];
    })
    .filter(({ pick }) => pick(result) !== undefined);
}
