/** Tells the files that were made from a real module from those that were made from its outline. */

import { readdirSync, readFileSync } from 'node:fs';
import { extname, join } from 'node:path';
import { statIfThere } from '../../modules/files/files.js';
import { decode } from '../../translator/smi/text/decode.js';

/** How an outline's description starts in every release. A file has no other sign of where it came from. */
const OUTLINE = /(?:An|A partial) outline of (?:the module in [^:]+|\S+ built into mib2yang): (?:its|the) definitions/;

/** In YANG, YIN, SMIng and XML; in JSON; in SMI. */
const MODULE_NAME = /^\s*<?module\s+(?:name=)?["']?([\w.-]+)|^\{\s+"name": "([\w.-]+)|^([\w.-]+) (?:PIB-)?DEFINITIONS/m;

/** An outline's description lies well within this many bytes. */
const HEAD_SIZE = 8192;

const nameIn = (text: string): string | undefined => MODULE_NAME.exec(text)?.slice(1).find(Boolean);
const isOutline = (text: string): boolean => OUTLINE.test(text.replace(/\s+/g, ' '));

/** The module's name, if this output was made from its outline. */
export function outlinedIn(output: Buffer): string | undefined {
  const head = output.subarray(0, HEAD_SIZE);
  return head.includes('outline') && isOutline(head.toString()) ? nameIn(head.toString()) : undefined;
}

export function holdsRealModule(path: string, module: string): boolean {
  if (!statIfThere(path)?.isFile()) return false;
  const { text } = decode(readFileSync(path));
  return nameIn(text) === module && !isOutline(text);
}

/** The paths at which a folder may have the module of this file: its own, and those with another revision or none. */
export function namesakesOf(folder: string, file: string): string[] {
  const undated = (name: string): string => name.replace(/@.*/, extname(name));
  const others = statIfThere(folder)?.isDirectory() ? readdirSync(folder).sort() : [];
  const namesakes = others.filter((other) => other !== file && undated(other) === undated(file));
  return [file, ...namesakes].map((name) => join(folder, name));
}
