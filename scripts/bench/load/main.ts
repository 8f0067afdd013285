// A bounded load run on each store, with a cache of generated modules.
// Usage: npm run load -- [SECONDS] [--modules COUNT] [--store folder|postgres|postgres://…]…
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { localPostgres } from '../local-postgres.js';
import { PROGRAM } from '../service-client.js';
import { cachedModule, cachedName } from './mix.js';
import { runLoad } from './run.js';

function usage(): never {
  console.error(
    'usage: npm run load -- [SECONDS, up to 600] [--modules COUNT] [--store folder|postgres|postgres://…]…',
  );
  process.exit(2);
}

function countOf(text: string, most: number): number {
  return /^[1-9]\d*$/.test(text) && Number(text) <= most ? Number(text) : usage();
}

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    modules: { type: 'string', default: '12000' },
    store: { type: 'string', multiple: true, default: ['folder', 'postgres'] },
  },
});
const seconds = countOf(positionals[0] ?? '60', 600);
const modules = countOf(values.modules, 100_000);
if (!values.store.every((store) => /^(?:folder$|postgres$|postgres(?:ql)?:\/\/)/.test(store))) usage();

const cleanUps: (() => void)[] = [];
process.on('exit', () => {
  for (const cleanUp of cleanUps.reverse()) cleanUp();
});
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit(1));

function scratch(): string {
  const folder = mkdtempSync(join(tmpdir(), 'mib2yang-load-'));
  cleanUps.push(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

async function locationOf(store: string): Promise<string> {
  if (store === 'folder') return scratch();
  if (store !== 'postgres') return store;
  const server = await localPostgres(scratch());
  cleanUps.push(server.stop);
  server.start();
  return `${server.origin}/postgres`;
}

const sources = scratch();
for (let device = 0; device < modules; device++) writeFileSync(join(sources, cachedName(device)), cachedModule(device));

for (const store of values.store) {
  console.log(`\n${store === 'folder' ? 'A folder' : 'PostgreSQL'} with ${modules} modules, for ${seconds} s`);
  const location = await locationOf(store);
  // In the environment, because a URL may hold a password.
  const env = { ...process.env, MIB2YANG_STORE: location };
  execFileSync(process.execPath, [PROGRAM, 'modules', 'add', '-q', sources], { env, stdio: 'inherit' });
  const faults = await runLoad(location, modules, seconds);
  console.log(faults.length > 0 ? faults.map((fault) => `FAILED: ${fault}`).join('\n') : 'passed');
  if (faults.length > 0) process.exitCode = 1;
}
