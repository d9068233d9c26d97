// Compiled in a project that installed the package, as an ES module and as CommonJS.
import { iterate, run, type Result } from 'anyon-virial';

export async function firstValue(signal: AbortSignal): Promise<number> {
  for await (const interim of iterate({ signal })) return interim.G[211].value[0];
  // @ts-expect-error -- a misspelt option
  const result: Result = await run({ ordre: 4 });
  return result.cpuSeconds;
}
