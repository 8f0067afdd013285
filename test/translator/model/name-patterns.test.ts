import { expect, test } from 'vitest';
import { matches, NamePatterns } from '../../../src/translator/model/name-patterns.ts';

test.each([
  ['*', '', true],
  ['a*c*e', 'abcde', true],
  ['ab*ba', 'aba', false],
  ['*a*a', 'a', false],
  ['a.c', 'abc', false],
  ['b*', 'ab', false],
  [`${'*a'.repeat(200)}*b*`, 'a'.repeat(5000), false],
])('pattern %#', (pattern, text, expected) => expect(matches(pattern, text)).toBe(expected));

test('the exact name comes first, then the longer pattern, then the later one', () => {
  const patterns = new NamePatterns(['A::x*', 'A::xy', 'A::*y', '*::*', 'B::*', 'A*y::*']);
  expect(patterns.matching('A', 'xy')).toEqual(['A::xy', 'A::*y', 'A::x*', '*::*']);
  expect(patterns.unmatched(new Set(['A::xy', '*::*', 'A::x*']), ['A'])).toEqual(['A::*y']);
});
