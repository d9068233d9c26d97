import { open, readFile, readlink } from 'node:fs/promises';
import { hostname } from 'node:os';
import { basename, dirname } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { z } from 'zod';
import { codeOf, ignoring } from '../values/errors';
import { patiently } from './patience';

/** A lock's owner touches its file this often. */
export const HEARTBEAT_MS = 2000;
const PATIENCE_MS = 5 * HEARTBEAT_MS;
const POLL_MS = 250;

/** Clocks of two hosts are compared only at this scale. */
const ABANDONED_MS = 15 * 60_000;

const ownerSchema = z.object({
  host: z.string(),
  pid: z.int().positive(),
  /** Equal for processes that see the same process ids. */
  processSpace: z.string(),
  /** Where the owner keeps this file open, on a system whose /proc shows it. */
  descriptor: z.int().nullable(),
});

export type Owner = z.infer<typeof ownerSchema>;

async function processSpace(): Promise<string> {
  const marks = await Promise.all([
    readFile('/proc/sys/kernel/random/boot_id', 'utf8').catch(() => ''),
    readlink('/proc/self/ns/pid').catch(() => ''),
  ]);
  return [hostname(), ...marks].map((mark) => mark.trim()).join(' ');
}

export async function thisOwner(descriptor?: number): Promise<Owner> {
  const shown = await readlink(`/proc/${process.pid}/fd/${descriptor}`).catch(() => undefined);
  return {
    host: hostname(),
    pid: process.pid,
    processSpace: await processSpace(),
    descriptor: shown === undefined ? null : descriptor!,
  };
}

/** Undefined where the file is gone or damaged, as after a power cut. */
export function readOwner(file: string): Promise<Owner | undefined> {
  return patiently(() => readFile(file, 'utf8'))
    .then((text) => ownerSchema.parse(JSON.parse(text)))
    .catch(() => undefined);
}

/**
 * What this machine knows for certain. An open descriptor tells a stopped or sleeping owner from a
 * zombie, a reused process id and a terminated worker thread, which the id alone cannot.
 */
async function aliveHere(file: string, owner: Owner): Promise<boolean | undefined> {
  if (owner.processSpace !== (await processSpace())) return undefined;
  try {
    process.kill(owner.pid, 0);
    if (owner.descriptor === null) return undefined;
    const opened = await readlink(`/proc/${owner.pid}/fd/${owner.descriptor}`);
    return opened.includes(basename(dirname(file)));
  } catch (error) {
    return codeOf(error) === 'ESRCH' || codeOf(error) === 'ENOENT' ? false : undefined;
  }
}

/** Opens the file, because NFS answers a plain stat from its cache. */
async function lastHeartbeat(file: string): Promise<number | undefined> {
  const handle = await patiently(() => open(file)).catch(ignoring('ENOENT', 'ESTALE'));
  try {
    return (await handle?.stat())?.mtimeMs;
  } finally {
    await handle?.close();
  }
}

async function heartBeats(file: string): Promise<boolean> {
  const first = await lastHeartbeat(file);
  if (first === undefined || Date.now() - first > ABANDONED_MS) return false;
  // Counts polls and not time, so that a sleep of this machine does not use up the patience.
  for (let waited = 0; waited < PATIENCE_MS; waited += POLL_MS) {
    await setTimeout(POLL_MS);
    const latest = await lastHeartbeat(file);
    if (latest !== first) return latest !== undefined;
  }
  return false;
}

export async function isAlive(file: string, owner: Owner | undefined): Promise<boolean> {
  return (owner && (await aliveHere(file, owner))) ?? heartBeats(file);
}
