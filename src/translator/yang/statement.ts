/** The statement tree that every printer reads (RFC 7950 section 6.3). */

export interface Statement {
  /** An extension's keyword has its prefix. */
  readonly keyword: string;
  readonly argument: string;
  /** An absent optional statement may stand as undefined, which spares the builders a copy. */
  readonly children: readonly (Statement | undefined)[];
  /** What a schema node was made from. No printer reads it. */
  readonly origin?: object | undefined;
}

export interface YangModule {
  readonly name: string;
  readonly root: Statement;
  /** The namespace of each prefix, the module's own included. */
  readonly namespaces: ReadonlyMap<string, string>;
  /** The name of each extension's argument, by its keyword without the prefix. */
  readonly extensionArguments: Readonly<Record<string, string>>;
  /** The keywords of the extensions that define something, and so are set off by blank lines. */
  readonly definingExtensions?: readonly string[];
}

/** A printer that is given this notes in it the character at which each statement starts. */
export type Starts = Map<Statement, number>;

const NO_CHILDREN: Statement['children'] = [];

export function statement(keyword: string, argument: string, children = NO_CHILDREN, origin?: object): Statement {
  return { keyword, argument, children, origin };
}

export function optional(keyword: string, argument: string | undefined): Statement | undefined {
  return argument === undefined ? undefined : statement(keyword, argument);
}

export function childOf(parent: Statement, keyword: string): Statement | undefined {
  return parent.children.find((child) => child?.keyword === keyword);
}

export function childrenOf(parent: Statement | undefined, ...keywords: string[]): Statement[] {
  return parent?.children.filter((child): child is Statement => !!child && keywords.includes(child.keyword)) ?? [];
}

/** Statements whose argument is prose, which the printers dedent. */
export function isProse(keyword: string): boolean {
  return keyword === 'description' || keyword === 'reference' || keyword === 'contact' || keyword === 'organization';
}
