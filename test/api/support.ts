import { parseRunOptions } from '../../src/api/options/run';
import { execute } from '../../src/sampling/run';

/** The bins of a run, for tests that analyse them. */
export async function runData(options) {
  const onWarning = (message) => {
    throw new Error(message);
  };
  return (await execute({ ...parseRunOptions(options), onWarning })).run;
}
