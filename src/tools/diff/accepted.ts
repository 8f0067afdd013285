/** The file of accepted changes: a line `MODULE::name code detail` for each, and comments that start with `#`. */
import { Mib2yangError } from '../../translator/diagnostics/failure.js';
import { quote } from '../../translator/diagnostics/findings.js';
import { groupBy } from '../../translator/diagnostics/group-by.js';
import type { Change } from './change.js';

export interface AcceptedEntry {
  readonly module: string;
  /** The line without its comment, and with single spaces. */
  readonly entry: string;
  readonly line: number;
}

interface Line extends AcceptedEntry {
  readonly comment: string;
}

const HEADING = [
  '# Changes that were reviewed, and that pass `mib2yang diff --accept`.',
  '# A line has the definition, the kind of change, and its old and new value. Comments are kept.',
];

/** A comment or a word. Within quotes, `#` and spaces are part of the word. */
const PIECE = /#.*|(?:"(?:[^"\\]|\\.)*"?|[^\s"])+/gs;
const ENTRY = /^([^\s:]+)(?:::\S+)? [a-z]+(?:-[a-z]+)+(?: |$)/;

function split(line: string): { entry: string; comment: string } {
  const pieces = [...(line.match(PIECE) ?? [])];
  const comment = pieces.at(-1)?.startsWith('#') ? pieces.pop() : undefined;
  return { entry: pieces.join(' '), comment: comment?.trimEnd() ?? '' };
}

export const subjectOf = ({ module, name }: Change): string => (name ? `${module}::${name}` : module);

export const entryOf = (change: Change): string => split(`${subjectOf(change)} ${change.code} ${change.detail}`).entry;

function linesOf(text: string, file: string): Line[] {
  return text.split(/\r\n?|\n/).map((written, index) => {
    const { entry, comment } = split(written);
    const module = entry && ENTRY.exec(entry)?.[1];
    if (module !== undefined) return { module, entry, comment, line: index + 1 };
    throw new Mib2yangError(
      'usage',
      `${file}:${index + 1}: ${quote(entry)} is no accepted change. Write MODULE::name, the code and the detail, as --write-accepted does, or start a comment with #`,
    );
  });
}

/** `file` is its name in a message. */
export function readAccepted(text: string, file = 'accept'): AcceptedEntry[] {
  return linesOf(text, file).flatMap(({ module, entry, line }) => (entry ? { module, entry, line } : []));
}

/** The runs of lines between blank ones. */
function paragraphsOf(lines: readonly Line[]): Line[][] {
  const paragraphs: Line[][] = [[]];
  for (const line of lines) {
    if (line.entry || line.comment) paragraphs.at(-1)?.push(line);
    else paragraphs.push([]);
  }
  return paragraphs.filter((paragraph) => paragraph.length > 0);
}

interface Comments {
  readonly above: string[];
  readonly beside: string[];
}

/**
 * A comment goes with the next entry that stays. It is dropped only with the entry beside it, or with all the entries
 * below it in its paragraph.
 */
function commentsOf(text: string, entries: ReadonlySet<string>) {
  const paragraphs = paragraphsOf(linesOf(text, 'accept'));
  const hasHeading = paragraphs[0]?.every(({ entry }) => !entry);
  const heading = hasHeading ? (paragraphs.shift() ?? []).map(({ comment }) => comment) : [];
  const byEntry = new Map<string, Comments>();
  const waiting: string[] = [];
  for (const paragraph of paragraphs) {
    const above: string[] = [];
    let ofRemoved = 0;
    for (const { entry, comment } of paragraph) {
      if (!entry) above.push(comment);
      else if (!entries.has(entry)) ofRemoved = above.length;
      else {
        const comments = byEntry.get(entry) ?? { above: [], beside: [] };
        comments.above.push(...waiting.splice(0), ...above.splice(0));
        if (comment) comments.beside.push(comment);
        byEntry.set(entry, comments);
        ofRemoved = 0;
      }
    }
    if (above.length > ofRemoved) waiting.push(...above.slice(ofRemoved), '');
  }
  return { heading, byEntry, ending: waiting };
}

/** The file with just these entries, sorted, with a paragraph for each module and the comments of `previous`. */
export function writeAccepted(entries: ReadonlySet<string>, previous = ''): string {
  const { heading, byEntry, ending } = commentsOf(previous, entries);
  const linesFor = (entry: string): string[] => {
    const { above = [], beside = [] } = byEntry.get(entry) ?? {};
    return [...above, [entry, ...beside].join('  ')];
  };
  const byModule = groupBy([...entries].sort(), (entry) => ENTRY.exec(entry)?.[1]);
  const paragraphs = [
    heading.length > 0 ? heading : HEADING,
    ...[...byModule.values()].map((own) => own.flatMap(linesFor)),
    ending,
  ];
  return `${paragraphs
    .map((lines) => lines.join('\n'))
    .join('\n\n')
    .trimEnd()}\n`;
}
