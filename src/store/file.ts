import type { RunData } from '../samples/data';
import { summed } from '../samples/tally';
import { decodeDocument } from './decode';
import { readDocument } from './document';

/** A run that is already in memory, or else the file of this name. */
export interface Source {
  name: string;
  data?: RunData;
  /** The short name of a file that ships with the package. */
  shipped?: string;
}

/** With the tallies as the file has them. */
export async function readStored(path: string): Promise<RunData> {
  return decodeDocument(path, await readDocument(path));
}

/** Ready for the analysis. */
export async function readRunFile(path: string): Promise<RunData> {
  return summed(await readStored(path));
}

export async function readSource({ name, data }: Source): Promise<RunData> {
  return data ?? readStored(name);
}
