import fc from 'fast-check';
import { expect, test } from 'vitest';
import { NameMatcher } from '../../../src/jobs/search/name-match.ts';
import { synonymsOf } from '../../../src/jobs/search/vocabulary.ts';
import { addTextTerms, isSatisfied, queryFor } from '../../../src/modules/index/terms.ts';
import { entryText } from '../../../src/modules/index/texts.ts';

function answers(question, ...definitions) {
  const terms = new Set();
  const texts = definitions.map(([name, description = '']) => entryText('scalar', name, description)).join('');
  addTextTerms(terms, { firstPosition: 0, texts });
  return isSatisfied(queryFor(question), (term) => terms.has(term));
}

const WORDS =
  'if up time uptime uptimes uptimeout num nums number stat stats status pkts packets rack rac v6 interface count'.split(
    ' ',
  );
const someWords = (minLength) => fc.array(fc.constantFrom(...WORDS), { minLength, maxLength: 3 });
const capital = (word) => word[0].toUpperCase() + word.slice(1);

test('the terms never rule out a definition that a search would find', () => {
  let found = 0;
  const property = fc.property(someWords(1), someWords(0), someWords(1), (parts, prose, words) => {
    const entry = { name: `acme${parts.map(capital).join('')}`, kind: 'scalar', description: prose.join(' ') };
    const asked = { words, synonyms: synonymsOf(words) };
    if (!new NameMatcher(asked).match(entry)) return;
    found++;
    expect(answers({ kind: 'words', ...asked }, [entry.name, entry.description])).toBe(true);
  });
  fc.assert(property, { numRuns: 20_000 });
  expect(found).toBeGreaterThan(1000);
});

test('only a whole word of a name counts as an abbreviation', () => {
  const question = { kind: 'words', words: ['rack', 'number'] };
  expect(answers(question, ['rackNum'])).toBe(true);
  expect(answers(question, ['rackNumeric'], ['rackEnum'])).toBe(false);
});

test('abbreviations alone do not count, or a common prefix would make every module a candidate', () => {
  expect(answers({ kind: 'words', words: ['acmeheat'] }, ['acmeFan'])).toBe(false);
  expect(answers({ kind: 'words', words: ['acmeheat', 'fanfare'] }, ['acmeFan'])).toBe(false);
});

test('the starts of words count only within one name, in any order', () => {
  const has = (words, ...names) => answers({ kind: 'starts', words }, ...names.map((name) => [name]));
  expect(has(['rack', 'number'], 'acmeNumOfRacks')).toBe(true);
  expect(has(['system', 'uptime'], 'sysUpTime')).toBe(true);
  expect(has(['rack', 'number'], 'acmeRack', 'acmeNumber')).toBe(false);
  expect(has(['transmit', 'power'], 'acmeTrapPower')).toBe(false);
  // One word makes no pair.
  expect(has(['ip', 'address'], 'ipAddress')).toBe(true);
  expect(has(['ip', 'address'], 'ipMask')).toBe(false);
});
