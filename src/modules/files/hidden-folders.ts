/** A hidden folder is not read, but one that holds modules is worth a warning. */

import { declaredNames } from '../../translator/smi/text/declared-names.js';
import { asBuffer, utf16Order } from '../../translator/smi/text/decode.js';

/** A licence may stand before a module's header. */
export const PEEK_LENGTH = 1 << 16;

/** Tools keep their own copies of a user's files in these, and often very many. */
const OF_A_TOOL = /^\.(?:git|svn|hg|bzr|jj|pc|venv|tox|cache|idea|vscode|history|AppleDouble|Trash(?:es|-\d+)?)$/;

export const isToolFolder = (name: string): boolean => OF_A_TOOL.test(name);

/** Says which module the start of a file declares, if any. */
export function moduleAtStart(file: string, content: Uint8Array): string | undefined {
  const head = asBuffer(content).subarray(0, PEEK_LENGTH);
  return head.includes('DEFINITIONS') || utf16Order(head) ? declaredNames(file, head)[0] : undefined;
}

export const hiddenFolderMessage = (module: string, nextStep: string): string =>
  `this folder is hidden and is passed over, but it holds modules, such as ${module}; to read them, ${nextStep}`;
