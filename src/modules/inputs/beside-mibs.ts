/** YANG, YIN or SMIng that lies beside MIBs is most likely their translation, so it is passed over. */

import { mayBeStatements, statementTextOf } from '../../tools/lift/file.js';
import { groupBy } from '../../translator/diagnostics/group-by.js';
import { readHead } from '../files/files.js';
import { HEAD_LENGTH } from '../files/first-bytes.js';
import { PEEK_LENGTH } from '../files/hidden-folders.js';
import { contentOf, type Input } from './inputs.js';
import { skim } from './skim.js';

export function isMib(input: Input): boolean {
  const { declared, isLifted } = skim(input.name, contentOf(input));
  return declared.length > 0 && !isLifted;
}

/** Undefined for a MIB. */
function languageOf({ name, content }: Input): string | undefined {
  if (content === undefined && !mayBeStatements(readHead(name, HEAD_LENGTH))) return undefined;
  return statementTextOf(content ?? readHead(name, PEEK_LENGTH))?.language;
}

/** The files of one folder or archive. A file that was named stays as it is. */
function besideMibs(files: readonly Input[]): Map<Input, Input> {
  const replacements = new Map<Input, Input>();
  for (const input of files) {
    const { name, incidental, otherKind } = input;
    const language = incidental && !otherKind && languageOf(input);
    if (language) replacements.set(input, { name, incidental, otherKind: `${language} that lies beside MIBs` });
  }
  return replacements.size > 0 && files.some(isMib) ? replacements : new Map();
}

/** Marks what is passed over. Files with the same `folder` lie together. */
export function passOverBesideMibs(inputs: readonly Input[]): Input[] {
  const folders = [...groupBy(inputs, ({ folder }) => folder).values()];
  const replacements = new Map(folders.flatMap((files) => [...besideMibs(files)]));
  return inputs.map((input) => replacements.get(input) ?? input);
}
