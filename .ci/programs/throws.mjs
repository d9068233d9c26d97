// Makes the binary throw. A C++ exception needs the platform's unwinder, which sampling never uses.
// It runs in a project that installed the package.
import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { run } from 'anyon-virial';

const inPackage = createRequire(createRequire(import.meta.url).resolve('anyon-virial'));
const addon = inPackage('./engine/native.js').loadAddon();
const [target] = addon.targets();

assert.throws(() => addon.stop('no ticket'), /^TypeError: ticket must be a number/);
// These unwind through frames that own memory.
assert.throws(() => addon.probe(target, 'none', new Uint32Array(8)), /no such vector function/);
assert.throws(() => addon.sample({}, {}, () => {}), /^TypeError: \w+ must be/);

// This one goes from JavaScript through C++ and back.
const fault = new Error('from a getter');
const refuse = () => {
  throw fault;
};
const trap = new Proxy({}, { get: refuse });
assert.throws(() => addon.sample(trap, trap, () => {}), fault);

assert.equal((await run({ partition: '11', samples: 512, engine: 'native' })).samples[11], 512);
console.log('the binary throws, and samples after it');
