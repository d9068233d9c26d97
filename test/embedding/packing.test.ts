// .ci/checks/packing runs the same through npm.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { chosenPlatforms } from '../../scripts/lib/choice.mjs';
import { ROOT } from './support';

// prettier-ignore
const SIX = ['linux-x64', 'linux-arm64', 'linux-x64-musl', 'darwin-arm64', 'darwin-x64', 'win32-x64'];

test.each([
  ['pack', undefined, 'linux-x64', ['linux-x64']],
  ['pack', undefined, 'darwin-arm64', ['darwin-arm64']],
  ['pack', undefined, 'linux-ppc64', ['linux-ppc64']],
  ['install', undefined, 'linux-x64', ['linux-x64']],
  ['pack', 'linux-x64,win32-x64', 'linux-x64', ['linux-x64', 'win32-x64']],
  ['publish', undefined, 'linux-x64', SIX],
])('npm %s with the platforms %s on %s makes %j', (command, named, host, made) => {
  const env = { npm_command: command, ANYON_VIRIAL_PLATFORMS: named };
  expect(chosenPlatforms(env, host)).toEqual(made);
});

test.each([
  ['publish', 'linux-x64', 'linux-x64', 'needs all six'],
  ['publish', undefined, 'darwin-arm64', 'need Debian on x64'],
  ['pack', 'linux-x64', 'darwin-arm64', 'need Debian on x64'],
  ['pack', 'linux', 'linux-x64', 'may name'],
])('npm %s with the platforms %s on %s is refused: %s', (command, named, host, cause) => {
  const env = { npm_command: command, ANYON_VIRIAL_PLATFORMS: named };
  expect(() => chosenPlatforms(env, host)).toThrow(cause);
});

/** The first release of each action that runs on Node 24. GitHub has deprecated Node 20. */
const LEAST_VERSIONS = {
  checkout: 5,
  'setup-node': 5,
  'upload-artifact': 6,
  'download-artifact': 7,
};

test.each([
  ['ci', ['.ci/run']],
  ['prebuilds', ['npm run pack:all', 'node throws.mjs']],
])('the workflow %s runs %j, with no deprecated action', (name, commands) => {
  const workflow = readFileSync(join(ROOT, '.github', 'workflows', `${name}.yml`), 'utf8');
  for (const command of commands) expect(workflow).toContain(`- run: ${command}\n`);
  const actions = [...workflow.matchAll(/uses: actions\/(\S+)@v(\d+)/g)];
  expect(actions).not.toEqual([]);
  for (const [, action, version] of actions) {
    expect(Number(version), action).toBeGreaterThanOrEqual(LEAST_VERSIONS[action]);
  }
});
