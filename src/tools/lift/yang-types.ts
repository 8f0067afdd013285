/** Undoes RFC 6643 sections 2 and 5 and appendix A: types, their restrictions, and typedefs. */
import { quote } from '../../translator/diagnostics/findings.js';
import type { Label, RangeSyntax, TypeSyntax, Word } from '../../translator/smi/ast.js';
import { readInteger } from '../../translator/smi/build/values.js';
import type { ReadStatement } from '../../translator/yang/read.js';
import { named, simpleType } from './module-builder.js';
import { isPatternOfHint, sizesOf } from './sizes.js';
import { all, documentationOf, first, reported, TAILF, used, wordOf, type YangModule } from './yang-module.js';

/** By YANG's name: a base type, or `MODULE::Convention`. */
const SMI_TYPES: ReadonlyMap<string, string> = new Map(
  Object.entries({
    int32: 'Integer32',
    uint32: 'Unsigned32',
    binary: 'OCTET STRING',
    string: 'OCTET STRING',
    boolean: 'SNMPv2-TC::TruthValue',
    'yang-smiv2:opaque': 'Opaque',
    'yang-types:counter32': 'Counter32',
    'yang-types:counter64': 'Counter64',
    'yang-types:gauge32': 'Gauge32',
    'yang-types:timeticks': 'TimeTicks',
    'yang-types:object-identifier': 'OBJECT IDENTIFIER',
    'yang-types:object-identifier-128': 'OBJECT IDENTIFIER',
    'yang-types:phys-address': 'SNMPv2-TC::PhysAddress',
    'yang-types:mac-address': 'SNMPv2-TC::MacAddress',
    'yang-types:timestamp': 'SNMPv2-TC::TimeStamp',
    'yang-types:zero-based-counter32': 'RMON2-MIB::ZeroBasedCounter32',
    'yang-types:zero-based-counter64': 'HCNUM-TC::ZeroBasedCounter64',
    'yang-types:gauge64': 'HCNUM-TC::CounterBasedGauge64',
    'inet-types:ipv4-address': 'IpAddress',
    'inet-types:as-number': 'INET-ADDRESS-MIB::InetAutonomousSystemNumber',
    'inet-types:ip-version': 'INET-ADDRESS-MIB::InetVersion',
    'inet-types:port-number': 'INET-ADDRESS-MIB::InetPortNumber',
    'inet-types:dscp': 'DIFFSERV-DSCP-TC::Dscp',
    'inet-types:ipv6-flow-label': 'IPV6-FLOW-LABEL-MIB::IPv6FlowLabel',
    'inet-types:uri': 'URI-TC-MIB::Uri',
    'ieee-types:mac-address': 'SNMPv2-TC::MacAddress',
    'tailf-common:hex-list': 'OCTET STRING',
    'tailf-common:octet-list': 'OCTET STRING',
  }),
);
/** Modules that were not made from a MIB. The IETF's had no `ietf-` before they were published. */
const SUPPORT_MODULE = /^(?:(?:ietf-)?(yang-types|inet-types|yang-smiv2)|(tailf-common|ieee-types))$/;

/** The hints of standard conventions that modules narrow. A module is lifted without its imports at hand. */
const KNOWN_HINTS: ReadonlyMap<string, string> = new Map([
  ['DisplayString', '255a'],
  ['OwnerString', '255a'],
  ['SnmpAdminString', '255t'],
  ['Utf8String', '255t'],
  ['PhysAddress', '1x:'],
  ['MacAddress', '1x:'],
  ['DateAndTime', '2d-1d-1d,1d:1d:1d.1d,1a1d:1d'],
  ['Ipv6AddressPrefix', '2x:'],
  ['Ipv6AddressIfIdentifier', '2x:'],
]);
/** smidump leaves out the size of a formatted string. An index of a fixed size cannot be decoded without it. */
const FIXED_SIZES: ReadonlyMap<string, string> = new Map([
  ['SNMPv2-TC::MacAddress', '6'],
  ['INET-ADDRESS-MIB::InetAddressIPv4', '4'],
  ['INET-ADDRESS-MIB::InetAddressIPv6', '16'],
  ['INET-ADDRESS-MIB::InetAddressIPv4z', '8'],
  ['INET-ADDRESS-MIB::InetAddressIPv6z', '20'],
  ['IPV6-TC::Ipv6Address', '16'],
]);
const MAX_TYPEDEF_CHAIN = 64;

interface Limits {
  readonly low: bigint | string;
  readonly high: bigint | string;
}

function integerLimits(name: string): Limits | undefined {
  const [, unsigned, bits] = /^(u?)int(8|16|32|64)$/.exec(name) ?? [];
  if (bits === undefined) return undefined;
  const count = 2n ** BigInt(bits);
  return unsigned ? { low: 0n, high: count - 1n } : { low: -count / 2n, high: count / 2n - 1n };
}

const integerOf = (text: string): bigint | undefined => (/^-?\d+$/.test(text) ? readInteger(text, true) : undefined);

