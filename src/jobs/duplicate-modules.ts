/** Two inputs that declare one module. Only one can be written under that name. */

import { revisionOf } from '../modules/module-source.js';
import { isLooserThan } from '../modules/workspace.js';
import { type Finding, plural, quote } from '../translator/diagnostics/findings.js';
import { type Definition, type ModuleSyntax, oidOf } from '../translator/smi/ast.js';

/** A name at another OID is another definition. */
function identityOf(definition: Definition): string {
  const arcs = oidOf(definition)?.map(({ name, number }) => number ?? name) ?? [];
  return [definition.name, ...arcs].join(' ');
}

/**
 * A newer revision replaces an older one, and a loose file the copy in an archive. With nothing to tell them apart,
 * what only the skipped copy defines is lost.
 */
export function duplicateFinding(skipped: ModuleSyntax, chosen: ModuleSyntax): Finding {
  const { name, at } = skipped;
  const revision = revisionOf(chosen);
  const ownRevision = revisionOf(skipped);
  const kept = new Set(chosen.definitions.map(identityOf));
  const lost = skipped.definitions.filter((definition) => !kept.has(identityOf(definition)));
  const lacks = lost[0] && `lacks ${plural(lost.length, 'definition')} of this one, such as ${quote(lost[0].name)}`;
  const alsoIn = `${name} is also in ${chosen.source.file}`;
  const repeated = (how: string): Finding => ({ code: 'module-repeated', at, message: `${alsoIn}; ${how}` });
  if (skipped.liftedFrom && !chosen.liftedFrom) return repeated('that one is used, because it is a MIB');
  const used = `that one, of revision ${revision}, is used`;
  if (revision !== ownRevision)
    return repeated(
      isLooserThan(skipped, chosen) ? `${used}. To use this one, set pin to ${name}@${ownRevision}` : used,
    );
  if (isLooserThan(chosen, skipped))
    return repeated(`that one is used, because it lies outside this archive${lacks ? `. It ${lacks}` : ''}`);
  if (!lacks) return repeated(used);
  const advice = 'To get each, translate the two files apart, or give one of the modules another name';
  return {
    code: 'module-conflict',
    at,
    message: `${alsoIn}, and no date tells which is newer; that one is used, and ${lacks}. ${advice}`,
  };
}
