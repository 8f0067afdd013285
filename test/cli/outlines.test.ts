import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { command } from '../support/processes.ts';
import { scratch } from '../support/programs.ts';

/** It stands for the real module of that name, and imports what the outline does not. */
const real = (name) => `${name} DEFINITIONS ::= BEGIN
IMPORTS MODULE-IDENTITY, OBJECT-TYPE, mib-2 FROM SNMPv2-SMI InterfaceIndex FROM IF-MIB;
realMib MODULE-IDENTITY LAST-UPDATED "200605020000Z" ORGANIZATION "o" CONTACT-INFO "c" DESCRIPTION "d" ::= { mib-2 999 }
realLeaf OBJECT-TYPE SYNTAX InterfaceIndex MAX-ACCESS read-only STATUS current DESCRIPTION "d" ::= { realMib 1 }
END
`;

function project() {
  const cwd = scratch({
    'real/rmon': real('RMON2-MIB'),
    'real/udp': real('UDP-MIB'),
    walk: '.1.3.6.1.2.1.17.7.1.1.2.0 = INTEGER: 9\n',
    log: 'host\nUDP: [192.0.2.1]:1->[192.0.2.2]:162\n.1.3.6.1.2.1.1.3.0 0:0:00:01.00\n.1.3.6.1.6.3.1.1.4.1.0 .1.3.6.1.6.3.1.1.5.1\n.1.3.6.1.2.1.17.7.1.1.2.0 9\n',
  });
  return {
    run: (line) => command([...line.split(' ').filter(Boolean), '--isolated'], { cwd }),
    read: (file) => readFileSync(join(cwd, file), 'utf8'),
    put: (file, text) => writeFileSync(join(cwd, file), text),
    list: () => readdirSync(join(cwd, 'out')).sort(),
  };
}

const OUTLINES = 'Q-BRIDGE-MIB --with-imports --out-dir out';
const REAL = 'real/rmon --with-imports --out-dir out';

test('a partial outline has no revision, and the summary and the report name it', () => {
  const { run, read, list } = project();
  const { stdout, stderr } = run(`${OUTLINES} --revision-in-name --reporter json`);
  expect(stderr).toMatch(/partial outlines: P-BRIDGE-MIB, RMON2-MIB\. .*--path, or add --fetch/);
  expect(JSON.parse(stdout).modules.filter(({ partial }) => partial)).toMatchObject([
    { name: 'P-BRIDGE-MIB', revision: null },
    { name: 'RMON2-MIB', revision: null },
  ]);
  expect(read('out/RMON2-MIB.yang')).not.toMatch(/^\s*revision/m);
  expect(list()).toContain('Q-BRIDGE-MIB@2006-01-09.yang');
  const lifted = run('out/RMON2-MIB.yang');
  expect(lifted.status).toBe(0);
  expect(lifted.stderr).toMatch(/a partial outline: RMON2-MIB\./);
  expect(lifted.stdout).not.toMatch(/^\s*revision/m);
});

test.for(['', '-f yin', '--revision-in-name', '--incremental --state-dir state'])(
  'the real module is kept with the flags "%s"',
  (flags) => {
    const { run, read, list } = project();
    run(`${REAL} ${flags}`);
    const ofReal = () => list().filter((file) => /^(RMON2|IF)-MIB/.test(file));
    const before = ofReal().map((file) => read(`out/${file}`));
    for (const more of ['--prune', '--check']) {
      const { status, stderr } = run(`${OUTLINES} ${flags} ${more}`);
      expect(stderr).toMatch(/RMON2-MIB\S* is kept/);
      expect(stderr).not.toMatch(/Written only.*RMON2/);
      expect(status).toBe(0);
    }
    expect(before).toHaveLength(2);
    expect(ofReal().map((file) => read(`out/${file}`))).toEqual(before);
  },
);

test.for(['data walk', 'traps log'])('%s keeps the real module', (words) => {
  const { run, read } = project();
  run(REAL);
  const { stderr } = run(`${words} --yang-dir out`);
  expect(stderr).toContain('RMON2-MIB.yang is kept');
  expect(stderr).toContain('a partial outline: P-BRIDGE-MIB.');
  expect(read('out/RMON2-MIB.yang')).toContain('realLeaf');
});

test.for(['yang', 'json', 'smiv2'])('-o in %s keeps the real module, but not another one', (format) => {
  const { run, read } = project();
  run(`real/udp -f ${format} -o one`);
  expect(run(`UDP-MIB -f ${format} -o one`).stderr).toContain('one is kept');
  expect(read('one')).toContain('realLeaf');
  run(`TCP-MIB -f ${format} -o one`);
  expect(read('one')).toContain('tcpMaxConn');
});

test("an outline's file is replaced by a newer outline, and by the real module", () => {
  const { run, read, put } = project();
  run(OUTLINES);
  const outline = read('out/RMON2-MIB.yang');
  put('out/RMON2-MIB.yang', outline.replace('  typedef', '  revision 2006-05-02;\n$&').replaceAll('\n', '\r\n'));
  expect(run(`${OUTLINES} --check`).status).toBe(1);
  run(OUTLINES);
  expect(read('out/RMON2-MIB.yang')).toBe(outline);
  run(REAL);
  expect(read('out/RMON2-MIB.yang')).toContain('realLeaf');
});
