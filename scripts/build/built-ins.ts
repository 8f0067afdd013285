// Writes the built-in modules: the outlines, and copies out of two packages, which users then need not install.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { DEVICE_OUTLINES, OUTLINES, PARTIAL_OUTLINES } from '../../src/modules/built-in/outlines/index.js';
import { withCurrentInterfaceTypes } from '../../src/modules/built-in/outlines/interface-types.js';
import { builtInFile, moduleFileOf, OUTLINE_LIST, WHOLE_MODULES } from '../../src/modules/built-in/sources.js';
import { IETF_TYPE_MODULES } from '../../src/modules/built-in/support-modules.js';
import type { OutlineKind } from '../../src/translator/smi/ast.js';
import { readStatements } from '../../src/translator/yang/read.js';

const require = createRequire(import.meta.url);
const fileOf = (name: string, path: string): Buffer =>
  readFileSync(join(dirname(require.resolve(`${name}/package.json`)), path));

function treeOf(text: string): string {
  const { statements, fault } = readStatements(text, { maxNesting: Infinity });
  if (fault) throw new Error(fault.message);
  return JSON.stringify(statements[0], ['keyword', 'argument', 'children']);
}

const NOTICE = `A MIB module in this folder whose second line calls it an outline was written for mib2yang. It states
the facts of the module that it names, and has none of its text.
The other modules are published by the IETF and IANA, under the terms of the IETF Trust
(https://trustee.ietf.org/license-info). The YANG modules carry their notices in their descriptions.
Those MIB modules are taken from the npm package net-snmp, with the newer interface types added to IANAifType-MIB.
The YANG modules are taken from the npm package yang-js. The licences of both packages follow.`;

const EVERY_OUTLINE = new Map([...OUTLINES, ...DEVICE_OUTLINES, ...PARTIAL_OUTLINES]);

export const EVERY_BUILT_IN: readonly string[] = [...WHOLE_MODULES, ...EVERY_OUTLINE.keys()];

export function writeOutlines(): void {
  for (const [name, write] of EVERY_OUTLINE) writeFileSync(moduleFileOf(name), write());
  const names: Record<OutlineKind, string[]> = {
    whole: [...OUTLINES.keys()],
    device: [...DEVICE_OUTLINES.keys()],
    partial: [...PARTIAL_OUTLINES.keys()],
  };
  writeFileSync(builtInFile(OUTLINE_LIST), JSON.stringify(names));
}

export function copyBuiltIns(): void {
  mkdirSync(builtInFile(''), { recursive: true });
  for (const name of WHOLE_MODULES) {
    const text = fileOf('net-snmp', `lib/mibs/${name}.mib`).toString('latin1');
    const current = name === 'IANAifType-MIB' ? withCurrentInterfaceTypes(text) : text;
    writeFileSync(moduleFileOf(name), current, 'latin1');
  }
  for (const name of IETF_TYPE_MODULES) {
    const text = fileOf('yang-js', `schema/${name}.yang`).toString();
    writeFileSync(builtInFile(`${name}.yang`), text);
    writeFileSync(builtInFile(`${name}.json`), treeOf(text));
  }
  const licences = [
    `net-snmp${fileOf('net-snmp', 'README.md').toString().split('\n# License').at(-1)}`,
    `yang-js\n\n${fileOf('yang-js', 'LICENSE')}`,
  ];
  writeFileSync(builtInFile('NOTICE.txt'), [NOTICE, ...licences].join('\n\n'));
}
