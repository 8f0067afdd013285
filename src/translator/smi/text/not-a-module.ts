/** Says what a file is when it holds no module. */
import type { NoModuleFinding } from '../ast.js';
import { decode } from './decode.js';
import { endOfMatch, pastGap } from './gaps.js';
import { AFTER_A_NAME } from './patterns.js';

const HEADER_MISSING = "there are definitions, but the line 'NAME DEFINITIONS ::= BEGIN' is missing or broken";

const SIGNS: readonly (readonly [RegExp, string])[] = [
  [/^\s*$/, 'the input is empty'],
  [/^%PDF-/, 'this is a PDF; save the module as plain text'],
  [/^\{\\rtf/, 'this is an RTF document; save the module as plain text'],
  [/^(?:7z|Rar!|BZh|.7zXZ)/, 'this kind of archive is not read; use zip or tar.gz'],
  [
    /^[ \t]*(?:sub)?module\s+\S+\s*\{[\s\S]{0,4000}?\b(?:namespace|belongs-to|yang-version)\s/m,
    "this looks like YANG, but does not start with 'module NAME {'; remove what stands before that",
  ],
  [/urn:ietf:params:xml:ns:yang:yin/, 'this looks like YIN, but its first element is no module'],
  [
    /IRTF-NMRG-SMING|\bimport\s+[\w-]+\s*\([\w\s,-]+\);/,
    "this looks like SMIng, but does not start with 'module NAME {'; remove what stands before that",
  ],
];

const DEFINITION = new RegExp(String.raw`\b${AFTER_A_NAME}`);
const END_LINE = /^[ \t]*END[ \t]*(?:--.*)?$/m;
/** What is left of a header, or the IMPORTS that follow it. */
const MODULE_START = /\bDEFINITIONS\s*(?:[:=]|BEGIN)|=\s*BEGIN\b|^[ \t]*(?:BEGIN[ \t]*$|IMPORTS\b)/m;
const DEFINITION_START = /[\w-]+\s+(?:[A-Z]+-(?:TYPE|IDENTITY)|OBJECT IDENTIFIER|::=)/y;

export const hasEndLine = (content: Uint8Array): boolean => END_LINE.test(decode(content).text);

/** Prose that quotes a definition has nothing of a module's frame, and does not begin with the definition. */
function isMeantAsModule(text: string): boolean {
  return (
    END_LINE.test(text) || MODULE_START.test(text) || endOfMatch(DEFINITION_START, text, pastGap(text, 0)) !== undefined
  );
}

export function explainNoModule(text: string): NoModuleFinding {
  const otherKind = SIGNS.find(([sign]) => sign.test(text))?.[1];
  const hasDefinitions = otherKind === undefined && DEFINITION.test(text);
  const cause = otherKind ?? (hasDefinitions ? HEADER_MISSING : "expected 'NAME DEFINITIONS ::= BEGIN'");
  const isBrokenModule = hasDefinitions && isMeantAsModule(text);
  return { code: 'no-module', at: 0, message: `no module found: ${cause}`, isBrokenModule };
}
