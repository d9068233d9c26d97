import { join } from 'node:path';
import { partitionsOf } from '../combinatorics/partitions';
import { claimsData, type Claim } from '../report/claims';
import { drawDiagrams } from '../report/figures/diagrams';
import { figureFiles } from '../report/figures/files';
import { pageHtml } from '../report/page/html';
import { renderTable } from '../report/text/table';
import { writeOutput } from '../values/paths';
import { contentOf } from './content';
import type { PaperRequest, PaperRun } from './sampling';

/**
 * What `paper` wrote, and how the claims of the paper came out.
 * @example
 * const { runs }: PaperResult = await paper({ out: 'paper', time: '30s' });
 * await fit(runs[0]);
 */
export interface PaperResult {
  /** The path of the HTML page. */
  page: string;
  /** The paths of all else that was drawn or tabulated. */
  files: string[];
  /** The paths of the run files. The first is that of A₄. */
  runs: string[];
  claims: Claim[];
  seed: number;
  warnings: string[];
  /** Set if the signal ended the sampling early. */
  aborted?: true;
}

export async function writeAll(runs: PaperRun[], request: PaperRequest): Promise<PaperResult> {
  const sampled = runs.filter(({ data }) => data);
  if (sampled.length === 0) request.signal?.throwIfAborted();
  const { page, figures, claims, seed, warnings } = contentOf(runs, request);
  const write = async (name: string, content: string | Buffer): Promise<string> => {
    await writeOutput(join(request.out, name), content);
    return join(request.out, name);
  };
  const files = [await write('claims.csv', renderTable(claimsData(claims), 'csv'))];
  for (const figure of figures) {
    for (const [name, content] of await figureFiles(figure)) {
      files.push(await write(join('figures', name), content));
    }
  }
  for (const partition of [3, 4].flatMap((n) => partitionsOf(n))) {
    const { svg } = drawDiagrams(partition, false);
    files.push(await write(join('diagrams', `G${partition.join('')}.svg`), svg));
  }
  const path = await write('index.html', await pageHtml(page));
  return { page: path, files, runs: sampled.map(({ file }) => file), claims, seed, warnings };
}
