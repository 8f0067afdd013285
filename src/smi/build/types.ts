/** Builds types and their restrictions from plans. */
import { quote } from '../../diagnostics/findings.js';
import type { Draft, Label, Member, RangeSyntax, SimpleTypeSyntax, TypeSyntax } from '../ast.js';
import type { Plan } from '../grammar/plan.js';
import { part, type Reader, type SyntaxFault } from '../grammar/reader.js';
import { buildArcNumber, buildInteger, qualifiedName } from './values.js';

type SimpleType = Draft<SimpleTypeSyntax>;

export function buildType(reader: Reader, plan: Plan): TypeSyntax {
  switch (plan.rule) {
    case 'SimpleType':
      return buildSimpleType(reader, plan);
    case 'SequenceOf':
      return { kind: 'sequenceOf', row: reader.word(part(plan, 0)), at: reader.at(plan) };
    case 'Sequence':
    case 'Choice':
      return buildMembers(reader, plan);
    default: {
      const type = buildSimpleType(reader, part(plan, plan.parts.length - 1));
      const isApplication = reader.word(part(plan, 0)).text === 'APPLICATION';
      if (isApplication) type.tag = buildArcNumber(reader, part(plan, 1));
      return type;
    }
  }
}

function buildMembers(reader: Reader, plan: Plan): TypeSyntax {
  const members: Member[] = [];
  const kind = plan.rule === 'Sequence' ? 'sequence' : 'choice';
  // A row's columns come from their own definitions, so a SEQUENCE's faults lose nothing.
  const skip = (fault: SyntaxFault): void => {
    reader.findings.add(fault.code === 'syntax' ? 'syntax-untranslated' : fault.code, fault.at, fault.message);
  };
  reader.separated(
    part(plan, 0),
    (member) => members.push({ name: reader.word(member), type: buildType(reader, part(member, 1)) }),
    kind === 'sequence' ? skip : undefined,
  );
  return { kind, members, at: reader.at(plan) };
}

function typeName(reader: Reader, plan: Plan): string {
  switch (plan.rule) {
    case 'name':
      return reader.commonText(plan);
    case 'OctetString':
      return 'OCTET STRING';
    case 'ObjectIdentifier':
      return 'OBJECT IDENTIFIER';
    case 'BitString':
      return 'BITS';
    default:
      return qualifiedName(reader, plan).text;
  }
}

function buildSimpleType(reader: Reader, plan: Plan): SimpleType {
  const type: SimpleType = {
    kind: 'simple',
    name: typeName(reader, part(plan, 0)),
    at: reader.at(plan),
    labels: undefined,
    ranges: undefined,
    sizes: undefined,
    tag: undefined,
  };
  for (let index = 1; index < plan.parts.length; index++) {
    const restriction = part(plan, index);
    if (restriction.rule === 'LabelList') addLabels(reader, restriction, type);
    else addRanges(reader, restriction, type, 'ranges');
    if (restriction.rule === 'Size') reportForm(reader, restriction, 'SIZE belongs in parentheses: (SIZE (…))');
  }
  return type;
}

function reportForm(reader: Reader, plan: Plan, message: string): void {
  reader.findings.add('restriction-form', reader.at(plan), message);
}

function addRanges(reader: Reader, plan: Plan, type: SimpleType, field: 'ranges' | 'sizes'): void {
  if (plan.rule === 'Constraint') {
    reader.separated(part(plan, 0), (item) => addRanges(reader, item, type, field));
  } else if (plan.rule === 'Size') {
    if (part(plan, 0).rule !== 'Constraint') reportForm(reader, plan, 'the sizes belong in parentheses: SIZE (…)');
    addRanges(reader, part(plan, 0), type, 'sizes');
  } else {
    const low = buildBound(reader, plan.rule === 'Span' ? part(plan, 0) : plan);
    const high = plan.rule === 'Span' ? buildBound(reader, part(plan, 1)) : low;
    type[field] ??= [];
    (type[field] as RangeSyntax[]).push({ low, high, at: reader.at(plan) });
  }
}

function buildBound(reader: Reader, plan: Plan): RangeSyntax['low'] {
  const { text } = reader.word(plan);
  if ((text.charCodeAt(0) | 0x20) !== 0x6d) return buildInteger(reader, plan);
  return text.toUpperCase() === 'MIN' ? 'MIN' : 'MAX';
}

function addLabels(reader: Reader, labelList: Plan, type: SimpleType): void {
  const labels: Label[] = [...(type.labels ?? [])];
  reader.separated(part(labelList, 0), (item) => {
    if (item.rule === 'Label') {
      labels.push(buildLabel(reader, item));
    } else {
      reportForm(reader, item, 'a range belongs in parentheses, not in braces');
      addRanges(reader, item, type, 'ranges');
    }
  });
  if (labels.length > 0) type.labels = labels;
}

function buildLabel(reader: Reader, plan: Plan): Label {
  const value = buildInteger(reader, part(plan, plan.parts.length - 1));
  const { text, at } = reader.word(plan);
  if (plan.parts.length === 2 && isRegularName(text)) return { name: text, value, at };

  // Words on earlier lines are the wrapped end of a comment, not a part of the label.
  const last = reader.token(part(plan, plan.parts.length - 2));
  const lines = reader.tokens.slice(reader.token(plan), last).split('\n');
  const name = (lines.pop() as string).trim().replace(/\s+/g, ' ');
  if (lines.length > 0)
    reader.findings.add('text-ignored', at, `${quote(lines.join(' '))} is no label and is passed over`);
  if (!isRegularName(name)) reader.findings.add('name-irregular', at, `the label ${quote(name)} is no SMI identifier`);
  return { name, value, at };
}

const REGULAR_NAME = /^[A-Za-z][A-Za-z\d-]*$/;

export function isRegularName(name: string): boolean {
  return REGULAR_NAME.test(name);
}
