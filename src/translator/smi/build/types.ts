/** Builds types and their restrictions. */
import { quote } from '../../diagnostics/findings.js';
import type { Draft, Label, Member, RangeSyntax, SimpleTypeSyntax, TypeSyntax } from '../ast.js';
import type { Span } from '../grammar/plan.js';
import { type Plan, type Reader, type Recover, SyntaxFault } from '../grammar/reader.js';
import * as T from '../lexer/tokens.js';
import { eachSeparated } from './separators.js';
import { buildArcNumber, buildInteger, buildQualifiedName } from './values.js';

interface SimpleType extends Draft<SimpleTypeSyntax> {
  ranges: RangeSyntax[] | undefined;
  sizes: RangeSyntax[] | undefined;
}

const MIN = T.keywordKind('MIN');
const MAX = T.keywordKind('MAX');

export function buildType(reader: Reader, plan: Plan<'Type'>): TypeSyntax {
  switch (plan.rule) {
    case 'SimpleType':
      return buildSimpleType(reader, plan);
    case 'SequenceOf':
      return buildSequenceOf(reader, plan);
    case 'Sequence':
      return {
        kind: 'sequence',
        members: buildMembers(reader, plan.parts.members, passOver(reader)),
        at: reader.at(plan),
      };
    case 'Choice':
      return { kind: 'choice', members: buildMembers(reader, plan.parts.members), at: reader.at(plan) };
    case 'TaggedType':
      return buildTaggedType(reader, plan);
  }
}

function buildSequenceOf(reader: Reader, plan: Plan<'SequenceOf'>): TypeSyntax {
  const { simpleType } = plan.parts;
  const { name: text, at } = buildSimpleType(reader, simpleType);
  const [restriction] = simpleType.items;
  if (restriction)
    reader.findings.add('subtype-illegal', reader.at(restriction), 'a restriction after SEQUENCE OF is passed over');
  return { kind: 'sequenceOf', row: { text, at }, at: reader.at(plan) };
}

/** A row's columns come from their own definitions, so a SEQUENCE's faults lose nothing. */
function passOver({ findings }: Reader): Recover {
  return ({ code, at, message }) => findings.add(code === 'syntax' ? 'syntax-untranslated' : code, at, message);
}

function buildMembers(reader: Reader, list: Plan<'Members'>, recover?: Recover): Member[] {
  const members: Member[] = [];
  const add = (member: Plan<'Member' | 'Choice'>): void =>
    void members.push({
      name: reader.word(member),
      type: buildType(reader, member.rule === 'Choice' ? member : member.parts.type),
    });
  eachSeparated(reader, list, add, recover);
  return members;
}

function buildTaggedType(reader: Reader, { parts }: Plan<'TaggedType'>): TypeSyntax {
  if (parts.untaggedType.rule !== 'SimpleType') return buildType(reader, parts.untaggedType);
  const type = buildSimpleType(reader, parts.untaggedType);
  if (parts.word && reader.text(parts.word) === 'APPLICATION') type.tag = buildArcNumber(reader, parts.number);
  return type;
}

function buildTypeName(reader: Reader, plan: Plan<'TypeName'>): string {
  switch (plan.rule) {
    case 'name':
      return reader.text(plan);
    case 'OctetString':
      return 'OCTET STRING';
    case 'ObjectIdentifier':
      return 'OBJECT IDENTIFIER';
    case 'BitString':
      return 'BITS';
    case 'QualifiedName':
      return buildQualifiedName(reader, plan).text;
  }
}

function buildSimpleType(reader: Reader, plan: Plan<'SimpleType'>): SimpleType {
  const type: SimpleType = {
    kind: 'simple',
    name: buildTypeName(reader, plan.parts.typeName),
    at: reader.at(plan),
    labels: undefined,
    ranges: undefined,
    sizes: undefined,
    tag: undefined,
  };
  for (const restriction of plan.items) {
    if (restriction.rule === 'LabelList') addLabels(reader, restriction, type);
    else addRanges(reader, restriction, type, 'ranges');
    if (restriction.rule === 'Size') reportForm(reader, restriction, 'SIZE belongs in parentheses: (SIZE (…))');
  }
  return type;
}

function reportForm(reader: Reader, plan: Span, message: string): void {
  reader.findings.add('restriction-form', reader.at(plan), message);
}

function addRanges(
  reader: Reader,
  plan: Plan<'Sizes' | 'Size' | 'limit'>,
  type: SimpleType,
  field: 'ranges' | 'sizes',
): void {
  if (plan.rule === 'Constraint') {
    eachSeparated(reader, plan.parts.ranges, (item) => addRanges(reader, item, type, field));
  } else if (plan.rule === 'Size') {
    const { sizes } = plan.parts;
    if (sizes.rule !== 'Constraint') reportForm(reader, plan, 'the sizes belong in parentheses: SIZE (…)');
    addRanges(reader, sizes, type, 'sizes');
  } else {
    const low = buildBound(reader, plan.rule === 'Span' ? plan.parts.low : plan);
    const high = plan.rule === 'Span' ? buildBound(reader, plan.parts.high) : low;
    type[field] ??= [];
    type[field].push({ low, high, at: reader.at(plan) });
  }
}

function buildBound(reader: Reader, token: Span): RangeSyntax['low'] {
  const kind = T.ignoreCase(reader.kind(token));
  if (!T.isWord(kind)) return buildInteger(reader, token);
  if (kind === MIN || kind === MAX) return T.placeholderOf(kind);
  const { text, at } = reader.word(token);
  if (/^\d/.test(text)) throw new SyntaxFault(at, `expected a number, found ${quote(text)}`);
  return text;
}

function addLabels(reader: Reader, { parts }: Plan<'LabelList'>, type: SimpleType): void {
  const labels: Label[] = [...(type.labels ?? [])];
  eachSeparated(reader, parts.labels, (item) => {
    if (item.rule === 'Label') {
      labels.push(buildLabel(reader, item));
    } else {
      reportForm(reader, item, 'a range belongs in parentheses, not in braces');
      addRanges(reader, item, type, 'ranges');
    }
  });
  if (labels.length > 0) type.labels = labels;
}

function buildLabel(reader: Reader, plan: Plan<'Label'>): Label {
  const value = buildInteger(reader, plan.parts.labelValue);
  const { text, at } = reader.word(plan);
  if (plan.items.length === 1 && isRegularName(text)) return { name: text, value, at };

  // Words on earlier lines are the wrapped end of a comment, not a part of the label.
  const first = reader.token(plan);
  const lines = reader.tokens.slice(first, first + plan.items.length - 1).split('\n');
  const name = (lines.pop() ?? '').trim().replace(/\s+/g, ' ');
  if (lines.length > 0)
    reader.findings.add('text-ignored', at, `${quote(lines.join(' '))} is no label and is passed over`);
  if (!isRegularName(name)) reader.findings.add('name-irregular', at, `the label ${quote(name)} is no SMI identifier`);
  return { name, value, at };
}

const REGULAR_NAME = /^[A-Za-z][A-Za-z\d-]*$/;

export function isRegularName(name: string): boolean {
  return REGULAR_NAME.test(name);
}
