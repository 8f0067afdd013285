import { expect, test } from 'vitest';
import { traps } from '../../../../src/index.ts';
import { eventTimeOf } from '../../../../src/tools/data/traps/event-time.ts';
import { linkDown, NOTIFICATION, trapsIn } from '../../../support/traps.ts';

test.each([
  ['2026-03-05T11:22:10', 'America/New_York', '-05:00'],
  ['2026-03-08T01:59:59', 'America/New_York', '-05:00'],
  ['2026-03-08T02:30:00', 'America/New_York', '-05:00'],
  ['2026-03-08T03:00:00', 'America/New_York', '-04:00'],
  ['2026-11-01T01:30:00', 'America/New_York', '-04:00'],
  ['2026-11-01T02:00:00', 'America/New_York', '-05:00'],
  ['2026-01-01T00:00:00', 'Asia/Kathmandu', '+05:45'],
  ['2026-01-01T00:00:00', 'America/St_Johns', '-03:30'],
  ['2026-01-01T00:00:00', 'UTC', 'Z'],
  ['2026-01-01T00:00:00', '-00:00', '-00:00'],
])('%s in %s has the offset %s', (clock, zone, offset) => {
  expect(eventTimeOf(clock, zone)).toBe(clock + offset);
});

test('a moment is shown as the clocks of the zone show it', () => {
  expect(eventTimeOf(new Date('2026-11-01T06:30:00Z'), 'America/New_York')).toBe('2026-11-01T01:30:00-05:00');
});

test('the library takes a zone, and refuses a name that is none', async () => {
  const [trap] = trapsIn((await traps(linkDown(1), { timeZone: 'Europe/Berlin' })).content);
  expect(trap[NOTIFICATION].eventTime).toBe('2026-07-21T10:16:31+02:00');
  await expect(traps(linkDown(1), { timeZone: 'Mars/Olympus' })).rejects.toMatchObject({ kind: 'usage' });
});
