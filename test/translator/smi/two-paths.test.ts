/** The fast path must build the same tree as a plain Ohm match of the whole text. */
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { wholeModules, wholeOutlines } from '../../../src/modules/built-in/sources.ts';
import { Findings } from '../../../src/translator/diagnostics/findings.ts';
import { buildDefinition } from '../../../src/translator/smi/build/definitions.ts';
import { matchWithOhm } from '../../../src/translator/smi/grammar/match.ts';
import { Reader, SyntaxFault } from '../../../src/translator/smi/grammar/reader.ts';
import { scanModule } from '../../../src/translator/smi/lexer/scanner.ts';
import { parseFile } from '../../../src/translator/smi/parse.ts';
import { EVERY_FORM } from '../../support/every-form.ts';
import { KEYWORDS, otherCasesOf, randomModule } from '../../support/grammar-texts.ts';

const RUNS = Number(process.env.FUZZ_RUNS ?? 150);
const SEED = Number(process.env.FUZZ_SEED ?? 6643);

/** Undefined if Ohm or a builder refuses the text. */
function plainTree(text, start = 0, language = 'SMI') {
  const { plan } = matchWithOhm('Module', text, language);
  if (!plan) return undefined;
  const reader = new Reader(
    scanModule(text, start, new Findings(), true, language).tokens,
    new Findings(),
    64,
    undefined,
    language,
  );
  reader.enterWhole();
  const body = { imports: [], definitions: [] };
  try {
    for (const definition of plan.items) buildDefinition(reader, definition, body);
  } catch (fault) {
    if (fault instanceof SyntaxFault) return undefined;
    throw fault;
  }
  return { name: reader.text(plan.parts.header), ...body };
}

function fastTree(text) {
  const [{ name, imports, definitions } = {}] = parseFile('test', text, { maxNesting: 64 }).modules;
  return { name, imports, definitions };
}

const BUILT_IN = [wholeModules, wholeOutlines].flatMap((source) =>
  source.moduleNames().map((name) => [name, String(source.filesOf(name)[0].read())]),
);

test.for([['every form', EVERY_FORM], ...BUILT_IN])('the two paths agree on %s', ([, given]) => {
  const [{ at, source, language }] = parseFile('test', given, { maxNesting: 64 }).modules;
  expect(fastTree(given)).toEqual(plainTree(source.text, at, language));
});

test.for(KEYWORDS)('%s in other letter cases is a module, node, object, type and label like any other', (keyword) => {
  const [small, capital] = otherCasesOf(keyword);
  const text = `${capital} DEFINITIONS ::= BEGIN
    ${small} OBJECT IDENTIFIER ::= { iso 1 }
    ${capital} ::= INTEGER { ${small}(1) }
    Other ::= ${capital}
    ${small} OBJECT-TYPE SYNTAX ${capital} { ${small}(1) } STATUS current INDEX { ${small}, IMPLIED ${small} } ::= { ${small} 1 }
    Row ::= SEQUENCE { ${small} ${capital} }
    END`;
  expect(fastTree(text)).toEqual(plainTree(text));
  expect(parseFile('test', text, { maxNesting: 64 }).modules[0].findings).toEqual([]);
});

const PATIENT = { timeout: 60_000 + RUNS * 200 };

test.for(['SMI', 'SPPI'])('the two paths agree on modules generated from the grammar of %s', PATIENT, (language) => {
  let compared = 0;
  const modules = fc
    .noBias(fc.gen())
    .map((random) => randomModule((limit) => random(() => fc.nat(limit - 1)), language));
  const agree = (text) => {
    const plain = plainTree(text, 0, language);
    if (!plain) return;
    compared++;
    expect(fastTree(text)).toEqual(plain);
  };
  fc.assert(fc.property(modules, agree), { numRuns: RUNS, seed: SEED, endOnFailure: true });
  expect(compared).toBeGreaterThan(RUNS / 2);
});

test('a constant may follow a string', () => {
  const text = 'A DEFINITIONS ::= BEGIN\nB ::= TEXTUAL-CONVENTION DESCRIPTION ""\nmost INTEGER ::= 5\nEND';
  expect(fastTree(text).definitions).toMatchObject([{ description: { text: '' } }, { name: 'most', value: 5n }]);
});
