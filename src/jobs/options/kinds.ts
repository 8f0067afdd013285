/** The kinds of option, and how values from a command line, the environment, a query or a program are checked. */
import { Mib2yangError } from '../../translator/diagnostics/failure.js';
import { quote } from '../../translator/diagnostics/findings.js';

/** `Value` is what the code gets, and `Given` is what a program may pass to the library. */
export interface Option<Value, Given = Value> {
  readonly description: string;
  readonly fallback: Value;
  /** How help texts show the value. A switch has none. */
  readonly placeholder?: string;
  readonly repeatable?: boolean;
  readonly choices?: readonly string[];
  readonly range?: { readonly least: number; readonly most: number | undefined };
  /** Never set. It only carries the type, for `GivenOf`. */
  readonly given?: Given;
  /** Throws what was expected, as a string. */
  read(given: unknown): Value;
}

export type OptionTable = Readonly<Record<string, Option<unknown>>>;
export type ValuesOf<Table extends OptionTable> = { readonly [Name in keyof Table]: Table[Name]['fallback'] };
export type GivenOf<Table extends OptionTable> = { readonly [Name in keyof Table]?: NonNullable<Table[Name]['given']> };

/** A number of bytes, or a text such as `64MiB`. */
export type Size = number | string;

export interface Check {
  readonly expected: string;
  accepts(text: string): boolean;
}

const ANY_TEXT: Check = { expected: 'some text', accepts: (text) => text !== '' };

export function withFallback<Value, Given, Fallback>(
  option: Option<Value, Given>,
  fallback: Fallback,
): Option<NonNullable<Value> | Fallback, Given> {
  return { ...option, fallback, read: (given) => option.read(given) ?? fallback };
}

export function flag(description: string, fallback = false): Option<boolean> {
  const read = (given: unknown): boolean => {
    if (/^(?:true|1|yes|)$/i.test(String(given))) return true;
    if (/^(?:false|0|no)$/i.test(String(given))) return false;
    throw 'true or false';
  };
  return { description, fallback, read };
}

export function choice<const Value extends string>(
  description: string,
  choices: readonly [Value, ...Value[]],
): Option<Value> {
  const read = (given: unknown): Value => {
    const value = choices.find((candidate) => candidate === String(given).toLowerCase());
    if (!value) throw `one of ${choices.join(', ')}`;
    return value;
  };
  return { description, fallback: choices[0], placeholder: 'name', choices, read };
}

/** One of the keys of a table. Its first is the default. */
export function choiceOf<Value extends string>(
  description: string,
  table: Readonly<Record<Value, unknown>>,
): Option<Value> {
  const [first, ...others] = Object.keys(table).filter((key): key is Value => key in table);
  if (first === undefined) throw new Error(`no choices for "${description}"`);
  return choice(description, [first, ...others]);
}

/** A repeatable choice. */
export function several<Value extends string>(one: Option<Value>): Option<readonly Value[], Value | readonly Value[]> {
  const { given: _, ...option } = one;
  const words = list(one.description, 'name');
  return { ...option, fallback: [one.fallback], repeatable: true, read: (given) => words.read(given).map(one.read) };
}

function readText(given: unknown, check: Check): string {
  if (typeof given !== 'string' || !check.accepts(given)) throw check.expected;
  return given;
}

export function text(description: string, placeholder: string, check = ANY_TEXT): Option<string | undefined> {
  return { description, fallback: undefined, placeholder, read: (given) => readText(given, check) };
}

/** Repeatable. One value may hold several, divided by `separator`. */
export function list(
  description: string,
  placeholder: string,
  check = ANY_TEXT,
  separator = ',',
): Option<readonly string[], string | readonly string[]> {
  const read = (given: unknown): string[] =>
    [given]
      .flat()
      .flatMap((value) =>
        (typeof value === 'string' ? value.split(separator) : [value]).map((part) => readText(part, check)),
      );
  return { description, fallback: [], placeholder, repeatable: true, read };
}

export function count(description: string, fallback: number, least = 1, most?: number): Option<number> {
  const read = (given: unknown): number => {
    const value = /^\d+$/.test(String(given)) ? Number(given) : Number.NaN;
    if (!(value >= least && value <= (most ?? Number.MAX_SAFE_INTEGER)))
      throw `a whole number from ${least}${most === undefined ? ' up' : ` to ${most}`}`;
    return value;
  };
  return { description, fallback, placeholder: 'n', range: { least, most }, read };
}

export const MIB = 1024 * 1024;

export function size(description: string, fallback: number): Option<number, Size> {
  const read = (given: unknown): number => {
    const found = /^(\d+)\s*(?:([kmg])i?)?b?$/i.exec(String(given));
    if (!found || Number(found[1]) === 0) throw 'a number of bytes, such as 500000 or 64MiB';
    return Number(found[1]) * 1024 ** ' kmg'.indexOf(found[2]?.toLowerCase() ?? ' ');
  };
  return { description, fallback, placeholder: 'size', read };
}

export const flagName = (name: string): string => name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
const variableName = (name: string): string => `MIB2YANG_${flagName(name).replaceAll('-', '_').toUpperCase()}`;

/** The values of these may hold a password. */
const SECRET = new Set(['token', 'store', 'fetchUrl', 'fetchIndex']);

export function readValue(option: Option<unknown>, name: string, given: unknown, spelt: string): unknown {
  try {
    if (Array.isArray(given) && !option.repeatable) throw 'given once';
    return option.read(given);
  } catch (expected) {
    if (typeof expected !== 'string') throw expected;
    throw new Mib2yangError(
      'usage',
      `${spelt} must be ${expected}${SECRET.has(name) ? '' : `, not ${quote(String(given))}`}`,
    );
  }
}

/** Checks what is given, and fills in the rest from `defaults` or the table. `spell` gives a name as the user writes it. */
export function readOptions<Table extends OptionTable>(
  table: Table,
  given: object,
  defaults: object = {},
  spell = (name: string): string => name,
): ValuesOf<Table> {
  if (typeof given !== 'object' || given === null) throw new Mib2yangError('usage', 'the options must be an object');
  const values: Record<string, unknown> = {};
  for (const name in table) values[name] = Reflect.get(defaults, name) ?? table[name]?.fallback;
  for (const [name, value] of Object.entries(given)) {
    const option = Object.hasOwn(table, name) ? table[name] : undefined;
    if (!option)
      throw new Mib2yangError(
        'usage',
        `unknown option ${quote(name)}; the options are ${Object.keys(table).map(spell).join(', ')}`,
      );
    if (value !== undefined) values[name] = readValue(option, name, value, spell(name));
  }
  // The compiler cannot follow that each name has got the value of its own option.
  return values as ValuesOf<Table>;
}

/** The options that are set in the environment. An empty variable counts as unset. */
export function fromEnvironment<Table extends OptionTable>(
  table: Table,
  env: Readonly<Record<string, string | undefined>>,
  defaults: object = {},
): ValuesOf<Table> {
  const given = Object.fromEntries(Object.keys(table).map((name) => [name, env[variableName(name)] || undefined]));
  return readOptions(table, given, defaults, variableName);
}
