import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { bits, enumeration } from '../../src/modules/built-in/outlines/forms.ts';
import { DEVICE_OUTLINES, OUTLINES, PARTIAL_OUTLINES } from '../../src/modules/built-in/outlines/index.ts';
import { withCurrentInterfaceTypes } from '../../src/modules/built-in/outlines/interface-types.ts';
import { STANDARD_HOME } from '../../src/translator/model/standard-names.ts';
import { isConformance } from '../../src/translator/smi/ast.ts';
import { parseFile } from '../../src/translator/smi/parse.ts';
import { CORPUS, standardFolder } from '../support/corpus.ts';
import { convention, mib, notification, object, run, table } from '../support/mibs.ts';
import { filesOf, yanglint } from '../support/programs.ts';
import { readYang } from '../support/yang.ts';

const PARTIAL_NAMES = [...PARTIAL_OUTLINES.keys()];
const DEVICE_NAMES = [...DEVICE_OUTLINES.keys()];
const IMPORTED_NAMES = [...DEVICE_NAMES, ...PARTIAL_NAMES];

const parse = (text) => parseFile('module', text, { maxNesting: 64 }).modules[0];
const textOf = (name) => (PARTIAL_OUTLINES.get(name) ?? DEVICE_OUTLINES.get(name))();
const importsOf = ({ imports }) =>
  imports.flatMap(({ module, symbols }) => symbols.map(({ text }) => `${module.text}::${text}`));

function moreWantedFolder(skip) {
  if (!process.env.MORE_WANTED_MIBS) skip('set MORE_WANTED_MIBS to a folder with imports.tsv and modules/');
  return process.env.MORE_WANTED_MIBS;
}

const realFolders = (skip) => [standardFolder(skip), join(moreWantedFolder(skip), 'modules')];

function realModule(name, skip) {
  const folder = [...realFolders(skip), process.env.PIBS].find((one) => one && existsSync(join(one, name)));
  if (!folder) skip(`the corpus has no ${name}`);
  return readFileSync(join(folder, name));
}

function wantedFile(name, skip) {
  if (!process.env.WANTED_MIBS) skip(`set WANTED_MIBS to a folder with ${name}`);
  return readFileSync(join(process.env.WANTED_MIBS, name), 'utf8');
}

test('labels are numbered on from the last number given', () => {
  expect(enumeration('up down lost(7) gone')).toBe('INTEGER { up(1), down(2), lost(7), gone(8) }');
  expect(enumeration('none(0) some')).toBe('INTEGER { none(0), some(1) }');
  expect(bits('red green')).toBe('BITS { red(0), green(1) }');
});

test.for([...OUTLINES.keys(), ...DEVICE_NAMES])(
  'the outline of %s gives the YANG of the real module',
  CORPUS,
  async (name, { skip }) => {
    const real = realModule(name, skip);
    const yangOf = async (source) => {
      const { yang } = await run(source);
      const facts = yang.children.filter(
        ({ keyword }) => !['organization', 'contact', 'description'].includes(keyword),
      );
      for (const node of yang.walk()) node.children = node.children.filter(({ keyword }) => keyword !== 'reference');
      return facts.map(({ brief }) => brief).sort();
    };
    expect(await yangOf({ module: name })).toEqual(await yangOf(real));
  },
);

const NOT_FACTS = new Set(['at', 'end', 'description', 'reference', 'organization', 'contactInfo', 'revisions']);

/** A definition without its prose and its place. A SEQUENCE is left empty, since the columns have its facts. */
function factsOf(definition) {
  const facts = JSON.stringify(definition, (key, value) => {
    if (NOT_FACTS.has(key)) return undefined;
    if (value?.kind === 'sequence') return value.kind;
    return typeof value === 'bigint' ? String(value) : value;
  });
  // LAST-UPDATED and REVISION each give a revision in YANG (RFC 6643 section 4), so they count alike.
  const dates = [definition.lastUpdated, ...(definition.revisions ?? []).map(({ date }) => date)];
  const days = dates.filter(Boolean).map(({ text }) => text.slice(-11, -5));
  return { ...JSON.parse(facts), days: new Set(days) };
}

