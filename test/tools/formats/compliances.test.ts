import { expect, test } from 'vitest';
import { COMPLIANT, FANS } from '../../support/conformance.ts';
import { run } from '../../support/mibs.ts';
import { scratch } from '../../support/programs.ts';

const OPTIONS = { format: 'compliances', withImports: false };

test('a statement lists its members, also of a module that is not imported', async () => {
  const { text, codes } = await run(COMPLIANT, { ...OPTIONS, path: [scratch({ 'FAN-MIB': FANS })] });
  expect(codes).toEqual([]);
  expect(text).toBe(`# ACME-MIB compliances

full:
  +mrwn Mode          mode      (basics)
  om--n DisplayString why       (basics)
  +mrwn RowStatus     portState (basics)
  +mr-n Gauge32       fanSpeed  (fans)
  +c--- -             down      (events)
  +rrwn RowStatus     portState
`);
});

test('a group that is not found has a line and a warning', async () => {
  const { text, diagnostics } = await run(COMPLIANT, OPTIONS);
  expect(text).toMatch(/^ {2}\?m\?\?\? \? +fans +\(fans\)$/m);
  expect(diagnostics).toMatchObject([{ code: 'members-unknown', message: "'fans' was not found in FAN-MIB" }]);
});
