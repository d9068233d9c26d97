import { open, stat, writeFile } from 'node:fs/promises';
import { InputError } from '../errors';
import { checkOptions, parsePath } from '../run/parse';
import { explained, ignoring } from '../run/store/faults';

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
  const out = given.out === undefined ? undefined : parsePath('out', given.out);
  const { readRunFile } = await import('../run/store/index.js');
  const data = await readRunFile(file);
  if (out) await explained(`write ${out}`, () => refuseOtherFile(out));
  const { runPage } = await import('./run-page.js');
  const { pageHtml } = await import('./page/html.js');
  const html = await pageHtml(runPage(data, file));
  if (out) await explained(`write ${out}`, () => writeFile(out, html));
  return html;
}
