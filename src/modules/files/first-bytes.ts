/** Tells from the start of a file whether it is an archive, text, or something that holds no module. */
import { asBuffer, utf16Order } from '../../translator/smi/text/decode.js';

/** How much of a file is looked at. */
export const HEAD_LENGTH = 4096;

export type ArchiveFormat = 'zip' | 'gzip' | 'tar';

export type FileKind =
  | { readonly kind: 'text' }
  | { readonly kind: 'archive'; readonly format: ArchiveFormat }
  /** `what` completes "this is …". */
  | { readonly kind: 'other'; readonly what: string };

const MAGIC: readonly (readonly [start: RegExp, what: string])[] = [
  [/^%PDF-/, 'a PDF'],
  [/^\{\\rtf/, 'an RTF document'],
  [/^\xd0\xcf.\xe0\xa1\xb1/, 'an office document'],
  [/^(?:7z\xbc\xaf|Rar!|BZh\d|\xfd7zXZ)/, 'an archive other than zip, tar or gzip'],
  [/^(?:\x89PNG|\xff\xd8\xff|GIF8[79]a)/, 'an image'],
];

const OFFICE_ENDING = /\.(?:(?:doc|xls|ppt|vsd)[xm]|xlsb|od[tspg])$/i;
const OFFICE_PART = /^(?:\[Content_Types\]\.xml$|_rels\/|docProps\/|(?:xl|word|ppt)\/.*\.(?:xml|rels)$|mimetype$)/;
const JAVA_ENDING = /\.[jwe]ar$/i;

/** A tenth of random bytes are such characters. Tabs, line ends and Ctrl-Z are not among them. */
const NOT_IN_TEXT = /[^\b-\r -\ufffc\cZ]/g;
const COLOUR_CODE_START = '\x1b[';
const MOST_NOT_IN_TEXT = 0.02;
const MOST_NULS = 0.6;

/** Office documents and Java programs are zips too. */
function kindOfZip(name: string, head: Buffer): FileKind {
  // The first entry's name follows its header of 30 bytes (APPNOTE 4.3.7).
  const firstEntry = head.length < 30 ? '' : head.toString('latin1', 30, 30 + head.readUInt16LE(26));
  if (OFFICE_ENDING.test(name) || (OFFICE_PART.test(firstEntry) && !/\.zip$/i.test(name)))
    return { kind: 'other', what: 'an office document' };
  return JAVA_ENDING.test(name) ? { kind: 'other', what: 'a Java archive' } : { kind: 'archive', format: 'zip' };
}

function isBinary(head: Buffer): boolean {
  const utf16 = utf16Order(head);
  const characters = utf16 ? new TextDecoder(utf16).decode(head, { stream: true }) : head.toString('latin1');
  const text = characters.replaceAll('\0', '');
  // Some real modules come with padding or a few bytes of rubbish.
  if (text.includes('DEFINITIONS')) return false;
  const nuls = characters.length - text.length;
  const strange = text.replaceAll(COLOUR_CODE_START, '').match(NOT_IN_TEXT)?.length ?? 0;
  const hasNoAscii = head.length === HEAD_LENGTH && !/[\t-~]/.test(text);
  return hasNoAscii || nuls > characters.length * MOST_NULS || strange > text.length * MOST_NOT_IN_TEXT;
}

/** `bytes` is the whole file, or at least `HEAD_LENGTH` of it. */
export function kindOfFile(name: string, bytes: Uint8Array): FileKind {
  const head = asBuffer(bytes).subarray(0, HEAD_LENGTH);
  const start = head.toString('latin1', 0, 8);
  if (start.startsWith('PK\x03\x04') || start.startsWith('PK\x05\x06')) return kindOfZip(name, head);
  if (start.startsWith('\x1f\x8b')) return { kind: 'archive', format: 'gzip' };
  if (/^ustar(?: {2})?\0/.test(head.toString('latin1', 257, 265))) return { kind: 'archive', format: 'tar' };
  const what = MAGIC.find(([magic]) => magic.test(start))?.[1] ?? (isBinary(head) ? 'a binary file' : undefined);
  return what ? { kind: 'other', what } : { kind: 'text' };
}
