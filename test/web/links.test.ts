import { Text } from '@codemirror/state';
import { expect, test } from 'vitest';
import { atName, namesAt } from '../../src/web/translate/links.ts';
import { mib, notification, object, run, table } from '../support/mibs.ts';

const docOf = (text) => Text.of(text.split('\n'));
const lineOf = (doc, names, side) => doc.lineAt(atName(names, side).offsetIn(doc)).text.trim();

const SOURCE = mib(
  `-- decoy OBJECT-TYPE
${object('level', 'Integer32', 'acme 3', { description: 'Text.\nquoted OBJECT-TYPE\n' })}
${table('port', 'acme 1', 'INDEX { fanIndex }', [['portSpeed', 'Gauge32']])}
${table('fan', 'acme 2', 'INDEX { fanIndex }', [['fanIndex', 'Integer32']])}
${notification('stall', 'level')}`,
).replace('level OBJECT-TYPE', 'level -- a comment\n OBJECT-TYPE');

test('comments, strings and IMPORTS hold no definitions', () => {
  const doc = docOf(SOURCE);
  for (const name of ['decoy', 'quoted', 'IMPORTS']) expect(atName([name], 'source').offsetIn(doc)).toBeUndefined();
  expect(namesAt(doc, SOURCE.indexOf('quoted'), 'source')).toEqual(['level']);
});

test('a word before rules of dashes is passed over at once', () => {
  const doc = docOf(`word\n${`${'-'.repeat(70)}\n`.repeat(50)}other\n${SOURCE}`);
  expect(lineOf(doc, ['stall'], 'source')).toMatch(/^stall NOTIFICATION-TYPE/);
});

test.for(['yang', 'yin'])('in %s a name leads to its own leaf, and not to a reference before it', async (format) => {
  const { text } = await run(SOURCE, { format });
  const doc = docOf(text);
  const at = atName(['fanIndex'], 'result').offsetIn(doc);
  expect(text.slice(at, at + 70)).toMatch(/leaf.*fanIndex.*\s*<?type.*int32/);
  expect(lineOf(doc, ['FanEntry'], 'result')).toMatch(/list.*fanEntry/);
  expect(lineOf(docOf(SOURCE), namesAt(doc, text.indexOf('object-1'), 'result'), 'source')).toMatch(/^stall /);
});
