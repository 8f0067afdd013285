import { expect, test } from 'vitest';
import { Shape, ShapeTally, TooManyShapes } from '../../../src/translator/smi/grammar/shapes.ts';
import { mightBeCode } from '../../../src/translator/smi/lexer/comments.ts';
import { NAME, NUMBER } from '../../../src/translator/smi/lexer/tokens.ts';
import { mib, run } from '../../support/mibs.ts';

test('the largest arc is 2^32 - 1', async () => {
  const messagesFor = async (arc) =>
    (await run(mib(`big OBJECT IDENTIFIER ::= { acme ${arc} }`))).diagnostics.map(({ message }) => message).join();
  expect(await messagesFor(4294967295)).toBe('');
  expect(await messagesFor(4294967296)).toContain('expected a number from 0 to 4294967295');
});

test('a shape counts once towards the limit of a file', () => {
  const tally = new ShapeTally(1);
  const match = (kind) => Shape.empty('Value').followedBy(kind).matchFor(tally);
  expect(match(NUMBER)).toBe(match(NUMBER));
  expect(() => match(NAME)).toThrow(TooManyShapes);
});

test.for([
  [' off(2),', true],
  [' level OBJECT IDENTIFIER ::= { acme 1 }', true],
  [' acme 1', true],
  [' see the manual', false],
  [' really?', false],
])('after the closing dashes of a comment, %j may be code: %s', ([rest, expected]) => {
  expect(mightBeCode(rest)).toBe(expected);
});
