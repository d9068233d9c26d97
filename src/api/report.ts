import { open, stat, writeFile } from 'node:fs/promises';
import { explained, ignoring, InputError } from '../values/errors';
import { checkOptions, parseOptionalPath, parsePath } from '../values/parse';

export interface ReportOptions {
  /** Where to write the page. It replaces an HTML file, but no other kind. */
  out?: string;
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
export async function report(file: string, options?: ReportOptions): Promise<string> {
  const given = checkOptions(options, ['out']);
  const out = parseOptionalPath('out', given.out);
  const { readRunFile } = await import('../store/file.js');
  const data = await readRunFile(parsePath('a run file', file));
  if (out) await explained(`write ${out}`, () => refuseOtherFile(out));
  const { runPage } = await import('../report/page/run.js');
  const { pageHtml } = await import('../report/page/html.js');
  const html = await pageHtml(runPage(data, file));
  if (out) await explained(`write ${out}`, () => writeFile(out, html));
  return html;
}
