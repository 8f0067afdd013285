/** The order of the parts of src/. A file may import from its own part and from those listed before it. */
import type { Import, ImportsByFile } from './read.js';

const ORDER = [
  'diagnostics/',
  'smi/ast.ts',
  'smi/generated/',
  'smi/text/',
  'smi/lexer/',
  'smi/grammar/',
  'smi/build/',
  'smi/parse.ts',
  'model/',
  'hints/',
  'lint/',
  'yang/',
  'lift/',
  'mapping/',
  'formats/',
  'look-up/',
  'data/',
  'diff/',
  'built-in/',
  'sources/',
  'index/',
  'cache/',
  'options/',
  'jobs/',
  'batch/',
  'http/',
  'cli/',
  'public-types.ts',
  'library-call.ts',
  'index.ts',
  'web/',
];

/** What yang/ must not import, although it comes earlier. */
const KNOWS_SMI = ['smi/', 'model/', 'hints/', 'lint/'];

/** Small files that import only types, and so bring nothing else into the page. */
const FOR_THE_PAGE = ['diagnostics/findings.ts', 'diagnostics/group-by.ts', 'jobs/report.ts'];

const placeOf = (file: string): number => ORDER.findIndex((part) => file.startsWith(part));

function objectionTo({ file, target, isTypeOnly }: Import): string | undefined {
  const [own, other] = [placeOf(file), placeOf(target)];
  if (FOR_THE_PAGE.includes(file) && !isTypeOnly) return 'the page imports this file, so it may take only types';
  if (own === -1 || other === own) return undefined;
  // A generated table takes its type from the code that reads it.
  if (file.startsWith('smi/generated/') && isTypeOnly) return undefined;
  if (other > own) return `${ORDER[other]} comes after ${ORDER[own]}`;
  if (file.startsWith('yang/') && KNOWS_SMI.some((part) => target.startsWith(part)))
    return 'yang/ must know nothing of SMI';
  if (file.startsWith('web/') && !isTypeOnly && !FOR_THE_PAGE.includes(target))
    return `web/ may take only types from other folders, except from ${FOR_THE_PAGE.join(', ')}`;
  return undefined;
}

export function faultsOfOrder(importsByFile: ImportsByFile): string[] {
  const faults: string[] = [];
  for (const [file, imports] of importsByFile) {
    if (placeOf(file) === -1) faults.push(`${file}: has no place in the order in scripts/imports/order.ts`);
    for (const anImport of imports) {
      const objection = objectionTo(anImport);
      if (objection) faults.push(`${file}:${anImport.line}: imports ${anImport.target}, but ${objection}`);
    }
  }
  return faults;
}
