import type { NamedType, OidNode } from '../model/model.js';
import { STANDARD_HOME } from '../model/standard-names.js';

/**
 * Which of several definitions of one name or OID is meant: the standard one, then SMIv2 before SMIv1, then one with a
 * macro. Higher is better, and the order of the modules settles a tie.
 */
export function rank({ name, module, definition, description }: OidNode | NamedType): number {
  const isInline = definition.end === definition.at;
  return (
    Number(STANDARD_HOME.get(name) === module.name) * 8 +
    Number(!isInline) * 4 +
    Number(module.identity !== undefined) * 2 +
    Number(description !== undefined)
  );
}
