// Reports what loading the package changes, and the names that each module system sees.
import { createRequire } from 'node:module';
import { setImmediate } from 'node:timers/promises';

const require = createRequire(import.meta.url);
async function state() {
  await setImmediate();
  return {
    listeners: process.eventNames().map((name) => [String(name), process.listenerCount(name)]),
    resources: process.getActiveResourcesInfo(),
    globals: Object.getOwnPropertyNames(globalThis),
    binaries: Object.keys(require.cache).filter((file) => file.endsWith('.node')),
  };
}

const before = await state();
const imported = await import('anyon-virial');
const after = await state();
const required = require('anyon-virial');
const names = Object.keys(required);
const differing = names.filter((name) => imported[name] !== required[name]);
console.log(JSON.stringify({ before, after, names, differing }));
