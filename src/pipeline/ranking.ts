import type { NamedType, OidNode } from '../model/model.js';
import { STANDARD_HOME } from '../model/standard-names.js';

const ENTERPRISES = '1.3.6.1.4.1.';

/** Some vendors copy standard definitions into a module of their own. */
function isCopy(defined: OidNode | NamedType): boolean {
  const isVendors = defined.module.identity?.oid?.startsWith(ENTERPRISES) ?? false;
  return isVendors && 'oid' in defined && defined.oid?.startsWith(ENTERPRISES) === false;
}

/**
 * Which of several definitions of one name or OID is meant: the standard one, then SMIv2 before SMIv1, then one with a
 * macro. Higher is better, and the order of the modules settles a tie.
 */
export function rank(defined: OidNode | NamedType): number {
  const { name, module, definition, description } = defined;
  const isInline = definition.end === definition.at;
  return (
    Number(STANDARD_HOME.get(name) === module.name) * 16 +
    Number(!isInline) * 8 +
    Number(!isCopy(defined)) * 4 +
    Number(module.identity !== undefined) * 2 +
    Number(description !== undefined)
  );
}
