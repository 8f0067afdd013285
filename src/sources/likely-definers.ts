/** Says which modules of a source may define a name, without parsing them. It names too many, and the parser decides. */
import { decode } from '../smi/text/decode.js';
import { anyOf, MACRO } from '../smi/text/patterns.js';
import { unwrap } from '../smi/text/unwrap.js';
import type { Digests } from './digests.js';
import type { Kept, KeptValue } from './kept.js';
import type { ModuleFile, ModuleSource, Note } from './module-source.js';

/** Dashes that a quote follows may stand in a string, with code after it. */
const COMMENT = /--[^\n"]*?(?:--|$)/gm;
/** A definition's name is one of the two words before one of these, even if its macro is misspelt or missing. */
const AFTER_A_NAME = new RegExp(
  anyOf(':?:=', String.raw`\s${MACRO}`, String.raw`\sSYNTAX`, String.raw`\sOBJECT\s+IDENTIFIER`),
  'gi',
);
const WORDS_BEFORE = 2;
const IS_IN_WORD = Array.from({ length: 128 }, (_, code) => /[\w.-]/.test(String.fromCharCode(code)));
const SPACE = 32;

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
      while (to > 0 && text.charCodeAt(to - 1) <= SPACE) to--;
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
  private readonly scanned = new Map<string, readonly Int32Array[]>();
  /** A file may hold many modules. */
  private readonly byFile = new Map<ModuleFile, Int32Array>();

  constructor(
    private readonly source: ModuleSource,
    private readonly encoding: string | undefined,
    private readonly note: Note,
    private readonly keeping: { readonly kept: Kept; readonly digests: Digests } | undefined,
  ) {}

  /** In the order of their names. Each file is read once, on first need. */
  async of(name: string, except: string): Promise<string[]> {
    const hash = hashOf(name);
    const modules: string[] = [];
    for (const module of await this.source.moduleNames()) {
      if (module === except) continue;
      const scans = this.scanned.get(module) ?? (await this.scan(module));
      if (scans.some((hashes) => hashes.includes(hash))) modules.push(module);
    }
    return modules.sort();
  }

  private async scan(module: string): Promise<Int32Array[]> {
    const files = await this.source.filesOf(module, undefined, this.note);
    const scans: Int32Array[] = [];
    for (const file of files) {
      const hashes = this.byFile.get(file) ?? (await this.scanFile(file));
      this.byFile.set(file, hashes);
      scans.push(hashes);
    }
    this.scanned.set(module, scans);
    return scans;
  }

  private async scanFile(file: ModuleFile): Promise<Int32Array> {
    const { keeping, encoding } = this;
    if (!keeping) return hashesOfNames(file, file.read(), encoding);
    const keyOf = (digest: string): string => `names ${digest} ${encoding} ${file.name}`;
    const known = (await keeping.kept.get(keyOf(keeping.digests.of(file)))) as KeptScan | undefined;
    if (known) return known.hashes;
    const content = file.read();
    const hashes = hashesOfNames(file, content, encoding);
    const scan: KeptScan = { hashes, size: hashes.byteLength + 200 };
    keeping.kept.set(keyOf(keeping.digests.ofContent(file, content)), scan);
    return hashes;
  }
}
