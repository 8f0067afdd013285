// Stands for node:child_process in the command's bundle. Commander asks for it at the start, for a feature that is not
// used here, and loading it takes 4% of a short run.
import { createRequire } from 'node:module';

export const spawn = (...given: unknown[]): unknown =>
  createRequire(import.meta.url)('node:child_process').spawn(...given);
