import { createRequire } from 'node:module';

export function sha256(content: Uint8Array | string): string {
  // Loaded on first need, which most runs of the command never have.
  const { createHash } = createRequire(import.meta.url)('node:crypto') as typeof import('node:crypto');
  return createHash('sha256').update(content).digest('hex');
}
