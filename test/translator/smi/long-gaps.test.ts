import { expect, test } from 'vitest';
import { translate } from '../../../src/index.ts';
import { mib, run, scalar } from '../../support/mibs.ts';

const CLEAN = mib(scalar('Integer32', { description: 'One two.' }));
const LENGTH = 10_000_000;
const BLANK = '\n'.repeat(LENGTH);
const COMMENTS = '\n--\n'.repeat(LENGTH / 4);

test.for(['', 'ACME-MIB DEFINITIONS', 'DEFINITIONS ::=', 'BEGIN', 'DESCRIPTION', 'two."', '{ acme 1 }', 'END'])(
  'ten MB of blank lines or comments after %j change nothing',
  async (before) => {
    const { text } = await run(CLEAN);
    for (const gap of [BLANK, COMMENTS]) {
      const result = await run(Buffer.from(CLEAN.replace(before, `${before}${gap}`)));
      expect([result.codes, result.text]).toEqual([[], text]);
    }
  },
);

test('ten MB of blank lines in a string lose none of its words', async () => {
  const { modules, diagnostics } = await translate(CLEAN.replace('One ', `One${BLANK}`));
  // A pattern over so much white space can overflow V8's stack.
  const withoutBreaks = modules[0].content.replaceAll('\n', '');
  expect([diagnostics, /"One +two\."/.test(withoutBreaks)]).toEqual([[], true]);
});

test('ten MB of form feeds after a page number do not hold the run up', async () => {
  expect((await run(`\n[Page 1]\n${'\f\n'.repeat(LENGTH / 2)}${CLEAN}`)).codes).toEqual([]);
});

test('ten MB of blank lines after a lower-case end, or alone, get the usual diagnostic', async () => {
  expect((await run(CLEAN.replace('END', `end${BLANK}`))).codes).toEqual(['keyword-case']);
  expect((await run(BLANK)).codes).toEqual(['no-module']);
});

test.for(['Acme   Expires May 2001   7\n', 'Some Words\n', '\\-', '```\n', ' ', 'DEFINITIONS\n'])(
  'ten MB of %j before a module with a fault do not hold the run up',
  async (unit) => {
    const faulty = CLEAN.replace('END', 'end');
    expect((await run(`${unit.repeat(LENGTH / unit.length)}\n${faulty}`)).codes).toContain('keyword-case');
  },
);
