import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formattedLength } from '../../../src/translator/hints/length.ts';
import { parseIntegerHint, parseOctetHint } from '../../../src/translator/hints/parse.ts';
import { hintPattern } from '../../../src/translator/hints/pattern.ts';
import { renderInteger, renderOctets } from '../../../src/translator/hints/render.ts';
import { CORPUS, standardFolder } from '../../support/corpus.ts';
import { convention, mib, run, scalar, table } from '../../support/mibs.ts';
import { filesOf, yanglint } from '../../support/programs.ts';

const DATE = '2d-1d-1d,1d:1d:1d.1d,1a1d:1d';

test.for([
  ['255a', '48692e', 'Hi.'],
  ['1x:', '48656c', '48:65:6c'],
  ['1d:1d:1d.1d,1a1d:1d', '0d1e0f002d0400', '13:30:15.0,-4:0'],
  [DATE, '07c8051a0d1e0f00', '1992-5-26,13:30:15.0'],
  ['1d.1d.1d.1d/2d', '0a0000010400', '10.0.0.1/1024'],
  ['*1x:/1x:', '02aabbccddee', 'aa:bb/cc:dd:ee'],
  ['*1x:/1x:', '00cc', '/cc'],
  ['1d-*1x:/1x', '0500cc', '5-/cc'],
  ['0a[2x]0a:2d', '00010050', '[0001]:80'],
  ['2o', '01ff08', '77710'],
  ['9t', 'c3a9e282', 'é'],
])('%s shows %s as %s', ([hint, hex, shown]) => {
  expect(renderOctets(parseOctetHint(hint), Buffer.from(hex, 'hex'))).toBe(shown);
});

test.for([
  ['d-2', 1234n, '12.34'],
  ['d-2', -5n, '-0.05'],
  ['x', 255n, 'ff'],
  ['o', 8n, '10'],
  ['b', -5n, '-101'],
])('%s shows %s as %s', ([hint, value, shown]) => {
  expect(renderInteger(parseIntegerHint(hint), value)).toBe(shown);
});

test.for(['', 'd', 'YYMMDD', '1x::', '1q', '1d0a'])(
  '%j is no hint for octets, and gives a plain string',
  async (hint) => {
    const { yang, codes } = await run(mib(convention('T', 'OCTET STRING (SIZE (4))', { hint })));
    expect([yang.find('type').brief, codes]).toEqual(['type string;', ['hint-invalid']]);
  },
);

test('length counts characters, and the options turn patterns and hints off', async () => {
  const source = mib(
    convention('Ip', 'OCTET STRING (SIZE (4))', { hint: '1d.1d.1d.1d' }) + scalar('PhysAddress (SIZE (6))'),
  );
  const typesWith = async (options) => {
    const { yang } = await run(source, options);
    return [yang.find('typedef Ip').brief, yang.find('leaf level', 'type').brief];
  };
  expect((await typesWith({}))[0]).toContain(
    String.raw`length 7..15; pattern [0-9]{1,3}\.[0-9]{1,3}\.[0-9]{1,3}\.[0-9]{1,3};`,
  );
  expect((await typesWith({ patterns: false }))[0]).toBe(
    'typedef Ip { type string { length 7..15; } smiv2:display-hint 1d.1d.1d.1d; }',
  );
  expect(await typesWith({ ignoreHint: ['ACME-MIB::Ip', 'SNMPv2-TC::PhysAddress'] })).toEqual([
    'typedef Ip { type binary { length 4; } }',
    'type snmpv2-tc:PhysAddress { length 6; }',
  ]);
});

/** Octets that a conforming agent could send: ASCII where the hint has `a`, and UTF-8 where it has `t`. */
function octetsFor(text, size) {
  if (!/[at]/.test(text)) return fc.uint8Array({ minLength: size, maxLength: size });
  const units = fc.constantFrom(...(/a|\*/.test(text) ? 'aZ09 +-.\\^' : ['a', ' ', 'é', '€', '😀']));
  return fc.array(units, { minLength: size, maxLength: size }).map((characters) => {
    const fitting = characters.reduce(
      (text, next) => (Buffer.byteLength(text + next) <= size ? text + next : text),
      '',
    );
    return Buffer.from(fitting + 'a'.repeat(size - Buffer.byteLength(fitting)));
  });
}

const marks = fc.constantFrom('', '', ...':.-/ ,[]%^$|\\(e');
const specs = fc.tuple(fc.constantFrom('', '', '', '', '*'), fc.nat(5), fc.constantFrom(...'atddxxo'), marks, marks);
const hints = fc
  .array(specs, { minLength: 1, maxLength: 5 })
  .map((all) =>
    all
      .map(
        ([star, length, format, separator, terminator]) => `${star}${length}${format}${separator}${star && terminator}`,
      )
      .join(''),
  )
  .filter(parseOctetHint);

