import { randomUUID } from 'node:crypto';
import { existsSync, type Stats } from 'node:fs';
import {
  chmod,
  chown,
  mkdir,
  open,
  readdir,
  rename,
  rmdir,
  stat,
  utimes,
  writeFile,
} from 'node:fs/promises';
import type { FileHandle } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { codeOf, ignoring, InputError } from '../values/errors';
import { HEARTBEAT_MS, isAlive, readOwner, thisOwner } from './owner';
import { BUSY_TO_MOVE, patiently, remove } from './patience';
import { unpermitted } from './replace';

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

function removeIfEmpty(folder: string): Promise<void> {
  return patiently(() => rmdir(folder), BUSY_TO_MOVE).catch(
    ignoring('ENOENT', 'ESTALE', 'ENOTEMPTY', 'EEXIST'),
  );
}

/** Removes a dead owner's lock, and refuses a live one's. */
async function clear(name: string, root: string): Promise<void> {
  const tokens = await patiently(() => readdir(root)).catch((error: unknown) =>
    codeOf(error) === 'ENOTDIR' ? undefined : (ignoring('ENOENT', 'ESTALE')(error) ?? []),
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

/** Whoever may write the parent folder can then clear a dead lock, whatever the owner's umask. */
async function share(path: string, parent: Stats, bits: number): Promise<void> {
  await chown(path, -1, parent.gid).catch(unpermitted);
  await chmod(path, (parent.mode | 0o700) & bits).catch(unpermitted);
}

/** Renaming onto a folder that is not empty fails, also on NFS, so exactly one rival wins. */
async function renameFirst(staging: string, root: string): Promise<boolean> {
  try {
    await rename(staging, root);
    return true;
  } catch (error) {
    // A Windows drive refuses the rename onto any folder, with one of the last two.
    ignoring('ENOTEMPTY', 'EEXIST', ...(existsSync(root) ? ['EPERM', 'EACCES'] : []))(error);
    return false;
  }
}

async function claim(root: string, token: string): Promise<boolean> {
  const staging = join(dirname(root), `.${token}`);
  const [file, parent] = [join(staging, token, OWNER_FILE), await stat(dirname(root))];
  const owner = JSON.stringify(await thisOwner());
  await patiently(() => mkdir(staging));
  let isOurs = false;
  try {
    await patiently(() => mkdir(dirname(file)));
    // Closed before the rename: a Windows drive, also under WSL, cannot rename a folder with an open file.
    await patiently(() => writeFile(file, owner, { flag: 'wx' }));
    await share(file, parent, 0o644);
    for (const folder of [dirname(file), staging]) await share(folder, parent, 0o3777);
    isOurs = await patiently(() => renameFirst(staging, root), BUSY_TO_MOVE);
    return isOurs;
  } finally {
    if (!isOurs) await remove(staging);
  }
}

/** An open descriptor shows others on this machine that the owner is alive, even asleep. */
async function holdOpen(file: string): Promise<FileHandle> {
  const handle = await patiently(() => open(file, 'r+'));
  try {
    const text = JSON.stringify(await thisOwner(handle.fd));
    // Padded, as "null" may be longer than the descriptor that replaces it.
    await handle.write(`${text}    `, 0);
    return handle;
  } catch (error) {
    await handle.close();
    await remove(dirname(file));
    throw error;
  }
}

/** Locks the file at the real path `target`, which messages call `name`. */
export async function acquireLock(name: string, target: string): Promise<Lock> {
  const root = `${target}.lock`;
  const token = randomUUID();
  const folder = join(root, token);
  for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
    await clear(name, root);
    if (!(await claim(root, token))) continue;
    const handle = await holdOpen(join(folder, OWNER_FILE));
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
