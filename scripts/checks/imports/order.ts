/** The order of the parts of src/. A file may import from its own part and from those listed before it. */
import type { Import, ImportsByFile } from './read.js';

const ORDER = [
  'translator/diagnostics/',
  'translator/smi/ast.ts',
  'translator/smi/generated/',
  'translator/smi/text/',
  'translator/smi/lexer/',
  'translator/smi/grammar/',
  'translator/smi/build/',
  'translator/smi/parse.ts',
  'translator/model/',
  'translator/hints/',
  'translator/yang/',
  'translator/mapping/',
  'tools/lint/',
  'tools/lift/',
  'tools/formats/',
  'tools/look-up/',
  'tools/data/',
  'tools/diff/',
  'modules/files/',
  'modules/built-in/outlines/',
  'modules/',
  'jobs/options/',
  'jobs/',
  'http/',
  'cli/',
  'public-types.ts',
  'library-call.ts',
  'index.ts',
  'web/',
];

/** What yang/ must not import, although it comes earlier. */
const KNOWS_SMI = ['translator/smi/', 'translator/model/', 'translator/hints/'];

/** Small files that import only types, and so bring nothing else into the page. */
const FOR_THE_PAGE = [
  'translator/diagnostics/findings.ts',
  'translator/diagnostics/group-by.ts',
  'jobs/reports/report.ts',
];

const placeOf = (file: string): number => ORDER.findIndex((part) => file.startsWith(part));

function objectionTo({ file, target, isTypeOnly }: Import): string | undefined {
  const [own, other] = [placeOf(file), placeOf(target)];
  if (FOR_THE_PAGE.includes(file) && !isTypeOnly) return 'the page imports this file, so it may take only types';
  if (own === -1 || other === own) return undefined;
  // A generated table takes its type from the code that reads it.
  if (file.startsWith('translator/smi/generated/') && isTypeOnly) return undefined;
  if (other > own) return `${ORDER[other]} comes after ${ORDER[own]}`;
  if (file.startsWith('translator/yang/') && KNOWS_SMI.some((part) => target.startsWith(part)))
    return 'yang/ must know nothing of SMI';
  if (file.startsWith('web/') && !isTypeOnly && !FOR_THE_PAGE.includes(target))
    return `web/ may take only types from other folders, except from ${FOR_THE_PAGE.join(', ')}`;
  return undefined;
}

export function faultsOfOrder(importsByFile: ImportsByFile): string[] {
  const faults: string[] = [];
  for (const [file, imports] of importsByFile) {
    if (placeOf(file) === -1) faults.push(`${file}: has no place in the order in scripts/checks/imports/order.ts`);
    for (const anImport of imports) {
      const objection = objectionTo(anImport);
      if (objection) faults.push(`${file}:${anImport.line}: imports ${anImport.target}, but ${objection}`);
    }
  }
  return faults;
}
