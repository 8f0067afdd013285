/** A YANG module while it is lifted: what its prefixes, extensions and paths stand for. */
import { quote } from '../diagnostics/findings.js';
import type { SourceText } from '../diagnostics/source.js';
import type { Documentation, Word } from '../smi/ast.js';
import type { ReadStatement } from '../yang/read.js';
import { isDottedOid, ModuleBuilder } from './module-builder.js';

const LEGACY_EXTENSIONS = 'yang-smi';
const EXTENSION_MODULES = ['ietf-yang-smiv2', LEGACY_EXTENSIONS];

export const all = (parent: ReadStatement, ...keywords: string[]): ReadStatement[] =>
  parent.children.filter(({ keyword }) => keywords.includes(keyword));

export const first = (parent: ReadStatement | undefined, keyword: string): ReadStatement | undefined =>
  parent?.children.find((child) => child.keyword === keyword);

export const wordOf = (statement: ReadStatement | undefined): Word | undefined =>
  statement && { text: statement.argument, at: statement.at };

/** A clause that the SMI requires and YANG does not is empty if it is missing. */
export const requiredText = (parent: ReadStatement, keyword: string): Word =>
  wordOf(first(parent, keyword)) ?? { text: '', at: parent.at };

export function documentationOf(statement: ReadStatement): Documentation {
  return {
    status: wordOf(first(statement, 'status')) ?? { text: 'current', at: statement.at },
    description: requiredText(statement, 'description'),
    reference: wordOf(first(statement, 'reference')),
  };
}

export interface QualifiedName {
  /** Undefined if no import has the prefix. */
  readonly module: string | undefined;
  readonly name: string;
}

export class YangModule {
  readonly builder: ModuleBuilder;
  /** Whether it has the layout from before RFC 6643. */
  readonly isLegacy: boolean;
  readonly typedefs: ReadonlyMap<string, ReadStatement>;
  private readonly modulesByPrefix = new Map<string | undefined, string>();

  constructor(
    readonly root: ReadStatement,
    source: SourceText,
  ) {
    this.builder = new ModuleBuilder(root.argument, root.at, source);
    for (const module of [...all(root, 'import'), root])
      this.modulesByPrefix.set(first(module, 'prefix')?.argument, module.argument);
    this.modulesByPrefix.set(undefined, root.argument);
    this.isLegacy = [...this.modulesByPrefix.values()].includes(LEGACY_EXTENSIONS);
    this.typedefs = new Map(all(root, 'typedef').map((typedef) => [typedef.argument, typedef]));
  }

  resolve(text: string): QualifiedName {
    const colon = text.indexOf(':');
    const prefix = colon < 0 ? undefined : text.slice(0, colon);
    return { module: this.modulesByPrefix.get(prefix), name: text.slice(colon + 1) };
  }

  /** An extension is known by its module, since a prefix is the writer's choice. */
  extensions(parent: ReadStatement, wanted: string, modules = EXTENSION_MODULES): ReadStatement[] {
    return parent.children.filter(({ keyword }) => {
      if (!keyword.endsWith(`:${wanted}`)) return false;
      return modules.includes(this.resolve(keyword).module ?? '');
    });
  }

  extension(parent: ReadStatement, wanted: string, modules?: string[]): Word | undefined {
    return wordOf(this.extensions(parent, wanted, modules)[0]);
  }

  /** `above` is the OID of the statement's parent, which `smiv2:subid` continues (RFC 6643 section 10). */
  oidOf(statement: ReadStatement, above?: Word): Word | undefined {
    const subid = this.extension(statement, 'subid');
    const oid =
      this.extension(statement, 'oid') ?? (above && subid && { ...subid, text: `${above.text}.${subid.text}` });
    return oid && isDottedOid(oid.text) ? oid : undefined;
  }

  /** As `oidOf`, for a statement that is left out if it has none. */
  requiredOid(statement: ReadStatement, above?: Word): Word | undefined {
    const oid = this.oidOf(statement, above);
    if (oid) return oid;
    const written = this.extension(statement, 'oid');
    this.leaveOut(statement, written ? `has ${quote(written.text)} for its OID, which is none` : 'has no OID');
    return undefined;
  }

  leaveOut({ keyword, argument, at }: ReadStatement, why: string): void {
    this.builder.leaveOut(keyword, argument, at, why);
  }

  /** Imports what a step of a path names. `back` counts from the last step. */
  useStep({ argument, at }: ReadStatement, back = 0): Word {
    const { module, name } = this.step(argument, back);
    return module === undefined ? { text: name, at } : this.builder.use(module, name, at);
  }

  step(path: string, back = 0): QualifiedName {
    const steps = path.replace(/\[[^[\]]*\]/g, '').split('/');
    return this.resolve(steps.at(-1 - back)?.trim() ?? '');
  }
}

/** The `path` of a leaf that is a leafref. */
export const pathOf = (leaf: ReadStatement): ReadStatement | undefined => first(first(leaf, 'type'), 'path');
