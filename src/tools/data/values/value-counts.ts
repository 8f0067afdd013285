/** Counts every value once, and gathers what is wrong with them into one finding for each object and kind of fault. */
import type { Code } from '../../../translator/diagnostics/codes.js';
import { plural, quote } from '../../../translator/diagnostics/findings.js';
import type { Cell } from './cell.js';
import { asText } from './convert.js';
import { bytesOf, type SnmpValue } from './varbind.js';

export interface WalkFinding {
  readonly code: Code;
  readonly line: number;
  readonly message: string;
  /** The module of the object that it is about. */
  readonly module: string | null;
  /** Findings with the same topic differ only in their example. By default that is the message. */
  readonly topic?: string;
}

/** An object, or a row as a whole. */
export interface Subject {
  readonly name: string;
  readonly module: { readonly name: string };
}

const FAULTS = {
  'value-rejected': ['value-rejected', 'left out'],
  'value-unreadable': ['value-uncertain', 'left out'],
  'value-uncertain': ['value-uncertain', 'kept, but perhaps not as sent'],
  'value-mended': ['value-mended', 'mended'],
  'value-widened': ['value-widened', 'kept by widening its type'],
  'index-malformed': ['index-malformed', 'left out'],
  'index-rejected': ['value-rejected', 'left out'],
  'index-mended': ['value-mended', 'mended'],
  'index-widened': ['value-widened', 'kept by widening its type'],
  'index-unreadable': ['index-blurred', 'left out'],
  'index-uncertain': ['index-blurred', 'kept with keys that may be wrong'],
  'instance-repeated': ['instance-repeated', 'given twice'],
  'instance-conflict': ['instance-conflict', 'left out'],
} satisfies Record<string, [code: Code, outcome: string]>;

export type Fault = keyof typeof FAULTS;

interface Gathered {
  readonly fault: Fault;
  readonly subject: Subject;
  count: number;
  first: Cell;
  why: string;
}

/** Octets are text if they can be, and else hex. */
export function show(value: SnmpValue): string {
  if (value.kind !== 'OctetString' && value.kind !== 'Opaque') return value.text;
  const text = asText(value.text);
  return text && !text.mended ? text.value : `0x${bytesOf(value.text).toString('hex')}`;
}

/** The further lines of a printed text may be another program's, and hold a secret. */
export function firstLineOf(cell: Cell): SnmpValue {
  const isPrinted = cell.notation === 'typed' || cell.notation === 'untyped';
  return isPrinted ? { kind: cell.kind, text: cell.text.replace(/\r?\n.*/s, '...') } : cell;
}

function shownOf(fault: Fault, cell: Cell): string {
  return fault.startsWith('index') ? `the index ${quote(cell.suffix)}` : quote(show(firstLineOf(cell)));
}

const noteOn = (fault: Fault, cell: Cell, why: string): string =>
  `${FAULTS[fault][1]}, ${shownOf(fault, cell)}: ${why}`;

export class ValueCounts {
  converted = 0;
  rejected = 0;
  /** If it is set, it gets a note for each value that has a fault. */
  notes: Map<Cell, string> | undefined;
  private readonly faults = new Map<string, Gathered>();

  constructor(private readonly onRejected?: (cell: Cell, why: string) => void) {}

  note(fault: Fault, subject: Subject, cell: Cell, why: string): void {
    const key = `${fault} ${subject.module.name} ${subject.name}`;
    const entry = this.faults.get(key) ?? { fault, subject, count: 0, first: cell, why };
    entry.count++;
    if (cell.line < entry.first.line) Object.assign(entry, { first: cell, why });
    this.faults.set(key, entry);
    this.notes?.set(cell, noteOn(fault, cell, why));
  }

  reject(fault: Fault, subject: Subject, cell: Cell, why: string): undefined {
    this.rejected++;
    this.onRejected?.(cell, why);
    this.note(fault, subject, cell, why);
  }

  /** Of an instance that is given twice, the first value counts. */
  countRepeat(subject: Subject, first: Cell, again: Cell): void {
    if (again.kind === first.kind && again.text === first.text) {
      this.converted++;
      this.note('instance-repeated', subject, again, `line ${first.line} has the same`);
    } else {
      this.reject('instance-conflict', subject, again, `line ${first.line} has another value for this instance`);
    }
  }

  findings(): WalkFinding[] {
    return [...this.faults].map(([topic, { fault, subject, count, first, why }]) => {
      const [code, outcome] = FAULTS[fault];
      const message = `${subject.name}: ${plural(count, 'value')} ${outcome}. Here it is ${shownOf(fault, first)}: ${why}`;
      return { code, line: first.line, module: subject.module.name, message, topic };
    });
  }
}
