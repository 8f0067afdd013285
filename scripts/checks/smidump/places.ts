// Reads an output as its values, each under a text that says where it stands.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

export type Places = Map<string, string>;

interface XmlElement {
  readonly tag: string;
  readonly attributes: Record<string, string>;
  readonly text: string;
  readonly children: readonly XmlElement[];
}

const READER = fileURLToPath(new URL('read.py', import.meta.url));

/** By Python's `ast.literal_eval` or its XML parser. A file that these refuse gives null. */
export function parseFiles(files: readonly string[]): unknown[] {
  const { stdout, stderr, status, error } = spawnSync('python3', [READER], {
    input: files.join('\n'),
    encoding: 'utf8',
    maxBuffer: 2 ** 30,
  });
  if (status !== 0) throw new Error(`python3 failed: ${error?.message ?? stderr}`);
  return stdout.split('\n', files.length).map((line) => JSON.parse(line));
}

function addPython(places: Places, place: string, value: unknown): Places {
  if (typeof value === 'object' && value !== null)
    for (const [key, inner] of Object.entries(value)) addPython(places, `${place}/${key}`, inner);
  else places.set(place, `${value}`);
  return places;
}

/** A definition is known by its name, and any other element by its rank among those with its tag. */
function addXml(places: Places, place: string, { attributes, text, children }: XmlElement): Places {
  for (const [name, value] of Object.entries(attributes)) places.set(`${place}/@${name}`, value);
  if (text.trim()) places.set(place, text);
  const counts = new Map<string, number>();
  for (const child of children) {
    const { name, oid, basetype } = child.attributes;
    const step = name && (oid || basetype) ? `${child.tag}[${name}]` : child.tag;
    const rank = counts.get(step) ?? 0;
    counts.set(step, rank + 1);
    addXml(places, `${place}/${step}${rank > 0 ? `[${rank}]` : ''}`, child);
  }
  return places;
}

/** A node is known by its OID and name. Its value is the rest of its line: status, access, type, and index or objects. */
function treePlaces(text: string): Places {
  const places: Places = new Map();
  const oids: string[] = [];
  for (const [, margin = '', mark = '+', facts = '', name = '', number, list = ''] of text.matchAll(
    /^([ |]*)([+xo])?--(.* )?([^ (]*)\(([^)]*)\)(.*)$/gm,
  )) {
    const depth = Math.ceil(margin.length / 3);
    oids[depth] = depth === 0 ? `${number}` : `${oids[depth - 1]}.${number}`;
    // The first line has no mark of status.
    places.set(`/${oids[depth]} ${name}`, `${depth === 0 ? '' : mark} ${facts.trim().replace(/ +/g, ' ')}${list}`);
  }
  return places;
}

/** For each file its places, or undefined if it cannot be parsed. */
export function placesOf(format: string, files: readonly string[]): (Places | undefined)[] {
  if (format === 'oid-tree') return files.map((file) => treePlaces(readFileSync(file, 'utf8')));
  return parseFiles(files).map((value) => {
    if (value === null) return undefined;
    return format === 'xml' ? addXml(new Map(), '', value as XmlElement) : addPython(new Map(), '', value);
  });
}
