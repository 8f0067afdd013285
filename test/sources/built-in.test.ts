import { expect, test } from 'vitest';
import { BUILT_IN_NAMES } from '../../src/sources/built-in.ts';
import { convention, mib, run, scalar } from '../support/mibs.ts';
import { filesOf, scratch, yanglint } from '../support/programs.ts';

test('every built-in module translates to valid YANG with nothing supplied', async (context) => {
  const result = await run(BUILT_IN_NAMES.map((module) => ({ module })));
  expect(result.diagnostics.filter(({ module }) => module !== 'RFC1158-MIB')).toEqual([]);
  expect(yanglint(context, filesOf(result)).errors).toBe('');
});

test('a real copy wins over an outline, whatever its file is called', async () => {
  const real = mib(convention('InetAddress', 'OCTET STRING (SIZE (0..17))'), { name: 'INET-ADDRESS-MIB' });
  const { treeOf } = await run(mib(scalar('InetAddress'), { imports: 'InetAddress FROM INET-ADDRESS-MIB' }), {
    path: scratch({ 'deep/rfc4001.txt': real }),
  });
  expect(treeOf('INET-ADDRESS-MIB').find('length').argument).toBe('0..17');
});
