import { fsync } from 'node:fs';
import { open, rename, stat, type FileHandle } from 'node:fs/promises';
import { dirname } from 'node:path';
import { promisify } from 'node:util';
import { ignoring } from '../values/errors';
import { BUSY_TO_MOVE, patiently, remove } from './patience';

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

/** Under Yarn's Plug'n'Play, a handle's own `sync` throws. */
function sync(handle: FileHandle): Promise<void> {
  return promisify(fsync)(handle.fd);
}

/** Makes a rename last through a power cut. Windows and some network file systems cannot. */
async function syncFolder(folder: string): Promise<void> {
  const unsupported = ignoring('EACCES', 'EBADF', 'EINVAL', 'EISDIR', 'ENOTSUP', 'EPERM');
  const handle = await open(folder).catch(unsupported);
  try {
    if (handle) await sync(handle).catch(unsupported);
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
    const handle = await patiently(() => open(temporary, 'w'));
    try {
      if (old) await handle.chown(-1, old.gid).catch(unpermitted);
      if (old) await handle.chmod(old.mode).catch(unpermitted);
      // Yarn's `writeFile` takes no generator.
      for (const batch of batched(pieces)) await handle.appendFile(batch);
      await sync(handle);
    } finally {
      await handle.close();
    }
    await patiently(() => rename(temporary, target), BUSY_TO_MOVE);
  } catch (error) {
    await remove(temporary);
    throw error;
  }
  await syncFolder(dirname(target));
}
