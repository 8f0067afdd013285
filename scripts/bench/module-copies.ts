// Makes a large collection from a small one: each copy has other module names, and other OIDs under enterprises.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const HEADER = /(?<=^[ \t]*)[A-Za-z][\w-]*(?=\s+DEFINITIONS\s*::=)/gm;
const MODULE_NAME = /(?<![\w-])[A-Za-z][\w-]*(?=\s+DEFINITIONS\b)|(?<=\bFROM\s+)[\w-]+/g;
const ENTERPRISE_NUMBER = /(?<=::=\s*\{\s*enterprises\s+)\d+/g;

/** Writes `count` files into `to`. The first copy is the same as `from`. */
export function copyModules(from: string, to: string, count: number): void {
  mkdirSync(to, { recursive: true });
  const files = readdirSync(from).map((name) => ({ name, text: readFileSync(join(from, name), 'latin1') }));
  const own = new Set(files.flatMap(({ text }) => text.match(HEADER) ?? []));
  for (let written = 0, copy = 0; written < count; copy++) {
    const renamed = (name: string): string => (copy === 0 ? name : `COPY${copy}-${name}`);
    // A module whose header cannot be found would keep its name, and clash with itself.
    const copied = files.filter(({ text }) => copy === 0 || text.match(HEADER)?.length === 1);
    for (const { name, text } of copied.slice(0, count - written)) {
      const changed = text
        .replace(MODULE_NAME, (module) => (own.has(module) ? renamed(module) : module))
        .replace(ENTERPRISE_NUMBER, (number) => `${Number(number) + copy * 100_000}`);
      writeFileSync(join(to, renamed(name)), changed, 'latin1');
      written++;
    }
  }
}
