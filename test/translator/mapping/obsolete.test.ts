import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { data, traps } from '../../../src/index.ts';
import { CORPUS } from '../../support/corpus.ts';
import { ACME, convention, mib, notification, object, run, table } from '../../support/mibs.ts';
import { referencesToObsolete } from '../../support/obsolete-rule.ts';
import { command } from '../../support/processes.ts';
import { filesOf, scratch, yanglint } from '../../support/programs.ts';

const GONE = { status: 'obsolete' };

const OLD_MIB = mib(
  convention('Old', 'Integer32 (1..5)', GONE) +
    table(
      'old',
      'acme 1',
      'INDEX { oldId }',
      [
        ['oldId', 'Integer32 (1..9)'],
        ['oldValue', 'Old'],
      ],
      GONE,
    ) +
    object('oldCount', 'Counter32', 'acme 2', GONE) +
    object('level', 'Integer32', 'acme 3') +
    notification('oldEvent', 'oldCount, oldValue'),
);

const USER_MIB = mib(
  table('keyed', 'user 1', 'INDEX { oldId }', [['keyedValue', 'Integer32']]) +
    table('added', 'user 2', 'AUGMENTS { oldEntry }', [['addedValue', 'Integer32']]) +
    notification('userEvent', 'oldCount, oldValue, addedValue', 'user 0 1'),
  {
    name: 'USER-MIB',
    imports: 'acme, oldId, oldEntry, oldValue, oldCount FROM ACME-MIB',
    root: 'user OBJECT IDENTIFIER ::= { acme 9 }',
  },
);

test('the check finds a leafref, a key and an augment whose target is dropped', () => {
  const text = `module m { prefix m;
    container gone { status obsolete; leaf a; }
    list rows { key id; leaf id { status obsolete; } leaf b { type leafref { path "/m:gone/m:a"; } } }
    augment "/m:gone" { leaf c; } }`;
  expect(referencesToObsolete([text])).toEqual(['m:rows -> m:id', 'm:b -> m:a', 'm:gone -> m:gone']);
});

test.for(['rfc6643', 'legacy'])('nothing that remains refers to an obsolete node (%s)', async (profile, context) => {
  const result = await run([USER_MIB, OLD_MIB], { profile });
  expect(referencesToObsolete(Object.values(filesOf(result)))).toEqual([]);
  expect(result.treeOf('USER-MIB').find('list keyedEntry', 'leaf oldId', 'type').brief).toBe(
    'type int32 { range 1..9; }',
  );
  expect(yanglint(context, filesOf(result)).errors).toBe('');
});

test('obsolete=deprecated changes only the status', async (context) => {
  const kept = await run(OLD_MIB);
  const result = await run(OLD_MIB, { obsolete: 'deprecated' });
  expect(kept.text).toContain('status obsolete');
  expect(result.text).toBe(kept.text.replaceAll('status obsolete', 'status deprecated'));
  expect(yanglint(context, filesOf(await run([USER_MIB, OLD_MIB], { obsolete: 'deprecated' }))).errors).toBe('');
});

const warningsOf = ({ diagnostics }) => diagnostics.filter(({ code }) => code === 'value-obsolete');

test('a walk with obsolete values gets one warning, unless the YANG keeps them', async () => {
  const walk = `${ACME}.1.1.2.1|2|3\n${ACME}.2.0|65|7\n${ACME}.3.0|2|1\n`;
  const convert = (text, options) => data(text, { sources: [OLD_MIB], ...options });
  expect(warningsOf(await convert(walk))).toMatchObject([{ message: expect.stringContaining('option obsolete') }]);
  expect(warningsOf(await convert(`${ACME}.3.0|2|1\n`))).toEqual([]);
  for (const options of [{ obsolete: 'deprecated' }, { widen: true }]) {
    const report = await convert(walk, options);
    expect(warningsOf(report)).toEqual([]);
    expect(filesOf(report)['ACME-MIB.yang']).not.toContain('obsolete');
  }
});

test('traps with obsolete values get one warning', async () => {
  const trap = `router\nUDP: [192.0.2.7]:161->[192.0.2.1]:162\n.1.3.6.1.2.1.1.3.0 0:0:00:01.00\n.1.3.6.1.6.3.1.1.4.1.0 .${ACME}.0.1\n.${ACME}.2.0 7\n`;
  expect(warningsOf(await traps(trap + trap, { sources: [OLD_MIB] }))).toHaveLength(1);
});

test('nothing in the YANG of real modules refers to an obsolete node', CORPUS, ({ skip }) => {
  const { STANDARD_MIBS, VENDOR_MIBS } = process.env;
  if (!STANDARD_MIBS || !VENDOR_MIBS) skip('set STANDARD_MIBS and VENDOR_MIBS to folders of real modules');
  const folder = scratch();
  command([VENDOR_MIBS, STANDARD_MIBS, '--out-dir', folder, '--keep-going', '--with-imports', '--isolated', '--quiet']);
  const texts = readdirSync(folder).map((file) => readFileSync(join(folder, file), 'utf8'));
  expect(texts.filter((text) => text.includes('status obsolete')).length).toBeGreaterThan(50);
  expect(referencesToObsolete(texts)).toEqual([]);
});
