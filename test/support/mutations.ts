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
    ...['max-a INTEGER ::= 5', '(0..max-a)', '(1..level)', '(1-10)', '[0] IMPLICIT', 'OPTIONAL', 'ANY', 'NULL'],
    ...['\nlevel OBJECT-TYPE\n', 'OBJECT TYPE', 'LAST-UPDATED "200501010000Z"', '"--"', '{{', '}}'],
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

const isName = (piece) => /^[a-z][\w-]*$/.test(piece);

/** Faults that are repaired in full: each gives the faulty form of a piece, or nothing where it does not apply. */
const SLIPS = [
  (piece) => /^(?:[A-Z]+-[A-Z]+|read-\w+|not-accessible)$/.test(piece) && piece.replace('-', ' '),
  (piece) => /^(?:SYNTAX|STATUS|AUGMENTS)$/.test(piece) && piece.slice(0, 2) + piece.slice(3),
  (piece, before) => isName(piece) && /^(?:STATUS|MAX-ACCESS|IMPLIED)$/.test(before) && `"${piece}"`,
  (piece, before) => piece === '{' && /^(?:INDEX|AUGMENTS|OBJECTS|::=|SEQUENCE|BITS)$/.test(before) && ' ',
  (piece, before) => piece === '{' && /^(?:INDEX|AUGMENTS|OBJECTS|::=|SEQUENCE)$/.test(before) && '{{',
  (piece) => piece === '}' && ' ',
  (piece) => piece === '}' && '} }',
  (piece, before) => piece === '::=' && /^(?:"|\}|IDENTIFIER)/.test(before) && ' ',
  (piece) => piece === '..' && '-',
  (piece, before) => before === 'DESCRIPTION' && piece.slice(1),
];

/** Every text that differs from `text` by one such fault after its IMPORTS. */
export function slipsOf(text) {
  const pieces = piecesOf(text);
  const places = [...pieces.keys()].filter((index) => index > pieces.indexOf(';') && pieces[index].trim() !== '');
  return places.flatMap((place, order) =>
    SLIPS.map((slip) => slip(pieces[place], pieces[places[order - 1]] ?? ''))
      .filter(Boolean)
      .map((faulty) => pieces.with(place, faulty).join('')),
  );
}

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
