import { join } from 'node:path';
import { partitionLabel } from '../combinatorics/partitions';
import { drawDiagrams, MAX_DRAWN_PARTICLES, type DrawnDiagram } from '../report/figures/diagrams';
import { parsePartition, type NumericList } from '../values/parse';
import { writeOutput, type Path } from '../values/paths';
import { DIAGRAMS_OPTIONS } from './options/commands';
import { readCall } from './options/shared';

/**
 * Which diagrams to draw, and where.
 * @example
 * const options: DiagramsOptions = { disconnected: true, out: 'diagrams' };
 */
export interface DiagramsOptions {
  /** Adds the disconnected diagrams, which belong to F_P but not to G_P. */
  disconnected?: boolean;
  /** A folder for the SVG files. */
  out?: Path;
}

/**
 * The diagrams of one partition.
 * @example
 * const { diagrams: all }: DiagramsResult = await diagrams([2, 1, 1]);
 * console.log(all.map(({ label, count }) => `${count} × ${label}`));
 */
export interface DiagramsResult {
  partition: string;
  /** The connected ones first, and those with most lines first. */
  diagrams: DrawnDiagram[];
  /** The sum of them all, with the counts as coefficients. */
  svg: string;
  /** What was written to `out`: the sum, then each diagram. */
  files: string[];
}

/**
 * Lists and draws the diagrams of a partition of up to 6 particles.
 * @example
 * const { svg } = await diagrams('2+1+1');
 */
export async function diagrams(
  partition: NumericList,
  options?: DiagramsOptions,
): Promise<DiagramsResult> {
  const cycles = parsePartition(partition, 1, MAX_DRAWN_PARTICLES);
  const { disconnected = false, out } = readCall(options, DIAGRAMS_OPTIONS);
  const { drawn, svg } = drawDiagrams(cycles, disconnected);
  const name = `${disconnected ? 'F' : 'G'}${partitionLabel(cycles)}`;
  const pictures = [svg, ...drawn.map((one) => one.svg)];
  const files = out ? pictures.map((_, k) => join(out, `${name}${k > 0 ? `-${k}` : ''}.svg`)) : [];
  for (const [k, file] of files.entries()) await writeOutput(file, pictures[k]);
  return { partition: cycles.join('+'), diagrams: drawn, svg, files };
}
