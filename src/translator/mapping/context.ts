/** What the parts of one module's translation share: its imports, prefixes and findings. */

import { Findings } from '../diagnostics/findings.js';
import type { Entity, Module, Status } from '../model/model.js';
import type { Word } from '../smi/ast.js';
import { replaceForbidden } from '../yang/characters.js';
import { type Statement, statement, type YangModule } from '../yang/statement.js';
import { type Configuration, configurationInPlace } from './configuration.js';
import type { SchemaNode } from './layout.js';
import { needsYang11, yangModuleName } from './names.js';
import { type Extension, type MappingSettings, PROFILES, type Profile } from './profiles.js';

const IETF_NAMESPACE = 'urn:ietf:params:xml:ns:yang:';
const FIXED_PREFIXES = { 'ietf-yang-types': 'yang', 'ietf-inet-types': 'inet', 'ietf-yang-smiv2': 'smiv2' };

/** RFC 6643 section 3 */
export const namespaceOf = (yangName: string): string => `${IETF_NAMESPACE}smiv2:${yangName}`;

export type IetfModule = keyof typeof FIXED_PREFIXES;

export interface Mapped {
  readonly yang: YangModule;
  /** The translated modules that it imports. */
  readonly imports: readonly Module[];
  /** The YANG modules of the IETF that it imports. */
  readonly supportModules: readonly string[];
  readonly findings: Findings;
}

export class Context {
  /** By position. A notification may repeat one long text thousands of times. */
  private readonly checkedTexts = new Map<Word['at'], string>();
  readonly profile: Profile;
  /** Undefined if the module itself has no configuration. */
  readonly configuration: Configuration | undefined;
  readonly findings = new Findings();
  readonly isCompanion: boolean;
  private readonly prefix: string;
  /** That of `module`. It differs from `prefix` only in a companion. */
  private readonly modulePrefix: string;
  private readonly extensionPrefix: string;
  private readonly usedPrefixes: Set<string>;
  private readonly imports = new Map<Module, string>();
  private readonly supportModules = new Map<string, string>();
  private readonly keywords: Record<string, string> = {};
  private yang11 = false;
  private usesExtensions = false;

  /** `name` is that of the YANG module being written: the translation of `module`, or a companion to it. */
  constructor(
    readonly module: Module,
    readonly settings: MappingSettings,
    readonly name = yangModuleName(module.name),
  ) {
    this.profile = PROFILES[settings.profile];
    this.configuration = configurationInPlace(settings);
    this.isCompanion = name !== yangModuleName(module.name);
    this.extensionPrefix = settings.extensionPrefix ?? this.profile.extensionPrefix;
    this.usedPrefixes = new Set([...Object.values(FIXED_PREFIXES), this.extensionPrefix]);
    this.modulePrefix = this.newPrefix(yangModuleName(module.name));
    this.prefix = this.isCompanion ? this.newPrefix(name) : this.modulePrefix;
    for (const [extension, keyword] of Object.entries(this.profile.keywords))
      this.keywords[extension] = `${this.extensionPrefix}:${keyword}`;
  }

  /** Passes a name through, noting whether it calls for YANG 1.1. */
  identifier(name: string): string {
    if (needsYang11(name)) this.yang11 = true;
    return name;
  }

  /** A name that another translated module may define. */
  qualified(module: Module, name: string): string {
    this.identifier(name);
    return module === this.module && !this.isCompanion ? name : `${this.prefixOf(module)}:${name}`;
  }

  /** A name that one of the IETF's modules defines. */
  ietfName(module: IetfModule, name: string): string {
    const prefix = this.supportModules.get(module) ?? this.ietfPrefix(module);
    this.supportModules.set(module, prefix);
    return `${prefix}:${name}`;
  }

  pathTo(node: SchemaNode): string {
    const above = node.parent ? this.pathTo(node.parent) : '';
    return node.keyword === 'augment' ? above : `${above}/${this.prefixOf(node.module)}:${this.identifier(node.name)}`;
  }

