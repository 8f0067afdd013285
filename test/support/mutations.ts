/** Ways to damage a module, for property tests and for `npm run fuzz`. */
import fc from 'fast-check';

const SPLINTERS = [
  ...'{ } ( ) , ; | .. " -- ::= [ ] \' 0 -1 4294967296 99999999999999999999999 xml 9x MAX END BEGIN IMPORTS FROM MACRO'.split(
    ' ',
  ),
  ...'OBJECT-TYPE SYNTAX INDEX AUGMENTS IMPLIED SEQUENCE OF CHOICE BITS SIZE INTEGER DEFVAL STATUS obsolete deprecated'.split(
    ' ',
  ),
  ...[
    '\n',
    '\0',
    '\\',
    '“',
    '\ud800',
    'accessible-for-notify',
    'read-write',
    'DESCRIPTION',
    'OBJECT IDENTIFIER',
    '(SIZE (300))',
    '{ a(1) }',
  ],
];

/** Cuts text into words, marks and white space. */
export const piecesOf = (text) => text.match(/"[^"]*"|::=|\.\.|[\w-]+|\s+|./gs);

const edit = fc.record({
  kind: fc.constantFrom('delete', 'insert', 'replace', 'copy', 'copy', 'swap', 'repeat', 'halve'),
  at: fc.noBias(fc.nat()),
  other: fc.noBias(fc.nat()),
  splinter: fc.constantFrom(...SPLINTERS),
});

export function mutationsOf(text) {
  const original = piecesOf(text);
  const places = [...original.keys()].filter((index) => original[index].trim() !== '');
  return fc
    .tuple(fc.array(edit, { minLength: 1, maxLength: 6 }), fc.option(fc.noBias(fc.nat()), { freq: 2 }), fc.nat(3))
    .map(([edits, cut, dice]) => {
      const pieces = [...original];
      for (const { kind, at, other, splinter } of edits) {
        const [here, there] = [places[at % places.length], places[other % places.length]];
        const changed = {
          delete: '',
          insert: `${splinter} ${pieces[here]}`,
          replace: splinter,
          copy: pieces[there],
          swap: pieces[there],
          repeat: original.slice(here, here + (other % 80)).join('') + pieces[here],
          halve: pieces[here].slice(0, pieces[here].length >> 1),
        }[kind];
        if (kind === 'swap') pieces[there] = pieces[here];
        pieces[here] = changed;
      }
      const whole = pieces.join('');
      return cut === null || dice > 0 ? whole : whole.slice(0, cut % whole.length);
    });
}
