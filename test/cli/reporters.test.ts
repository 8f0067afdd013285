import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { expect, test } from 'vitest';
import { githubReport } from '../../src/cli/reporters/github.ts';
import { addToStepSummary, diagnosticsSection, markdownPage } from '../../src/cli/reporters/markdown.ts';
import { sarifLog } from '../../src/cli/reporters/sarif.ts';
import { CHANGE_KINDS } from '../../src/tools/diff/codes.ts';
import { CODES } from '../../src/translator/diagnostics/codes.ts';
import { mib, scalar } from '../support/mibs.ts';
import { command, onTerminal, SLOW_CLOCK } from '../support/processes.ts';
import { scratch } from '../support/programs.ts';

const BROKEN = mib(scalar('Gague32'));
const LINE = BROKEN.split('\n').indexOf('  SYNTAX Gague32') + 1;
const MESSAGE = "'Gague32' is neither defined nor imported (did you mean 'Gauge32'?). This affects level";
const report = (words, files = { 'a b.mib': BROKEN }) =>
  command([...words, '--', ...Object.keys(files)], { cwd: scratch(files) });

test('text has the place, the line, a caret and a summary', () => {
  expect(report([]).stderr).toBe(`a b.mib:${LINE}:10: error: ${MESSAGE} [type-unknown]
    ${LINE} |   SYNTAX Gague32
      |          ^
0 of 1 module translated, 1 error, 0 warnings
Correct the errors, starting at a b.mib:${LINE}, or add --keep-going to write what can be translated. A vendor's file can stay as it is: give your edit with --patch.
`);
});

test('text is coloured on a terminal, unless NO_COLOR is set', (context) => {
  expect(onTerminal(context, 'a', { a: BROKEN })).toContain('\x1b[1;31merror:');
  expect(onTerminal(context, 'a', { a: BROKEN }, { NO_COLOR: '1' })).toContain(' error: ');
});

