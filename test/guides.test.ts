/** Runs the commands of the README and the guides. Those of guides/ci.md are run in cli/against.test.ts. */
import { cpSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { nginxBefore } from './support/nginx.ts';
import { started } from './support/processes.ts';
import { findProgram, needs, scratch } from './support/programs.ts';
import { inShell, repository, shell } from './support/repository.ts';

const linesOf = (page, kind) =>
  [...readFileSync(page, 'utf8').matchAll(new RegExp(`\`\`\`${kind}\n([^\`]+)\n\`\`\``, 'g'))].flatMap(([, block]) =>
    block.split('\n'),
  );

/** This gives a container's arguments to the command. scripts/try-container.sh tries the image itself. */
const DOCKER = `docker() {
  if [ "$1" = build ]; then test -f "\${@: -1}/Dockerfile"; return; fi
  until [ "$1" = mib2yang ]; do shift; done
  [ $# -gt 1 ] || set -- mib2yang serve
  "$@"
}`;
const STARTS_A_SERVICE = /npm start|docker run.* -p |mib2yang serve/;

function checkout() {
  const cwd = scratch();
  for (const name of ['examples', 'Dockerfile']) cpSync(name, join(cwd, name), { recursive: true });
  return cwd;
}

/** Gives all that the lines print. A service gets a free port, and `addressOf` says where later lines find it. */
async function follow(lines, cwd, addressOf = ({ url }) => ({ url })) {
  let printed = '';
  let reach = {};
  for (const line of lines) {
    const script = `${DOCKER}\n${line.replace(/localhost:8080|https:\/\/mibs.example.org\/mib/, reach.url)}`;
    if (STARTS_A_SERVICE.test(line)) {
      const env = { MIB2YANG_PORT: '0', MIB2YANG_WORKERS: '1' };
      const [bash, words, options] = inShell(script, line.includes('npm start') ? '.' : cwd, env);
      const service = await started(bash, words, { ...options, detached: true });
      expect((await service.call('GET', '/readyz')).status).toBe(200);
      reach = await addressOf(service);
    } else {
      const { status, stdout, stderr } = shell(script, cwd, { CURL_CA_BUNDLE: reach.certificate });
      expect(status, `${line}\n${stderr}`).toBe(line.endsWith('# exits with 1') ? 1 : 0);
      printed += stdout + stderr;
    }
  }
  return printed;
}

test("the README's three uses work", async (context) => {
  needs(context, findProgram('curl'), 'curl');
  // This test is itself what `npm ci && npm test` runs.
  const lines = linesOf('README.md', 'sh')
    .filter((line) => !line.includes('npm test'))
    .map((line) => line.replace('npm ci && npm start', 'npm start --silent'));
  const ciStep = lines.findIndex((line) => line.includes('mib2yang.yaml'));

  const cwd = checkout();
  const printed = await follow(lines.slice(0, ciStep), cwd);
  expect(printed.match(/^module EXAMPLE-PUMP-MIB/gm)).toHaveLength(2);
  expect(Object.keys(unzipSync(readFileSync(join(cwd, 'yang.zip'))))).toContain('IF-MIB.yang');
  const mib = readFileSync('examples/EXAMPLE-PUMP-MIB', 'utf8');
  for (const line of linesOf('README.md', 'text')) {
    const [, left, right] = /^(.{35})(.*)/.exec(line);
    expect(mib).toContain(left.trim());
    expect(printed).toContain(right.trim());
  }

  const project = repository(context, { 'mibs/pump': mib });
  project.must('git update-ref refs/remotes/origin/main HEAD');
  await follow(lines.slice(ciStep), project.cwd);
  expect(existsSync(join(project.cwd, 'yang/EXAMPLE-PUMP-MIB.yang'))).toBe(true);
});

test("a vendor's MIBs give what the guide shows", async (context) => {
  needs(context, findProgram('yanglint'), 'libyang2-tools');
  const page = 'docs/guides/vendor-mibs.md';
  const printed = await follow(linesOf(page, 'sh'), join(checkout(), 'examples/vendor'));
  expect(linesOf(page, 'text').filter((line) => !printed.includes(line))).toEqual([]);
});

test('the deployed service answers through nginx', async (context) => {
  needs(context, findProgram('curl'), 'curl');
  const lines = linesOf('docs/guides/deploy.md', 'sh');
  expect(await follow(lines, checkout(), (service) => nginxBefore(context, service))).toContain('"modules"');
});

test("a poller's OIDs become paths, and a walk valid data", async (context) => {
  needs(context, findProgram('yanglint'), 'libyang2-tools');
  const cwd = checkout();
  expect(await follow(linesOf('docs/guides/polling.md', 'sh'), cwd)).toContain('IF-MIB::ifOperStatus.3');
  expect(readFileSync(join(cwd, 'paths.csv'), 'utf8')).toContain('ifEntry');
});

// Debian has only yanglint, so the others are tried where someone has installed them.
const OTHER_TOOLS = ['pyang', 'yangson', 'sysrepo'];

test.for(['yanglint', ...OTHER_TOOLS])('the recipe for %s works', async (tool, context) => {
  if (tool === 'yanglint') needs(context, findProgram(tool), 'libyang2-tools');
  const lines = linesOf('docs/guides/using-yang.md', 'sh');
  const ours = (line) => !['yanglint', ...OTHER_TOOLS].some((name) => line.startsWith(name));
  const [program] = lines.find((line) => line.startsWith(tool)).split(' ');
  if (!findProgram(program)) context.skip(`this test needs ${program} on the PATH`);
  const cwd = checkout();
  const own = `SYSREPO_REPOSITORY_PATH=${scratch()} SYSREPO_SHM_PREFIX=mib2yang${process.pid} `;
  const recipe = lines.filter((line) => ours(line) || line.startsWith(tool));
  await follow(
    recipe.map((line) => (line.startsWith('sysrepo') ? own + line : line)),
    cwd,
  );
  expect(readFileSync(join(cwd, 'yang/SNMPv2-MIB.yang'), 'utf8')).toContain('leaf sysName');
});

test('no guide lacks a test', () => {
  expect(readdirSync('docs/guides').sort()).toEqual([
    'ci.md',
    'deploy.md',
    'polling.md',
    'using-yang.md',
    'vendor-mibs.md',
  ]);
});
