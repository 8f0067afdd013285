import fc from 'fast-check';
import { expect, test } from 'vitest';
import { identity, mib, object, run, scalar, table } from '../../support/mibs.ts';

// `npm run fuzz` sets these for a long run.
const settings = { seed: Number(process.env.FUZZ_SEED ?? 6643), numRuns: Number(process.env.FUZZ_RUNS ?? 200) };
const timeout = 30_000 + settings.numRuns * 100;

const CLEAN = mib(
  identity('202403150000Z') +
    scalar('INTEGER { up(1), down(2) }', { description: 'First Line\n    Second Line', more: 'DEFVAL { up }' }) +
    object('size', 'OCTET STRING (SIZE (0..8))', 'acme 2') +
    table('port', 'acme 3', 'INDEX { portId }', [['portId', 'Integer32 (1..9)']]),
);
const TOKENS = [...CLEAN.matchAll(/"[^"]*"|::=|\.\.|[\w-]+|\S/g)];

const spread = (...columns) => columns.join(' '.repeat(18));
const LAYOUTS = [
  (page) => `${spread('Acme', 'Standards Track', `[Page ${page}]`)}\n\f\n${spread('RFC 9999', 'Acme MIB', 'May 2004')}`,
  (page) => `${spread('Acme, et al.', `[Page ${page} ]`)}\n\n${spread('Internet-Draft', 'Acme MIB', 'May 2004')}`,
  (page) => `${spread('Acme', 'Expires May 2004', page)} \f\n${spread('', 'Acme MIB', 'Nov 2003')}`,
  (page) => `${spread('Acme', 'INTERNET DRAFT', page)}\n\n${spread('Draft', 'Acme MIB')}`,
  (page) => `Acme Informational [Page ${page}]\nRFC 9999 Acme MIB May 2004`,
  (page) => `${spread('Acme Labs', `Page ${page} of 99`)}`,
  () => `${spread('', 'Widget (WG) Management Things', 'June 3, 2003')}\n${spread('', 'Information Base')}`,
];
const layouts = fc.constantFrom(...LAYOUTS);
const margins = fc.constantFrom('\n', '\n\n', '\n  \n \n');

test('page breaks between any tokens, and then also in a string, change nothing', { timeout }, async () => {
  const expected = await run(CLEAN);
  const places = fc.uniqueArray(fc.constantFrom(...TOKENS.slice(1).map(({ index }) => index)), {
    minLength: 1,
    maxLength: 5,
  });
  const property = fc.asyncProperty(
    layouts,
    margins,
    places,
    fc.boolean(),
    async (layout, margin, offsets, inString) => {
      let text = CLEAN;
      for (const [count, at] of offsets.toSorted((a, b) => b - a).entries())
        text = `${text.slice(0, at)}${margin}${layout(20 - count)}${margin}${text.slice(at)}`;
      if (inString) text = text.replace('First Line\n', `First Line${margin}${layout(7)}${margin}`);
      const result = await run(Buffer.from(text));
      expect(result.text).toBe(expected.text);
      expect(result.codes).toEqual(Array(offsets.length + Number(inString)).fill('page-break-removed'));
    },
  );
  await fc.assert(property, settings);
});

test('lines of a description that only look like running lines stay', { timeout }, async () => {
  const pageLike = fc.constantFrom(
    'as the guide says on [Page 12]',
    '[Page 3]',
    spread('Fitting guide', 'second edition', '[Page 12]'),
    spread('Acme', 'Expires May 2004', '11'),
    spread('RFC 9999', 'Acme MIB', 'September 2004'),
    'Internet Draft of May 2004',
    String.raw`a\_b \-\- c`,
    '```',
  );
  const property = fc.asyncProperty(fc.array(pageLike, { minLength: 1 }), fc.boolean(), async (lines, hasFault) => {
    const description = ['See', ...lines, 'for more.'].join('\n');
    const text = mib(scalar('Gauge32', { description }) + object('next', 'Gauge32', 'acme 2', { description }));
    const { yang, codes } = await run(hasFault ? text.replace('END', 'end') : text);
    expect(yang.find('description').argument).toBe(description);
    expect(codes).toEqual(hasFault ? ['keyword-case'] : []);
  });
  await fc.assert(property, settings);
});

test.for([
  ['a form feed', LAYOUTS[2](4)],
  ['a whole footer and header', LAYOUTS[0](4).replace('\f', '')],
])('%s is evidence enough in a string, and the warning points at the footer', async ([, lines]) => {
  const { text, diagnostics } = await run(CLEAN.replace('First Line\n', `First Line\n\n${lines}\n\n`));
  expect(text).toBe((await run(CLEAN)).text);
  expect(diagnostics).toMatchObject([{ code: 'page-break-removed', column: 1, source: lines.split('\n')[0] }]);
});

test('code with a dated comment is no running line', async () => {
  const syntax = `INTEGER {\n${spread('up(1),', '-- Expires May 2004', '1')}\ndown(2) }`;
  const { text, codes } = await run(mib(scalar(syntax)).replace('END', 'end'));
  expect([text, codes]).toEqual([(await run(mib(scalar(syntax)))).text, ['keyword-case']]);
});

test.for([
  (page) => `Appendix D: SNMP MIB\n${page} Acme Power Unit Manual`,
  (page) => `Acme Power Unit Manual ${page}`,
  (page) => `${page} | Acme Power Unit Manual`,
  (page) => `${page}\nAcme Power Unit Manual`,
  (page) => `Acme Power Unit Manual\n${page}`,
])("a manual's running head is removed between labels, between clauses and in a string (%#)", async (head) => {
  const paged = CLEAN.replace('up(1),', `up(1),\n${head(48)}\n`)
    .replace('First Line\n', `First Line\n${head(49)}\n`)
    .replace('(0..8))\n', `(0..8))\n${head(50)}\n`);
  const { text, codes } = await run(paged);
  expect([text, codes]).toEqual([(await run(CLEAN)).text, Array(3).fill('page-break-removed')]);
});

test('numbered lines of descriptions are no running head', async () => {
  const description = 'One of:\n1 Link Down\n2 Link Down';
  const { yang } = await run(mib(scalar('Gauge32', { description })).replace('END', 'end'));
  expect(yang.find('description').argument).toBe(description);
});
