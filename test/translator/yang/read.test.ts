import fc from 'fast-check';
import { expect, test } from 'vitest';
import { moduleStartOf } from '../../../src/translator/yang/language.ts';
import { printYang } from '../../../src/translator/yang/print-yang.ts';
import { printYin } from '../../../src/translator/yang/print-yin.ts';
import { dedent } from '../../../src/translator/yang/prose.ts';
import { readStatements } from '../../../src/translator/yang/read.ts';
import { isProse, statement } from '../../../src/translator/yang/statement.ts';

const LIMITS = { maxNesting: 8 };
const RUNS = { seed: Number(process.env.FUZZ_SEED ?? 7950), numRuns: Number(process.env.FUZZ_RUNS ?? 100) };
const yin = (body) => `<module name="a" xmlns="urn:ietf:params:xml:ns:yang:yin:1">${body}</module>`;
const plain = ({ keyword, argument, children }) => [keyword, argument, children.map(plain)];
/** A printer takes the shared indentation off prose, once. */
const asPrinted = ({ keyword, argument, children }) => [
  keyword,
  isProse(keyword) ? dedent(argument) : argument,
  children.map(asPrinted),
];

const text = fc.string({ unit: fc.constantFrom(...'ab "\'\\\n\t{};+<>&é/*', '&amp;', '//', ']]>', '\\n') });
const { tree } = fc.letrec((tie) => ({
  tree: fc.oneof(
    { maxDepth: 4 },
    fc
      .tuple(fc.constantFrom('description', 'units', 'pattern', 'enum', 'x:defval'), text)
      .map((parts) => statement(...parts)),
    fc
      .tuple(
        fc.constantFrom('container', 'leaf'),
        fc.stringMatching(/^[a-z][\w.-]*$/),
        fc.array(tie('tree'), { maxLength: 4 }),
      )
      .map((parts) => statement(...parts)),
  ),
}));

test.each([
  ['YANG', printYang],
  ['YIN', printYin],
])('what the printer of %s writes is read as the same tree', (_, print) => {
  const isReadBack = (children) => {
    const root = statement('module', 'a', children);
    const module = { name: 'a', root, namespaces: new Map([['x', 'urn:x']]), extensionArguments: { defval: 'value' } };
    expect(readStatements(print(module, 2).toString(), LIMITS).statements.map(plain)).toEqual([asPrinted(root)]);
  };
  fc.assert(fc.property(fc.array(tree), isReadBack), RUNS);
});

test.each(['YANG', 'SMIng', 'YIN'])('any text gives statements or a fault within it, as %s', (language) => {
  const unit = fc.constantFrom(
    ...'a "\'\\\n{};+(),',
    '/*',
    '*/',
    '//',
    '<a>',
    '</a>',
    '<b c="d"/>',
    '<',
    '<!--',
    '&#x110000;',
  );
  const returns = (given) => (readStatements(given, LIMITS, language).fault?.at ?? 0) <= given.length;
  fc.assert(fc.property(fc.string({ unit }), returns), RUNS);
});

test('strings are joined, comments dropped, and each statement has its place', () => {
  const given = `module a { // one\n  units "a\\d" + /* two */ 'b\\n'+"c"; input { must x//three\n; } }`;
  const [units, input] = readStatements(given, LIMITS).statements[0].children;
  expect(units).toMatchObject({ argument: 'a\\db\\nc', at: given.indexOf('units') });
  expect(plain(input)).toEqual(['input', '', [['must', 'x', []]]]);
  const [leaf] = readStatements(yin('<!-- <a> --><leaf name="b"/>'), LIMITS).statements[0].children;
  expect(leaf.at).toBe(yin('<!-- <a> --><leaf').indexOf('<leaf'));
});

test.each([
  ['module a { leaf b c; }', 'syntax', 'c;'],
  ['module a { leaf b }', 'syntax', '}'],
  ['module a { units "b; }', 'string-unclosed', '"b'],
  ['module a { leaf b {', 'module-truncated', 'leaf'],
  ['module a { /* b', 'module-truncated', '/*'],
  [`module a { ${'b c { '.repeat(7)}d e {x`, 'limit-exceeded', '{x'],
  ['module a { import B (c; };', 'syntax', '; }'],
  [yin('<leaf name="b"></list>'), 'syntax', '</list'],
  [yin(`${'<a>'.repeat(7)}<b>`), 'limit-exceeded', '<b>'],
  [`<!DOCTYPE module [<!ENTITY e "x">]>${yin('<units name="&e;"/>')}`, 'syntax', '<!DOCTYPE'],
])('%s is refused as %s', (given, code, place) => {
  expect(readStatements(given, LIMITS).fault).toMatchObject({ code, at: given.indexOf(place) });
});

test('distinct shapes count towards the limit', () => {
  const { fault } = readStatements('module a { b c; d "e"; }', { ...LIMITS, maxShapes: 2 });
  expect(fault.code).toBe('limit-exceeded');
});

test.each([
  ['/* c */ module "a" { namespace "urn:a";', 'YANG'],
  ['module a { organization "b"; namespace "urn:a";', 'YANG'],
  ['// c\nmodule a { import B (c);', 'SMIng'],
  ['module a { organization "b";', 'SMIng'],
  [`<?xml version="1.0"?><!-- c -->${yin('')}`, 'YIN'],
  ['module DEFINITIONS ::= BEGIN', undefined],
  ['<html>module a {', undefined],
])('%s is told as %s', (given, language) => {
  expect(moduleStartOf(given)?.language).toBe(language);
});