test('random octets of a legal size, rendered by any hint, satisfy its length and pattern', () => {
  const cases = fc
    .tuple(hints, fc.nat(12), fc.nat(6), fc.nat(6))
    .chain(([text, low, above, more]) =>
      fc.tuple(fc.constant([text, low, low + above + more]), octetsFor(text, low + above)),
    );
  const property = fc.property(cases, ([[text, low, high], octets]) => {
    const hint = parseOctetHint(text);
    const shown = renderOctets(hint, octets);
    const hexOnly = hint.every(
      ({ format, separator, terminator }) => format === 'x' && !/\w/.test(separator + terminator),
    );
    const [length] = formattedLength(hint, [{ low: BigInt(low), high: BigInt(high) }]) ?? [{ low: 0, high: Infinity }];
    const pattern = new RegExp(`^(?:${hintPattern(hint, low, high) ?? '.*'})$`, 'su');
    for (const value of hexOnly
      ? [shown, shown.toUpperCase(), shown.replace(/\b0+(?=\w)/g, hint.every(({ separator }) => separator) ? '' : '$&')]
      : [shown]) {
      expect(value).toMatch(pattern);
      expect(
        [...value].length >= length.low && [...value].length <= length.high,
        `${value} has a length in ${length.low}..${length.high}`,
      ).toBe(true);
    }
  });
  fc.assert(property, { seed: 2579, numRuns: 20_000 });
});

function hintsInCorpus(skip) {
  const folders = [standardFolder(skip), process.env.VENDOR_MIBS].filter(Boolean);
  const texts = folders.flatMap((folder) =>
    readdirSync(folder).map((file) => readFileSync(join(folder, file), 'latin1')),
  );
  return texts.flatMap((text) => [...text.matchAll(/DISPLAY-HINT\s*"([^"\n]*)"/g)].map((found) => found[1]));
}

async function expectRenderedValuesToLoad(context, someHints) {
  const texts = [...new Set([DATE, ...someHints])].filter(parseOctetHint);
  const sizes = [0, 1, 4, 6, 8, 11, 18, 40];
  const types = texts.map(
    (hint, n) =>
      convention(`T${n}`, 'OCTET STRING (SIZE (0..18 | 40))', { hint }) +
      convention(`F${n}`, 'OCTET STRING (SIZE (8 | 11))', { hint }),
  );
  const columns = texts.flatMap((_, n) => [
    [`any${n}`, `T${n}`],
    [`narrow${n}`, `T${n} (SIZE (6))`],
    [`fixed${n}`, `F${n}`],
  ]);
  const result = await run(
    mib(types.join('') + table('x', 'acme 1', 'INDEX { id }', [['id', 'Integer32'], ...columns])),
  );
  const valueOfSize = (text, size, seed) =>
    renderOctets(parseOctetHint(text), fc.sample(octetsFor(text, size), { seed, numRuns: 1 })[0]);
  const rows = [...Array(24).keys()].map((id) => {
    const cells = texts.flatMap((text, n) => [
      [`any${n}`, valueOfSize(text, sizes[id % 8], id)],
      [`narrow${n}`, valueOfSize(text, 6, id)],
      [`fixed${n}`, valueOfSize(text, id % 2 ? 8 : 11, id)],
    ]);
    return { id, ...Object.fromEntries(cells) };
  });
  const check = (xEntry) =>
    yanglint(
      context,
      { ...filesOf(result), 'data.json': JSON.stringify({ 'ACME-MIB:ACME-MIB': { xTable: { xEntry } } }) },
      ['ACME-MIB.yang', 'data.json'],
    ).errors;
  expect([result.codes, check(rows)]).toEqual([[], '']);
  expect(check([{ id: 1, fixed0: 'not a date at all' }])).toContain('pattern');
}

test('yanglint accepts rendered values as instance data, for generated hints', (context) =>
  expectRenderedValuesToLoad(context, [
    '*1x:/1x:',
    '255t',
    '65535t',
    '512x',
    ...fc.sample(hints, { seed: 1, numRuns: 60 }),
  ]));

test('yanglint accepts rendered values as instance data, for the hints of the corpus', CORPUS, (context) =>
  expectRenderedValuesToLoad(context, hintsInCorpus(context.skip)),
);

test.for([
  ['DateAndTime', '2024-3-15,13:30:15.0,+1:0', true],
  ['DateAndTime', '1992-5-26,13:30:15.0', true],
  ['DateAndTime', 'yesterday at five', false],
  ['DateAndTime (SIZE (11))', '2024-03-15,13:30:15.0,-11:30', true],
  ['DateAndTime (SIZE (11))', '1-1-1,0:0:0.0', false],
  ['PhysAddress (SIZE (6))', '00:1B:2c:3d:4e:5f', true],
  ['PhysAddress (SIZE (6))', '00:1b', false],
])('for %s, yanglint takes %j: %s', async ([syntax, level, accepted], context) => {
  const files = {
    ...filesOf(await run(mib(scalar(syntax)))),
    'data.json': JSON.stringify({ 'ACME-MIB:ACME-MIB': { acme: { level } } }),
  };
  expect(yanglint(context, files, ['ACME-MIB.yang', 'data.json']).errors === '').toBe(accepted);
});

test('UTF-8 text that spills into a second field may lose every character', () => {
  const least = (high) => formattedLength(parseOctetHint('4t'), [{ low: 4n, high }])[0].low;
  expect([least(4n), least(5n)]).toEqual([1n, 0n]);
});
