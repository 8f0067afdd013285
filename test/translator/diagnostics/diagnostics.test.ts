import { expect, test } from 'vitest';
import { toDiagnostics } from '../../../src/translator/diagnostics/diagnostic.ts';
import { SourceText } from '../../../src/translator/diagnostics/source.ts';

const source = new SourceText('file', 'one\ntwo\nthree\n');
const FINDINGS = [
  { code: 'empty-description', at: 0, message: 'a note' },
  { code: 'comment-closed-early', at: 4, message: 'a warning' },
  { code: 'type-unknown', at: 10, message: 'an error' },
];
const listed = (rules) =>
  toDiagnostics(FINDINGS, source, 'M', { strict: false, shows: () => true, maxDiagnostics: 9, ...rules }).map(
    ({ severity, code, line, column }) => `${line}:${column} ${severity} ${code}`,
  );

test('above the limit the gravest findings stay, and the rest are counted', () => {
  expect(listed({ maxDiagnostics: 1 })).toEqual(['3:3 error type-unknown', '2:1 warning diagnostics-cut']);
});

test('strict makes errors of warnings only, and no rule hides an error', () => {
  expect(listed({ strict: true }).map((line) => line.split(' ')[1])).toEqual(['info', 'error', 'error']);
  expect(listed({ shows: () => false })).toEqual(['3:3 error type-unknown']);
});

test('a place in edited text leads back to the file', () => {
  const edited = source.edit(/one\n/g, () => '').edit(/two/g, () => '2');
  expect(edited.locate(edited.text.indexOf('ree'))).toMatchObject({ line: 3, column: 3, excerpt: 'three' });
});
