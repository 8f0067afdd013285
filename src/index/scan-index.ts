/** Stands in for an index where none is kept: it looks through the files, and parses only those that may match. */

import type { ModuleSyntax } from '../smi/ast.js';
import { asBuffer, utf16Order } from '../smi/text/decode.js';
import type { ModuleFile } from '../sources/module-source.js';
import { type DescribedFacts, factsOf, type ModuleFacts } from './facts.js';
import type { ModuleIndex, Question } from './module-index.js';
import { skimFacts } from './skim-facts.js';
import type { Passage } from './texts.js';
import { asPattern, cutWordPattern, stemOf } from './words.js';

/** A module's only file. Without one, the module is always parsed. */
export type ScannedModules = ReadonlyMap<string, ModuleFile | undefined>;

/** A search path is read once, so a service finds the OIDs of its files once. */
const placed = new WeakMap<ModuleFile, Map<string, ModuleFacts | undefined>>();

type TextTest = (text: string) => boolean;

function hasAll(parts: readonly string[]): TextTest {
  const patterns = parts.map((part) => new RegExp(asPattern(part), 'i'));
  return (text) => patterns.every((pattern) => pattern.test(text));
}

function testFor(question: Question): TextTest {
  if (question.kind === 'name') return hasAll([question.name]);
  if (question.kind === 'parts') {
    const tests = question.anyOf.map(hasAll);
    return (text) => tests.some((test) => test(text));
  }
  // The file's encoding is not known yet, so only a word's ASCII can be looked for.
  const words = question.words.map((word) => ({
    inFull: hasAll(stemOf(word).split(/[^!-~]/)),
    cut: cutWordPattern(word),
  }));
  return (text) => {
    const lacking = words.filter(({ inFull }) => !inFull(text));
    return lacking.length < words.length && lacking.every(({ cut }) => cut?.test(text));
  };
}

function mayContain(file: ModuleFile, test: TextTest): boolean {
  const content = file.read();
  if (typeof content === 'string') return test(content);
  return utf16Order(content) !== undefined || test(asBuffer(content).toString('latin1'));
}

export class ScanIndex implements ModuleIndex {
  private last: { readonly module: string; readonly described: DescribedFacts | undefined } | undefined;

  constructor(
    readonly modules: ScannedModules,
    private readonly parse: (module: string, file: ModuleFile | undefined) => Promise<ModuleSyntax | undefined>,
  ) {}

  has(module: string): boolean {
    return this.modules.has(module);
  }

  async modulesFor(question: Question): Promise<string[]> {
    const test = testFor(question);
    return [...this.modules].flatMap(([module, file]) => (!file || mayContain(file, test) ? module : []));
  }

  async factsOf(module: string): Promise<ModuleFacts | undefined> {
    return (await this.described(module))?.facts;
  }

  async passagesFor(module: string): Promise<Passage[]> {
    return [{ firstPosition: 0, texts: (await this.described(module))?.texts ?? '' }];
  }

  /** Facts that serve only to find OIDs. Where it can, this does without parsing. */
  async roughFactsOf(module: string): Promise<ModuleFacts | undefined> {
    const file = this.modules.get(module);
    if (!file || file.key === 'built-in') return this.factsOf(module);
    const known = placed.get(file) ?? new Map<string, ModuleFacts | undefined>();
    placed.set(file, known);
    if (!known.has(module)) known.set(module, withoutSource(skimFacts(module, file) ?? (await this.factsOf(module))));
    return known.get(module);
  }

  private async described(module: string): Promise<DescribedFacts | undefined> {
    if (this.last?.module !== module) {
      const syntax = await this.parse(module, this.modules.get(module));
      this.last = { module, described: syntax && factsOf(syntax) };
    }
    return this.last.described;
  }
}

/** Each name is a slice of the module's text, and would keep all of it in memory. */
const withoutSource = (facts: ModuleFacts | undefined): ModuleFacts | undefined =>
  facts && JSON.parse(JSON.stringify(facts));
