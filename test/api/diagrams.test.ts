import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { Resvg } from '@resvg/resvg-js';
import { expect, onTestFinished, test } from 'vitest';
import { diagrams } from '../../src/api/diagrams';
import { partitionsOf } from '../../src/combinatorics/partitions';

const counts = async (...given: Parameters<typeof diagrams>) =>
  (await diagrams(...given)).diagrams.map(({ count }) => count);

test("the counts are the paper's, in its order", async () => {
  expect(await counts('1+1+1+1')).toEqual([1, 6, 12, 3, 4, 12]);
  expect(await counts('211')).toEqual([1, 1, 2]);
  expect(await counts('211', { disconnected: true })).toEqual([1, 1, 2, 2, 1, 1]);
  expect(await counts('111111')).toHaveLength(112);
});

test.each([1, 2, 3, 4, 5, 6])('%i particles: every graph is counted and drawn', async (n) => {
  for (const partition of partitionsOf(n)) {
    const all = (await diagrams(partition, { disconnected: true })).diagrams;
    const total = (list) => list.reduce((sum, { count }) => sum + count, 0);
    const cycles = partition.length;
    expect(total(all)).toBe(2 ** ((cycles * (cycles - 1)) / 2));
    expect(total(all.filter((one) => one.connected))).toBe([1, 1, 4, 38, 728, 26704][cycles - 1]);
    for (const { svg, lines } of all) {
      expect(svg.split('<path').length - 1).toBe(lines.length);
      expect(svg.split('<circle').length - 1).toBe(n + partition.filter((L) => L > 1).length);
    }
    const picture = new Resvg(all[0].svg, { font: { loadSystemFonts: false } });
    const { x, y, width, height } = picture.getBBox()!;
    expect(Math.min(x, y)).toBeGreaterThan(0);
    expect(Math.max(x + width, y + height)).toBeLessThan(picture.width);
  }
});

test('out gets the sum and each diagram', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'diagrams-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const { files, svg } = await diagrams([1, 1, 1], { out: join(folder, 'new') });
  expect(files.map((file) => basename(file))).toEqual(['G111.svg', 'G111-1.svg', 'G111-2.svg']);
  expect(readFileSync(files[0], 'utf8')).toBe(svg);
  expect(svg).toContain('>+ 3<');
  await expect(diagrams('21', { out: files[0] })).rejects.toThrow(/cannot write/);
});

test('bad input is refused', async () => {
  await expect(diagrams('4+3')).rejects.toThrow(/1 to 6/);
  await expect(diagrams('21', { disconected: true } as never)).rejects.toThrow(/disconected/);
});
