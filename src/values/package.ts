import { readFileSync } from 'node:fs';
import { join } from 'node:path';

export const PACKAGE_ROOT = join(__dirname, '..', '..');

const manifest = JSON.parse(readFileSync(join(PACKAGE_ROOT, 'package.json'), 'utf8'));

export const VERSION: string = manifest.version;

/** Names the Node that is needed, if this one is so old that it would fail with a stray error. */
export function nodeFault(version: string = process.versions.node): string | undefined {
  if (parseInt(version) >= 20) return undefined;
  return `anyon-virial needs Node ${manifest.engines.node}, and this is Node ${version}`;
}
