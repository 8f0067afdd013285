import { describe, expect, test } from 'vitest';
import { mib, object, run } from '../../support/mibs.ts';

const withText = (description) =>
  mib(object('level', 'Integer32', 'acme 1', { description }) + object('next', 'Gauge32', 'acme 2'));
const CLEAN = withText('Café <a> & level,\n    2 in all.');
const bytes = (text, ...high) =>
  Buffer.concat(text.split('@').flatMap((part, index) => [Buffer.from(index ? high : []), Buffer.from(part)]));
const eachLine = (text, change) => text.split('\n').map(change).join('\n');
const escapeHtml = (text) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('"', '&quot;');
const PAGE_BREAK =
  '\n\n\nAuthor            Standards Track           [Page 7]\n\f\nRFC 9999          Acme MIB          March 2004\n\n\n';

test.for([
  ['UTF-8 with a BOM', Buffer.from(`\ufeff${CLEAN}`)],
  ['UTF-16LE with a BOM', Buffer.from(`\ufeff${CLEAN}`, 'utf16le')],
  ['UTF-16LE', Buffer.from(CLEAN, 'utf16le')],
  ['UTF-16BE with a BOM', Buffer.from(`\ufeff${CLEAN}`, 'utf16le').swap16()],
  ['UTF-16BE', Buffer.from(CLEAN, 'utf16le').swap16()],
  ['Windows-1252', Buffer.from(CLEAN, 'latin1'), 'encoding-guessed'],
  ['CRLF', CLEAN.replaceAll('\n', '\r\n')],
  ['CR', Buffer.from(`-- c\n${CLEAN}`.replaceAll('\n', '\r'))],
  ['form feeds', CLEAN.replaceAll('\n', '\n\f')],
  ['Ctrl-Z and NULs', `${CLEAN.replace('next', '\0next')}\x1a\0\0`],
  ['no-break spaces', CLEAN.replaceAll(' ', '\u00a0')],
  ['prose around it', `Our "new MIB -- with its DEFINITIONS:\n\n${CLEAN}\nThat's "all.`],
  ['HTML', `<html><body><pre>${escapeHtml(CLEAN)}</pre></body></html>`, 'wrapper-removed'],
  [
    'HTML with line breaks',
    `<div>${escapeHtml(CLEAN).replaceAll(' ', '&nbsp;').replaceAll('\n', '<br>')}</div>`,
    'wrapper-removed',
  ],
  [
    'page breaks, also in a string',
    CLEAN.replace('\n    2 in', `${PAGE_BREAK}    2 in`).replace('\nnext', `${PAGE_BREAK}next`),
    'page-break-removed',
    'page-break-removed',
  ],
  [
    "a word processor's page lines",
    CLEAN.replaceAll('  STATUS', 'Author              Expires March 2004                       12\n  STATUS'),
    'page-break-removed',
    'page-break-removed',
  ],
  ['line numbers', eachLine(CLEAN, (line, index) => `${String(index + 1).padStart(4)}: ${line}`), 'wrapper-removed'],
  [
    'glued line numbers',
    eachLine(CLEAN.replace('    2', '2'), (line, index) => `${index + 1}${line}`),
    'wrapper-removed',
  ],
  ['a NUL in a string', CLEAN.replace('in all', 'in\0 all'), 'wrapper-removed'],
  ['a tag in a comment', CLEAN.replace('BEGIN', 'BEGIN -- no <br> here')],
  [
    'Markdown',
    `\`\`\`asn1\n${CLEAN.replace('ACME-', 'ACME\\-').replace('\nnext', '\n```\n\\-\\- a 5" \\[disk\\] \\*\n```\nnext')}\`\`\``,
    'wrapper-removed',
  ],
  ['colour codes', CLEAN.replaceAll('SYNTAX', '\x1b[01;31mSYNTAX\x1b[m'), 'wrapper-removed'],
  ['quoting marks', eachLine(CLEAN, (line) => `> ${line}`), 'wrapper-removed'],
  ['table bars', eachLine(CLEAN, (line) => `${line} | |`), 'wrapper-removed'],
])('%s gives the same YANG as the clean file', async ([, content, ...codes]) => {
  const result = await run(content);
  expect([result.codes, result.text]).toEqual([codes, (await run(CLEAN)).text]);
});

test.for([
  ['“x” €', [0x93, 0x78, 0x94, 0x20, 0x80]],
  ['端口状态', [0xb6, 0xcb, 0xbf, 0xda, 0xd7, 0xb4, 0xcc, 0xac]],
  ['ポートの状態', [0x83, 0x7c, 0x81, 0x5b, 0x83, 0x67, 0x82, 0xcc, 0x8f, 0xf3, 0x91, 0xd4]],
  ['Порт', [0xcf, 0xee, 0xf0, 0xf2], 'windows-1251'],
])('%s is decoded', async ([text, high, encoding]) => {
  const { yang, codes } = await run(bytes(withText('@'), ...high), { encoding });
  expect([yang.find('description').argument, codes]).toEqual([text, encoding ? [] : ['encoding-guessed']]);
});

