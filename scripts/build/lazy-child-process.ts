// Stands for node:child_process in the command's bundle. Only `diff --against` needs it, but Commander asks for it at
// the start, and loading it takes 4% of a short run.
import { createRequire } from 'node:module';

const childProcess = () => createRequire(import.meta.url)('node:child_process');

export const spawn = (...given: unknown[]): unknown => childProcess().spawn(...given);
export const spawnSync = (...given: unknown[]): unknown => childProcess().spawnSync(...given);
