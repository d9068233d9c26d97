// A sweep in a pipeline: one run for each α, written as lines of JSON as they finish.
import { pipeline } from 'node:stream/promises';
import { run } from 'anyon-virial';

await pipeline(
  ['1/8', '1/4', '3/8', '1/2'],
  async function* (alphas) {
    // A stream for each point makes their errors independent. One run at all four α would cost
    // less, and give a smooth curve with correlated errors.
    let stream = 0;
    for await (const alpha of alphas) {
      const result = await run({ order: 3, alpha, samples: 2e5, seed: 1, stream: stream++ });
      const { value, error } = result.A?.[3] ?? {};
      yield `${JSON.stringify({ alpha: result.alpha[0], A3: value?.[0], error: error?.[0] })}\n`;
    }
  },
  process.stdout,
);
