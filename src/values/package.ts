import { createRequire } from 'node:module';
import { join } from 'node:path';
import { InputError } from './errors';

export const PACKAGE_ROOT = join(__dirname, '..', '..');

// eslint-disable-next-line @typescript-eslint/no-require-imports -- so that bundlers take it along
const manifest = require('../../package.json');

export const VERSION: string = manifest.version;

/** Binaries, workers and fonts are found by their paths, which a bundle does not keep. */
export function refuseInBundle(job: string): void {
  if (/values[\\/]package\.[jt]s$/.test(__filename)) return;
  throw new InputError(
    `${job} needs files that cannot be bundled: mark anyon-virial as external, as with esbuild's --external:anyon-virial, and install it beside the bundle`,
  );
}

/** Names the Node that is needed, if this one is so old that it would fail with a stray error. */
export function nodeFault(version: string = process.versions.node): string | undefined {
  if (parseInt(version) >= 20) return undefined;
  return `anyon-virial needs Node ${manifest.engines.node}, and this is Node ${version}`;
}

/** The flags of Node that a new process or worker needs. Under Yarn's Plug'n'Play, it finds our dependencies only through a hook. */
export function resolverFlags(): string[] {
  return process.versions.pnp ? ['--require', createRequire(__filename).resolve('pnpapi')] : [];
}
