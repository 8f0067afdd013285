import { homedir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { defaultStore } from '../../../src/modules/cache/open-store.ts';

test.for([
  ['linux', {}, join(homedir(), '.local/share/mib2yang')],
  ['darwin', {}, join(homedir(), 'Library/Application Support/mib2yang')],
  ['win32', { LOCALAPPDATA: 'local' }, join('local', 'mib2yang')],
  ['darwin', { XDG_DATA_HOME: 'data' }, join('data', 'mib2yang')],
])('the default store on %s with %j stays where users have it', ([platform, env, expected]) => {
  const real = Object.getOwnPropertyDescriptor(process, 'platform');
  onTestFinished(() => void Object.defineProperty(process, 'platform', real));
  Object.defineProperty(process, 'platform', { value: platform });
  expect(defaultStore(env)).toBe(expected);
});
