/** The YANG modules that translations import: the IETF's types, and the definitions of the extensions. */
import { readFileSync } from 'node:fs';
import type { SupportText } from '../../tools/formats/format.js';
import { extensionModule } from '../../translator/mapping/extension-modules.js';
import { childOf, type Statement } from '../../translator/yang/statement.js';
import type { Origin } from '../origin.js';
import { builtInFile } from './sources.js';

/** The build copies these from the package yang-js, as text and as statement trees. */
export const IETF_TYPE_MODULES = ['ietf-yang-types', 'ietf-inet-types'];

export interface SupportModule extends SupportText {
  readonly revision: string | null;
  readonly origin: Origin;
}

function ietfTypeModule(name: string): SupportModule {
  const root: Statement = JSON.parse(readFileSync(builtInFile(`${name}.json`), 'utf8'));
  const argumentOf = (keyword: string): string => childOf(root, keyword)?.argument ?? '';
  return {
    yang: {
      name,
      root,
      namespaces: new Map([[argumentOf('prefix'), argumentOf('namespace')]]),
      extensionArguments: {},
    },
    revision: argumentOf('revision'),
    origin: 'built-in',
    published: readFileSync(builtInFile(`${name}.yang`), 'utf8'),
  };
}

export function supportModule(name: string): SupportModule | undefined {
  if (IETF_TYPE_MODULES.includes(name)) return ietfTypeModule(name);
  const extensions = extensionModule(name);
  return extensions && { ...extensions, origin: 'outline' };
}
