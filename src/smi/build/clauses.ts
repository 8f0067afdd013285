/** Fills a definition from its clauses, which may be missing, repeated or out of order. */
import { quote } from '../../diagnostics/findings.js';
import {
  type Clauses,
  type Definition,
  type DefinitionKind,
  type Draft,
  type IndexItem,
  isConformance,
  type Section,
  type Word,
} from '../ast.js';
import type { Plan } from '../grammar/plan.js';
import { part, type Reader, SyntaxFault } from '../grammar/reader.js';
import { buildType } from './types.js';
import { buildDefaultValue, buildNames, buildOid } from './values.js';

type Target = Draft<Clauses>;

/** Each macro's clauses, in the order of its RFC. */
const ORDER: Partial<Record<DefinitionKind, readonly string[]>> = {
  'MODULE-IDENTITY': ['LastUpdated', 'Organization', 'ContactInfo', 'Description', 'Revision'],
  'OBJECT-IDENTITY': ['Status', 'Description', 'Reference'],
  'OBJECT-TYPE': [
    'Syntax',
    'Units',
    'MaxAccess',
    'Access',
    'Status',
    'Description',
    'Reference',
    'Index',
    'Augments',
    'DefVal_braced',
    'DefVal_bare',
  ],
  'NOTIFICATION-TYPE': ['Objects', 'Status', 'Description', 'Reference'],
  'TRAP-TYPE': ['Enterprise', 'Variables', 'Description', 'Reference'],
  'TEXTUAL-CONVENTION': ['DisplayHint', 'Status', 'Description', 'Reference', 'Syntax'],
};

const SECTIONS: Readonly<Record<string, Section['kind']>> = {
  Revision: 'REVISION',
  ModuleSection: 'MODULE',
  GroupSection: 'GROUP',
  ObjectSection: 'OBJECT',
  SupportsSection: 'SUPPORTS',
  VariationSection: 'VARIATION',
};

export function emptyDefinition(kind: DefinitionKind, name: Word, end: number): Draft<Definition> {
  return {
    kind,
    name: name.text,
    at: name.at,
    end,
    syntax: undefined,
    units: undefined,
    access: undefined,
    status: undefined,
    description: undefined,
    reference: undefined,
    displayHint: undefined,
    index: undefined,
    augments: undefined,
    defaultValue: undefined,
    members: undefined,
    accessKeyword: undefined,
    writeSyntax: undefined,
    enterprise: undefined,
    lastUpdated: undefined,
    organization: undefined,
    contactInfo: undefined,
    productRelease: undefined,
    oid: undefined,
    trapNumber: undefined,
    sections: undefined,
    damaged: false,
  };
}

function buildIndex(reader: Reader, clause: Plan): IndexItem[] {
  const items: IndexItem[] = [];
  reader.separated(part(clause, 0), (item) => {
    const implied = item.rule === 'ImpliedItem';
    items.push({ type: buildType(reader, implied ? part(item, 0) : item), implied });
  });
  return items;
}

const keywordOf = (reader: Reader, clause: Plan): string => reader.word(clause).text.toUpperCase();

/** Of a repeated clause the first counts. Another that says something else is a loss. */
function first<Value>(reader: Reader, clause: Plan, earlier: Value | undefined, value: Value): Value {
  if (earlier === undefined) return value;
  const content = (node: Value): string =>
    JSON.stringify(node, (key, field) => (key === 'at' ? undefined : typeof field === 'bigint' ? `${field}` : field));
  const keyword = keywordOf(reader, clause);
  if (content(earlier) === content(value))
    reader.findings.add('clause-repeated', reader.at(clause), `${keyword} is given twice`);
  else
    reader.findings.add(
      'clause-conflict',
      reader.at(clause),
      `${keyword} is given twice, with different values; the first is used`,
    );
  return earlier;
}

function joined(reader: Reader, clause: Plan, earlier: Word | undefined): Word {
  const value = reader.word(part(clause, 0));
  if (!earlier) return value;
  reader.findings.add(
    'clause-repeated',
    reader.at(clause),
    `${keywordOf(reader, clause)} is given twice; the texts are joined`,
  );
  return earlier.text === value.text ? earlier : { text: `${earlier.text}\n\n${value.text}`, at: earlier.at };
}

const SWALLOWED_DEFINITION = /^[ \t]*::=[ \t]*\{[^{}\n]*\}\s+([\w-]+)\s+(?:OBJECT|NOTIFICATION)-TYPE\s/m;

/** One string that lacks its closing quote and a later one that lacks its opening quote read as one legal string. */
function reportSwallowedDefinition(reader: Reader, { text, at }: Word): void {
  const found = text.includes('::=') ? SWALLOWED_DEFINITION.exec(text) : null;
  if (!found || text.lastIndexOf('DESCRIPTION') < Math.max(found.index, text.lastIndexOf('::='))) return;
  const message = `this string holds the definition of ${quote(found[1] as string)}, up to its DESCRIPTION; are two quotes missing?`;
  reader.findings.add('string-holds-definition', at, message);
}

