import type { BuildOptions } from 'esbuild';

/** What all bundles that run on Node have in common. */
export const FOR_NODE = {
  bundle: true,
  platform: 'node',
  target: 'node20',
  packages: 'external',
  logLevel: 'warning',
} satisfies BuildOptions;