/** Node has no encoders for these, so each character's bytes are found by decoding. */
function encode(text, encoding) {
  const decoder = new TextDecoder(encoding);
  const table = new Map();
  for (let lead = 0xff; lead >= 0x80; lead--) {
    for (let trail = 0x40; trail < 0xff; trail++) table.set(decoder.decode(Uint8Array.of(lead, trail)), [lead, trail]);
    table.set(decoder.decode(Uint8Array.of(lead)), [lead]);
  }
  return [...text].flatMap((character) => (character < '\x80' ? character.charCodeAt(0) : table.get(character)));
}

test.for([
  ['Windows-1251', 'Порт'],
  ['Windows-1251', 'Номер версии'],
  ['Windows-1251', 'ОШИБКА ПИТАНИЯ'],
  ['Windows-1251', 'Текущая температура процессора (CPU), в градусах'],
  ['Windows-1251', 'Стан вентилятора і живлення'],
  ['KOI8-R', 'Состояние порта'],
  ['EUC-KR', '포트 상태'],
  ['EUC-KR', '인터페이스 이름'],
  ['EUC-KR', '장비의 현재 온도를 나타낸다'],
  ['GBK', '风扇'],
  ['GBK', '运行'],
  ['GBK', '设备当前的温度'],
  ['GBK', '电源模块的状态，一表示正常。'],
  ['Big5', '設備目前的溫度，一表示正常'],
  ['EUC-JP', 'ポートの状態を示します'],
  ['Shift_JIS', 'ポートの状態を示します'],
  ['Windows-1252', 'Größe der Änderung, gemäß Maß'],
  ['Windows-1252', 'créée à côté, informação e ações'],
  ['Windows-1252', '25 °C ± 2, ©'],
])('%s is recognised in %s', async ([encoding, text]) => {
  const { yang, diagnostics } = await run(bytes(withText('@'), ...encode(text, encoding)));
  expect(yang.find('description').argument).toBe(text);
  expect(diagnostics).toMatchObject([{ code: 'encoding-guessed', message: expect.stringContaining(encoding) }]);
});

test('positions point into the file as given', async () => {
  const given = `Title\r\n${eachLine(CLEAN.replace('\nnext', `${PAGE_BREAK}next`).replace('SYNTAX Gauge32', 'SYNTAX Gague32'), (line, index) => `${index + 1}: ${line}`)}`;
  const { line, column, source } = (await run(given)).diagnostics.find(({ code }) => code === 'type-unknown');
  expect(given.split('\n')[line - 1]).toBe(source);
  expect(source.slice(column - 1)).toBe('Gague32');
});

test('a Markdown escape goes from a label, and stays in a string', async () => {
  const description = String.raw`Match a\_b or \[c\].`;
  const { yang, codes } = await run(mib(object('level', String.raw`INTEGER { a\_b(1) }`, 'acme 1', { description })));
  expect([yang.find('enum').argument, yang.find('description').argument]).toEqual(['a_b', description]);
  expect(codes).toContain('wrapper-removed');
});

describe('a header with no module name', () => {
  const text = `-- Ours.\n${CLEAN.replace('ACME-MIB ', '')}`;

  test.for(['ACME-MIB', 'mibs/ACME-MIB.my', 'ACME-MIB (1).txt', 'cache:ACME-MIB@none'])(
    'is named by %s',
    async (name) => {
      const result = await run([{ name, text }]);
      expect(result.diagnostics).toMatchObject([{ code: 'module-name-missing', line: 2, column: 1 }]);
      expect(result.text).toBe((await run(CLEAN)).text);
    },
  );

  test('is found as an import', async () => {
    const user = mib(object('other', 'Gauge32', 'acme 3'), {
      name: 'USER-MIB',
      imports: 'acme FROM ACME-MIB',
      root: '',
    });
    const { codes } = await run([{ text: user }, { name: 'ACME-MIB.mib', text }]);
    expect(codes).toEqual(['module-name-missing']);
  });

  test.for([undefined, 'stdin', 'body', '/dev/fd/63'])('is an error in an input called %s', async (name) => {
    expect((await run([{ name, text }])).codes).toEqual(['no-module']);
  });
});

describe('what is no MIB is named', () => {
  test.for([
    ['', /empty/],
    ['%PDF-1.7\n\x01\x02', /PDF/],
    ['Notes\nmodule a {\n  namespace "urn:a";\n}', /looks like YANG/],
    ['Notes\nmodule A {\n  import IRTF-NMRG-SMING (Counter32);', /SMIng/],
    ['x OBJECT IDENTIFIER ::= { iso 3 }', /DEFINITIONS ::= BEGIN' is missing/],
    ['Dear reader,', /no module found/],
    [CLEAN.replace('\nlevel', '\n-- The objects\nlevel').replaceAll('\n', ' '), /line breaks/],
  ])('%j', async ([content, message]) => {
    const { diagnostics, text } = await run(content);
    expect(diagnostics).toMatchObject([{ severity: 'error', message: expect.stringMatching(message) }]);
    expect(text).toBeUndefined();
  });
});
