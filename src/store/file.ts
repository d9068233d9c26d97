import type { RunData } from '../runs/data';
import { summed } from '../runs/sums';
import { decodeDocument, type OpenedDocument } from './decode';
import { checkedDocument, readDocument } from './document';

/** A run to read. Messages call it by its `name`, which is its path unless one of the others is set. */
export interface Source {
  name: string;
  path?: string;
  json?: Record<string, unknown>;
  data?: RunData;
}

export async function documentOf({ name, path = name, json }: Source): Promise<OpenedDocument> {
  return json ? checkedDocument(name, json) : readDocument(path);
}

/** The run, with its tallies as the file has them. */
export async function readSource(source: Source): Promise<RunData> {
  return source.data ?? decodeDocument(source.name, await documentOf(source));
}

/** Ready for the analysis. */
export async function readRunFile(path: string): Promise<RunData> {
  return summed(await readSource({ name: path }));
}
