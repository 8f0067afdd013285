import { expect, test } from 'vitest';
import { scanAll, sharedScansFor } from '../../src/modules/shared-scans.ts';

const FILES = [[1, 2], [], [3], [4, 5, 6], [7], [8, 9]];

/** What one thread gets, and which files it scanned itself. */
async function thread(shared) {
  const own = [];
  const scan = async (file) => {
    own.push(file);
    return Int32Array.from(file);
  };
  const scans = await scanAll(FILES, scan, shared);
  return { own, hashes: FILES.map((file) => [...scans.get(file)]) };
}

test('a thread that comes later scans nothing', async () => {
  const shared = sharedScansFor(FILES.length, 1000);
  expect(await thread(shared)).toEqual({ own: FILES, hashes: FILES });
  expect(await thread(shared)).toEqual({ own: [], hashes: FILES });
});

test('two threads at once share the files, and both get every scan', async () => {
  const shared = sharedScansFor(FILES.length, 1000);
  for (const { own, hashes } of await Promise.all([thread(shared), thread(shared)])) {
    expect(hashes).toEqual(FILES);
    expect(own.length).toBeLessThan(FILES.length);
  }
});

test('what does not fit into the shared memory is scanned again', async () => {
  const shared = sharedScansFor(FILES.length, 0);
  await thread(shared);
  expect(await thread(shared)).toEqual({ own: FILES.slice(3), hashes: FILES });
});

test('one thread alone needs no shared memory', async () => {
  expect(await thread(undefined)).toEqual({ own: FILES, hashes: FILES });
});
