import type { NamedType, OidNode } from '../../translator/model/model.js';
import { STANDARD_HOME } from '../../translator/model/standard-names.js';

export const ENTERPRISES = '1.3.6.1.4.1.';

interface Ranked {
  readonly name: string;
  readonly module: string;
  readonly oid: string | undefined;
  /** The module's MODULE-IDENTITY. */
  readonly identity: { readonly oid: string | undefined } | undefined;
  readonly isInline: boolean;
  readonly isDescribed: boolean;
}

/**
 * Which of several definitions of one name or OID is meant: the standard one, then SMIv2 before SMIv1, then one with a
 * macro. Higher is better, and the order of the modules settles a tie.
 */
export function rankOf({ name, module, oid, identity, isInline, isDescribed }: Ranked): number {
  // Some vendors copy standard definitions into a module of their own.
  const isCopy = identity?.oid?.startsWith(ENTERPRISES) && oid?.startsWith(ENTERPRISES) === false;
  return (
    Number(STANDARD_HOME.get(name) === module) * 16 +
    Number(!isInline) * 8 +
    Number(!isCopy) * 4 +
    Number(identity !== undefined) * 2 +
    Number(isDescribed)
  );
}

export function rank(defined: OidNode | NamedType): number {
  const { name, module, definition, description } = defined;
  return rankOf({
    name,
    module: module.name,
    oid: 'oid' in defined ? defined.oid : undefined,
    identity: module.identity,
    isInline: definition.end === definition.at,
    isDescribed: description !== undefined,
  });
}
