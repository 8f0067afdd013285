/** Modules and stores for the tests of the index. */
import { readFileSync, writeFileSync } from 'node:fs';
import { expect } from 'vitest';
import { search } from '../../src/index.ts';
import { mib, object } from './mibs.ts';
import { command } from './processes.ts';
import { scratch } from './programs.ts';

export const smi = (arc = 32473) =>
  mib('', { name: 'ACME-SMI', root: `acme OBJECT IDENTIFIER ::= { enterprises ${arc} }` });

export const user = (name, arc, description = 'Turns a minute.') =>
  mib(object(name, 'Integer32', `acme ${arc}`, { description }), {
    name: `${name.toUpperCase()}-MIB`,
    imports: 'acme FROM ACME-SMI',
    root: '',
  });

export const found = async (words, options) =>
  (await search(words, options)).results.map(({ name, oid }) => `${name} ${oid}`);

export function flipByte(path, share) {
  const bytes = readFileSync(path);
  bytes[Math.floor((bytes.length - 1) * share)] ^= 0xff;
  writeFileSync(path, bytes);
}

export function cacheOf(...texts) {
  const store = scratch();
  const files = scratch(Object.fromEntries(texts.map((text, number) => [`${number}.mib`, text])));
  expect(command(['modules', 'add', files, '--store', store]).status).toBe(0);
  return store;
}