test('a long run on a terminal shows a progress bar, and clears it', (context) => {
  const files = Object.fromEntries(
    Array.from({ length: 40 }, (_, number) => [`in/${number}`, mib(scalar('Integer32'), { name: `M${number}` })]),
  );
  const shown = onTerminal(context, 'in --out-dir out', { ...files, ...SLOW_CLOCK.files }, SLOW_CLOCK.env);
  expect(shown).toMatch(/\[#*\.*\] \d+\/40 files/);
  expect(shown).toContain('\r\x1b[K40 modules translated');
});

test('json goes to stdout, or to stderr when stdout carries the translation', () => {
  const expected = {
    modules: [{ name: 'ACME-MIB', revision: null, origin: 'input', ok: false, file: 'ACME-MIB.yang' }],
    diagnostics: [expect.objectContaining({ line: LINE })],
    missing: [],
    causes: [],
  };
  expect(JSON.parse(report(['-k', '--reporter', 'json', '--out-dir', 'out']).stdout)).toEqual(expected);
  expect(JSON.parse(report(['-k', '--reporter', 'json']).stderr)).toEqual(expected);
});

test('sarif is valid against the schema of 2.1.0', () => {
  const require = createRequire(createRequire(import.meta.url).resolve('@microsoft/jest-sarif'));
  const schema = JSON.parse(readFileSync(require.resolve('./schemas/sarif-2.1.0-rtm.5.json'), 'utf8'));
  const ajv = new (require('ajv'))({ schemaId: 'auto' }).addMetaSchema(
    require('ajv/lib/refs/json-schema-draft-04.json'),
  );
  const log = JSON.parse(report(['lint', '-l', '1', '--reporter', 'sarif']).stdout);
  expect([ajv.validate(schema, log), ajv.errors]).toEqual([true, null]);
  expect(ajv.validate(schema, { ...log, version: '3' })).toBe(false);
  expect(log.runs[0].results).toMatchObject([
    {
      ruleId: 'type-unknown',
      locations: [{ physicalLocation: { artifactLocation: { uri: 'a%20b.mib' }, region: { startLine: LINE } } }],
    },
  ]);
});

const found = (severity, more) => ({ severity, code: 'syntax', message: 'm', file: 'f', line: 1, column: 1, ...more });

test('sarif keeps the 25,000 most severe results, and counts the rest', () => {
  const diagnostics = [found('info'), ...Array(25_001).fill(found('warning')), found('error')];
  const [{ results, invocations }] = sarifLog({ diagnostics }).runs;
  expect([results.length, results[0].level]).toEqual([25_000, 'error']);
  expect(invocations[0].toolExecutionNotifications[0].message.text).toContain('leaves out 2 warnings, 1 note.');
  expect(sarifLog({ diagnostics: diagnostics.slice(0, 25_000) }).runs[0].invocations).toBeUndefined();
});

test('every rule has the texts that GitHub requires, within its limit', () => {
  const diagnostics = Object.keys({ ...CODES, ...CHANGE_KINDS }).map((code) => found('error', { code }));
  const { rules } = sarifLog({ diagnostics }).runs[0].tool.driver;
  expect(rules).toHaveLength(diagnostics.length);
  for (const { shortDescription, fullDescription, help } of rules)
    for (const { text } of [shortDescription, fullDescription, help]) expect(text).toMatch(/^.{1,1024}$/s);
});

test('errors lead the annotations', () => {
  const annotations = githubReport({ diagnostics: [found('info'), found('warning'), found('error')] });
  expect(annotations.match(/^::\w+/gm)).toEqual(['::error', '::warning', '::notice']);
});

test('translate and lint add to the step summary, and a name stays text', () => {
  const cwd = scratch({ '<b>@x.mib': BROKEN });
  for (const words of [[], ['lint']]) command([...words, '<b>@x.mib', '--step-summary', 'sum'], { cwd });
  const summary = readFileSync(`${cwd}/sum`, 'utf8');
  expect(summary).toMatch(/module translated, 1 error.*module linted, 1 error/s);
  expect(summary.split(`Diagnostics\n\n- **error** \\<b\\>@&#8203;x.mib:${LINE}:10: 'Gague32'`)).toHaveLength(3);
});

test('the step summary stays within 1 MiB, however many commands add to it', () => {
  const file = `${scratch({})}/sum`;
  const sections = diagnosticsSection([
    ...Array(2000).fill(found('warning', { message: '語'.repeat(300) })),
    found('error'),
  ]);
  for (const title of ['one', 'two']) addToStepSummary(file, (room) => markdownPage(title, '', sections, room));
  const bytes = readFileSync(file);
  expect(bytes.length).toBeLessThan(2 ** 20);
  expect(bytes.toString()).toMatch(/Diagnostics\n\n- \*\*error.*## two.*Left out for length: 200[01]\./s);
});

test.for([
  ['UTF-16', Buffer.from('\ufeff# geprüft von René\r\n', 'utf16le')],
  ['UTF-8 with a BOM', Buffer.from('\ufeff# geprüft von René\n')],
  ['Latin-1', Buffer.from('# geprüft von René\n', 'latin1')],
])('accepted changes in %s keep their comments', ([, accepted]) => {
  const cwd = scratch({ old: mib(scalar('Integer32')), new: mib(''), accepted });
  expect(command(['diff', 'old', 'new', '--write-accepted', 'accepted'], { cwd }).status).toBe(0);
  expect(readFileSync(`${cwd}/accepted`, 'utf8')).toMatch(/^# geprüft von René\n\nACME-MIB::level /);
});

test('github gives one annotation a diagnostic', () => {
  expect(report(['--reporter', 'github', '--out-dir', 'out']).stdout).toBe(
    `::error file=a b.mib,line=${LINE},col=10,title=type-unknown::${MESSAGE}\n`,
  );
});

test('listing has counts, then the source with each message under its line', () => {
  const { stdout } = report(['lint', '-l', '1', '--reporter', 'listing']);
  expect(stdout).toMatch(
    /^By severity\n +1 {2}error\n.*By code\n +1 {2}type-unknown \(error\)\n\na b.mib\n +1 \| ACME-MIB DEFINITIONS/s,
  );
  expect(stdout).toContain(`${LINE} |   SYNTAX Gague32\n       |          ^ error: ${MESSAGE} [type-unknown]\n`);
});

test.for(['text', 'github', 'json', 'sarif', 'listing'])(
  'in %s, no text from a MIB or its name starts a workflow command or an escape',
  (reporter) => {
    const hostile = mib(`\n::add-mask::x \x1b]0;title\x07 \x9b2J ##[error]y\n${scalar('Integer32')}`);
    const { stdout, stderr } = report(['--reporter', reporter, '--out-dir', 'out'], {
      '::stop-commands::a\n::warning::b': hostile,
    });
    const lines = (stdout + stderr).split('\n');
    expect(lines.join()).toContain('add-mask');
    expect(
      lines.filter((line) => /\p{Cc}|##\[/u.test(line) || /^\s*::(?!(?:error|warning) file=[^:]*::)/.test(line)),
    ).toEqual([]);
  },
);
