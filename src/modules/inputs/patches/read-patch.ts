/** Reads a unified diff into the changes that it makes to each file. */
import { isUtf8 } from 'node:buffer';
import type { StructuredPatchHunk } from 'diff';
import { messageOf } from '../../../translator/diagnostics/failure.js';
import { asBuffer, decode, utf16Order } from '../../../translator/smi/text/decode.js';

export interface Patch {
  readonly name: string;
  readonly content: Uint8Array | string;
}

export interface Hunk extends StructuredPatchHunk {
  /** Of its `@@`, in the patch. */
  readonly line: number;
  /** What follows its second `@@`. Git puts the nearest unindented line above the hunk there. */
  readonly heading: string;
}

export interface FileChange {
  readonly line: number;
  readonly oldName: string;
  readonly newName: string;
  /** Their lines have a character for each byte, because each file of a patch may have its own encoding. */
  readonly hunks: readonly Hunk[];
}

export interface Unreadable {
  readonly line: number;
  readonly why: string;
}

const BINARY_CHANGE = /^(?:Binary files .* differ|GIT binary patch)$/;

function linesOf({ content }: Patch): string[] {
  const unicode = typeof content !== 'string' && utf16Order(content) ? decode(content).text : content;
  const bytes = typeof unicode === 'string' ? Buffer.from(unicode) : asBuffer(unicode);
  const text = bytes.toString('latin1').replace(/^\xef\xbb\xbf/, '');
  return text.split(text.includes('\n') ? /\r{0,2}\n/ : '\r');
}

/** The library has decoded a quoted name already. */
function decodedName(name: string): string {
  const bytes = Buffer.from(name, 'latin1');
  return bytes.toString('latin1') === name && isUtf8(bytes) ? decode(bytes).text : name;
}

export async function readPatch(patch: Patch): Promise<FileChange[] | Unreadable> {
  const { parsePatch } = await import('diff');
  const lines = linesOf(patch);
  const binary = lines.findIndex((line) => BINARY_CHANGE.test(line));
  if (binary >= 0)
    return { line: binary + 1, why: 'it has no lines for a file that was taken for binary, as UTF-16 is' };
  let files: ReturnType<typeof parsePatch>;
  try {
    files = parsePatch(lines.join('\n'));
  } catch (error) {
    return { line: 1, why: messageOf(error) };
  }
  // The library tells neither the line of a hunk nor its heading.
  const headers = lines.flatMap((text, index) =>
    /^@@\s/.test(text) ? { line: index + 1, heading: text.replace(/^@@.*?@@ ?/, '').trimEnd() } : [],
  );
  const changes: FileChange[] = [];
  for (const { oldFileName, newFileName, hunks } of files.filter(({ hunks }) => hunks.length > 0)) {
    const placed = hunks.map((hunk) => ({ line: 1, heading: '', ...headers.shift(), ...hunk }));
    const line = Math.max(1, (placed[0]?.line ?? 1) - 2);
    if (!oldFileName || !newFileName) return { line, why: 'it has no "---" and "+++" lines that name the file' };
    if ([oldFileName, newFileName].includes('/dev/null'))
      return { line, why: 'it adds or removes a file, and a patch can only change one' };
    changes.push({ line, oldName: decodedName(oldFileName), newName: decodedName(newFileName), hunks: placed });
  }
  return changes.length > 0 ? changes : { line: 1, why: 'it is no unified diff' };
}
