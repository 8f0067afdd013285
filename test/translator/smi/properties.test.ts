import fc from 'fast-check';
import { expect, test } from 'vitest';
import { run } from '../../support/mibs.ts';
import { mutationsOf, piecesOf, slipsOf } from '../../support/mutations.ts';
import { filesOf, yanglint } from '../../support/programs.ts';
import { SAMPLE, SAMPLE_DEFINITIONS, sampleOf } from '../../support/sample.ts';

// `npm run fuzz` sets these for a long run.
const seed = Number(process.env.FUZZ_SEED ?? 6643);
const numRuns = Number(process.env.FUZZ_RUNS ?? 300);

test('white space and comments never change the output', async () => {
  const expected = await run(SAMPLE);
  const gaps = fc.constantFrom(
    ' ',
    '\n',
    '\t',
    '\r\n',
    '\n\n   ',
    ' -- note\n',
    ' -- "END" ::= {\n',
    '\n--------\n',
    ' -- a --\n',
  );
  const property = fc.asyncProperty(fc.infiniteStream(gaps), async (stream) => {
    const text = piecesOf(SAMPLE).map((piece) => (piece.trim() === '' ? stream.next().value : piece));
    const result = await run(text.join(''), { withImports: false });
    expect([result.codes, result.text]).toEqual([[], expected.text]);
  });
  await fc.assert(property, { seed, numRuns: 200 });
});

test('the order of definitions never changes the schema', async () => {
  const statementsOf = async (text) =>
    (await run(text, { withImports: false })).yang.children.map(({ brief }) => brief).sort();
  const expected = await statementsOf(SAMPLE);
  const orders = fc.shuffledSubarray(SAMPLE_DEFINITIONS, { minLength: SAMPLE_DEFINITIONS.length });
  await fc.assert(
    fc.asyncProperty(orders, async (order) => {
      expect(await statementsOf(sampleOf(order))).toEqual(expected);
    }),
    { seed, numRuns: 100 },
  );
});

test('a fault that is repaired gives a warning, and the same YANG', { timeout: 60_000 + numRuns * 200 }, async () => {
  const expected = await run(SAMPLE, { withImports: false });
  const property = fc.asyncProperty(fc.noBias(fc.constantFrom(...slipsOf(SAMPLE))), async (text) => {
    const { diagnostics, text: yang } = await run(text, { withImports: false });
    expect([[...new Set(diagnostics.map(({ severity }) => severity))], yang]).toEqual([['warning'], expected.text]);
  });
  await fc.assert(property, { seed, numRuns, endOnFailure: true });
});

test('a damaged or cut-off module never throws, and never gives invalid YANG', {
  timeout: 60_000 + numRuns * 200,
}, async (context) => {
  const kinds = fc.constantFrom({}, { profile: 'legacy' }, { format: 'deviations' });
  const property = fc.asyncProperty(mutationsOf(SAMPLE), kinds, async (text, options) => {
    const result = await run(text, options);
    // A repeated header makes two modules, of which one is passed over.
    const emitted = result.modules.find(({ file }) => file);
    if (emitted) expect(yanglint(context, filesOf(result), [emitted.file]).errors).toBe('');
    else expect(result.diagnostics.some(({ severity }) => severity === 'error')).toBe(true);
  });
  yanglint(context, {}, ['--version']);
  await fc.assert(property, { seed, numRuns });
});
