/** Puts an outline's definitions into a module. No text is built until the module is asked for. */
import { type Forms, formsOf, type Publication, sourceOf, words } from './forms.js';

/** A module's name, and a function that writes its SMI text. */
export type Outline = readonly [name: string, write: () => string];

type Body = (forms: Forms) => string[];

interface Head {
  readonly name: string;
  readonly publication: Publication;
  readonly isSmiv1?: boolean;
  /** For each module, its symbols, separated by spaces. The macros need not be listed. */
  readonly imports: Readonly<Record<string, string>>;
}

const SMIV1_MACROS = { 'RFC-1212': 'OBJECT-TYPE' };
const SMIV2_MACROS = {
  'SNMPv2-SMI': 'MODULE-IDENTITY OBJECT-IDENTITY OBJECT-TYPE NOTIFICATION-TYPE',
  'SNMPv2-TC': 'TEXTUAL-CONVENTION',
  'SNMPv2-CONF': 'MODULE-COMPLIANCE OBJECT-GROUP NOTIFICATION-GROUP',
};

function moduleText(
  name: string,
  summary: string,
  imports: string,
  definitions: readonly string[],
  keyword = 'DEFINITIONS',
): string {
  const head = [
    `${name} ${keyword} ::= BEGIN`,
    `-- ${summary}, built into mib2yang.`,
    imports && `IMPORTS ${imports};`,
  ];
  return `${[...head, ...definitions, 'END'].filter(Boolean).join('\n')}\n`;
}

function importsOf({ imports, isSmiv1 }: Head, definitions: readonly string[]): string {
  const symbolsOf = new Map(Object.entries(imports).map(([module, symbols]) => [module, words(symbols)]));
  for (const [module, macros] of Object.entries(isSmiv1 ? SMIV1_MACROS : SMIV2_MACROS)) {
    const used = words(macros).filter((macro) => definitions.some((definition) => definition.includes(macro)));
    if (used.length > 0) symbolsOf.set(module, [...used, ...(symbolsOf.get(module) ?? [])]);
  }
  return [...symbolsOf].map(([module, symbols]) => `${symbols.join(', ')} FROM ${module}`).join('\n  ');
}

/** An outline with every definition of its module, and with its IMPORTS written out. */
export function outline(name: string, rfc: number, imports: string, body: Body, keyword?: 'PIB-DEFINITIONS'): Outline {
  return [
    name,
    () => moduleText(name, `An outline of RFC ${rfc}`, imports, body(formsOf({ publication: rfc })), keyword),
  ];
}

function headed(head: Head, body: Body, isPartial: boolean): Outline {
  const write = (): string => {
    const definitions = body(formsOf({ ...head, isPartial }));
    const summary = `${isPartial ? 'A partial' : 'An'} outline of ${sourceOf(head.publication).title}`;
    return moduleText(head.name, summary, importsOf(head, definitions), definitions);
  };
  return [head.name, write];
}

/** An outline with every definition of its module. */
export const whole = (head: Head, body: Body): Outline => headed(head, body, false);

/**
 * An outline with only what other modules import, and all that it depends on. A table that can be written keeps
 * at least one writable column, because that decides whether an importer's additions to it can be configuration.
 */
export const partial = (head: Head, body: Body): Outline => headed(head, body, true);
