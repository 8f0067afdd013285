import { createRequire } from 'node:module';
import { packageFile } from '../modules/files/package-files.js';

/** The service is a bundle of its own, so that Express and its company are loaded only when they are used. */
export function loadService(): typeof import('./service.js') {
  return createRequire(import.meta.url)(packageFile('dist/service.cjs'));
}
