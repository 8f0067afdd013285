/** Bytes or text in, syntax trees out. Whatever the input, this returns; its faults are in the findings. */
import type { Code } from '../diagnostics/codes.js';
import { type Finding, Findings } from '../diagnostics/findings.js';
import type { SourceText } from '../diagnostics/source.js';
import { type Definition, type Language, type ModuleSyntax, oidOf, type ParsedFile } from './ast.js';
import type { ModuleBody } from './build/definitions.js';
import { readDefinition, readDefinitionWithTails } from './build/recovery.js';
import { cutDefinitions, headerEnd } from './grammar/cutter.js';
import { Reader, SyntaxFault } from './grammar/reader.js';
import { ShapeTally, TooManyShapes } from './grammar/shapes.js';
import { type ScannedModule, scanModule } from './lexer/scanner.js';
import { decode } from './text/decode.js';
import { findHeader, type Header, isPlainHeader } from './text/headers.js';
import { explainNoModule } from './text/not-a-module.js';
import { AFTER_A_NAME } from './text/patterns.js';
import { type Unwrapped, unwrap } from './text/unwrap.js';

export interface ParseSettings {
  /** The encoding that was guessed for content that comes as text. */
  readonly guessed?: string | undefined;
  readonly encoding?: string | undefined;
  readonly maxNesting: number;
  /** Without it there is no limit. */
  readonly maxShapes?: number;
}

/** The limits on the reading of one file. */
interface FileLimits {
  readonly maxNesting: number;
  readonly tally: ShapeTally;
}

const DEFINITION_LINE = new RegExp(String.raw`^[ \t]*[\w-]+\s+${AFTER_A_NAME}`, 'm');
const LONGEST_LIKELY_LINE = 200;

function readBody(
  { tokens, commentTails }: ScannedModule,
  findings: Findings,
  limits: FileLimits,
  language: Language,
): ModuleBody {
  const body: ModuleBody = { imports: [], definitions: [] };
  const reader = new Reader(tokens, findings, limits.maxNesting, limits.tally, language);
  const bodyStart = headerEnd(tokens);
  try {
    reader.read('Header', { from: 0, to: bodyStart }, () => undefined);
  } catch (fault) {
    if (!(fault instanceof SyntaxFault)) throw fault;
    findings.add('syntax-untranslated', fault.at, `in the module's header: ${fault.message}`);
  }
  let tail = 0;
  for (const definition of cutDefinitions(tokens, bodyStart)) {
    const { from, to } = definition;
    while ((commentTails[tail]?.to ?? Infinity) <= from) tail++;
    let pastTails = tail;
    while ((commentTails[pastTails]?.from ?? Infinity) < to) pastTails++;
    if (pastTails === tail) {
      readDefinition(reader, definition, body);
    } else {
      const tails = commentTails
        .slice(tail, pastTails)
        .map((range) => ({ from: Math.max(range.from, from), to: Math.min(range.to, to) }));
      readDefinitionWithTails(reader, definition, tails, body);
    }
  }
  return body;
}

/** With its line breaks gone, a module's first comment swallows what follows, and nothing tells where it ended. */
function lostLineBreaks(text: string, header: Header): boolean {
  const lineEnd = text.indexOf('\n', header.end);
  const line = text.slice(header.end, lineEnd < 0 ? undefined : lineEnd);
  const comment = line.indexOf('--');
  return /^\w/.test(line) || (line.length > LONGEST_LIKELY_LINE && comment >= 0 && line.includes('::=', comment));
}

