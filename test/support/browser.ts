/** The page in a real browser. With SCREENSHOTS set to a folder, each checked state is saved there in four looks. */
import { readFileSync } from 'node:fs';
import axe from 'axe-core';
import { zipSync } from 'fflate';
import { chromium } from 'playwright-core';
import { expect, onTestFinished } from 'vitest';
import { nginxBefore } from './nginx.ts';
import { serve } from './processes.ts';
import { findProgram, needs } from './programs.ts';
import { sharedInFile } from './sharing.ts';

export const LAPTOP = { width: 1366, height: 768 };
export const PHONE = { width: 375, height: 740 };
const CHROMIUM = process.env.CHROMIUM ?? findProgram('chromium');

export const fileOf = (name, content) => ({ name, mimeType: 'application/octet-stream', buffer: Buffer.from(content) });
export const zipOf = (files) =>
  zipSync(Object.fromEntries(Object.entries(files).map(([name, text]) => [name, Buffer.from(text)])));
export const eventually = (read, timeout = 40_000) => expect.poll(read, { timeout });

async function seriousFindings(page) {
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => window.axe.run({ resultTypes: ['violations'] }));
  return violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .map(({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 150)} ${nodes[0].failureSummary}`);
}

async function shoot(page, name) {
  const size = page.viewportSize();
  const isDark = await page.evaluate(() => matchMedia('(prefers-color-scheme: dark)').matches);
  for (const [device, viewport] of Object.entries({ laptop: LAPTOP, phone: PHONE })) {
    await page.setViewportSize(viewport);
    for (const colorScheme of ['light', 'dark']) {
      await page.emulateMedia({ colorScheme });
      await page.screenshot({ path: `${process.env.SCREENSHOTS}/${name}-${device}-${colorScheme}.png` });
    }
  }
  await page.setViewportSize(size);
  await page.emulateMedia({ colorScheme: isDark ? 'dark' : 'light' });
}

function actionsOn(page) {
  const press = (name, role = 'button') => page.getByRole(role, { name, exact: true }).first().click();
  const shown = (selector) => page.locator(`${selector} >> visible=true`).first();
  const pane = (name) => shown(`section[aria-label="${name}"]`);
  return {
    press,
    pane,
    text: (name) => pane(name).innerText(),
    activeLine: async (name) => (await pane(name).locator('.cm-activeLine').innerText()).trim(),
    row: (list, text) => shown(`.list[aria-label="${list}"]`).locator('.row', { hasText: text }).first(),
    rows: (list) => shown(`.list[aria-label="${list}"]`).locator('.row').allTextContents(),
    async paste(text, label = 'MIB source') {
      await page.getByRole('textbox', { name: label }).focus();
      await page.keyboard.insertText(text);
    },
    choose: async (name, ...files) =>
      (await Promise.all([page.waitForEvent('filechooser'), press(name)]))[0].setFiles(files),
    download: async (name) =>
      readFileSync(await (await Promise.all([page.waitForEvent('download'), press(name)]))[0].path()),
    /** The same page in a second tab, with the same storage. */
    async openTab() {
      const [tab] = await Promise.all([page.waitForEvent('popup'), page.evaluate(() => void open(location.href))]);
      return { page: tab, ...actionsOn(tab) };
    },
    /** Copying takes a moment, and pages share the clipboard. So this waits for text, and takes it away. */
    async clipboard() {
      const read = () => page.evaluate(() => navigator.clipboard.readText());
      await eventually(read).not.toBe('');
      const text = await read();
      await page.evaluate(() => navigator.clipboard.writeText(''));
      return text;
    },
    async drop(selector, name, content) {
      const dataTransfer = await page.evaluateHandle(
        ([name, content]) => {
          const transfer = new DataTransfer();
          transfer.items.add(new File([content], name));
          return transfer;
        },
        [name, content],
      );
      await shown(selector).dispatchEvent('drop', { dataTransfer });
    },
    /** axe-core finds nothing serious in this state, and nothing sticks out at the side. */
    async check(name) {
      if (process.env.SCREENSHOTS) await shoot(page, name);
      expect(await seriousFindings(page)).toEqual([]);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(page.viewportSize().width);
    },
  };
}

/**
 * Call it at the top of a test file. It returns the function that opens a page with its own storage. A test that gives
 * `words` gets a service of its own too. `faults` has console errors, exceptions, and requests to anywhere else.
 */
export function sharedBrowser() {
  const plainService = sharedInFile((atEnd) => serve(['--workers', '1'], { atEnd }));
  const browser = sharedInFile(async (atEnd) => {
    const launched = await chromium.launch({ executablePath: CHROMIUM });
    atEnd(() => launched.close());
    return launched;
  });
  return async (context, { words, path = '/', behindNginx = false, ...screen } = {}) => {
    needs(context, CHROMIUM, 'chromium');
    const service = await (words ? serve(['--workers', '1', ...words]) : plainService());
    const { url } = behindNginx ? await nginxBefore(context, service) : service;
    const permissions = ['clipboard-read', 'clipboard-write'];
    const page = await (await browser()).newPage({
      viewport: LAPTOP,
      permissions,
      ignoreHTTPSErrors: behindNginx,
      ...screen,
    });
    onTestFinished(() => page.close());
    const faults = [];
    page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
    page.on('pageerror', (error) => faults.push(error.message));
    page.on(
      'request',
      (request) => !request.url().includes(url) && !request.url().startsWith('data:') && faults.push(request.url()),
    );
    await page.goto(url + path);
    return { page, service, faults, ...actionsOn(page) };
  };
}
