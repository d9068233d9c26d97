import { execFile } from 'node:child_process';
import { InputError } from '../values/errors';

/** Submits a job, and gives its id. `args` must include --parsable. */
export function sbatch(args: readonly string[]): Promise<string> {
  return new Promise((resolve, reject) => {
    const child = execFile('sbatch', args, (error, stdout, stderr) => {
      // "123" or "123;cluster", after whatever a site's wrapper prints.
      const id = stdout.match(/^\d+(?=(;.*)?$)/gm)?.at(-1);
      if (id !== undefined) return resolve(id);
      if (error?.code === 'ENOENT') {
        return reject(new InputError('sbatch is not on the PATH; --dry-run prints the scripts'));
      }
      const said = (stderr || stdout).trim().replace(/\s*\n\s*/g, '; ');
      reject(new InputError(`sbatch submitted no job: ${said || 'it gave no reason'}`));
    });
    child.stdin?.end();
  });
}
