import { expect, test } from 'vitest';
import { data, lookup, translate } from '../../../src/index.ts';
import { ACME, convention, mib, notification, object, run, scalar, table } from '../../support/mibs.ts';
import { filesOf, yanglint } from '../../support/programs.ts';

const rooted = (name, arc, body, imports = '') =>
  mib(body, { name, imports, root: `root${arc} OBJECT IDENTIFIER ::= { enterprises 32473 ${arc} }` });
const files = (...texts) => texts.map((text) => ({ name: `${text.split(' ')[0]}.mib`, text }));
const contents = ({ modules }) => Object.fromEntries(modules.map(({ name, content }) => [name, content]));
const messages = ({ diagnostics }) => diagnostics.map(({ code, message }) => `${code}: ${message}`);

const MODE = convention('Mode', 'INTEGER { on(1), off(2) }');
const BASE = rooted(
  'BASE-MIB',
  7,
  MODE +
    object('heat', 'Integer32', 'root7 1') +
    table('slot', 'root7 2', 'INDEX { slotId }', [['slotId', 'Integer32']]),
);
const USER = mib(
  object('mode', 'Mode', 'root7 5') +
    table('port', 'acme 1', 'INDEX { slotId }', [['portSpeed', 'Integer32']]) +
    table('more', 'acme 2', 'AUGMENTS { slotEntry }', [['moreWatts', 'Integer32']]) +
    notification('tooHot', 'heat'),
);

test('a type, a parent, an index, a row and an object come from the one input that defines them', async (context) => {
  const result = await run(files(USER, BASE), { module: 'ACME-MIB', keepGoing: false });
  expect(messages(result).sort()).toEqual(
    ['Mode', 'heat', 'root7', 'slotEntry', 'slotId'].map(
      (name) => `import-missing: '${name}' is not imported; it is taken from BASE-MIB, the one input that defines it`,
    ),
  );
  expect(result.yang.find('leaf mode').value('type')).toBe('base-mib:Mode');
  expect(result.yang.find('leaf mode').value('smiv2:oid')).toBe(`${ACME}.7.5`);
  expect(Object.keys(filesOf(result))).toContain('BASE-MIB.yang');
  expect(yanglint(context, filesOf(result)).errors).toBe('');
  const rewritten = await run(files(USER, BASE), { module: 'ACME-MIB', format: 'smiv2' });
  expect(contents(rewritten)['BASE-MIB']).toContain('Mode ::=');
});

test('if several inputs define it, the error names them in any order of inputs', async () => {
  const texts = [mib(scalar('Mode')), rooted('B-TC', 8, MODE), rooted('A-TC', 9, MODE)];
  for (const order of [texts, texts.toReversed()])
    expect(messages(await translate(files(...order)))).toEqual([
      expect.stringMatching(/^type-unknown: 'Mode' is not imported, and several inputs define it \(A-TC, B-TC\)/),
    ]);
});

test('a mention, a comment, a SEQUENCE and a second copy of the module are no second definition', async () => {
  const others = [
    rooted('TEXT-MIB', 8, `-- ${MODE}${object('said', 'Integer32', 'root8 1', { description: 'Mode ::= INTEGER' })}`),
    rooted('ROW-MIB', 9, 'Mode ::= SEQUENCE { x Integer32 }'),
    rooted('MODE-TC', 10, 'Mode -- with a remark\n ::= INTEGER'),
  ];
  const sources = [...files(mib(scalar('Mode')), ...others), { name: 'copy', text: others[2] }];
  const result = await run(sources, { module: 'ACME-MIB' });
  expect(result.yang.find('leaf level').value('type')).toBe('mode-tc:Mode');
});

test('a standard module and an imported one come before the other inputs', async () => {
  const rival = rooted('RIVAL-TC', 8, MODE + convention('InterfaceIndex', 'Integer32'));
  const user = mib(scalar('Mode') + object('port', 'InterfaceIndex', 'acme 2'), { imports: 'heat FROM BASE-MIB' });
  const { yang } = await run(files(user, rival, BASE), { module: 'ACME-MIB' });
  expect(['level', 'port'].map((name) => yang.find(`leaf ${name}`).value('type'))).toEqual([
    'base-mib:Mode',
    'if-mib:InterfaceIndex',
  ]);
});

test('the module that a name is taken from may have forgotten one too', async () => {
  const middle = mib('', { name: 'MIDDLE-MIB', root: 'middle OBJECT IDENTIFIER ::= { root7 9 }' });
  const { yang } = await run(files(mib(object('level', 'Integer32', 'middle 1')), middle, BASE));
  expect(yang.find('leaf level').value('smiv2:oid')).toBe(`${ACME}.7.9.1`);
});

test('a cycle that a forgotten import closes gives the same YANG in any order', async (context) => {
  const first = rooted('A-MIB', 1, MODE + object('a', 'Size', 'root1 1'), 'Size FROM B-MIB');
  const second = rooted('B-MIB', 2, convention('Size', 'Integer32 (1..9)') + object('b', 'Mode', 'root2 1'));
  const [forwards, backwards] = [await run(files(first, second)), await run(files(second, first))];
  expect(contents(forwards)).toEqual(contents(backwards));
  expect((await run(files(first, second), { module: 'A-MIB' })).text).toBe(forwards.text);
  expect(yanglint(context, filesOf(forwards)).errors).toBe('');
});

test('a look-up and a walk find an object whose parent was not imported', async () => {
  const sources = files(USER, BASE);
  expect(await lookup(`${ACME}.7.5.0`, { sources })).toMatchObject({ name: 'mode' });
  expect((await data(`.${ACME}.7.5.0 = INTEGER: 2\n`, { sources })).content).toMatch(/"mode": ?"off"/);
});

test.for(['\u3000', '\u200b'])('a definition is found with the odd space %j after its name', async (space) => {
  const base = rooted('BASE-MIB', 7, object('heat', 'Integer32', 'root7 1').replace('heat ', `heat${space}`));
  const result = await run(files(mib(notification('tooHot', 'heat')), base), { module: 'ACME-MIB' });
  expect(messages(result)).toContainEqual(expect.stringContaining("'heat' is not imported; it is taken from BASE-MIB"));
});

test.for([
  ['a quote in a comment', (text) => text.replace('Mode ::=', 'Mode -- 19" rack\n ::=')],
  ['UTF-16', (text) => Buffer.from(text, 'utf16le')],
  ['a NUL in the name', (text) => text.replace('Mode ::=', 'Mo\0de ::=')],
])('%s does not hide a second definition', async ([_, disguise]) => {
  const hidden = { name: 'B', content: disguise(rooted('B-TC', 8, MODE)) };
  const sources = [...files(mib(scalar('Mode')), rooted('A-TC', 9, MODE)), hidden];
  for (const order of [sources, sources.toReversed()])
    expect(messages(await translate(order))).toContainEqual(expect.stringContaining('define it (A-TC, B-TC)'));
});

test('the input that defines the name may be YANG', async () => {
  const { text } = await run(BASE);
  const result = await run([...files(mib(object('mode', 'Integer32', 'root7 5'))), { name: 'base.yang', text }]);
  expect(result.yang.find('leaf mode').value('smiv2:oid')).toBe(`${ACME}.7.5`);
});
