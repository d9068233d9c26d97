import { open, rename, rm, stat, writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { ignoring } from '../values/errors';

const CHARACTERS_PER_WRITE = 1 << 19;
/** The waits for a busy file grow up to this, and take about 6 s in all. */
const LONGEST_WAIT_MS = 2000;

/** For a change of group or mode, which not every user and file system can make. */
export const unpermitted = ignoring('EINVAL', 'ENOSYS', 'ENOTSUP', 'EPERM');

function* batched(pieces: readonly string[]): Generator<string> {
  let batch = '';
  for (const piece of pieces) {
    batch += piece;
    if (batch.length < CHARACTERS_PER_WRITE) continue;
    yield batch;
    batch = '';
  }
  yield batch;
}

/** Makes a rename last through a power cut. Windows and some network file systems cannot. */
async function syncFolder(folder: string): Promise<void> {
  const unsupported = ignoring('EACCES', 'EBADF', 'EINVAL', 'EISDIR', 'ENOTSUP', 'EPERM');
  const handle = await open(folder).catch(unsupported);
  try {
    await handle?.sync().catch(unsupported);
  } finally {
    await handle?.close();
  }
}

/** A Windows drive cannot replace a file while a reader or a virus scanner has it open. */
async function renamePatiently(from: string, to: string): Promise<void> {
  for (let wait = 10; wait < LONGEST_WAIT_MS; wait *= 1.5) {
    const renamed = await rename(from, to).then(() => true, ignoring('EPERM', 'EACCES', 'EBUSY'));
    if (renamed) return;
    await setTimeout(wait);
  }
  await rename(from, to);
}

/** At every moment `target` is the whole old file or the whole new one, with the same permissions. */
export async function replaceFile(
  target: string,
  temporary: string,
  pieces: readonly string[],
): Promise<void> {
  const old = await stat(target).catch(ignoring('ENOENT'));
  try {
    const handle = await open(temporary, 'w');
    try {
      if (old) await handle.chown(-1, old.gid).catch(unpermitted);
      if (old) await handle.chmod(old.mode).catch(unpermitted);
      await writeFile(handle, batched(pieces));
      await handle.sync();
    } finally {
      await handle.close();
    }
    await renamePatiently(temporary, target);
  } catch (error) {
    await rm(temporary, { force: true });
    throw error;
  }
  await syncFolder(dirname(target));
}
