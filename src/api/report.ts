import { open, stat } from 'node:fs/promises';
import { explained, ignoring, InputError } from '../values/errors';
import { checkOptions } from '../values/options';
import { parseOptionalPath, parsePath, writeOutput, type Path } from '../values/paths';

export interface ReportOptions {
  /** Where to write the page. It replaces an HTML file, but no other kind. */
  out?: Path;
}

/** A slip of the hand must not put a page in place of a run file. */
async function refuseOtherFile(path: string): Promise<void> {
  const found = await stat(path).catch(ignoring('ENOENT'));
  if (!found?.isFile() || found.size === 0) return;
  const handle = await open(path);
  const { buffer } = await handle.read().finally(() => handle.close());
  if (!/^\s*<(!doctype html|html)/i.test(buffer.toString())) {
    throw new InputError(`${path} exists and is not an HTML page, so it was not replaced`);
  }
}

/** Makes the offline HTML page of any run file, and resolves with its text. */
export async function report(file: Path, options?: ReportOptions): Promise<string> {
  const given = checkOptions(options, ['out']);
  const out = parseOptionalPath('out', given.out);
  const { readRunFile } = await import('../store/file.js');
  const path = parsePath('a run file', file);
  const data = await readRunFile(path);
  if (out) await explained(`write ${out}`, () => refuseOtherFile(out));
  const { runPage } = await import('../report/page/run.js');
  const { pageHtml } = await import('../report/page/html.js');
  const html = await pageHtml(runPage(data, path));
  if (out) await writeOutput(out, html);
  return html;
}
