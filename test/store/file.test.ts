import { readFileSync, statSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Ajv from 'ajv/dist/2020';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { show } from '../../src/api/show';
import { partitionsOf } from '../../src/combinatorics/partitions';
import { ringWidthsOf } from '../../src/engine/trap/record';
import { checksumOf } from '../../src/store/checksum';
import { readRunFile, readSource } from '../../src/store/file';
import type { RunDocument } from '../../src/store/format';
import { RUN_FILE_SCHEMA } from '../../src/store/schema';
import { InputError } from '../../src/values/errors';
import { FIXTURE, FIXTURES, ROOT, scratch, syntheticRun, writeRunFile } from './support';

const fixtureText = readFileSync(FIXTURE, 'utf8');

function edited(edit: (document: RunDocument) => void): RunDocument {
  const document = JSON.parse(fixtureText);
  edit(document);
  return document;
}

describe('writing', () => {
  test('keeps every bit of the bins', async () => {
    const path = scratch()('run.json');
    const finite = fc.double({ noNaN: true, noDefaultInfinity: true });
    await fc.assert(
      fc.asyncProperty(fc.array(finite, { minLength: 20, maxLength: 20 }), async (values) => {
        const data = syntheticRun();
        data.tallies[0].bins.set([-0, Number.MIN_VALUE, ...values]);
        await writeRunFile(path, data);
        expect(await readRunFile(path)).toEqual(data);
      }),
      { seed: 1, numRuns: 10 },
    );
  });

  test('grows only by the digits of its counters, which do not wrap', async () => {
    const at = scratch();
    const data = syntheticRun({ seed: Number.MAX_SAFE_INTEGER, chunks: 1 });
    await writeRunFile(at('short.json'), data);
    data.tallies[0].held[0].chunks = 2 ** 40 + 1;
    data.tallies[0].bins.fill(Math.PI * 1e15);
    await writeRunFile(at('long.json'), data);
    expect(await readRunFile(at('long.json'))).toEqual(data);
    expect(statSync(at('long.json')).size - statSync(at('short.json')).size).toBe(12);
  });

  test('holds every partition up to order 6 at 16 alphas in under 2 MB', async () => {
    const path = scratch()('run.json');
    const alpha = Array.from({ length: 16 }, (_, k) => (k + 1) / 32);
    const partitions = [2, 3, 4, 5, 6].flatMap((n) => partitionsOf(n));
    await writeRunFile(path, syntheticRun({ order: 6, alpha, partitions }));
    expect(statSync(path).size).toBeLessThan(2e6);
  });

  test('refuses what it could not read back, and keeps the last good file', async () => {
    const path = scratch()('run.json');
    await writeRunFile(path, syntheticRun());
    const data = syntheticRun();
    data.tallies[0].bins[7] = NaN;
    await expect(writeRunFile(path, data)).rejects.toThrow('partition 111 is not finite');
    data.tallies[0].bins = new Float64Array(64 * 380_000);
    await expect(writeRunFile(path, data)).rejects.toThrow('at most 256 MB');
    expect(await readRunFile(path)).toEqual(syntheticRun());
  });
});

const read = (...path) => JSON.parse(readFileSync(join(...path), 'utf8'));
const published = read(ROOT, 'schema', 'run-file-9.schema.json');

test('the published schema is the one that the reader applies', () => {
  expect(published).toEqual(z.toJSONSchema(RUN_FILE_SCHEMA, { reused: 'ref' }));
});

test.each([1, 2, '2-mixture', 3, 4, 5, 6, 7, 8])(
  'a file of format %s is written whole in the present format',
  async (version) => {
    const [path, fixture] = [scratch()('run.json'), join(FIXTURES, `version-${version}.json`)];
    await writeRunFile(path, await readSource({ name: fixture }));
    const [before, after] = [read(fixture), read(path)];
    const samplesOf = ({ tallies }) => tallies.map(({ held, bins }) => ({ held, bins }));
    expect(samplesOf(after)).toEqual(samplesOf(before));
    expect(await show(path)).toEqual(await show(fixture));

    const validate = new Ajv().compile(published);
    expect(validate(after)).toBe(true);
    after.tallies[0].bins.pop();
    expect(validate(after)).toBe(false);
  },
);

test('format 9 is written as its fixture has it', async () => {
  const [path, fixture] = [scratch()('run.json'), join(FIXTURES, 'version-9.json')];
  await writeRunFile(path, await readSource({ name: fixture }));
  expect(readFileSync(path, 'utf8')).toBe(readFileSync(fixture, 'utf8'));
});

test('the rings of a trap keep the widths that run files were written with', () => {
  expect([ringWidthsOf(2, 0.1), ringWidthsOf(4, 1), ringWidthsOf(8, 50)]).toEqual([
    [0.091, 0.13],
    [0.13, 0.19],
    [0.86, 1.2],
  ]);
});

describe('a file that went through an editor', () => {
  const reversed = (_: string, value: unknown): unknown =>
    value?.constructor === Object ? Object.fromEntries(Object.entries(value).reverse()) : value;

  test.each([
    ['a byte-order mark', `\ufeff${fixtureText}`],
    ['CRLF', fixtureText.replaceAll('\n', '\r\n')],
    ['one line', JSON.stringify(JSON.parse(fixtureText))],
    ['tabs and reordered keys', JSON.stringify(JSON.parse(fixtureText), reversed, '\t')],
    ['escaped slashes', fixtureText.replaceAll('/', '\\/')],
    ['numbers spelt otherwise', fixtureText.replaceAll('0.25', '2.50E-1')],
  ])('opens with %s', async (_, content) => {
    const path = scratch()('run.json');
    writeFileSync(path, content);
    expect(await readRunFile(path)).toEqual(await readRunFile(FIXTURE));
  });
});

describe('a bad file is refused with the cause, and never overwritten', () => {
  const NOT_JSON = 'not valid JSON in UTF-8';
  const altered = (edit: (document: RunDocument) => void): string => JSON.stringify(edited(edit));

  async function expectRefusal(content: string, cause: string): Promise<void> {
    const path = scratch()('run.json');
    writeFileSync(path, content);
    for (const attempt of [() => readRunFile(path), () => writeRunFile(path, syntheticRun())]) {
      const error = await attempt().catch((error) => error);
      expect(error).toBeInstanceOf(InputError);
      expect(error.message).toContain(path);
      expect(error.message).toContain(cause);
      expect(error.message).not.toContain('\n');
    }
    expect(readFileSync(path, 'utf8')).toBe(content);
  }

  test.each([
    ['empty', NOT_JSON, ''],
    ['cut in a bin', NOT_JSON, fixtureText.slice(0, fixtureText.length / 2)],
    ['with a comma lost', NOT_JSON, fixtureText.replace(',', '')],
    ['in UTF-16', NOT_JSON, Buffer.from(fixtureText, 'utf16le').toString()],
    ['of text', NOT_JSON, 'alpha,A4\n0.5,0.1\n'],
    ['of null', 'not a run file', 'null'],
    ['of a number', 'not a run file', '5'],
    ['of other JSON', 'not a run file', '{"name": "x"}'],
    ['of results', '--format json', '{"alpha": [0.5], "G": {}, "samples": {}}'],
    [
      'of a later version',
      'later format version 10',
      fixtureText.replace('Version": 1', 'Version": 10'),
    ],
    ['with another seed', 'checksum', altered((d) => d.settings.seed++)],
    ['with more chunks', 'checksum', altered((d) => d.tallies[0].held[0].chunks++)],
    ['with bins swapped', 'checksum', altered((d) => d.tallies[0].bins.reverse())],
    ['with a field added', 'altered', altered((d) => Object.assign(d, { 'a\nnote': 1 }))],
    ['with a negative count', 'held.0.chunks', altered((d) => (d.tallies[0].held[0].chunks = -1))],
  ])('%s', (_, cause, content) => expectRefusal(content, cause));

  test.each<[string, (document: RunDocument) => void]>([
    ['wrong length', (d) => (d.tallies[0].bins[3] += 'AAAA')],
    ['not base64', (d) => (d.tallies[0].bins[3] = d.tallies[0].bins[3].replace(/./g, '!'))],
    ['not finite', (d) => (d.tallies[0].bins[3] = d.tallies[0].bins[3].replace(/./g, '/'))],
    ['stream twice', (d) => d.tallies.push(d.tallies[0])],
    ['stream twice', (d) => d.tallies[0].held.push(d.tallies[0].held[0])],
    ['do not ascend', (d) => d.tallies[0].problem.alphas.reverse()],
    ['not a partition', (d) => (d.tallies[0].problem.partition = [8, 8])],
    ['estimator', (d) => (d.settings.estimator = 'count')],
    ['one of order and partition', (d) => (d.settings.order = null)],
  ])('from another program, with a right checksum: %s', async (cause, edit) => {
    const document = edited(edit);
    await expectRefusal(
      JSON.stringify({ ...document, checksum: await checksumOf(document) }),
      cause,
    );
  });

  test('one past the size limit, before it is read', async () => {
    const path = scratch()('run.json');
    writeFileSync(path, '');
    truncateSync(path, 5e9);
    await expect(readRunFile(path)).rejects.toThrow('5000 MB, and a run file has at most 256 MB');
  });

  test('what is not a file', async () => {
    const at = scratch();
    await expect(readRunFile(at())).rejects.toThrow('is a folder');
    await expect(readRunFile(at('none.json'))).rejects.toThrow('no such file');
    await expect(show(0 as never)).rejects.toThrow('must be a path');
  });
});
