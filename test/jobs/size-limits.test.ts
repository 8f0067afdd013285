import { expect, test } from 'vitest';
import { differingShapes } from '../../scripts/bench/generated-modules.ts';
import { lint, translate } from '../../src/index.ts';
import { mib, notification, notifying, object } from '../support/mibs.ts';

/** Far more than these take, and far less than they would without the limits. */
const QUICK = { timeout: 20_000 };

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

function expectRefusal({ diagnostics, modules }, setting) {
  expect(diagnostics.filter(({ severity }) => severity === 'error')).toMatchObject([
    { code: 'limit-exceeded', message: expect.stringContaining(setting) },
  ]);
  expect(modules[0].content).toBeUndefined();
}

test.for([
  ['max-index-length', notifying(200, 40, 200)],
  ['max-notification-leaves', notifying(64, 40, 200)],
  ['max-shapes', differingShapes(5000)],
])('%s refuses a small module that asks for much work', QUICK, async ([setting, text]) => {
  expectRefusal(await translate(text), setting);
  expectRefusal(await lint(text), setting);
});

test('keepGoing does not lift a limit', QUICK, async () => {
  const { modules } = await translate(notifying(200, 40, 200), { keepGoing: true });
  expect(modules[0].content.match(/^ *leaf /gm).length).toBeLessThan(10_000);
});

test('a module just under the limits is translated', QUICK, async () => {
  const { modules } = await translate(notifying(64, 16, 192));
  expect(modules[0].content.match(/^ *leaf /gm)).toHaveLength(16 * 192 * 65 + 64 + 192);
});

test('the limits are exact', async () => {
  const text = notifying(3, 2, 5);
  const size = Buffer.byteLength((await translate(text)).modules[0].content);
  const exact = { maxIndexLength: 3, maxNotificationLeaves: 40, maxOutputSize: size };
  expect((await translate(text, exact)).modules[0].ok).toBe(true);
  expectRefusal(await translate(text, { maxIndexLength: 2 }), 'max-index-length');
  expectRefusal(await translate(text, { maxNotificationLeaves: 39 }), 'max-notification-leaves');
  expectRefusal(await translate(text, { maxOutputSize: size - 1 }), 'max-output-size');
});

test('shapes count although an earlier file had them', async () => {
  const text = differingShapes(100);
  expect((await translate(text, { maxShapes: 200 })).modules[0].ok).toBe(true);
  expectRefusal(await translate(text, { maxShapes: 100 }), 'max-shapes');
});

test.for(['yang', 'yin'])('printing %s stops when a text is repeated into gigabytes', QUICK, async (format) => {
  const text = mib(
    object('v', 'Integer32', 'acme 1', { access: 'accessible-for-notify', description: 'word '.repeat(40_000) }) +
      notification('event', times(20_000, () => 'v').join(',')),
  );
  expectRefusal(await translate(text, { format }), 'max-output-size');
});
