import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { subset } from 'semver';
import { expect, test } from 'vitest';
import { nodeFault, PACKAGE_ROOT } from '../../src/values/package';

const { packages } = JSON.parse(readFileSync(join(PACKAGE_ROOT, 'package-lock.json'), 'utf8'));
const needed = packages[''].engines.node;

test('every Node that the package allows is one that its dependencies allow', () => {
  const ranges = Object.entries(packages).filter(([, { dev, engines }]) => !dev && engines?.node);
  expect(ranges.length).toBeGreaterThan(10);
  for (const [name, { engines }] of ranges) expect(subset(needed, engines.node), name).toBe(true);
});

test('an old Node is told which one is needed', () => {
  expect(nodeFault('18.20.4')).toBe(`anyon-virial needs Node ${needed}, and this is Node 18.20.4`);
  expect(nodeFault()).toBeUndefined();
});

test('an old Node is named before any other file can fail on it', () => {
  const script = `Object.defineProperty(process.versions, 'node', { value: '18.20.4' });
    delete Array.prototype.toReversed;
    require('.');`;
  const { stderr } = spawnSync(process.execPath, ['-e', script], { cwd: PACKAGE_ROOT });
  expect(String(stderr)).toContain(nodeFault('18.20.4'));
});
