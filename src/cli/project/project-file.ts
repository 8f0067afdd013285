/** Reads the text of mib2yang.yaml for one command, and checks all of it. */
import { isAbsolute, join } from 'node:path';
import type { Node, YAMLMap } from 'yaml';
import { flagName, type Option, type OptionTable, readValue } from '../../jobs/options/kinds.js';
import { statIfThere } from '../../modules/files/files.js';
import { Mib2yangError, messageOf } from '../../translator/diagnostics/failure.js';
import { quote } from '../../translator/diagnostics/findings.js';
import { nearest } from '../../translator/diagnostics/nearest.js';
import { namesModule } from '../inputs.js';
import type { Project } from '../options.js';
import { REFUSED_KEYS, type Sections } from './keys.js';

interface Setting {
  readonly key: string;
  readonly value: unknown;
  /** The file and the line. */
  readonly place: string;
  /** Of a key that has further keys under it. */
  readonly settings: readonly Setting[] | undefined;
}

const fault = (place: string, message: string): Mib2yangError => new Mib2yangError('usage', `${place}: ${message}`);

async function settingsIn(text: string, file: string): Promise<Setting[]> {
  const { isMap, isScalar, LineCounter, parseDocument, visit } = await import('yaml');
  const lineCounter = new LineCounter();
  // With this schema every value is text, as on a command line: the folder 2024 is no number.
  const document = parseDocument(text, { schema: 'failsafe', lineCounter, prettyErrors: false });
  const placeOf = (offset = 0): string => `${file}:${lineCounter.linePos(offset).line}`;
  visit(document, {
    Alias(_, alias) {
      if (!alias.resolve(document)) throw fault(placeOf(alias.range?.[0]), 'put a value that starts with * in quotes');
    },
  });
  const [error] = document.errors;
  if (error) throw fault(placeOf(error.pos[0]), `this is not valid YAML: ${error.message}`);
  const settingsOf = ({ items }: YAMLMap<Node, Node | null>): Setting[] =>
    items.map(({ key, value }) => ({
      key: String(key),
      value: value?.toJS(document) ?? '',
      place: placeOf(key.range?.[0]),
      settings: isMap<Node, Node | null>(value) ? settingsOf(value) : undefined,
    }));
  const { contents } = document;
  if (isMap<Node, Node | null>(contents)) return settingsOf(contents);
  if (contents === null || (isScalar(contents) && contents.value === '')) return [];
  throw fault(placeOf(contents.range[0]), 'expected keys with their values, such as inputs: [mibs]');
}

function unknownKey({ key, place }: Setting, keys: readonly string[], sections: Sections): Mib2yangError {
  if (Object.hasOwn(REFUSED_KEYS, key) || key === 'serve' || key === 'modules') {
    const instead = Object.hasOwn(REFUSED_KEYS, key) ? `--${flagName(key)}` : 'flags';
    return fault(place, `${key} cannot be set in a file that a pull request can edit; use ${instead} instead`);
  }
  const owners = [...sections].filter(([, table]) => Object.hasOwn(table, key)).map(([name]) => name);
  if (owners.length > 0) return fault(place, `${key} is an option of ${owners.join(', ')} only; move it there`);
  const near = nearest(key, keys, Math.max(2, key.length / 3));
  return fault(
    place,
    `unknown key ${quote(key)}; ${near ? `did you mean ${near}?` : `the keys are ${keys.join(', ')}`}`,
  );
}

function checkedValue({ key, value, place }: Setting, option: Option<unknown>): unknown {
  if (value === '') throw fault(place, `${key} needs a value`);
  if ([value].flat().some((item) => typeof item !== 'string'))
    throw fault(place, `${key} takes no keys under it; put a value that has a colon in quotes`);
  return readValue(option, key, value, `${place}: ${key}`);
}

/** A key at the top must suit the command that runs. If that lacks the key, it must suit another. */
function checkAtTop(setting: Setting, own: OptionTable, sections: Sections): void {
  const tables = Object.hasOwn(own, setting.key) ? [own] : [...sections.values()];
  const options = tables.flatMap((table) => (Object.hasOwn(table, setting.key) && table[setting.key]) || []);
  if (options.length === 0) {
    const keys = [...sections].flatMap(([name, table]) => [name, ...Object.keys(table)]);
    throw unknownKey(setting, [...new Set(keys)], sections);
  }
  const faults = options.flatMap((option) => {
    try {
      checkedValue(setting, option);
      return [];
    } catch (error) {
      return messageOf(error);
    }
  });
  if (faults.length === options.length) throw new Mib2yangError('usage', faults[0] ?? '');
}

function checkSection(section: Setting, table: OptionTable, sections: Sections): void {
  if (!section.settings && section.value !== '')
    throw fault(section.place, `${section.key} needs options under it, such as ${section.key}: { isolated: true }`);
  for (const setting of section.settings ?? []) {
    const option = Object.hasOwn(table, setting.key) ? table[setting.key] : undefined;
    if (!option) throw unknownKey(setting, Object.keys(table), sections);
    checkedValue(setting, option);
  }
}

/** Paths start at the file's folder. */
function fromFolder(folder: string, key: string, { placeholder = '' }: Option<unknown>, value: unknown): unknown {
  if (!['file', 'dir', 'input'].includes(placeholder)) return value;
  const mayBeModule = placeholder === 'input' || key === 'preload';
  const pathOf = (word: string): string => {
    const path = isAbsolute(word) || word === '-' ? word : join(folder, word);
    return mayBeModule && namesModule(word) && !statIfThere(path) ? word : path;
  };
  return Array.isArray(value) ? value.map(pathOf) : pathOf(String(value));
}

export async function readProject(
  { file, folder, text }: { file: string; folder: string; text: string },
  command: string,
  sections: Sections,
): Promise<Project> {
  const own = sections.get(command) ?? {};
  const all = await settingsIn(text, file);
  const inSection = all.find(({ key }) => key === command)?.settings ?? [];
  const isOverruled = ({ key }: Setting): boolean => inSection.some((other) => other.key === key);
  for (const setting of all) {
    const table = sections.get(setting.key);
    if (table) checkSection(setting, table, sections);
    else checkAtTop(setting, isOverruled(setting) ? {} : own, sections);
  }
  const values: Record<string, unknown> = { isolated: true };
  for (const setting of [...all.filter((atTop) => !isOverruled(atTop)), ...inSection]) {
    const option = own[setting.key];
    if (option) values[setting.key] = fromFolder(folder, setting.key, option, checkedValue(setting, option));
  }
  const inputs = Array.isArray(values.inputs) ? values.inputs : [];
  return { file, values, inputs, sectionKeys: inSection.map(({ key }) => key) };
}
