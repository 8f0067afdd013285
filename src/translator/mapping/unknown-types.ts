/** Keep-going writes `binary` for a type that is unknown. The description keeps what the MIB had. */
import type { ObjectReference, Type } from '../model/model.js';
import { type RangeSyntax, type SimpleTypeSyntax, syntaxOf, type TypeSyntax } from '../smi/ast.js';
import { paragraphs } from '../yang/prose.js';
import { optional, type Statement, statement } from '../yang/statement.js';

const rangesText = (ranges: readonly RangeSyntax[]): string =>
  ranges.map(({ low, high }) => (low === high ? `${low}` : `${low}..${high}`)).join(' | ');

function syntaxText({ name, labels, ranges, sizes }: SimpleTypeSyntax): string {
  const parts = [
    name,
    labels && `{ ${labels.map((label) => `${label.name}(${label.value})`).join(', ')} }`,
    ranges && `(${rangesText(ranges)})`,
    sizes && `(SIZE (${rangesText(sizes)}))`,
  ];
  return parts.filter(Boolean).join(' ');
}

/** The description as it is, unless the type is unknown. */
export function withUnknownType(
  description: Statement | undefined,
  type: Type | undefined,
  syntax: TypeSyntax | undefined,
): Statement | undefined {
  if (type?.base !== 'Unknown') return description;
  const had =
    syntax?.kind === 'simple' ? `the type ${syntaxText(syntax)}, which is unknown` : 'no type that can be read';
  const note = `The MIB has ${had}. The type binary stands in for it.`;
  return optional('description', description ? paragraphs([description.argument, note]) : note);
}

/** For a key, or a member of a notification, that has no leaf to point at. */
export function describeIfUnknown({ name, object, type, syntax, isUnknown }: ObjectReference): Statement | undefined {
  if (isUnknown)
    return statement(
      'description',
      `The MIB names ${name}, which is no known scalar or column. This leaf stands in for it.`,
    );
  return object || syntax ? withUnknownType(undefined, type, syntax ?? syntaxOf(object?.definition)) : undefined;
}
