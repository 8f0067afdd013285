import { Text } from '@codemirror/state';
import { expect, test } from 'vitest';
import { definitionAt, offsetFor } from '../../src/web/translate/links.ts';
import { service } from '../support/http.ts';
import { mib, notification, object, scalar, table } from '../support/mibs.ts';

const DECOYS = 'Größe 𝄞 -- not a comment\nstall OBJECT-TYPE\n  leaf fanIndex {\nThe end.';
const MODULE = mib(
  `-- stall OBJECT-TYPE
${object('level', 'Integer32 (1..8)', 'acme 3', { description: DECOYS })}

Author                       Standards Track                    [Page 1]
\f
RFC 9999                       Acme MIB                     January 2001

${object('3rdLevel', 'Integer32', 'acme 4')}
${table('port', 'acme 1', 'INDEX { fanIndex }', [['portSpeed', 'Gauge32']])}
${table('fan', 'acme 2', 'INDEX { fanIndex }', [['fanIndex', 'Integer32']])}
${notification('stall', 'level')}`,
);
const other = (name) => mib(scalar('Gauge32'), { name });
const SOURCE = [other('FIRST-MIB'), MODULE, other('LAST-MIB')].join('\n');
const LINES = SOURCE.split('\n');

async function linked(query) {
  const { body } = await service()
    .post(`/v1/translate?positions=true&keepGoing=true&module=ACME-MIB&${query}`)
    .set('Accept', 'application/json')
    .send({ sources: [{ name: 'all', text: SOURCE.replaceAll('\n', '\r\n') }] })
    .expect(200);
  const { content, positions } = body.modules.find(({ name }) => name === 'ACME-MIB');
  const doc = Text.of(content.split('\n'));
  return {
    content,
    positions,
    resultOf(text) {
      const at = offsetFor(positions, doc, LINES.findLastIndex((line) => line.includes(text)) + 1);
      return at === undefined ? undefined : content.slice(at, at + 120).trim();
    },
    sourceOf: (text) => LINES[definitionAt(positions, doc, content.indexOf(text)).line - 1].trim(),
  };
}

test.for(['format=yang', 'format=yin', 'profile=legacy'])(
  'with %s, definitions and nodes lead to each other',
  async (query) => {
    const { resultOf, sourceOf } = await linked(query);
    expect(resultOf('fanIndex OBJECT-TYPE')).toMatch(/^<?leaf.*fanIndex.*\s*<?type.*int32/);
    expect(resultOf('FanEntry ::=')).toMatch(/^<?list.*fanEntry/);
    expect(resultOf('fanTable OBJECT-TYPE')).toMatch(
      query === 'profile=legacy' ? /^list fanEntry/ : /^<?container.*fanTable/,
    );
    expect(resultOf('stall OBJECT-TYPE')).toMatch(/^<?leaf.*level/);
    expect(resultOf('3rdLevel')).toMatch(/^<?leaf.*_3rdLevel/);
    expect(resultOf('SYNTAX Gauge32')).toBeUndefined();
    expect(sourceOf('The end.')).toBe('level OBJECT-TYPE');
    expect(sourceOf('_3rdLevel')).toBe('3rdLevel OBJECT-TYPE');
    expect(sourceOf('leafref')).toBe('fanIndex OBJECT-TYPE');
    expect(sourceOf(query === 'profile=legacy' ? 'stall-level' : 'object-1')).toMatch(/^stall NOTIFICATION-TYPE/);
  },
);

test('a node has the facts for the tree, and a container of scalars leads to the node that names it', async () => {
  const { nodes, definitions } = (await linked('')).positions;
  const level = nodes.find(({ name }) => name === 'level');
  expect(level).toMatchObject({ type: 'int32 { range 1..8 }', access: 'read-only', description: DECOYS });
  expect(definitions[nodes[level.parent].definition]).toMatchObject({ name: 'acme', node: level.parent });
});

test('in a format without nodes, names are the links', async () => {
  const { resultOf, sourceOf, positions } = await linked('format=tree');
  expect(positions.nodes).toEqual([]);
  expect(resultOf('portSpeed OBJECT-TYPE')).toMatch(/^portSpeed\?/);
  expect(sourceOf('portSpeed')).toBe('portSpeed OBJECT-TYPE');
});

test('positions come only on request, and leave the output as it is', async () => {
  const { content } = await linked('');
  const { body } = await service().post('/v1/translate?keepGoing=true', MODULE).set('Accept', 'application/json');
  expect([body.modules[0].content, 'positions' in body.modules[0]]).toEqual([content, false]);
});
