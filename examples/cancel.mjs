// Two ways to stop a run of an hour and keep the result so far.
import { iterate, run } from 'anyon-virial';

const options = { partition: '2+1+1', alpha: 0.25, time: '1h', seed: 1 };

const { G, aborted } = await run({ ...options, signal: AbortSignal.timeout(1500) });
console.log(
  `After the signal: G211 = ${G[211].value[0]} ± ${G[211].error[0]}, aborted: ${aborted}`,
);

for await (const interim of iterate(options)) {
  const { value, error } = interim.G[211];
  console.log(`After ${interim.samples[211]} samples: G211 = ${value[0]} ± ${error[0]}`);
  if (error[0] < 2e-4) break;
}
