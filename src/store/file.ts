import type { Run } from '../runs/run';
import { decodeDocument } from './decode';
import { checkedDocument, readDocument } from './document';
import type { OpenedDocument } from './format';

/** A run to read. Messages call it by its `name`, which is its path unless one of the others is set. */
export interface Source {
  name: string;
  path?: string;
  json?: Record<string, unknown>;
  data?: Run;
  /** The α of the result that `data` came with. */
  shownAlpha?: number[];
}

export async function documentOf({ name, path = name, json }: Source): Promise<OpenedDocument> {
  return json ? checkedDocument(name, json) : readDocument(path);
}

/** The run as its file has it. */
export async function readSource(source: Source): Promise<Run> {
  return source.data ?? decodeDocument(source.name, await documentOf(source));
}

/** Ready for the analysis. */
export async function readRunFile(path: string): Promise<Run> {
  const run = await readSource({ name: path });
  return run.settings.method.snapshotOf(run);
}
