import { expect, test } from 'vitest';
import { translate } from '../../../src/index.ts';

const PIB = `ACME-PIB PIB-DEFINITIONS ::= BEGIN
IMPORTS Unsigned64, TEXTUAL-CONVENTION FROM COPS-PR-SPPI;
Total ::= TEXTUAL-CONVENTION STATUS current DESCRIPTION "Text." SYNTAX Unsigned64
END`;

test.for(['python', 'xml'])("%s keeps all 64 bits of a PIB's type", async (format) => {
  const { modules } = await translate(PIB, { format });
  expect(modules[0].content).toMatch(/basetype\W+Unsigned64/);
});
