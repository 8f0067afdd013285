/** Says what a file is when it holds no module. */
import type { Finding } from '../diagnostics/findings.js';

export const HEADER_MISSING = "there are definitions, but the line 'NAME DEFINITIONS ::= BEGIN' is missing or broken";

const SIGNS: readonly (readonly [RegExp, string])[] = [
  [/^\s*$/, 'the input is empty'],
  [/^%PDF-/, 'this is a PDF; save the module as plain text'],
  [/^\{\\rtf/, 'this is an RTF document; save the module as plain text'],
  [/^(?:7z|Rar!|BZh|.7zXZ)/, 'this kind of archive is not read; use zip or tar.gz'],
  [
    /^[ \t]*(?:sub)?module\s+\S+\s*\{[\s\S]{0,4000}?\b(?:namespace|belongs-to|yang-version)\s/m,
    'this is YANG already, not a MIB',
  ],
  [/urn:ietf:params:xml:ns:yang:yin/, 'this is YIN already, not a MIB'],
  [/IRTF-NMRG-SMING|\bimport\s+[\w-]+\s*\([\w\s,-]+\);/, 'this is SMIng (RFC 3780); only SMIv1 and SMIv2 are read'],
  [/\bPIB-DEFINITIONS\b/, 'this is an SPPI module (RFC 3159); only SMIv1 and SMIv2 are read'],
  [/\bOBJECT-TYPE\s+SYNTAX\b|\bOBJECT IDENTIFIER\s*::=/, HEADER_MISSING],
];

export function explainNoModule(text: string): Finding {
  const cause = SIGNS.find(([sign]) => sign.test(text))?.[1] ?? "expected 'NAME DEFINITIONS ::= BEGIN'";
  return { code: 'no-module', at: 0, message: `no module found: ${cause}` };
}
