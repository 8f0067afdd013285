/** libsmi's configuration file, which is read only when `-c` names it. */
import { delimiter } from 'node:path';
import type { Command } from 'commander';
import { text, withFallback } from '../jobs/options/kinds.js';
import { CATALOG_SETTINGS, READING_OPTIONS } from '../jobs/options/table.js';
import { readWhole, statIfThere } from '../modules/files/files.js';
import { parseModuleReference } from '../modules/module-source.js';
import { smilintNames } from '../translator/diagnostics/codes/smilint-names.js';
import { CODES, type Code, isCode } from '../translator/diagnostics/codes.js';
import { errorCode, Mib2yangError } from '../translator/diagnostics/failure.js';
import { quote } from '../translator/diagnostics/findings.js';
import { decode } from '../translator/smi/text/decode.js';
import { valuesOf } from './options.js';
import { write } from './output/terminal.js';
import { inert } from './reporters/text.js';
import { PRELOAD } from './setup.js';

export const CONFIG_OPTION = {
  config: text("read path, load, level and hide from this file of libsmi's, such as smi.conf", 'file'),
};

interface Config {
  path: string[];
  readonly load: string[];
  level: number | undefined;
  readonly hide: string[];
}

const LINE = /^(?:([^\s:]+):\s+)?(\S+)\s*(.*)$/;

/** A separator at the start adds to the end of the path, and one at the end to its start. Without one, it replaces. */
function changedPath(path: readonly string[], value: string): string[] {
  const folders = value.split(delimiter).filter(Boolean);
  if (value.startsWith(delimiter)) return [...path, ...folders];
  return value.endsWith(delimiter) ? [...folders, ...path] : folders;
}

function obey(config: Config, keyword: string, value: string, place: string): void {
  const refuse = (why: string): never => {
    throw new Mib2yangError('usage', `${place}: ${why}`);
  };
  if (keyword === 'cache') {
    write('stderr', `${inert(place)}: warning: cache is ignored; --fetch downloads imports\n`);
    return;
  }
  if (!['path', 'load', 'level', 'hide'].includes(keyword))
    refuse(`expected path, load, level or hide, found ${quote(keyword)}`);
  if (value === '') refuse(`${keyword} needs a value`);
  if (keyword === 'path') config.path = changedPath(config.path, value);
  if (keyword === 'hide') config.hide.push(value);
  if (keyword === 'level')
    config.level = /^\d$/.test(value) ? Number(value) : refuse(`expected a level from 0 to 9, found ${quote(value)}`);
  if (keyword === 'load')
    config.load.push(statIfThere(value) || parseModuleReference(value) ? value : refuse(`${value}: no such file`));
}

function textOf(file: string): string {
  try {
    return decode(readWhole(file)).text;
  } catch (error) {
    throw new Mib2yangError('usage', `--config: ${file} cannot be read (${errorCode(error) ?? 'not a file'})`);
  }
}

function readConfig(file: string, program: string): Config {
  const config: Config = { path: [], load: [], level: undefined, hide: [] };
  for (const [index, line] of textOf(file)
    .split(/\r\n?|\n/)
    .entries()) {
    const [, prefix, keyword, value = ''] = LINE.exec(line.replace(/(?:^|\s)#.*/, '').trim()) ?? [];
    if (keyword && (prefix === undefined || prefix === program || prefix === 'mib2yang'))
      obey(config, keyword, value, `${file}:${index + 1}`);
  }
  return config;
}

/** A line names the start of our codes, or of smilint's names for them. */
const hiddenBy = (starts: readonly string[]): Code[] =>
  Object.keys(CODES)
    .filter(isCode)
    .filter((code) => CODES[code].severity !== 'error')
    .filter((code) => [code, ...smilintNames(code)].some((name) => starts.some((start) => name.startsWith(start))));

/**
 * Adds the file's settings to the command's flags, which win, as variables do. `program` is the one of libsmi's that
 * the command stands in for. It returns the codes to leave out.
 */
export function applyConfig(command: Command, program: 'smidump' | 'smilint'): Code[] {
  const { config: file } = valuesOf(command, CONFIG_OPTION);
  if (file === undefined) return [];
  const config = readConfig(file, program);
  const level = withFallback(READING_OPTIONS.level, undefined);
  const given = valuesOf(command, { path: CATALOG_SETTINGS.path, level, ...PRELOAD });
  // Such a file lists every place where a system may keep modules.
  command.setOptionValue('path', [...given.path, ...config.path.filter((folder) => statIfThere(folder))]);
  command.setOptionValue('preload', [...given.preload, ...config.load]);
  command.setOptionValue('level', given.level ?? config.level);
  return hiddenBy(config.hide);
}
