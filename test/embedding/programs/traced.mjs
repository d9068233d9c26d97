// Needs the binary, the worker, the record and the libraries that draw.
import { eos, run, table } from 'anyon-virial';

const engines = [];
for (const engine of ['native', 'ts'])
  engines.push((await run({ order: 3, samples: 512, engine })).engine);
await eos({ alpha: 0.5, plot: process.argv[2] });
console.log(JSON.stringify({ engines, A4: (await table()).A[4].value }));