  /** Nothing, if the profile lacks the extension or there is no argument. */
  extension(
    extension: Extension,
    argument: string | undefined,
    children?: Statement['children'],
    origin?: Entity,
  ): Statement | undefined {
    const keyword = this.keywords[extension];
    if (keyword === undefined || argument === undefined) return undefined;
    this.usesExtensions = true;
    return statement(keyword, argument, children, origin);
  }

  /** A string's content as the output will have it. `owner` is the module it was written in. */
  exactText({ text, at }: Word, owner = this.module): string {
    if (owner !== this.module || this.checkedTexts.get(at) === text) return text;
    this.checkedTexts.set(at, text);
    if (replaceForbidden(text) !== text) {
      this.findings.add(
        'character-replaced',
        at,
        'this text holds a character that YANG and XML forbid; it is replaced',
      );
    }
    return text;
  }

  prose(keyword: string, word: Word | undefined, owner = this.module): Statement | undefined {
    return word && statement(keyword, this.exactText(word, owner));
  }

  status(status: Status): Statement | undefined {
    if (status === 'current') return undefined;
    return statement('status', this.settings.obsolete === 'deprecated' ? 'deprecated' : status);
  }

  /** `status`, `description` and `reference`. */
  documentation(status: Status, { description, reference }: Entity, owner = this.module): (Statement | undefined)[] {
    return [
      this.status(status),
      this.prose('description', description, owner),
      this.prose('reference', reference, owner),
    ];
  }

  /** Puts the header, with the imports that `body` turned out to need, before it. */
  finish(body: Statement['children']): Mapped {
    if (this.usesExtensions) this.supportModules.set(this.profile.extensionModule, this.extensionPrefix);
    const name = this.identifier(this.name);
    const namespace = namespaceOf(name);
    const imports = [
      ...[...this.imports].map(([module, prefix]) => ({
        name: this.identifier(yangModuleName(module.name)),
        prefix,
        base: `${IETF_NAMESPACE}smiv2:`,
      })),
      ...[...this.supportModules].map(([name, prefix]) => ({ name, prefix, base: IETF_NAMESPACE })),
    ].sort((a, b) => (a.name < b.name ? -1 : 1));
    const header = [
      this.yang11 ? statement('yang-version', '1.1') : undefined,
      statement('namespace', namespace),
      statement('prefix', this.prefix),
      ...imports.map(({ name, prefix }) => statement('import', name, [statement('prefix', prefix)])),
    ];
    const namespaces = new Map([
      [this.prefix, namespace],
      ...imports.map(({ name, prefix, base }) => [prefix, base + name] as const),
    ]);
    return {
      yang: {
        name,
        root: statement('module', name, header.concat(body)),
        namespaces,
        extensionArguments: this.profile.arguments,
        definingExtensions: this.keywords.alias ? [this.keywords.alias] : [],
      },
      imports: [...this.imports.keys()],
      supportModules: [...this.supportModules.keys()],
      findings: this.findings,
    };
  }

  private ietfPrefix(module: IetfModule): string {
    if (module === this.profile.extensionModule) return this.extensionPrefix;
    // The legacy profile's own extensions may have been given this prefix.
    return FIXED_PREFIXES[module] === this.extensionPrefix ? `ietf-${this.extensionPrefix}` : FIXED_PREFIXES[module];
  }

  private prefixOf(module: Module): string {
    if (module === this.module && !this.isCompanion) return this.prefix;
    const known = module === this.module ? this.modulePrefix : this.imports.get(module);
    const prefix = known ?? this.newPrefix(yangModuleName(module.name));
    this.imports.set(module, prefix);
    return prefix;
  }

  /** RFC 6643 appendix B. XML reserves prefixes that begin with `xml`. */
  private newPrefix(moduleName: string): string {
    const parts = `${needsYang11(moduleName) ? '_' : ''}${moduleName.toLowerCase()}`.split('-');
    let prefix = parts.slice(0, 2).join('-');
    for (let length = 3; this.usedPrefixes.has(prefix); length++) {
      prefix =
        length <= parts.length
          ? parts.slice(0, length).join('-')
          : `${parts.join('-')}-${length - Math.max(parts.length, 2) + 1}`;
    }
    this.usedPrefixes.add(prefix);
    return prefix;
  }
}
