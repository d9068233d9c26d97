import type { MethodName } from '../methods/table';
import type { Producer } from '../runs/provenance';
import type { StoredFields } from '../runs/run';
import type { System } from '../systems/system';

export const FORMAT = 'anyon-virial-run';
export const FORMAT_VERSION = 9;

/** A run file as JSON holds it. Its method adds the fields of its state. */
export interface RunDocument extends StoredFields {
  format: typeof FORMAT;
  formatVersion: typeof FORMAT_VERSION;
  checksum: string;
  system: System;
  method: MethodName;
  producers: Producer[];
}

/** A run file as it was read, and in the present format. */
export interface OpenedDocument {
  original: object;
  document: RunDocument;
  /** What its migration had to leave out. */
  warnings: string[];
}
