/** What differs between RFC 6643 and the layout that was used before it. */

export type Extension = 'oid' | 'display-hint' | 'defval' | 'max-access' | 'implied' | 'alias';

export interface Profile {
  /** One read-only container holds everything. Otherwise the parent nodes are the top. */
  readonly hasModuleContainer: boolean;
  /** Writable objects are configuration without any deviation. */
  readonly writableIsConfiguration: boolean;
  /** A table has a container of its own. Otherwise its text goes before its row's. */
  readonly hasTableContainers: boolean;
  /** Each identity is based on `smiv2:object-identity`. */
  readonly hasIdentityBase: boolean;
  /** A notification has a copy of each object's leaf in a container named after both. Otherwise a leafref in `object-N`. */
  readonly copiesNotifiedObjects: boolean;
  readonly extensionModule: string;
  readonly extensionPrefix: string;
  /** The keyword of each extension that the profile has. */
  readonly keywords: Readonly<Partial<Record<Extension, string>>>;
  /** The name of each keyword's argument. */
  readonly arguments: Readonly<Record<string, string>>;
}

export const PROFILES = {
  rfc6643: {
    hasModuleContainer: true,
    writableIsConfiguration: false,
    hasTableContainers: true,
    hasIdentityBase: true,
    copiesNotifiedObjects: false,
    extensionModule: 'ietf-yang-smiv2',
    extensionPrefix: 'smiv2',
    keywords: {
      oid: 'oid',
      'display-hint': 'display-hint',
      defval: 'defval',
      'max-access': 'max-access',
      implied: 'implied',
      alias: 'alias',
    },
    arguments: {
      'display-hint': 'format',
      'max-access': 'access',
      defval: 'value',
      implied: 'index',
      alias: 'descriptor',
      oid: 'value',
      subid: 'value',
    },
  },
  legacy: {
    hasModuleContainer: false,
    writableIsConfiguration: true,
    hasTableContainers: false,
    hasIdentityBase: false,
    copiesNotifiedObjects: true,
    extensionModule: 'yang-smi',
    extensionPrefix: 'smi',
    keywords: { oid: 'oid', 'display-hint': 'display-hint', defval: 'default' },
    arguments: { oid: 'value', 'display-hint': 'format', default: 'value' },
  },
} as const satisfies Record<string, Profile>;

export interface MappingSettings {
  readonly profile: keyof typeof PROFILES;
  readonly extensionPrefix?: string | undefined;
  readonly patterns: boolean;
  /** `MODULE::Type` */
  readonly ignoreHint: readonly string[];
  /** What is written for the status obsolete. */
  readonly obsolete: 'keep' | 'deprecated';
  /** Both hold patterns of `MODULE::name`. */
  readonly writable: readonly string[];
  readonly readOnly: readonly string[];
  /** For deviations: the modules whose own deviations are loaded too. */
  readonly alongside: readonly string[];
  /** For deviations: the nodes that a device's capabilities remove. No other deviation may name them. */
  readonly unsupported?: ReadonlySet<object>;
}