function parseModule(
  source: SourceText,
  header: Header,
  findings: Findings,
  limits: FileLimits,
  isFirst: boolean,
): ModuleSyntax {
  const { name, at, language } = header;
  const scanned = scanModule(source.text, at, findings, isFirst, language);
  const { end, hasEnd } = scanned;
  const unreadable = (code: Code, message: string): ModuleSyntax => ({
    name,
    language,
    at,
    end,
    hasEnd: true,
    imports: [],
    definitions: [],
    source,
    findings: [{ code, at, message }],
    memo: new Map(),
  });
  let body: ModuleBody;
  try {
    body = readBody(scanned, findings, limits, language);
  } catch (error) {
    if (!(error instanceof TooManyShapes)) throw error;
    const message = `the clauses and definitions of this file have more than ${limits.tally.limit} distinct shapes, the limit that max-shapes sets`;
    return unreadable('limit-exceeded', message);
  }
  if ((!hasEnd || findings.list.length > 0) && lostLineBreaks(source.text, header)) {
    const message =
      'the line breaks of this module are lost, so its comments have no ends; get the original file, and with curl use --data-binary';
    return unreadable('line-breaks-lost', message);
  }
  return { name, language, at, end, hasEnd, ...body, source, findings: findings.list, memo: new Map() };
}

/** The fault for which nothing of a module was read, if there is one. */
export function whyUnreadable({ findings, definitions }: ModuleSyntax): Finding | undefined {
  if (definitions.length > 0) return undefined;
  return findings.find(({ code }) => code === 'line-breaks-lost' || code === 'limit-exceeded');
}

/** An RFC may show examples after its module. Definitions with an END of their own are a part that was cut off. */
function checkTextAfter(text: string, at: number, findings: Findings): void {
  const definition = DEFINITION_LINE.exec(text);
  if (!definition) return;
  const code = /^[ \t]*END[ \t]*(?:--.*)?$/m.test(text) ? 'definitions-after-end' : 'text-after-end';
  findings.add(code, at + definition.index, 'this definition stands after END, outside the module');
}

function parseModules(
  { source, removed, repairs }: Unwrapped,
  guessed: string | undefined,
  limits: FileLimits,
): ParsedFile {
  const modules: ModuleSyntax[] = [];
  let header = findHeader(source.text, 0);
  let nextRepair = 0;
  while (header) {
    const findings = new Findings();
    const module = parseModule(source, header, findings, limits, modules.length === 0);
    modules.push(module);
    header = findHeader(source.text, Math.max(module.end, header.end));

    if (removed.length > 0) findings.add('wrapper-removed', module.at, `removed before reading: ${removed.join(', ')}`);
    for (let repair = repairs[nextRepair]; repair && repair.at < module.end; repair = repairs[++nextRepair]) {
      if (repair.at >= module.at) findings.add(repair.code, repair.at, repair.message);
    }
    const foreign = guessed ? source.text.slice(module.at, module.end).search(/[\u0080-\uffff]/) : -1;
    if (foreign >= 0) {
      findings.add(
        'encoding-guessed',
        module.at + foreign,
        `the file is not UTF-8 and is read as ${guessed}; set encoding if that is wrong`,
      );
    }
    checkTextAfter(source.text.slice(module.end, header?.at), module.end, findings);
  }
  return { source, modules, findings: modules.length > 0 ? [] : [explainNoModule(source.text)] };
}

/** Common faults that neither a page break nor Markdown is the cause of. */
const UNRELATED = new Set<Code>(['encoding-guessed', 'comment-closed-early', 'separator-extra']);

const hasWordForNumber = (definition: Definition): boolean =>
  oidOf(definition)?.some(({ number }, index) => index > 0 && number === undefined) ?? false;

/** Stray lines can pass for many other faults, for the module's name, and for parts of an OID. */
const isSound = ({ source, at, findings, definitions }: ModuleSyntax): boolean =>
  findings.every(({ code }) => UNRELATED.has(code)) &&
  isPlainHeader(source.text, at) &&
  !definitions.some(hasWordForNumber);

export function parseFile(file: string, content: Uint8Array | string, settings: ParseSettings): ParsedFile {
  const { text, guessed } =
    typeof content === 'string' ? { text: content, guessed: settings.guessed } : decode(content, settings.encoding);
  const limits = { maxNesting: settings.maxNesting, tally: new ShapeTally(settings.maxShapes) };
  const parsed = parseModules(unwrap(file, text, false), guessed, limits);
  if (parsed.modules.length > 0 && parsed.modules.every(isSound)) return parsed;
  const mended = unwrap(file, text, true);
  return mended.source.text === parsed.source.text ? parsed : parseModules(mended, guessed, limits);
}
