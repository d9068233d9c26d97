import { randomUUID } from 'node:crypto';
import { mkdir, open, readdir, rename, rm, rmdir, utimes } from 'node:fs/promises';
import type { FileHandle } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { codeOf, ignoring, InputError } from '../values/errors';
import { HEARTBEAT_MS, isAlive, readOwner, thisOwner } from './owner';

const OWNER_FILE = 'owner';
const TOKEN = /^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/;
const ATTEMPTS = 20;

/**
 * The lock on FILE is the folder FILE.lock/TOKEN. Its owner writes each new version of FILE there
 * and renames it into place. Breaking a lock removes that folder, so an owner that was wrongly
 * taken for dead can no longer replace FILE.
 */
export interface Lock {
  folder: string;
  release(): Promise<void>;
}

function remove(folder: string): Promise<void> {
  return rm(folder, { recursive: true, force: true, maxRetries: 3 });
}

function removeIfEmpty(folder: string): Promise<void> {
  return rmdir(folder).catch(ignoring('ENOENT', 'ENOTEMPTY', 'EEXIST'));
}

/** Removes a dead owner's lock, and refuses a live one's. */
async function clear(name: string, root: string): Promise<void> {
  const tokens = await readdir(root).catch((error: unknown) =>
    codeOf(error) === 'ENOTDIR' ? undefined : (ignoring('ENOENT')(error) ?? []),
  );
  if (!tokens?.every((token) => TOKEN.test(token))) {
    throw new InputError(`cannot lock ${name}: ${root} is in the way, and is not a run's lock`);
  }
  for (const token of tokens) {
    const file = join(root, token, OWNER_FILE);
    const owner = await readOwner(file);
    if (await isAlive(file, owner)) {
      const who = owner ? ` (process ${owner.pid} on ${owner.host})` : '';
      throw new InputError(`${name} is in use: another run${who} holds its lock`);
    }
    await remove(join(root, token));
  }
  await removeIfEmpty(root);
}

/** Renaming onto a folder that is not empty fails, also on NFS, so exactly one rival wins. */
async function claim(root: string, token: string): Promise<FileHandle> {
  const staging = join(dirname(root), `.${token}`);
  let handle: FileHandle | undefined;
  await mkdir(staging);
  try {
    await mkdir(join(staging, token));
    handle = await open(join(staging, token, OWNER_FILE), 'wx');
    const owner = await thisOwner(handle.fd);
    await handle.writeFile(JSON.stringify(owner));
    await handle.sync();
    // Windows cannot rename a folder that holds an open file.
    if (owner.descriptor === null) await handle.close();
    await rename(staging, root);
    return handle;
  } catch (error) {
    await handle?.close();
    await remove(staging);
    throw error;
  }
}

/** Locks the file at the real path `target`, which messages call `name`. */
export async function acquireLock(name: string, target: string): Promise<Lock> {
  const root = `${target}.lock`;
  const token = randomUUID();
  const folder = join(root, token);
  const rivalWon = ['ENOTEMPTY', 'EEXIST', ...(process.platform === 'win32' ? ['EPERM'] : [])];
  for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
    await clear(name, root);
    const handle = await claim(root, token).catch(ignoring(...rivalWon));
    if (!handle) continue;
    const heartbeat = setInterval(() => {
      // A lost lock shows at the next save.
      utimes(join(folder, OWNER_FILE), new Date(), new Date()).catch(() => undefined);
    }, HEARTBEAT_MS).unref();
    return {
      folder,
      async release() {
        clearInterval(heartbeat);
        // A lock that cannot be removed is a dead run's lock, and blocks nobody.
        await handle
          .close()
          .then(() => remove(folder))
          .then(() => removeIfEmpty(root))
          .catch(() => undefined);
      },
    };
  }
  throw new InputError(`cannot lock ${name}: other runs keep taking ${root}`);
}
