import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { translate } from '../../src/index.ts';
import { service } from '../support/http.ts';
import { mib, object, run } from '../support/mibs.ts';
import { command } from '../support/processes.ts';
import { scratch } from '../support/programs.ts';

const [VOLTS, AMPS] = [object('volts', 'Integer32', 'acme 1'), object('amps', 'Integer32', 'acme 2')];

test('two undated modules of one name are an error if the dropped one has something of its own', async () => {
  const { diagnostics } = await run([
    { name: 'a', text: mib(VOLTS) },
    { name: 'b', text: mib(AMPS) },
  ]);
  expect(diagnostics).toMatchObject([{ severity: 'error', code: 'module-conflict', file: 'b' }]);
  expect(diagnostics[0].message).toMatch(/also in a,.*'amps'.*apart/);
  expect((await run([mib(VOLTS), mib(VOLTS.replace('acme 1', 'acme 3'))])).codes).toEqual(['module-conflict']);
});

test('they are a warning if the one that is kept has it all', async () => {
  expect((await run([mib(VOLTS), mib(VOLTS + AMPS)])).codes).toEqual(['module-repeated']);
});

const base = (arc, more = '') =>
  `BASE-MIB DEFINITIONS ::= BEGIN IMPORTS enterprises, MODULE-IDENTITY FROM SNMPv2-SMI;
${more}
base OBJECT IDENTIFIER ::= { enterprises ${arc} }
END`;
const dated = (year) =>
  `baseMib MODULE-IDENTITY LAST-UPDATED "${year}01010000Z" ORGANIZATION "" CONTACT-INFO "" DESCRIPTION "" ::= { base 9 }`;
const USER = mib(object('volts', 'Integer32', 'base 1'), { imports: 'base FROM BASE-MIB' });
const zipWith = (text) => Buffer.from(zipSync({ base: Buffer.from(text), user: Buffer.from(USER) }));
const ZIP = zipWith(base(111, 'broken OBJECT IDENTIFIER ::= { nowhere 1 }'));
const FIXED = base(222);

function expectFixed({ modules, diagnostics }) {
  expect(diagnostics).toMatchObject([{ severity: 'warning', code: 'module-repeated', file: 'v.zip/base' }]);
  expect(diagnostics[0].message).toMatch(/also in fixed; that one is used.*'broken'/);
  expect(modules.find(({ name }) => name === 'ACME-MIB').content).toContain('1.3.6.1.4.1.222.1');
}

test('a loose file wins over the copy in an archive, in any order and for importers too', async () => {
  const sources = [
    { name: 'v.zip', content: ZIP },
    { name: 'fixed', content: Buffer.from(FIXED) },
  ];
  for (const inOrder of [sources, sources.toReversed()]) {
    expectFixed(await translate(inOrder));
    const request = service().post('/v1/translate').accept('json');
    for (const { name, content } of inOrder) request.attach('f', content, name);
    expectFixed((await request.expect(200)).body);
  }
  expect(command([scratch({ 'a.zip': ZIP, fixed: FIXED })])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('1.3.6.1.4.1.222.1'),
  });
});

test('an older loose file wins only if it is pinned, as the warning says', async () => {
  const sources = [zipWith(base(111, dated(2020))), base(222, dated(2010))];
  const userIn = ({ modules }) => modules.find(({ name }) => name === 'ACME-MIB').content;
  const report = await translate(sources);
  expect(userIn(report)).toContain('1.3.6.1.4.1.111.1');
  expect(report.diagnostics).toMatchObject([{ message: expect.stringContaining('pin to BASE-MIB@2010-01-01') }]);
  expect(userIn(await translate(sources, { pin: ['BASE-MIB@2010-01-01'] }))).toContain('1.3.6.1.4.1.222.1');
});
