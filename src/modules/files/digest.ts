import { createRequire } from 'node:module';

export function sha256(content: Uint8Array | string): string {
  // Loaded on first need, which most runs of the command never have.
  const { createHash } = createRequire(import.meta.url)('node:crypto') as typeof import('node:crypto');
  // UTF-8 makes all lone surrogates alike. Such a text gets another algorithm, so that no bytes share its digest.
  if (typeof content === 'string' && /\p{Surrogate}/u.test(content))
    return createHash('sha3-256').update(content, 'utf16le').digest('hex');
  return createHash('sha256').update(content).digest('hex');
}
