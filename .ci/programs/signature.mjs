// Checks the ad hoc signature of a Mach-O file: arm64 macOS loads none whose page hashes are wrong.
import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';

const [LC_CODE_SIGNATURE, CODE_DIRECTORY, SHA_256] = [0x1d, 0xfade0c02, 2];
const file = readFileSync(process.argv[2]);

let command = 32;
for (let left = file.readUInt32LE(16); file.readUInt32LE(command) !== LC_CODE_SIGNATURE;) {
  assert(--left > 0, 'there is no signature');
  command += file.readUInt32LE(command + 4);
}
const signed = file.readUInt32LE(command + 8);
const directory = file.subarray(signed + file.readUInt32BE(signed + 16));
const [magic, hashes, pages, limit] = [0, 16, 28, 32].map((at) => directory.readUInt32BE(at));
const pageSize = 2 ** directory[39];
assert.deepEqual(
  [magic, directory[37], limit, pages],
  [CODE_DIRECTORY, SHA_256, signed, Math.ceil(signed / pageSize)],
);
for (let page = 0; page < pages; page++) {
  const bytes = file.subarray(page * pageSize, Math.min(limit, (page + 1) * pageSize));
  assert.deepEqual(
    directory.subarray(hashes + 32 * page).subarray(0, 32),
    createHash('sha256').update(bytes).digest(),
  );
}
console.log(`the signature covers all ${pages} pages`);
