import { expect, test } from 'vitest';
import { traps } from '../../../../src/index.ts';
import { ACME, mib, notification, object, table } from '../../../support/mibs.ts';
import { eventOf, IF_ENTRY, LINK_DOWN, logged, TRANSPORT, trapsIn } from '../../../support/traps.ts';

const sources = mib(
  [
    table('fan', 'acme 1', 'INDEX { fanRack, fanName }', [
      ['fanRack', 'IpAddress'],
      ['fanName', 'DisplayString (SIZE (1..8))'],
      ['fanSpeed', 'Integer32'],
    ]),
    object('reason', 'Integer32', 'acme 2', { access: 'accessible-for-notify' }),
    notification('fanSlow', 'fanRack, fanName, fanSpeed', 'acme 0 1'),
    notification('doorOpen', 'reason', 'acme 7'),
    notification('doorShut', 'reason', 'acme 8'),
    notification('doorLocked', 'reason', 'acme 0 8'),
  ].join(''),
);

async function convert(log) {
  const { content, diagnostics } = await traps(log, { sources });
  const [trap] = trapsIn(content);
  return { ...trap, event: eventOf(trap), codes: [...new Set(diagnostics.map(({ code }) => code))], diagnostics };
}

const v1 = (kind) =>
  `2026-07-21 10:16:31 rack4 [192.0.2.7] (via ${TRANSPORT}) TRAP, SNMP v1, community public\n\t.${ACME} ${kind} Uptime: 0:00:44.00\n`;

test('an SNMPv1 trap is E.N only if nothing is at E.0.N', async () => {
  expect((await convert(v1('Enterprise Specific Trap (7)'))).event).toEqual({ 'ACME-MIB:doorOpen': {} });
  expect((await convert(v1('Enterprise Specific Trap (8)'))).event).toEqual({ 'ACME-MIB:doorLocked': {} });
  const forwarded = logged(`.${ACME}.0.7`, `.1.3.6.1.6.3.1.1.4.3.0 = OID: .${ACME}`);
  expect((await convert(forwarded)).event).toEqual({ 'ACME-MIB:doorOpen': {} });
  expect((await convert(logged(`.${ACME}.0.7`))).codes).toEqual(['trap-unknown']);
});

test('egpNeighborLoss is named', async () => {
  const { unknown, diagnostics } = await convert(v1('EGP Neighbor Loss Trap (0)'));
  expect(unknown[0].name).toBe('egpNeighborLoss');
  expect(diagnostics[0].message).toContain('RFC 1215');
});

test.each(['', '.0', '.15'])('columns at "%s" get the row that their keys give', async (instance) => {
  const values = ['IpAddress: 192.0.2.1', 'STRING: "top"', 'INTEGER: 90'];
  const { event, codes } = await convert(
    logged(`.${ACME}.0.1`, ...values.map((value, at) => `.${ACME}.1.1.${at + 1}${instance} = ${value}`)),
  );
  expect(event['ACME-MIB:fanSlow']['object-3']).toEqual({ fanRack: '192.0.2.1', fanName: 'top', fanSpeed: 90 });
  expect(codes).toEqual(['value-mended']);
});

test('a valid instance wins over the key, with a warning', async () => {
  const { event, codes } = await convert(logged(LINK_DOWN, `${IF_ENTRY}.1.3 = INTEGER: 7`));
  expect(event['IF-MIB:linkDown']).toEqual({ 'object-1': { ifIndex: 3 } });
  expect(codes).toEqual(['value-mended']);
});

test.each(['.0.15', '.15'])('a scalar at %s is the scalar', async (instance) => {
  const { event, codes } = await convert(logged(`.${ACME}.7`, `.${ACME}.2${instance} = INTEGER: 4`));
  expect(event).toEqual({ 'ACME-MIB:doorOpen': { 'object-1': { reason: 4 } } });
  expect(codes).toEqual(['value-mended']);
});

test('without a key no row is made up, and what is left out keeps its name', async () => {
  const { event, unknown } = await convert(
    logged(LINK_DOWN, `${IF_ENTRY}.8.0 = INTEGER: 2`, `.${ACME}.2.0 = INTEGER: 4`),
  );
  expect(event).toEqual({ 'IF-MIB:linkDown': {} });
  expect(unknown.map(({ name }) => name)).toEqual(['ACME-MIB::reason', 'IF-MIB::ifOperStatus']);
});
