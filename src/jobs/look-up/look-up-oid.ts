/** Finds the definition at an OID in which numbers, names and index values may be mixed, as Net-SNMP prints them. */

import { isByName, octetsOfText } from '../../tools/data/values/varbind.js';
import { bracketedIndex } from '../../tools/data/walks/bracketed-index.js';
import { dottedIndex, type InstanceArcs } from '../../tools/data/walks/named-oids.js';
import type { LookupResult } from '../../tools/formats/json-types.js';
import { describeDefinition } from '../../tools/look-up/definition.js';
import { missingImportOf } from '../../tools/look-up/missing-import.js';
import { ignoring, isFailure, Mib2yangError } from '../../translator/diagnostics/failure.js';
import { quote } from '../../translator/diagnostics/findings.js';
import { indexesOf } from '../../translator/model/instances.js';
import {
  isLeaf,
  MAX_ARCS,
  type Module,
  type NamedType,
  type OidNode,
  qualifiedName,
} from '../../translator/model/model.js';
import { ROOT_ARCS } from '../../translator/model/standard-names.js';
import type { Finder } from './finder.js';

const START = /^(?:\.?(\d{1,10})|(?:(\w[\w.-]*)::|\.)?(?!\d+(?:\.|$))(\w[\w-]*))([.[].*)?$/s;
const NUMBERS = /^(?:\.\d{1,10}(?![\w-]))+/;
const NAME = /^\.([A-Za-z][\w-]*)/;
/** Each part costs a search, so a name is taken to have no more than six. */
const DOTTED_NAME = /^[\w-]+(?:\.[\w-]+){1,5}/;

interface Defined {
  readonly entry: OidNode | NamedType;
  readonly alsoIn: readonly string[];
}

/** How far the text has been followed. */
interface Position {
  readonly oid: string | undefined;
  /** What stands at that OID, if the last part was its name. */
  readonly defined?: Defined;
  readonly rest: string;
}

const unreadable = (text: string): Mib2yangError =>
  new Mib2yangError('usage', `expected a name, MODULE::name, an OID or a YANG path, found ${quote(text)}`);

function withoutOid(entry: OidNode | NamedType | undefined): Mib2yangError {
  const missing = entry && 'oid' in entry ? missingImportOf(entry) : undefined;
  const message = `${entry && qualifiedName(entry)} has no OID`;
  if (!missing) return new Mib2yangError('not-found', message);
  return new Mib2yangError('not-found', `${message}, because ${missing} was not found`, [missing]);
}

const leafAt = ({ defined }: Position): OidNode | undefined =>
  defined && 'oid' in defined.entry && isLeaf(defined.entry) ? defined.entry : undefined;

/** Some vendors put dots in a name. This is the longest of the module's names that the text begins with. */
function dottedNameIn({ nodes, types }: Module, text: string): OidNode | NamedType | undefined {
  const beginsText = ({ name }: OidNode | NamedType): boolean =>
    name.includes('.') && text.startsWith(name) && /^(?:[.[]|$)/.test(text.slice(name.length));
  return [...nodes.filter(beginsText), ...types.filter(beginsText)].sort((a, b) => b.name.length - a.name.length)[0];
}

export class OidFinder {
  /** A walk names each column once for every row. */
  private readonly named = new Map<string, Defined>();

  constructor(private readonly finder: Finder) {}

  async find(text: string): Promise<LookupResult> {
    const position = await this.follow(text);
    const { oid, defined, rest } = position;
    if (!defined) return this.finder.byOid(oid ?? '');
    const leaf = leafAt(position);
    if (!leaf || rest === '') return describeDefinition(defined.entry, [], defined.alsoIn);
    const { arcs, hasUnknownOctets } = await this.instanceOf(leaf, rest);
    return describeDefinition(leaf, arcs, defined.alsoIn, hasUnknownOctets);
  }

  /** The OID that the text leads to, whether or not it has a definition. */
  async oidOf(text: string): Promise<string | undefined> {
    return (await this.follow(text)).oid;
  }

  private async byName(moduleName: string | undefined, name: string): Promise<Defined> {
    const key = `${moduleName ?? ''}::${name}`;
    const defined = this.named.get(key) ?? (await this.finder.byName(moduleName, name));
    this.named.set(key, defined);
    return defined;
  }

  /** Goes down the tree to the end of the text, or to an object whose index is the rest. */
  private async follow(text: string): Promise<Position> {
    let position = await this.start(text);
    while (position.rest !== '' && !leafAt(position)) {
      const { oid, defined, rest } = position;
      if (oid === undefined) throw withoutOid(defined?.entry);
      const numbers = NUMBERS.exec(rest)?.[0];
      const next = numbers
        ? { oid: oid + numbers.replace(/\.0+(?=\d)/g, '.'), rest: rest.slice(numbers.length) }
        : ((await this.objectAbove(position)) ?? (await this.namedChild(position, oid)));
      if (!next || (next.oid ?? '').split('.').length > 2 * MAX_ARCS) throw unreadable(text);
      position = next;
    }
    return position;
  }

  private async start(text: string): Promise<Position> {
    const [matched, firstArc, moduleName, name, rest = ''] = START.exec(text) ?? [];
    if (!matched) throw unreadable(text);
    const root = name === undefined ? Number(firstArc) : moduleName ? undefined : ROOT_ARCS.get(name);
    if (root !== undefined) return { oid: `${root}`, rest };
    const whole = `${name}${rest}`;
    const plain = await this.byName(moduleName, name ?? '').catch((error) =>
      this.byDottedName(moduleName, whole, error),
    );
    const dotted = rest === '' ? undefined : dottedNameIn(plain.entry.module, whole);
    const defined = dotted ? await this.byName(moduleName, dotted.name) : plain;
    const { entry } = defined;
    return { oid: 'oid' in entry ? entry.oid : undefined, defined, rest: whole.slice(entry.name.length) };
  }

  /** Tries the text up to each further dot as a name. `failure` is why the text up to the first dot was none. */
  private async byDottedName(moduleName: string | undefined, text: string, failure: unknown): Promise<Defined> {
    const parts = isFailure(failure, 'not-found') ? (DOTTED_NAME.exec(text)?.[0].split('.') ?? []) : [];
    for (let count = 2; count <= parts.length; count++) {
      const name = parts.slice(0, count).join('.');
      if (!moduleName && (await this.finder.modulesDefining(name)).length === 0) continue;
      const defined = await this.byName(moduleName, name).catch(ignoring('not-found'));
      if (defined) return defined;
    }
    throw failure;
  }

  /** Numbers may have led to an object, and on into its index. */
  private async objectAbove({ oid = '', defined, rest }: Position): Promise<Position | undefined> {
    const isRoot = !oid.includes('.');
    const found = defined || isRoot ? undefined : await this.finder.byOid(oid).catch(ignoring('not-found'));
    if (found?.kind !== 'scalar' && found?.kind !== 'column') return undefined;
    const { module } = (await this.byName(found.module, found.name)).entry;
    const entry = module.nodes.find((node) => node.name === found.name && node.oid === found.oid);
    const index = found.instance ? `.${found.instance.suffix}${rest}` : rest;
    return entry && { oid: entry.oid, defined: { entry, alsoIn: found.alsoIn }, rest: index };
  }

  /** Modules give one name to different nodes, so the one right under `oid` is sought among them all. */
  private async namedChild({ defined, rest }: Position, oid: string): Promise<Position | undefined> {
    const plain = NAME.exec(rest)?.[1];
    if (plain === undefined) return undefined;
    const name = (defined && dottedNameIn(defined.entry.module, rest.slice(1))?.name) ?? plain;
    const after = rest.slice(name.length + 1);
    const childIn = (module: Module | undefined): OidNode | undefined =>
      module?.nodes.find((node) => node.name === name && node.parentOid === oid);
    // On the way down, the parent's module mostly has the child too, and that saves a search.
    const near = childIn(defined?.entry.module);
    if (near && !isLeaf(near) && after !== '')
      return { oid: near.oid, defined: { entry: near, alsoIn: [] }, rest: after };

    const { entry: best, alsoIn } = await this.byName(undefined, name);
    const definers = [best.module.name, ...alsoIn];
    for (const definer of definers) {
      const entry = childIn((await this.byName(definer, name)).entry.module);
      if (entry)
        return {
          oid: entry.oid,
          defined: { entry, alsoIn: definers.filter((other) => other !== definer) },
          rest: after,
        };
    }
    throw new Mib2yangError(
      'not-found',
      `no known module defines ${quote(name)} right under ${defined ? qualifiedName(defined.entry) : oid}`,
    );
  }

  private async instanceOf(leaf: OidNode, text: string): Promise<InstanceArcs> {
    const indexes = indexesOf(leaf);
    const octets = octetsOfText(text);
    const read = text.startsWith('[')
      ? await bracketedIndex(indexes, octets, (oid) => this.inNumbers(oid))
      : dottedIndex(indexes, octets, true);
    if (read && read.arcs.length <= MAX_ARCS) return read;
    const keys = indexes.map(({ name, type }) => name ?? type.base).join(', ');
    const why = read ? `it has more than ${MAX_ARCS} arcs` : keys ? `its keys are ${keys}` : 'its one instance is .0';
    throw new Mib2yangError('usage', `${quote(text)} is no index of ${qualifiedName(leaf)}: ${why}`);
  }

  /** An OID that is the value of an index. */
  private async inNumbers(text: string): Promise<string> {
    if (!isByName(text)) return text;
    const position = await this.follow(text);
    const leaf = leafAt(position);
    const arcs = leaf ? (await this.instanceOf(leaf, position.rest)).arcs : [];
    return [position.oid ?? text, ...arcs].join('.');
  }
}
