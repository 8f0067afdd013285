/** Logs of snmptrapd, and the command as a filter. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { onTestFinished } from 'vitest';
import { cleanEnv, PROGRAM } from './processes.ts';
import { yanglint } from './programs.ts';

export const NOTIFICATION = 'ietf-restconf:notification';
export const LINK_DOWN = '.1.3.6.1.6.3.1.1.5.3';
export const IF_ENTRY = '.1.3.6.1.2.1.2.2.1';
export const SYS_NAME = '.1.3.6.1.2.1.1.5.0';
export const TRAP_COMMUNITY = '.1.3.6.1.6.3.18.1.4.0';
export const TRANSPORT = 'UDP: [192.0.2.7]:5000->[192.0.2.1]:162';

/** One SNMPv2 trap as snmptrapd logs it. */
export function logged(oid, ...values) {
  const first = ['.1.3.6.1.2.1.1.3.0 = Timeticks: (4400) 0:00:44.00', `.1.3.6.1.6.3.1.1.4.1.0 = OID: ${oid}`];
  return `2026-07-21 10:16:31 rack4 [${TRANSPORT}]:\n${[...first, ...values].join('\t')}\n`;
}

export const linkDown = (index, ...values) =>
  logged(LINK_DOWN, `${IF_ENTRY}.1.${index} = INTEGER: ${index}`, ...values);

export const linesOf = (content) => content.split('\n').slice(0, -1);
export const trapsIn = (content) => linesOf(content).map((line) => JSON.parse(line));

/** The notification of a line, without its time. */
export function eventOf(trap) {
  const { eventTime: _, ...event } = trap[NOTIFICATION] ?? {};
  return event;
}

/** `next` gives the next line of output. Nothing is read from the output before it is first called. */
export function startFilter(words = [], { env, cwd } = {}) {
  const child = spawn(process.execPath, [PROGRAM, 'traps', '-', ...words], { env: cleanEnv(env), cwd });
  onTestFinished(() => void child.kill('SIGKILL'));
  const filter = {
    child,
    stderr: '',
    lines: undefined,
    ended: once(child, 'close').then(([status]) => status),
    async next() {
      filter.lines ??= createInterface(child.stdout)[Symbol.asyncIterator]();
      return (await filter.lines.next()).value;
    },
  };
  child.stderr.on('data', (chunk) => {
    filter.stderr += chunk;
  });
  return filter;
}

const FOR_YANGLINT = {
  json: { type: 'notif', notificationIn: (line) => JSON.stringify(eventOf(JSON.parse(line))) },
  xml: { type: 'nc-notif', notificationIn: (line) => /<notification .*<\/notification>/.exec(line)[0] },
};

/** What yanglint finds wrong with the notifications of these lines. `datastore` has the data that they refer to. */
export function notificationErrors(context, yangFiles, datastore, lines, format) {
  const { type, notificationIn } = FOR_YANGLINT[format];
  const events = Object.fromEntries(lines.map((line, place) => [`trap-${place}.${format}`, notificationIn(line)]));
  const words = ['-t', type, '-O', 'datastore.json', ...Object.keys(yangFiles), ...Object.keys(events)];
  return yanglint(context, { ...yangFiles, ...events, 'datastore.json': datastore }, words).errors;
}
