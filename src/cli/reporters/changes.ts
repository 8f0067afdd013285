/** The report of a comparison, for people: as text, and as Markdown for a pull request. */

import type { DiffReport } from '../../jobs/diff/report.js';
import type { DiffOptions } from '../../jobs/options/table.js';
import { subjectOf } from '../../tools/diff/accepted.js';
import type { Change } from '../../tools/diff/change.js';
import {
  describe,
  describeGroup,
  type Group,
  gravestOf,
  modulesOf,
  NAMES_IN_SHORT,
  namesOf,
  SECTION_TITLES,
  type Section,
  sectionsOf,
} from '../../tools/diff/groups.js';
import type { Diagnostic } from '../../translator/diagnostics/diagnostic.js';
import { firstFew } from '../../translator/diagnostics/findings.js';
import { groupBy } from '../../translator/diagnostics/group-by.js';
import { summaryOf } from './change-summary.js';
import { asMarkdownText, diagnosticsSection, type MarkdownSection, markdownPage } from './markdown.js';
import { inert } from './text.js';

/** GitHub refuses a comment of more than 65,536 characters. */
const MARKDOWN_LENGTH = 60_000;
const CHANGES_IN_FULL = 3;
const LINE_LENGTH = 110;

/** With `brief`, the summary alone counts what is accepted. */
export const listedSections = ({ changes }: DiffReport, { brief }: DiffOptions): Section[] =>
  sectionsOf(changes).filter(({ name }) => !brief || name !== 'accepted');

const inWords = (verdict: string): string => (verdict === 'none' ? 'no change' : verdict);

export function verdictsOf({ smi, yang, snmp, sections }: Change): string {
  return `YANG: ${inWords(yang)} (${sections.yang}); SMI: ${smi} (${sections.smi}); SNMP: ${inWords(snmp)}`;
}

export const describeWithNames = (group: Group): string =>
  group.length === 1
    ? describeGroup(group)
    : `${describeGroup(group)}: ${firstFew(namesOf(group.slice(1)), NAMES_IN_SHORT)}`;

function placeOf(change: Change): string {
  const place = change.new ?? change.old;
  return place ? `${place.file}:${place.line}` : change.module;
}

/** The lists that follow the changes, each with its title. */
function remarksOf({ uncompared, notCompared, unmatched }: DiffReport): [title: string, lines: string[]][] {
  const byCause = groupBy(notCompared, ({ module, missing }) => `${module}, for lack of ${missing.join(', ')}`);
  const definitions = [...byCause].map(
    ([cause, own]) =>
      `${cause}: ${firstFew(
        own.map(({ name }) => name),
        NAMES_IN_SHORT,
      )}`,
  );
  const remarks: [string, string[]][] = [
    ['Not compared', [...uncompared, ...definitions]],
    ['Accepted, but no such change was found', unmatched.map(({ line, entry }) => `line ${line}: ${entry}`)],
  ];
  return remarks.filter(([, lines]) => lines.length > 0);
}

function wrapped(start: string, names: readonly string[]): string[] {
  const lines: string[] = [];
  let line = start;
  for (const [index, name] of names.entries()) {
    if (line.length + name.length > LINE_LENGTH) {
      lines.push(line);
      line = ' ';
    }
    line += ` ${name}${index < names.length - 1 ? ',' : ''}`;
  }
  return [...lines, line];
}

function groupAsText(group: Group, brief: boolean): string[] {
  const [first] = group;
  const lineOf = (change: Change): string =>
    `${placeOf(change)}: ${subjectOf(change)}: ${describe(change, brief ? NAMES_IN_SHORT : Infinity)} [${change.code}]`;
  const rest = group.slice(brief ? 1 : CHANGES_IN_FULL);
  const more = `and ${rest.length} more like it:`;
  const names = namesOf(rest);
  const below = [
    ...(first.path && !brief ? [first.path] : []),
    verdictsOf(gravestOf(group)),
    ...group.slice(1, group.length - rest.length).map(lineOf),
    ...(rest.length === 0 ? [] : brief ? [`${more} ${firstFew(names, NAMES_IN_SHORT)}`] : wrapped(more, names)),
  ];
  return [`  ${lineOf(first)}`, ...below.map((line) => `      ${line}`)];
}

export function changesAsText(report: DiffReport, options: DiffOptions): string {
  const sections = listedSections(report, options).flatMap(({ name, groups }) => [
    '',
    `${SECTION_TITLES[name]}:`,
    ...groups.flatMap((group) => groupAsText(group, options.brief)),
  ]);
  const remarks = remarksOf(report).flatMap(([title, lines]) => ['', `${title}:`, ...lines.map((line) => `  ${line}`)]);
  return [...summaryOf(report, options), ...sections, ...remarks].map((line) => `${inert(line)}\n`).join('');
}

const MARKDOWN_HEAD = ['| Definition | Change | SNMP | YANG | SMI | Place |', '| --- | --- | --- | --- | --- | --- |'];

function markdownRow(group: Group): string {
  const [first] = group;
  const subject = group.length === 1 ? subjectOf(first) : modulesOf(group);
  const { snmp, yang, smi } = gravestOf(group);
  const cells = [subject, describeWithNames(group), snmp, yang, smi, placeOf(first)];
  return `| ${cells.map(asMarkdownText).join(' | ')} |`;
}

export function changesAsMarkdown(
  report: DiffReport,
  options: DiffOptions,
  room = MARKDOWN_LENGTH,
  diagnostics: readonly Diagnostic[] = [],
): string {
  const changes = listedSections(report, options).map(
    ({ name, groups }): MarkdownSection => [SECTION_TITLES[name], MARKDOWN_HEAD, groups.map(markdownRow)],
  );
  const remarks = remarksOf(report).map(
    ([title, items]): MarkdownSection => [title, [], items.map((item) => `- ${asMarkdownText(item)}`)],
  );
  const sections = [...changes, ...remarks, ...diagnosticsSection(diagnostics)];
  return markdownPage('Changes to the MIBs', summaryOf(report, options).join(' '), sections, room);
}
