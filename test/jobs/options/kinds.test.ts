import { expect, test } from 'vitest';
import { count, flag, fromEnvironment, readOptions, size, text } from '../../../src/jobs/options/kinds.ts';

const TABLE = {
  depth: count('', 2, 1, 5),
  maxSize: size('', 10),
  on: flag('', true),
  token: text('', 'token', { expected: 'long', accepts: (value) => value.length > 20 }),
};

test('a count is refused just outside its range', () => {
  expect([1, 5].map((depth) => readOptions(TABLE, { depth }).depth)).toEqual([1, 5]);
  for (const depth of [0, 6]) expect(() => readOptions(TABLE, { depth })).toThrow('from 1 to 5');
});

test('a size takes a unit, and is never zero', () => {
  expect(['7', '2k', '3MiB'].map((maxSize) => readOptions(TABLE, { maxSize }).maxSize)).toEqual([7, 2048, 3 << 20]);
  expect(() => readOptions(TABLE, { maxSize: '0k' })).toThrow('a number of bytes');
});

test('a refusal does not repeat a secret', () => {
  expect(() => readOptions(TABLE, { token: 'hunter2' })).toThrow(/^token must be long$/);
});

test('an empty variable counts as unset', () => {
  expect(fromEnvironment(TABLE, { MIB2YANG_DEPTH: '', MIB2YANG_ON: 'no' })).toMatchObject({ depth: 2, on: false });
});
