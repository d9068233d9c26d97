// The package's install script. It compiles where no binary loads, and never fails: the TypeScript
// engine needs no compiler.
import { spawnSync } from 'node:child_process';
import { buildAddon } from './lib/addon.mjs';
import { ROOT, say } from './lib/shell.mjs';

/** Asks another process, since a damaged binary could end this one. */
function binaryLoads() {
  const script = "require('node-gyp-build')('.').targets()";
  return spawnSync(process.execPath, ['-e', script], { cwd: ROOT }).status === 0;
}

try {
  if (process.env.npm_config_build_from_source === 'true' || !binaryLoads()) buildAddon();
} catch {
  say('the native engine did not compile. The slower TypeScript engine works without it.');
}
