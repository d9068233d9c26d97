import { open, rename, rm, stat, writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import { ignoring } from '../values/errors';

const CHARACTERS_PER_WRITE = 1 << 19;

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
    await rename(temporary, target);
  } catch (error) {
    await rm(temporary, { force: true });
    throw error;
  }
  await syncFolder(dirname(target));
}