/** RFC 7950 section 9.2.4 */
const RANGE_PART = /^\s*(min|max|[-+]?\d+)\s*(?:\.\.\s*(min|max|[-+]?\d+)\s*)?$/;

function rangesOf(
  module: YangModule,
  statement: ReadStatement | undefined,
  limits: Limits = { low: 'MIN', high: 'MAX' },
): RangeSyntax[] | undefined {
  if (!statement) return undefined;
  const limit = (text: string): bigint | string =>
    text === 'min' ? limits.low : text === 'max' ? limits.high : (integerOf(text.replace('+', '')) ?? text);
  const ranges: RangeSyntax[] = [];
  for (const part of used(statement).argument.split('|')) {
    const [, low, high] = RANGE_PART.exec(part) ?? [];
    if (low === undefined) return void module.leaveOut(statement, "is not of the form '1..5 | 7'");
    ranges.push({ low: limit(low), high: limit(high ?? low), at: statement.at });
  }
  return ranges;
}

/** A label without a number has the one after the highest so far (RFC 7950 sections 9.6.4.2 and 9.7.4.2). */
function labelsOf(module: YangModule, type: ReadStatement): Label[] | undefined {
  const labels: Label[] = [];
  let highest: bigint | undefined;
  for (const label of all(type, 'enum', 'bit')) {
    // RFC 7950 section 9.6.4
    if (used(label).argument === '' || label.argument !== label.argument.trim()) {
      module.leaveOut(label, 'has an empty name, or white space around it');
      continue;
    }
    const written = used(first(label, 'value') ?? first(label, 'position'));
    const value = written ? integerOf(written.argument) : (highest ?? -1n) + 1n;
    if (value === undefined) {
      module.leaveOut(label, 'has no whole number for its value');
      continue;
    }
    if (highest === undefined || value > highest) highest = value;
    const synonyms = /^Also named (.*)\.$/.exec(first(label, 'description')?.argument ?? '')?.[1]?.split(', ') ?? [];
    if (synonyms.length > 0) used(first(label, 'description'));
    for (const name of [label.argument, ...synonyms]) labels.push({ name, value, at: label.at });
  }
  return labels.length > 0 ? labels : undefined;
}

/** A leaf or a typedef, and then the module's own typedefs that its type derives from. */
function derivation(module: YangModule, owner: ReadStatement): ReadStatement[] {
  const chain: ReadStatement[] = [];
  for (let link: ReadStatement | undefined = owner; link && chain.length < MAX_TYPEDEF_CHAIN; ) {
    chain.push(link);
    const { module: home, name } = module.resolve(first(link, 'type')?.argument ?? '');
    link = home === module.builder.name ? module.typedefs.get(name) : undefined;
  }
  return chain;
}

/** The name in the table above, or that of a typedef of a translated module as `MODULE::Name`. */
function smiNameOf(module: YangModule, type: string): string | undefined {
  const { module: home, name } = module.resolve(type);
  if (home === undefined) return undefined;
  if (home === module.builder.name) return module.typedefs.has(name) ? `${home}::${name}` : SMI_TYPES.get(type);
  const support = SUPPORT_MODULE.exec(home);
  return support ? SMI_TYPES.get(`${support[1] ?? support[2]}:${name}`) : `${home}::${name}`;
}

/** Some legacy modules have it inside the `type`. */
export function ownHint(module: YangModule, owner: ReadStatement): Word | undefined {
  const hintIn = (parent = owner) => module.extension(parent, 'display-hint');
  if (!module.hints.has(owner)) module.hints.set(owner, hintIn() ?? hintIn(first(owner, 'type')));
  return module.hints.get(owner);
}

function hintOf(module: YangModule, owner: ReadStatement): string | undefined {
  const chain = derivation(module, owner);
  const own = chain.map((link) => ownHint(module, link)).find(Boolean);
  const last = smiNameOf(module, first(chain.at(-1), 'type')?.argument ?? '');
  return own?.text ?? KNOWN_HINTS.get(last?.split('::')[1] ?? '');
}

/** Whether the type of a leaf is a string of octets, as far as this module tells. */
export function isOctetString(module: YangModule, leaf: ReadStatement): boolean {
  const types = derivation(module, leaf).flatMap((link) => first(link, 'type') ?? []);
  const last = smiNameOf(module, types.at(-1)?.argument ?? '') ?? '';
  return (
    last === 'OCTET STRING' || KNOWN_HINTS.has(last.split('::')[1] ?? '') || types.some((type) => first(type, 'length'))
  );
}

