// Preloaded, with the flags of exit.test.ts. At the process's first output it sets up Node's deadlock
// at exit: the compiler's threads have strings to allocate, and the heap is over its limit.
const prepare = new Function('f', '%PrepareFunctionForOptimization(f)');
const optimise = new Function('f', '%OptimizeFunctionOnNextCall(f, "concurrent")');
const ballast = [];

function joinsStrings(name) {
  const lines = Array.from({ length: 1000 }, (_, i) => `list[${i % 7}] = start + '${name}.${i}';`);
  return new Function('list', `const start = 'a string'; ${lines.join('')}`);
}

function provoke() {
  const functions = Array.from({ length: 8 }, (_, name) => joinsStrings(name));
  for (const join of functions) {
    prepare(join);
    join([]);
    join([]);
  }
  // This brings the heap's limit down to little more than what it holds.
  globalThis.gc();
  for (const join of functions) {
    optimise(join);
    join([]);
  }
  // Any more would start a collection by itself.
  ballast.push(new ArrayBuffer(60e6));
}

for (const stream of [process.stdout, process.stderr]) {
  const { write } = stream;
  stream.write = (...args) => {
    if (ballast.length === 0) provoke();
    return write.apply(stream, args);
  };
}
