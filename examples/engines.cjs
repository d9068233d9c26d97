// The native engine against the TypeScript one. With one seed they follow the same paths, so they
// agree far inside the error bar.
const { run } = require('anyon-virial');

async function main() {
  const rows = [];
  for (const engine of /** @type {const} */ (['native', 'ts'])) {
    const options = { partition: '211', alpha: 0.25, samples: 1e5, threads: 1, seed: 1, engine };
    const { G, samples, cpuSeconds, target } = await run(options);
    rows.push({
      engine,
      target,
      value: G[211].value[0],
      error: G[211].error[0],
      samplesPerSecond: Math.round(samples[211] / cpuSeconds),
    });
  }
  console.table(rows);
}

main();
