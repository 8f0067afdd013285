import fc from 'fast-check';
import { expect, test } from 'vitest';
import { create } from 'xmlbuilder2';
import { convention, mib, run, scalar } from '../../support/mibs.ts';
import { filesOf, yanglint } from '../../support/programs.ts';

const ENTITIES = { '&amp;': '&', '&lt;': '<', '&gt;': '>', '&quot;': '"', '&#10;': '\n', '&#9;': '\t' };
const unescapeXml = (text) => text.replace(/&[^;]*;/g, (entity) => ENTITIES[entity]);
const withText = (text) => mib(scalar('OCTET STRING', { description: text, more: `DEFVAL { "${text}" }` }));

test('YANG is laid out as a person would', async () => {
  const description = 'First line,\n\t  second.\n\n\t    Indented.   \n   ';
  expect((await run(mib(scalar('INTEGER { up(1) }', { description })))).text).toBe(`module ACME-MIB {
  namespace "urn:ietf:params:xml:ns:yang:smiv2:ACME-MIB";
  prefix acme-mib;

  import ietf-yang-smiv2 { prefix smiv2; }

  container ACME-MIB {
    config false;

    container acme {
      smiv2:oid "1.3.6.1.4.1.32473";

      leaf level {
        type enumeration {
          enum up { value 1; }
        }
        smiv2:max-access "read-only";
        description
          "First line,
           second.

             Indented.";
        smiv2:oid "1.3.6.1.4.1.32473.1";
      }
    }
  }

  smiv2:alias "acme" {
    smiv2:oid "1.3.6.1.4.1.32473";
  }
}
`);
});

test('YIN is the same tree, with the argument names of RFC 7950 and RFC 6643', async () => {
  const { text, yang } = await run({ module: 'IF-MIB' });
  const root = create((await run({ module: 'IF-MIB' }, { format: 'yin' })).text).root().node;
  const flatten = (element) => [
    element.nodeName,
    ...[...element.childNodes].filter((child) => child.nodeType === 1 && child.nodeName !== 'text').flatMap(flatten),
  ];
  expect(flatten(root)).toEqual([...yang.walk()].map(({ keyword }) => keyword));
  expect(root.getAttribute('xmlns:snmpv2-tc')).toBe('urn:ietf:params:xml:ns:yang:smiv2:SNMPv2-TC');
  expect(root.getElementsByTagName('smiv2:alias').item(0).getAttribute('descriptor')).toBe('ifMIB');
  expect((await run({ module: 'IF-MIB' })).text).toBe(text);
});

test.for(['yang', 'yin'])('awkward text stays text in %s', async (format, context) => {
  const result = await run(withText('a\\d &amp; &nbsp; <b> ]]> \f \x01 \uffff 😀 // /* {;}'), { format });
  expect(result.codes).toEqual(['character-replaced', 'character-replaced']);
  const { errors, output } = yanglint(context, filesOf(result), ['-f', 'yang', `ACME-MIB.${format}`]);
  expect(errors).toBe('');
  expect(output).toContain('"a\\\\d &amp; &nbsp; <b> ]]>   \ufffd \ufffd 😀 // /* {;}"');
});

test('any text survives into YANG and YIN', async () => {
  const pieces = fc.oneof(
    fc.constantFrom(
      '\\',
      '\\n',
      '&lt;',
      '&',
      '<',
      '\n',
      '\t',
      ' ',
      '--',
      "'",
      '::= { a 1 }',
      '\nEND\n',
      ' DESCRIPTION',
      '“',
    ),
    fc.string({ unit: 'grapheme', maxLength: 4 }),
  );
  const texts = fc.array(pieces, { maxLength: 12 }).map((parts) => parts.join('').replace(/["\u00a0]/g, ''));
  const words = (text) => text.split(/\s+/).filter(Boolean);
  const property = fc.asyncProperty(texts, async (text) => {
    const { yang, codes } = await run(withText(text), { withImports: false });
    expect(codes).toEqual([]);
    expect(words(yang.find('leaf level').value('description'))).toEqual(words(text));
    expect(yang.find('smiv2:defval').argument).toBe(text);
    const yin = (await run(withText(text), { format: 'yin', withImports: false })).text;
    expect(unescapeXml(/<text>([^<]*)<\/text>/.exec(yin)[1])).toBe(yang.find('leaf level').value('description'));
    expect(unescapeXml(/<smiv2:defval value="([^"<\n]*)"\/>/.exec(yin)[1])).toBe(text);
  });
  await fc.assert(property, { seed: 6643, numRuns: 400 });
});

test('a pattern that holds an apostrophe stands in double quotes', async (context) => {
  const result = await run(mib(convention('Length', 'OCTET STRING (SIZE (2))', { hint: "1d'1d" })), { patterns: true });
  expect(result.text).toContain(`pattern "[0-9]{1,3}'[0-9]{1,3}";`);
  expect(yanglint(context, filesOf(result)).errors).toBe('');
});
