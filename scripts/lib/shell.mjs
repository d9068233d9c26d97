import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

/**
 * Stdout is left to the results of `npm start` and `npm pack`.
 * @param {string} message
 */
export function say(message) {
  console.error(`anyon-virial: ${message}`);
}

/**
 * Shows the command's errors at once, and its other output only if it fails.
 * @param {string} command
 * @param {string[]} args
 * @param {import('node:child_process').SpawnSyncOptions} options
 */
export function execute(command, args, options = {}) {
  const { status, stdout, error } = spawnSync(command, args, {
    cwd: ROOT,
    stdio: ['ignore', 'pipe', 'inherit'],
    maxBuffer: Infinity,
    ...options,
  });
  if (status === 0) return;
  process.stderr.write(stdout ?? '');
  throw error ?? new Error(`${[command, ...args].join(' ')} failed`);
}

/**
 * Ends a script that fails with one line instead of a stack trace.
 * @param {() => void} script
 */
export function main(script) {
  try {
    script();
  } catch (error) {
    say(/** @type {Error} */ (error).message);
    process.exitCode = 1;
  }
}
