import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

/** `npm test` leaves these to `npm run test:slow`. */
const SLOW = [
  // They drive a browser, PostgreSQL or snmptrapd, or build an earlier release.
  'test/web/*.test.ts',
  'test/modules/cache/{stores,postgres-*,conditional-writes,rolling-upgrade}.test.ts',
  'test/modules/index/index.test.ts',
  'test/tools/data/traps/snmptrapd.test.ts',
  // They send large inputs, or wait for a limit.
  'test/http/{fair,bounds,limits}.test.ts',
  'test/jobs/size-limits.test.ts',
  'test/modules/{archives,proxy}.test.ts',
  'test/tools/data/traps/{filter,trouble}.test.ts',
  'test/translator/smi/long-gaps.test.ts',
  // They try hundreds of random inputs.
  'test/**/*{property,properties}.test.ts',
  'test/tools/data/foreign-lines.test.ts',
  'test/translator/smi/two-paths.test.ts',
  'test/jobs/core/incremental.test.ts',
  // They start the command dozens of times.
  'test/cli/{against,outlines,prune,modules-fetch}.test.ts',
];
const INSTALL = ['test/package/*.test.ts'];

export default defineConfig({
  test: {
    projects: [
      { extends: true, test: { name: 'fast', include: ['test/**/*.test.ts'], exclude: [...SLOW, ...INSTALL] } },
      { extends: true, test: { name: 'slow', include: SLOW } },
      { extends: true, test: { name: 'install', include: INSTALL } },
    ],
    tags: [{ name: 'corpus', description: 'Needs the folders that STANDARD_MIBS, VENDOR_MIBS and WANTED_MIBS name.' }],
    // A worker loads the sources once for all of its files, so a test must undo what it changes in its process.
    isolate: false,
    // One more than the cores, because many tests wait for a child process or the network.
    maxWorkers: availableParallelism() + 1,
    // So that a test can give it the compiler API that TypeScript 7 no longer has.
    server: { deps: { inline: ['openapi-typescript'] } },
    testTimeout: 60_000,
    hookTimeout: 60_000,
  },
});
