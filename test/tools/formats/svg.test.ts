import { expect, test } from 'vitest';
import { create } from 'xmlbuilder2';
import { textElement } from '../../../src/tools/formats/svg/markup.ts';
import { printSvg } from '../../../src/tools/formats/svg/print.ts';
import { service } from '../../support/http.ts';
import { mib, object, run, table } from '../../support/mibs.ts';
import { modelsOf } from '../../support/models.ts';
import { command } from '../../support/processes.ts';
import { SAMPLE } from '../../support/sample.ts';

const svgOf = async (source) => (await run(source, { format: 'svg', withImports: false })).text;
const childrenOf = (parent, name) => [...parent.children].filter(({ localName }) => localName === name);
const numbersIn = (text) => text.match(/-?[\d.]+/g).map(Number);

/** The boxes and arrows of a picture, with each arrow's ends found by where they are. */
function read(svg) {
  const root = create(svg).root().node;
  const [boxes, lines] = [[], []];
  for (const cluster of childrenOf(root, 'g').filter((group) => !group.hasAttribute('class'))) {
    const [left, top] = numbersIn(cluster.getAttribute('transform'));
    for (const group of childrenOf(cluster, 'g')) {
      const kind = group.getAttribute('class');
      const paths = childrenOf(group, 'path').map((path) => numbersIn(path.getAttribute('d')));
      if (kind === 'index' || kind === 'augments') {
        lines.push({ kind, ends: paths.map(([x, y]) => [left + x, top + y]) });
        continue;
      }
      const [x, y] = numbersIn(group.getAttribute('transform'));
      const [width, height] = ['width', 'height'].map((name) => Number(group.firstElementChild.getAttribute(name)));
      const [title, ...texts] = childrenOf(group, 'text').map(({ textContent }) => textContent);
      boxes.push({ kind, title, texts, keys: paths.length, x: left + x, y: top + y, width, height });
    }
  }
  const boxAt = ([x, y]) =>
    boxes.find((box) => (x === box.x || x === box.x + box.width) && y > box.y && y < box.y + box.height)?.title;
  const arrows = lines.map(({ kind, ends: [start, tip] }) => `${boxAt(start)} ${kind} ${boxAt(tip)}`).sort();
  const [, , width, height] = numbersIn(root.getAttribute('viewBox'));
  return { boxes, arrows, width, height };
}

const overlap = (a, b) => a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;

test('tables and scalars are boxes, with their keys first, and a table of another module is a stub', async () => {
  const { boxes, arrows } = read(await svgOf(SAMPLE));
  expect(boxes.map(({ kind, title, keys, texts }) => `${kind} ${title} ${keys}: ${texts.join(' ')}`).sort()).toEqual([
    'scalars box 0: 1.3.6.1.4.1.32473.1 level Old rw flags Bits ro why DisplayString n',
    'stub ifTable 0: IF-MIB',
    'table ifYTable 1: 1.3.6.1.4.1.32473.4 ifIndex InterfaceIndex ifYOn TruthValue rw ifYLoad Gauge32 ro',
    'table portTable 2: 1.3.6.1.4.1.32473.2 ifIndex InterfaceIndex portName DisplayString portMode Mode rc portPeer Address ro',
    'table portXTable 2: 1.3.6.1.4.1.32473.3 ifIndex InterfaceIndex portName DisplayString portXDrops Counter64 ro',
  ]);
  expect(arrows).toEqual(['ifYTable augments ifTable', 'portTable index ifTable', 'portXTable augments portTable']);
});

test('an index may be a scalar, and two tables may index each other', async () => {
  const source = mib(
    object('unit', 'Integer32', 'acme 9') +
      table('a', 'acme 1', 'INDEX { bId, unit }', [['aId', 'Integer32']]) +
      table('b', 'acme 2', 'INDEX { aId }', [['bId', 'Integer32']]),
  );
  expect(read(await svgOf(source)).arrows).toEqual(['aTable index acme', 'aTable index bTable', 'bTable index aTable']);
});

test('many tables with one index make a page of sensible shape, with every arrow and no overlap', async () => {
  const users = Array.from({ length: 150 }, (_, n) =>
    table(`t${n}`, `acme ${n + 2}`, 'INDEX { hubId }', [[`value${'x'.repeat(n % 20)}${n}`, 'Gauge32']]),
  );
  const hub = table('hub', 'acme 1', 'INDEX { hubId }', [['hubId', 'Integer32']]);
  const { boxes, arrows, width, height } = read(await svgOf(mib(hub + users.join(''))));
  expect(boxes.filter(({ kind }) => kind === 'table')).toHaveLength(151);
  expect(arrows).toEqual(users.map((_, n) => `t${n}Table index hubTable`).sort());
  expect(boxes.filter((box) => boxes.some((other) => other !== box && overlap(box, other)))).toEqual([]);
  expect(boxes.filter((box) => box.x + box.width > width || box.y + box.height > height)).toEqual([]);
  expect(Math.max(width / height, height / width)).toBeLessThan(2);
});

test('a module with no objects says so', async () => {
  expect(await svgOf(mib(''))).toContain('>There are no tables or scalars.<');
});

test('names stay text', async () => {
  expect(await svgOf(mib(object('in&amp', 'Integer32', 'acme 1')))).toContain('>in&#38;amp<');
  expect(textElement('text', {}, '<b>&lt;\0')).toBe('<text>&#60;b&#62;&#38;lt;\ufffd</text>\n');
});

test('the command and the route give the same picture, which needs nothing else', async () => {
  const reply = await service().post('/v1/translate?format=svg', SAMPLE).expect(200);
  expect(reply.headers['content-type']).toBe('image/svg+xml; charset=utf-8');
  expect(reply.text).toBe(await svgOf(SAMPLE));
  expect(reply.text).not.toMatch(/<script|<style|href|url\(/);
  expect(command(['-f', 'svg', '-'], { input: SAMPLE }).stdout).toBe(reply.text);
});

test("in a picture of several modules, an arrow leads to the other module's table itself", async () => {
  const { boxes, arrows } = read(printSvg(await modelsOf(SAMPLE, 'ACME-MIB', 'IF-MIB')));
  expect(boxes.filter(({ kind }) => kind === 'stub')).toEqual([]);
  expect(boxes.find(({ title }) => title === 'ifTable').texts[0]).toBe('IF-MIB 1.3.6.1.2.1.2.2');
  expect(arrows).toEqual(expect.arrayContaining(['ifYTable augments ifTable', 'ifXTable augments ifTable']));
});
