import { mkdir, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { partitionsOf } from '../combinatorics/partitions';
import { diagrams } from '../diagrams/diagrams';
import { claimsData } from '../report/claims';
import { figureFiles } from '../report/figures/files';
import { pageHtml } from '../report/page/html';
import { renderTable } from '../report/text/table';
import { explained } from '../run/store/faults';
import { contentOf } from './content';
import type { PaperResult } from './paper';
import type { PaperRequest, PaperRun } from './sampling';

export async function writeAll(runs: PaperRun[], request: PaperRequest): Promise<PaperResult> {
  const sampled = runs.filter(({ data }) => data);
  if (sampled.length === 0) request.signal?.throwIfAborted();
  const { page, figures, claims, seed, warnings } = contentOf(runs, request);
  const write = (name: string, content: string | Buffer): Promise<string> => {
    const path = join(request.out, name);
    return explained(`write ${path}`, async () => {
      await mkdir(dirname(path), { recursive: true });
      await writeFile(path, content);
      return path;
    });
  };
  const files = [await write('claims.csv', renderTable(claimsData(claims), 'csv'))];
  for (const figure of figures) {
    for (const [name, content] of await figureFiles(figure)) {
      files.push(await write(join('figures', name), content));
    }
  }
  for (const partition of [3, 4].flatMap((n) => partitionsOf(n))) {
    const { svg } = await diagrams(partition);
    files.push(await write(join('diagrams', `G${partition.join('')}.svg`), svg));
  }
  return {
    page: await write('index.html', await pageHtml(page)),
    files,
    runs: sampled.map(({ file }) => file),
    claims,
    seed,
    warnings,
  };
}
