/** The OBJECT-TYPE of RFC 1212. */
import { MAX_BITS } from '../../../translator/model/intervals.js';
import { isLeaf, type NamedType, type OidNode, rowOf, type Type } from '../../../translator/model/model.js';
import { block, clause, defaultClause, documentation, type Line, list, oidValue, quoted } from '../smiv2/clauses.js';
import { comment, type Loss, type Losses } from './losses.js';
import { isOmitted, type SmiV1Symbols } from './symbols.js';

const columnsOf = (row: OidNode): OidNode[] => row.children.filter((child) => isLeaf(child) && !isOmitted(child));

/** A SEQUENCE needs a member. */
export function lacksColumns(tableOrRow: OidNode): boolean {
  const row = rowOf(tableOrRow);
  return !row || columnsOf(row).length === 0;
}

/** Named bits as the octets that carry them (RFC 3417 section 8). Undefined if one is no bit of the type. */
function octetsOfBits(names: readonly string[], { labels = [] }: Type): string | undefined {
  const octets: number[] = [];
  for (const name of names) {
    const bit = labels.find((label) => label.name === name)?.value;
    if (bit === undefined || bit < 0n || bit >= MAX_BITS) return undefined;
    const index = Number(bit / 8n);
    octets[index] = (octets[index] ?? 0) | (0x80 >> Number(bit % 8n));
  }
  return `'${Array.from(octets, (octet = 0) => octet.toString(16).padStart(2, '0')).join('')}'H`;
}

export class ObjectWriter {
  constructor(
    private readonly symbols: SmiV1Symbols,
    private readonly losses: Losses,
    private readonly sequenceNames: ReadonlyMap<OidNode, string>,
  ) {}

  object(node: OidNode): string {
    const { symbols } = this;
    const { kind, type, units, displayHint } = node;
    const sequenceName = this.sequenceNames.get(rowOf(node) ?? node);
    const rowType = kind === 'row' ? sequenceName : `SEQUENCE OF ${sequenceName}`;
    return block(
      `${symbols.define(node)} ${symbols.language('OBJECT-TYPE')}`,
      clause('SYNTAX', type && isLeaf(node) ? symbols.syntax(type) : rowType),
      this.labelRemark(node),
      displayHint && this.remark('hint', node, `DISPLAY-HINT ${quoted(displayHint.text)}`),
      units && this.remark('units', node, `UNITS ${quoted(units.text)}`),
      clause('ACCESS', this.access(node)),
      ...documentation(node, this.status(node)),
      ...this.index(node),
      this.defaultValue(node),
      `    ${oidValue(symbols, node)}`,
      kind === 'row' && `\n${sequenceName} ::= SEQUENCE {\n${this.members(node).join(',\n')}\n}`,
    );
  }

  /** Notes what is lost of the labels that an object or a type gives itself. */
  labelRemark(entry: OidNode | NamedType): Line {
    const { base, labels, parent } = entry.type ?? {};
    if (!labels || labels === parent?.type.labels) return undefined;
    if (base === 'Bits')
      return this.remark('bits', entry, `BITS ${list(labels.map(({ name, value }) => `${name}(${value})`))}`);
    if (labels.some(({ value }) => value === 0n)) this.losses.note('zero', entry);
    return undefined;
  }

  private remark(loss: Loss, entry: OidNode | NamedType, text: string): string {
    this.losses.note(loss, entry);
    return comment(text, '    ');
  }

  /** The model has no `optional` and no `write-only`, which a source in SMIv1 keeps. */
  private status({ status, definition }: OidNode): string {
    if (status !== 'current') return status;
    return definition.kind === 'OBJECT-TYPE' && definition.status?.text === 'optional' ? 'optional' : 'mandatory';
  }

  private access(node: OidNode): string {
    const { access = 'read-only', definition } = node;
    if (!isLeaf(node)) return 'not-accessible';
    if (definition.kind === 'OBJECT-TYPE' && definition.access?.text === 'write-only') return 'write-only';
    if (access !== 'read-create' && access !== 'accessible-for-notify') return access;
    this.losses.note(access === 'read-create' ? 'create' : 'notify', node);
    return access === 'read-create' ? 'read-write' : 'read-only';
  }

  private index(row: OidNode): Line[] {
    const { symbols } = this;
    const { indexes, baseRow } = row;
    const wide = indexes.flatMap(({ object }) => (object && isOmitted(object) ? object.name : []));
    // RFC 1212 section 4.1.6 allows a type in place of an object.
    const names = indexes.map(({ object, name, type }) => {
      if (object && !isOmitted(object)) return symbols.of(object);
      return object || name === undefined ? symbols.syntax(type) : symbols.node(name);
    });
    return [
      baseRow && this.remark('augments', row, `AUGMENTS { ${baseRow.name} }`),
      names.length > 0 && clause('INDEX', list(names)),
      wide.length > 0 && this.remark('wideIndex', row, `INTEGER stands for ${wide.join(', ')}`),
      indexes.some(({ implied }) => implied) && this.remark('implied', row, 'The last index is IMPLIED.'),
    ];
  }

  private defaultValue(node: OidNode): Line {
    const { defaultValue: value, type } = node;
    if (!value) return undefined;
    const namesBits = type?.base === 'Bits' && value.kind === 'bits';
    const octets = namesBits && octetsOfBits(value.names, type);
    if (octets) return clause('DEFVAL', `{ ${octets} }`);
    if (namesBits || (value.form === 'other' && value.kind !== 'label'))
      return this.remark('defaultValue', node, `DEFVAL { ${value.text} }`);
    return defaultClause(this.symbols, value);
  }

  private members(row: OidNode): string[] {
    return columnsOf(row).flatMap((column) =>
      column.type ? `    ${this.symbols.of(column)} ${this.symbols.typeName(column.type)}` : [],
    );
  }
}
