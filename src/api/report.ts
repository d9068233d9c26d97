import { open, stat } from 'node:fs/promises';
import type { AnyResult } from '../methods/table';
import { explained, ignoring, InputError } from '../values/errors';
import { writeOutput, type Path } from '../values/paths';
import { REPORT_OPTIONS } from './options/commands';
import { readCall } from './options/shared';
import { dataOf, parseSource, type RunSource } from './source';

/**
 * Without `out`, no file is written.
 * @example
 * const options: ReportOptions = { out: 'a4.html' };
 */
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

/**
 * Makes the offline HTML page of any run, and resolves with its text.
 * @example
 * await report('a4.json', { out: 'a4.html' });
 */
export async function report(run: RunSource | AnyResult, options?: ReportOptions): Promise<string> {
  const { out } = readCall(options, REPORT_OPTIONS);
  const source = parseSource('a run file', run);
  const stored = await dataOf(source);
  const data = stored.settings.method.snapshotOf(stored);
  if (out) await explained(`write ${out}`, () => refuseOtherFile(out));
  const { runPage } = await import('../report/page/run');
  const { pageHtml } = await import('../report/page/html');
  const isInMemory = source.data ?? source.json;
  const html = await pageHtml(await runPage(data, isInMemory ? undefined : source.name));
  if (out) await writeOutput(out, html);
  return html;
}