function applyClause(reader: Reader, clause: Plan, target: Target): void {
  const value = part(clause, 0);
  switch (clause.rule) {
    case 'Syntax':
      target.syntax = first(reader, clause, target.syntax, buildType(reader, value));
      break;
    case 'MaxAccess':
    case 'Access':
    case 'MinAccess':
      target.access = first(reader, clause, target.access, reader.commonWord(value));
      target.accessKeyword = clause.rule === 'Access' ? 'ACCESS' : 'MAX-ACCESS';
      break;
    case 'Status':
      target.status = first(reader, clause, target.status, reader.commonWord(value));
      break;
    case 'Description':
      target.description = joined(reader, clause, target.description);
      reportSwallowedDefinition(reader, target.description);
      break;
    case 'Reference':
      target.reference = joined(reader, clause, target.reference);
      break;
    case 'Units':
      target.units = first(reader, clause, target.units, reader.word(value));
      break;
    case 'Index':
      target.index = first(reader, clause, target.index, buildIndex(reader, clause));
      break;
    case 'DefVal_braced':
    case 'DefVal_bare':
      target.defaultValue = first(reader, clause, target.defaultValue, buildDefaultValue(reader, clause));
      break;
    case 'Augments': {
      const [row, extra] = buildNames(reader, value);
      if (!row || extra)
        throw new SyntaxFault(extra?.at ?? reader.at(value), 'expected the name of one row in AUGMENTS');
      target.augments = first(reader, clause, target.augments, row);
      break;
    }
    case 'DisplayHint':
      target.displayHint = first(reader, clause, target.displayHint, reader.word(value));
      break;
    case 'WriteSyntax':
      target.writeSyntax = first(reader, clause, target.writeSyntax, buildType(reader, value));
      break;
    case 'Enterprise': {
      const { text, at } = reader.word(value);
      const arcs = value.rule === 'name' ? [{ name: text, number: undefined, at }] : buildOid(reader, value);
      target.enterprise = first(reader, clause, target.enterprise, arcs);
      break;
    }
    case 'LastUpdated':
      target.lastUpdated = first(reader, clause, target.lastUpdated, reader.word(value));
      break;
    case 'Organization':
      target.organization = joined(reader, clause, target.organization);
      break;
    case 'ContactInfo':
      target.contactInfo = joined(reader, clause, target.contactInfo);
      break;
    case 'ProductRelease':
      target.productRelease = joined(reader, clause, target.productRelease);
      break;
    default:
      target.members = first(reader, clause, target.members, buildNames(reader, value));
  }
}

function openSection(reader: Reader, clause: Plan, kind: Section['kind']): Draft<Section> {
  const at = reader.at(clause);
  const subject = clause.parts[0] && reader.word(clause.parts[0]);
  return { ...emptyDefinition('broken', { text: '', at }, at), kind, subject };
}

export function buildClauses(reader: Reader, list: Plan, definition: Draft<Definition>): void {
  const order = ORDER[definition.kind];
  let rank = 0;
  let section: Draft<Section> | undefined;
  const visit = (clause: Plan): void => {
    const { rule } = clause;
    if (rule === 'comma' || rule === 'semicolon') {
      reader.extraSeparator(reader.token(clause));
      return;
    }
    // A REVISION takes one DESCRIPTION; the sections of RFC 2580 take every clause up to the next section.
    if (section?.kind === 'REVISION' && (rule !== 'Description' || (section.description && !definition.description))) {
      section = undefined;
    }
    if (order && !section) {
      const position = order.indexOf(rule);
      if (position < rank) {
        const fault = position < 0 ? `does not belong in ${definition.kind}` : 'is out of order';
        reader.findings.add('clause-misplaced', reader.at(clause), `${keywordOf(reader, clause)} ${fault}`);
      }
      if (position >= 0) rank = position;
    }
    const opened = definition.kind === 'OBJECT-TYPE' ? undefined : SECTIONS[rule];
    if (opened) {
      section = openSection(reader, clause, opened);
      definition.sections ??= [];
      (definition.sections as Section[]).push(section);
    } else {
      applyClause(reader, clause, section ?? definition);
    }
  };
  reader.each(list, visit, (fault) => {
    const harmless = fault.code === 'syntax' && isConformance(definition.kind);
    reader.findings.add(
      harmless ? 'syntax-untranslated' : fault.code,
      fault.at,
      `in ${quote(definition.name)}: ${fault.message}`,
    );
    definition.damaged = true;
  });
}
