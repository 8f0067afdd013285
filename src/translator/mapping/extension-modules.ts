/** Outlines of the modules that define the extensions: every definition, none of the RFC's prose. */
import { type Statement, statement, type YangModule } from '../yang/statement.js';
import { PROFILES, type Profile } from './profiles.js';

function outline(profile: Profile, about: Statement[], definitions: Statement[]): YangModule {
  const { extensionModule: name, extensionPrefix: prefix } = profile;
  const namespace = `urn:ietf:params:xml:ns:yang:${name}`;
  const extensions = Object.entries(profile.arguments).map(([keyword, argument]) =>
    statement('extension', keyword, [statement('argument', argument)]),
  );
  const root = statement('module', name, [
    statement('namespace', namespace),
    statement('prefix', prefix),
    ...about,
    ...definitions,
    ...extensions,
  ]);
  return { name, root, namespaces: new Map([[prefix, namespace]]), extensionArguments: {} };
}

export function extensionModule(name: string): { yang: YangModule; revision: string | null } | undefined {
  if (name === PROFILES.legacy.extensionModule) {
    const about = [statement('description', 'The extensions that translations of MIB modules used before RFC 6643.')];
    return { yang: outline(PROFILES.legacy, about, []), revision: null };
  }
  if (name !== PROFILES.rfc6643.extensionModule) return undefined;
  const revision = '2012-06-22';
  const about = [
    statement('description', 'An outline of the module in RFC 6643 section 10: its definitions without their text.'),
    statement('revision', revision, [statement('reference', 'RFC 6643')]),
  ];
  const definitions = [
    statement('identity', 'object-identity'),
    statement('typedef', 'opaque', [statement('type', 'binary')]),
  ];
  return { yang: outline(PROFILES.rfc6643, about, definitions), revision };
}
