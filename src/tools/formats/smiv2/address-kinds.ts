/**
 * RFC 3584 section 2.1.1: a NetworkAddress in an INDEX starts with an arc for its kind, and an IpAddress does not.
 * A new index object that is always 1 keeps the OIDs of the instances as they were.
 */
import { quote } from '../../../translator/diagnostics/findings.js';
import type { ObjectReference, OidNode } from '../../../translator/model/model.js';
import { block, clause, prose } from './clauses.js';
import { legalName, type Symbols } from './symbols.js';

export interface KindColumn {
  readonly name: string;
  readonly arc: number;
  /** The entry of the INDEX that it goes before. */
  readonly address: ObjectReference;
}

export function kindColumnsOf(row: OidNode): KindColumn[] {
  const addresses = row.baseRow ? [] : row.indexes.filter(({ type }) => type.hasKindArc);
  const lastArc = row.children.at(-1)?.lastArc ?? 0;
  return addresses.map((address, index) => {
    let name = `${legalName(row.name)}AddressKind${index === 0 ? '' : index + 1}`;
    while (row.module.nodeNamed(name)) name += 'X';
    return { name, arc: lastArc + index + 1, address };
  });
}

export function defineKindColumn({ name, arc, address }: KindColumn, row: OidNode, symbols: Symbols): string {
  const message = `SMIv2 has no NetworkAddress; the new index ${quote(name)} keeps the OIDs of this row's instances`;
  symbols.findings.add('index-added', address.at, message);
  return block(
    `\n${name} OBJECT-TYPE`,
    clause('SYNTAX', 'INTEGER { internet(1) }'),
    clause('MAX-ACCESS', 'not-accessible'),
    clause('STATUS', row.status),
    prose('DESCRIPTION', 'The kind of the address that follows in the index. It is always 1.'),
    `    ::= { ${symbols.of(row)} ${arc} }`,
  );
}
