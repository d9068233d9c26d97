import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { availableParallelism } from 'node:os';
import { dirname, join } from 'node:path';
import { refresh } from './fingerprint.mjs';
import { execute, ROOT, say } from './shell.mjs';

export const NATIVE_SOURCES = ['binding.gyp', 'native'];

/** Ours in a checkout, and the package manager's in an installed package. */
function nodeGypScript() {
  try {
    return createRequire(import.meta.url).resolve('node-gyp/bin/node-gyp.js');
  } catch {
    return process.env.npm_config_node_gyp;
  }
}

/** Node's own headers where it ships them. Otherwise node-gyp downloads them. */
function headerArguments() {
  const prefix = dirname(dirname(process.execPath));
  const shipped = existsSync(join(prefix, 'include', 'node', 'common.gypi'));
  return shipped && !process.env.npm_config_nodedir ? [`--nodedir=${prefix}`] : [];
}

/**
 * Compiles the sources in `folder` into its build/Release.
 * @param {string} folder
 * @param {{ arch?: string, env?: NodeJS.ProcessEnv }} options
 */
export function compileAddon(folder, { arch = process.arch, env = process.env } = {}) {
  const jobs = Math.min(availableParallelism(), 8);
  const args = ['rebuild', '--loglevel=error', `--arch=${arch}`, `--jobs=${jobs}`];
  args.push(...headerArguments());
  const script = nodeGypScript();
  say(`compiling the native engine for ${process.platform}-${arch}`);
  if (script) execute(process.execPath, [script, ...args], { cwd: folder, env });
  else execute('node-gyp', args, { cwd: folder, env, shell: process.platform === 'win32' });
}

export function buildAddon() {
  const { CXX, CXXFLAGS, LDFLAGS } = process.env;
  const settings = JSON.stringify([process.platform, process.arch, CXX, CXXFLAGS, LDFLAGS]);
  refresh({ sources: NATIVE_SOURCES, output: 'build/Release', settings }, () => compileAddon(ROOT));
}
