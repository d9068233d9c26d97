import { access, constants, readlink, realpath, stat } from 'node:fs/promises';
import { basename, dirname, join, resolve, sep } from 'node:path';
import type { Run } from '../runs/run';
import { explained, ignoring, InputError } from '../values/errors';
import { makeFolderOf } from '../values/paths';
import { decodeDocument } from './decode';
import { readDocument } from './document';
import { encodeRun } from './encode';
import { acquireLock, type Lock } from './lock';
import { replaceFile } from './replace';

/** The sole right to write one run file. */
export interface Checkpoint {
  /** What the file held when it was opened. */
  existing: Run | undefined;
  /** Stores `data` as it is at the call. A failure throws InputError and keeps the last good file. */
  save(data: Run): Promise<void>;
  /** Waits for the saves and gives up the lock. Never throws. */
  close(): Promise<void>;
}

/** Follows links, also to a file not yet made, so that all names of a file share one lock. */
async function realTarget(path: string): Promise<string> {
  const real = await realpath(path).catch(ignoring('ENOENT'));
  if (real !== undefined) return real;
  const folder = await realpath(dirname(path));
  const link = await readlink(path).catch(ignoring('ENOENT', 'EINVAL'));
  return link === undefined ? join(folder, basename(path)) : realTarget(resolve(folder, link));
}

async function isPresent(name: string, target: string): Promise<boolean> {
  const stats = await stat(target).catch(ignoring('ENOENT'));
  if (stats?.isDirectory() || name.endsWith(sep)) {
    throw new InputError(`cannot write ${name}: it names a folder`);
  }
  if (stats?.isFile() === false) {
    throw new InputError(`cannot write ${name}: it is not a regular file`);
  }
  return stats !== undefined;
}

async function openLocked(path: string): Promise<Checkpoint> {
  if (!path.endsWith(sep)) await makeFolderOf(path);
  const target = await realTarget(path);
  // The folder decides who may replace a file, so a colleague's counts as read-only only if it is so to them.
  if ((await isPresent(path, target)) && !((await stat(target)).mode & constants.S_IWUSR)) {
    await access(target, constants.W_OK);
  }
  let lock: Lock = await acquireLock(path, target);
  let existing: Run | undefined;
  let checksum: string | undefined;
  try {
    if (await isPresent(path, target)) {
      const opened = await readDocument(path);
      existing = await decodeDocument(path, opened);
      checksum = opened.document.checksum;
    }
  } catch (error) {
    await lock.release();
    throw error;
  }

  /** Another host may take a sleeping run for dead. It goes on if nobody wrote meanwhile. */
  async function regainLock(): Promise<void> {
    await lock.release();
    lock = await acquireLock(path, target);
    try {
      if (
        (await isPresent(path, target)) &&
        (await readDocument(target)).document.checksum !== checksum
      ) {
        throw new InputError(`cannot write ${path}: another run has taken it over`);
      }
    } catch (error) {
      await lock.release();
      throw error;
    }
  }

  async function write(data: Run): Promise<void> {
    const encoded = await encodeRun(path, data);
    if (!(await stat(lock.folder).catch(ignoring('ENOENT', 'ESTALE')))) await regainLock();
    await replaceFile(target, join(lock.folder, 'next'), encoded.pieces);
    checksum = encoded.checksum;
  }

  let saves: Promise<unknown> = Promise.resolve();
  let closed = false;
  return {
    existing,
    async save(data) {
      if (closed) throw new Error(`the checkpoint ${path} is closed`);
      const snapshot = data.settings.method.copyOf(data);
      const saved = saves.then(() => explained(`write ${path}`, () => write(snapshot)));
      saves = saved.catch(() => undefined);
      return saved;
    },
    async close() {
      closed = true;
      await saves;
      await lock.release();
    },
  };
}

/** Takes the lock, which proves the folder writable, and refuses a file that it cannot read. */
export async function openCheckpoint(path: string): Promise<Checkpoint> {
  return explained(`write ${path}`, () => openLocked(path));
}
