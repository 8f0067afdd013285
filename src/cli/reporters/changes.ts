/** The report of a comparison, for people: as text, and as Markdown for a pull request. */
import { plural } from '../../diagnostics/findings.js';
import type { Change } from '../../diff/change.js';
import type { DiffReport } from '../../jobs/diff/report.js';
import { countOf } from '../../jobs/report.js';
import { inert } from './text.js';

export const isBreaking = ({ yang }: Change): boolean => yang === 'breaking';
export const isIllegal = ({ smi }: Change): boolean => smi === 'illegal';

const GROUPS: readonly [title: string, holds: (change: Change) => boolean][] = [
  ['Breaking for YANG clients', isBreaking],
  ['Illegal in a MIB, but not breaking', (change) => isIllegal(change) && !isBreaking(change)],
  ['Compatible', (change) => !isIllegal(change) && !isBreaking(change)],
];

/** GitHub refuses a comment of more than 65,536 characters. */
const MARKDOWN_LENGTH = 60_000;

function summaryOf({ changes, textChanges, uncompared, diagnostics }: DiffReport): string[] {
  const [breaking, illegal] = [changes.filter(isBreaking).length, changes.filter(isIllegal).length];
  const unlisted = changes.some(({ code }) => code === 'text-changed') ? 0 : textChanges;
  const faults = (['old', 'new'] as const).flatMap((side) => {
    const errors = countOf(
      'error',
      diagnostics.filter((found) => found.side === side),
    );
    return errors === 0 ? [] : `The ${side} side has ${plural(errors, 'error')}, so changes may be missing.`;
  });
  return [
    changes.length === 0
      ? 'No changes.'
      : `${plural(changes.length, 'change')}: ${breaking} breaking for YANG clients, ${illegal} illegal in a MIB.`,
    ...(unlisted > 0 ? [`Not listed: ${plural(unlisted, 'change')} of text alone; --texts lists them.`] : []),
    ...faults,
    ...(uncompared.length > 0
      ? [`Not compared, because a file could not be read: ${plural(uncompared.length, 'module')}.`]
      : []),
  ];
}

function groupsOf({ changes }: DiffReport): [title: string, changes: Change[]][] {
  return GROUPS.flatMap(([title, holds]) => (changes.some(holds) ? [[title, changes.filter(holds)]] : []));
}

export const subjectOf = ({ module, name }: Change): string => (name ? `${module}::${name}` : module);

export function describe({ message, leaves }: Change): string {
  return leaves === undefined ? message : `${message}; it reaches ${leaves} ${leaves === 1 ? 'leaf' : 'leaves'}`;
}

export function verdictsOf({ smi, yang, sections }: Change): string {
  return `YANG: ${yang === 'none' ? 'no change' : yang} (${sections.yang}); SMI: ${smi} (${sections.smi})`;
}

function placeOf(change: Change): string {
  const place = change.new ?? change.old;
  return place ? `${place.file}:${place.line}` : change.module;
}

export function changesAsText(report: DiffReport): string {
  const linesOf = (change: Change): string[] => [
    `  ${placeOf(change)}: ${subjectOf(change)}: ${describe(change)} [${change.code}]`,
    ...(change.path ? [`      ${change.path}`] : []),
    `      ${verdictsOf(change)}`,
  ];
  const groups = groupsOf(report).flatMap(([title, changes]) => ['', `${title}:`, ...changes.flatMap(linesOf)]);
  const { uncompared } = report;
  const leftOut = uncompared.length > 0 ? ['', 'Not compared:', ...uncompared.map((name) => `  ${name}`)] : [];
  return [...summaryOf(report), ...groups, ...leftOut].map((line) => `${inert(line)}\n`).join('');
}

/** The zero-width space keeps GitHub from reading a mention, a reference or a link. */
function asMarkdownText(text: string): string {
  return inert(text)
    .replace(/[\\`*_[\]<>|~&$!#]/g, '\\$&')
    .replace(/[@#]|:(?=\/)|www(?=\.)/gi, '$&&#8203;');
}

function markdownRow(change: Change): string {
  const cells = [subjectOf(change), describe(change), change.yang, change.smi, placeOf(change)];
  return `| ${cells.map(asMarkdownText).join(' | ')} |`;
}

export function changesAsMarkdown(report: DiffReport): string {
  const lines = ['## Changes to the MIBs', '', summaryOf(report).join(' ')];
  let room = MARKDOWN_LENGTH;
  const fits = (row: string): boolean => {
    room -= row.length + 1;
    return room > 0;
  };
  for (const [title, changes] of groupsOf(report)) {
    const rows = changes.map(markdownRow).filter(fits);
    lines.push('', `### ${title}`);
    if (rows.length > 0)
      lines.push('', '| Definition | Change | YANG | SMI | Place |', '| --- | --- | --- | --- | --- |', ...rows);
    if (rows.length < changes.length)
      lines.push('', `Left out for length: ${changes.length - rows.length}. The text report lists them all.`);
  }
  return `${lines.join('\n')}\n`;
}
