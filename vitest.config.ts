import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';
import { BaseSequencer, type TestSpecification } from 'vitest/node';

const SLOW_FOLDERS = ['/test/package/', '/test/web/'];
const isSlow = ({ moduleId }: TestSpecification): boolean => SLOW_FOLDERS.some((folder) => moduleId.includes(folder));

/** Vitest knows nothing of durations in a new checkout, and a slow file that starts last leaves the other cores idle. */
class SlowFilesFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    return (await super.sort(files)).sort((a, b) => Number(isSlow(b)) - Number(isSlow(a)));
  }
}

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    tags: [{ name: 'corpus', description: 'Needs the folders that STANDARD_MIBS, VENDOR_MIBS and WANTED_MIBS name.' }],
    // A worker loads the sources once for all of its files, so a test must undo what it changes in its process.
    isolate: false,
    // One more than the cores, because many tests wait for a child process or the network.
    maxWorkers: availableParallelism() + 1,
    sequence: { sequencer: SlowFilesFirst },
    // So that a test can give it the compiler API that TypeScript 7 no longer has.
    server: { deps: { inline: ['openapi-typescript'] } },
    testTimeout: 60_000,
    hookTimeout: 60_000,
  },
});