function sizesIn(module: YangModule, owner: ReadStatement, type: ReadStatement): readonly RangeSyntax[] | undefined {
  const limits = { low: 0n, high: 65535n };
  const restated = used(first(type, 'length')) && FIXED_SIZES.get(smiNameOf(module, type.argument) ?? '');
  const fixed = restated ?? FIXED_SIZES.get(`${module.builder.name}::${owner.argument}`);
  if (fixed) return [{ low: BigInt(fixed), high: BigInt(fixed), at: type.at }];
  const [octets] = module.extensions(type, 'value-length', TAILF);
  if (octets) return rangesOf(module, octets, limits);
  const lengths = rangesOf(module, first(type, 'length'), limits);
  const hint = lengths && !module.isBySmidump && type.argument !== 'binary' ? hintOf(module, owner) : undefined;
  if (!lengths || hint === undefined) return lengths;
  const sizes = sizesOf(lengths, hint);
  if (!sizes) {
    const message = `the length of ${quote(owner.argument)} counts characters and fits no number of octets, so it gets no SIZE`;
    module.builder.findings.add('lifted-inexactly', type.at, message);
  }
  return sizes;
}

/** A string that stands in place of a convention has lost its hint. Only plain text has no pattern. */
function liftHintlessString(module: YangModule, owner: ReadStatement, type: ReadStatement): TypeSyntax {
  const { builder } = module;
  const name = first(type, 'pattern') ? 'OCTET STRING' : 'DisplayString';
  const lost = name === 'OCTET STRING' ? ', with no pattern and no length' : '';
  const message = `the string ${quote(owner.argument)} has no display hint, so it is read as ${name}${lost}`;
  builder.findings.add('lifted-inexactly', type.at, message);
  if (name === 'OCTET STRING') {
    for (const restriction of all(type, 'pattern', 'length')) used(restriction);
    return simpleType(name, type.at);
  }
  if (!module.typedefs.has(name)) builder.use('SNMPv2-TC', name, type.at);
  return simpleType(name, type.at, { sizes: sizesIn(module, owner, type) });
}

/** An enumeration with numbers beside its labels, or else a CHOICE. */
function liftUnion(module: YangModule, owner: ReadStatement, union: ReadStatement): TypeSyntax {
  const types = all(union, 'type').flatMap((member) => liftType(module, owner, member) ?? []);
  const [labelled, numbers] = types;
  if (types.length === 2 && labelled?.kind === 'simple' && numbers?.kind === 'simple')
    if (labelled.name === 'INTEGER' && labelled.labels && numbers.ranges)
      return { ...labelled, ranges: numbers.ranges };
  const members = types.map((type, index) => ({ name: { text: `choice${index + 1}`, at: type.at }, type }));
  return { kind: 'choice', members, at: union.at };
}

/** The type of a leaf or a typedef. Undefined, with an error, if the SMI has none like it. */
export function liftType(
  module: YangModule,
  owner: ReadStatement,
  type = first(owner, 'type'),
): TypeSyntax | undefined {
  const { builder } = module;
  if (!type) {
    builder.findings.add('type-unknown', owner.at, `${quote(owner.argument)} has no type statement; add one`);
    return undefined;
  }
  const { argument, at } = used(type);
  if (argument === 'union') return liftUnion(module, owner, type);
  // The model gives a module's own DisplayString its hint.
  if (argument === 'string' && owner.argument !== 'DisplayString' && !ownHint(module, owner))
    return liftHintlessString(module, owner, type);
  if (argument === 'enumeration' || argument === 'bits')
    return simpleType(argument === 'bits' ? 'BITS' : 'INTEGER', at, { labels: labelsOf(module, type) });
  const limits = integerLimits(argument);
  const ranges = () => rangesOf(module, first(type, 'range'), limits);
  const smiName = smiNameOf(module, argument);
  if (smiName === undefined) {
    if (limits) return simpleType('INTEGER', at, { ranges: ranges() ?? [{ ...limits, at }] });
    reported(type);
    const message = `the type ${quote(argument)} of ${quote(owner.argument)} is unknown or has no counterpart in the SMI; use one that RFC 6643 maps to`;
    builder.findings.add('type-unknown', at, message);
    return undefined;
  }
  for (const pattern of all(type, 'pattern'))
    if (isPatternOfHint(pattern.argument, hintOf(module, owner))) used(pattern);
  const restrictions = { labels: labelsOf(module, type), ranges: ranges(), sizes: sizesIn(module, owner, type) };
  const [name = '', home] = smiName.split('::').reverse();
  if (home === undefined) return builder.baseType(name, at, restrictions);
  // The model takes SNMPv2-TC's for these by itself, and an import would clash with the module's own.
  const isEarly = /^RFC1(?:158|213)-MIB$/.test(builder.name) && module.typedefs.has(name);
  return simpleType(isEarly ? name : builder.use(home, name, at).text, at, restrictions);
}

export function liftTypedef(module: YangModule, typedef: ReadStatement): void {
  const syntax = liftType(module, used(typedef));
  const displayHint = ownHint(module, typedef);
  const common = { ...named(typedef.argument, typedef.at), damaged: !syntax, displayHint };
  const units = wordOf(first(typedef, 'units'));
  const isPlain = !displayHint && all(typedef, 'description', 'status', 'reference', 'units').length === 0;
  if (syntax && isPlain) module.builder.add({ kind: 'type', ...common, syntax });
  else module.builder.add({ kind: 'TEXTUAL-CONVENTION', ...common, ...documentationOf(typedef), syntax, units });
}
