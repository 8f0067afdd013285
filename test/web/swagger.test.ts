import { expect, test } from 'vitest';
import { eventually, fileOf, sharedBrowser } from '../support/browser.ts';
import { follow, SPEC } from '../support/http.ts';
import { GROWN, PLAIN } from '../support/releases.ts';
import { linkDown } from '../support/traps.ts';

const open = sharedBrowser();
const FORM = 'multipart/form-data';

/** The files for each job's form, and a word of its reply. */
const TRIES = {
  translate: { files: { file: PLAIN }, word: 'module ACME-MIB' },
  data: { files: { walk: '.1.3.6.1.2.1.2.2.1.2.1 = STRING: "eth0"\n' }, word: 'eth0' },
  traps: { files: { log: linkDown(3) }, word: 'linkDown' },
  diff: { files: { old: PLAIN, new: GROWN }, word: 'ACME-MIB' },
};

test.for(Object.keys(TRIES))('in /docs, the first try of %s works with each content type', async (job, context) => {
  const { files, word } = TRIES[job];
  const { summary, requestBody } = SPEC.paths[`/v1/${job}`].post;
  const { page, press, faults } = await open(context, { path: '/docs' });
  await page.getByText(summary).click();
  await press('Try it out');
  const others = Object.keys(follow(requestBody).content).filter((type) => type !== FORM);
  // Going from one type to the next shows that none leaves its body behind.
  for (const type of [...others, FORM, 'application/json']) {
    await page.getByLabel('Request content type').selectOption(type);
    for (const [field, text] of Object.entries(files)) {
      const choose = (within) => within.locator('input[type=file]').setInputFiles(fileOf(field, text));
      if (type === 'application/octet-stream') await choose(page.locator('.opblock-section-request-body'));
      if (type !== FORM) continue;
      const row = page.locator(`tr[data-property-name=${field}]`);
      for (const add of await row.getByRole('button', { name: /^Add/ }).all()) await add.click();
      await choose(row);
    }
    const [reply] = await Promise.all([page.waitForResponse(/\/v1\//), press('Execute')]);
    expect(reply.request().headers()['content-type']).toContain(type);
    expect(reply.status(), type).toBe(200);
    await eventually(() => page.locator('.live-responses-table').innerText()).toContain(word);
    await press('Clear');
  }
  expect(faults).toEqual([]);
});