test.for(DEVICE_NAMES)('the outline of %s has every definition of the real module', CORPUS, (name, { skip }) => {
  const [outline, real] = [textOf(name), realModule(name, skip)].map(parse);
  const byName = ({ definitions }) => Object.fromEntries(definitions.map((one) => [one.name, factsOf(one)]));
  expect(byName(outline)).toEqual(byName(real));
  expect(importsOf(real)).toEqual(expect.arrayContaining(importsOf(outline)));
});

describe('partial outlines', () => {
  /** Definitions that use this one in every way that it can be used, at and below the arc. */
  function usesOf({ name, kind, syntax, index, augments }, arc) {
    const writable = { access: 'read-write' };
    const setting = [`use${arc}Setting`, 'Integer32', writable];
    if (isConformance(kind) || kind === 'NOTIFICATION-TYPE') return [];
    if (syntax?.kind === 'sequence' || syntax?.kind === 'sequenceOf') return [];
    if (kind === 'TEXTUAL-CONVENTION' || kind === 'type')
      return [
        convention(`Use${arc}`, name),
        object(`use${arc}Scalar`, name, `acme 1 ${arc}`, writable),
        table(`use${arc}`, `acme 2 ${arc}`, `INDEX { use${arc}Key }`, [[`use${arc}Key`, name], setting]),
      ];
    const child = object(`use${arc}Child`, 'Integer32', `${name} ${arc}`, writable);
    if (kind !== 'OBJECT-TYPE') return [child];
    if (index || augments) return [child, table(`use${arc}`, `acme 2 ${arc}`, `AUGMENTS { ${name} }`, [setting])];
    return [
      table(`use${arc}`, `acme 2 ${arc}`, `INDEX { ${name} }`, [setting]),
      notification(`use${arc}Event`, name, `acme 0 ${arc}`),
    ];
  }

  function importerOf(name) {
    const { definitions } = parse(textOf(name));
    const body = definitions.flatMap((definition, position) => usesOf(definition, 1000 + position));
    const imports = `${definitions.map((definition) => definition.name).join(', ')} FROM ${name}`;
    return mib(body.join(''), { name: `USES-${name}`, imports });
  }

  test('translate, with nothing else supplied, to YANG that loads', async (context) => {
    const result = await run(PARTIAL_NAMES.map(textOf));
    expect(result.diagnostics).toEqual([]);
    expect(result.modules.map(({ name }) => name)).toEqual(expect.arrayContaining(PARTIAL_NAMES));
    expect(yanglint(context, filesOf(result)).errors).toBe('');
  });

  test('say that they are partial', () => {
    for (const name of PARTIAL_NAMES) {
      expect(textOf(name).split('\n')[1]).toMatch(/^-- A partial outline of /);
      const identity = parse(textOf(name)).definitions.find(({ kind }) => kind === 'MODULE-IDENTITY');
      if (identity) expect(identity.description.text).toMatch(/^A partial outline of /);
    }
  });

  test('define the well-known symbols of their modules', () => {
    const symbols = [...STANDARD_HOME].filter(([, module]) => IMPORTED_NAMES.includes(module));
    expect(symbols).toContainEqual(['PortList', 'Q-BRIDGE-MIB']);
    for (const [symbol, module] of symbols)
      expect(parse(textOf(module)).definitions.map(({ name }) => name)).toContain(symbol);
  });

  test('have every symbol on the lists of the most imported', CORPUS, ({ skip }) => {
    const lists = [wantedFile('imports.tsv', skip), readFileSync(join(moreWantedFolder(skip), 'imports.tsv'), 'utf8')];
    const wanted = lists.flatMap((list) => list.trim().split('\n'));
    const symbols = IMPORTED_NAMES.flatMap((name) => {
      const { definitions, imports } = parse(textOf(name));
      // Vendors also import a symbol from a module that itself only imports it.
      const imported = imports.flatMap((from) => from.symbols.map(({ text }) => text));
      return [...definitions.map((definition) => definition.name), ...imported].map((symbol) => `${name}\t${symbol}`);
    });
    expect(wanted.filter((line) => !symbols.includes(line.replace(/\t\d+$/, '')))).toEqual([]);
  });

  test.for(PARTIAL_NAMES)('%s states only facts of the real module', CORPUS, (name, { skip }) => {
    const real = parse(realModule(name, skip));
    const outline = parse(textOf(name));
    const originals = new Map(real.definitions.map((definition) => [definition.name, definition]));
    for (const definition of outline.definitions) {
      expect([...originals.keys()]).toContain(definition.name);
      expect(factsOf(definition)).toEqual(factsOf(originals.get(definition.name)));
    }
    expect(importsOf(real)).toEqual(expect.arrayContaining(importsOf(outline)));
  });

  /** For each importer, its file's name and its YANG with the outlines and with the real modules. */
  async function translateImporters(profile, path) {
    const importers = IMPORTED_NAMES.map(importerOf);
    const yangOf = async (sources, options) => {
      const { modules, diagnostics } = await run(sources, { profile, withImports: false, ...options });
      expect(diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
      return filesOf({ modules: modules.filter(({ name }) => name.startsWith('USES-')) });
    };
    const withOutlines = await yangOf([...importers, ...PARTIAL_NAMES.map(textOf)]);
    const withReal = await yangOf(importers, { path });
    expect(Object.keys(withOutlines)).toHaveLength(importers.length);
    return Object.entries(withOutlines).map(([file, yang]) => [file, yang, withReal[file]]);
  }

  test('give an importer the same YANG as the real modules do', CORPUS, async ({ skip }) => {
    // An object that only notifications carry is defined anew in each, with its description (RFC 6643 section 9.1).
    const masked = (yang) => yang.replace(/(?<=max-access "accessible-for-notify";\s+description)\s+"[^"]*"/g, '');
    for (const [file, withOutline, withReal] of await translateImporters('rfc6643', realFolders(skip)))
      expect(masked(withOutline), file).toBe(masked(withReal));
  });

  // This profile copies an object's description and reference into each notification that carries the object.
  test('give an importer the same legacy YANG, apart from prose', CORPUS, async ({ skip }) => {
    const withoutProse = (text) => {
      const yang = readYang(text);
      for (const node of yang.walk()) node.children = node.children.filter(({ keyword }) => keyword !== 'reference');
      return yang.brief;
    };
    for (const [file, withOutline, withReal] of await translateImporters('legacy', realFolders(skip)))
      expect(withoutProse(withOutline), file).toBe(withoutProse(withReal));
  });
});

describe('the update of IANAifType-MIB', () => {
  const old = readFileSync(new URL('../../node_modules/net-snmp/lib/mibs/IANAifType-MIB.mib', import.meta.url), 'utf8');
  const labelsOf = (yang, type) =>
    yang.find(`typedef ${type}`, 'type').children.map((label) => `${label.argument}(${label.value('value')})`);

  test('adds the later labels and a revision, and keeps the rest', async () => {
    const before = await run(old);
    const { yang, diagnostics } = await run(withCurrentInterfaceTypes(old));
    expect(diagnostics).toEqual([]);
    expect(yang.names('revision')).toEqual(['2019-02-14', ...before.yang.names('revision')]);
    expect(labelsOf(yang, 'IANAifType')).toEqual(
      expect.arrayContaining([...labelsOf(before.yang, 'IANAifType'), 'gfast(279)']),
    );
    expect(labelsOf(yang, 'IANAtunnelType').slice(-2)).toEqual(['dsLite(17)', 'aplusp(18)']);
  });

  test('has the labels of the real revision', CORPUS, async ({ skip }) => {
    const real = await run(wantedFile('IANAifType-MIB', skip));
    const { yang } = await run(withCurrentInterfaceTypes(old));
    expect(yang.value('revision')).toBe(real.yang.value('revision'));
    for (const type of ['IANAifType', 'IANAtunnelType'])
      expect(labelsOf(yang, type)).toEqual(labelsOf(real.yang, type));
  });

  test('refuses a text that it does not know', () => {
    expect(() => withCurrentInterfaceTypes(withCurrentInterfaceTypes(old))).toThrow(/LAST-UPDATED/);
    expect(() => withCurrentInterfaceTypes(old.replace('ipHttps(15)', 'ipHttps(15), next(16)'))).toThrow(/ipHttps/);
  });
});
