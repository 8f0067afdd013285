/** Says which modules of a source may define a name, without parsing them. It names too many, and the parser decides. */
import { isAscii, isBlank } from '../translator/smi/lexer/characters.js';
import { decode } from '../translator/smi/text/decode.js';
import { anyOf, MACRO } from '../translator/smi/text/patterns.js';
import { unwrap } from '../translator/smi/text/unwrap.js';
import type { Digests } from './digests.js';
import type { Kept, KeptValue } from './kept.js';
import type { ModuleFile, ModuleSource, Note } from './module-source.js';
import { type SharedScans, scanAll } from './shared-scans.js';

/** Dashes that a quote follows may stand in a string, with code after it. */
const COMMENT = /--[^\n"]*?(?:--|$)/gm;
/** The scanner passes over odd spaces and invisible marks too. */
const BLANK = '[^!-~]';
/** A definition's name is one of the two words before one of these, even if its macro is misspelt or missing. */
const AFTER_A_NAME = new RegExp(anyOf(':?:=', BLANK + anyOf(MACRO, 'SYNTAX', `OBJECT${BLANK}+IDENTIFIER`)), 'gi');
const WORDS_BEFORE = 2;
const IS_IN_WORD = Array.from({ length: 128 }, (_, code) => /[\w.-]/.test(String.fromCharCode(code)));

const isBlankOrOdd = (code: number): boolean => isBlank(code) || !isAscii(code);

function hashOf(text: string, from = 0, to = text.length): number {
  let hash = 0;
  for (let at = from; at < to; at++) hash = (Math.imul(hash, 31) + text.charCodeAt(at)) | 0;
  return hash;
}

/** Numbers, because the names themselves would keep the text in memory. */
function hashesOfNames(file: ModuleFile, content: Uint8Array | string, encoding: string | undefined): Int32Array {
  const given = typeof content === 'string' ? content : decode(content, encoding).text;
  const text = unwrap(file.name, given, false).source.text.replace(COMMENT, ' ');
  const hashes = new Set<number>();
  for (const { index } of text.matchAll(AFTER_A_NAME)) {
    for (let from = index, words = 0; words < WORDS_BEFORE; words++) {
      let to = from;
      while (to > 0 && isBlankOrOdd(text.charCodeAt(to - 1))) to--;
      from = to;
      while (from > 0 && IS_IN_WORD[text.charCodeAt(from - 1)]) from--;
      hashes.add(hashOf(text, from, to));
    }
  }
  return Int32Array.from(hashes);
}

interface KeptScan extends KeptValue {
  readonly hashes: Int32Array;
}

export class LikelyDefiners {
  private scanned: Promise<{ readonly module: string; readonly scans: readonly Int32Array[] }[]> | undefined;

  constructor(
    private readonly source: ModuleSource,
    private readonly encoding: string | undefined,
    private readonly note: Note,
    private readonly digests: Digests,
    private readonly aids: { readonly kept?: Kept | undefined; readonly sharedScans?: SharedScans | undefined },
  ) {}

  /** In the order of their names. Each file is read once, on first need. */
  async of(name: string, except: string): Promise<string[]> {
    if (!this.scanned && (await this.source.moduleNames()).every((module) => module === except)) return [];
    this.scanned ??= this.scanModules();
    const hash = hashOf(name);
    return (await this.scanned)
      .filter(({ module, scans }) => module !== except && scans.some((hashes) => hashes.includes(hash)))
      .map(({ module }) => module)
      .sort();
  }

  private async scanModules(): Promise<{ module: string; scans: Int32Array[] }[]> {
    const filesByModule = new Map<string, readonly ModuleFile[]>();
    for (const module of await this.source.moduleNames())
      filesByModule.set(module, await this.source.filesOf(module, undefined, this.note));
    // A file may hold many modules.
    const files = [...new Set([...filesByModule.values()].flat())];
    const scans = await scanAll(files, (file) => this.scanFile(file), this.aids.sharedScans);
    return [...filesByModule].map(([module, own]) => ({ module, scans: own.flatMap((file) => scans.get(file) ?? []) }));
  }

  private async scanFile(file: ModuleFile): Promise<Int32Array> {
    const { digests, encoding } = this;
    const { kept } = this.aids;
    if (!kept) return hashesOfNames(file, file.read(), encoding);
    const keyOf = (digest: string): string => `names ${digest} ${encoding} ${file.name}`;
    const known = (await kept.get(keyOf(digests.of(file)))) as KeptScan | undefined;
    if (known) return known.hashes;
    const content = file.read();
    const hashes = hashesOfNames(file, content, encoding);
    const scan: KeptScan = { hashes, size: hashes.byteLength + 200 };
    kept.set(keyOf(digests.ofContent(file, content)), scan);
    return hashes;
  }
}
