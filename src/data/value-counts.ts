/** Counts every value once, and gathers what is wrong with them into one finding for each object and kind of fault. */
import type { Code } from '../diagnostics/codes.js';
import { plural, quote } from '../diagnostics/findings.js';
import { asText } from './convert.js';
import { bytesOf, type SnmpValue, type Varbind } from './varbind.js';

export interface WalkFinding {
  readonly code: Code;
  readonly line: number;
  readonly message: string;
  /** The module of the object that it is about. */
  readonly module: string | null;
}

/** An object, or a row as a whole. */
export interface Subject {
  readonly name: string;
  readonly module: { readonly name: string };
}

const OUTCOMES = {
  'value-rejected': 'left out',
  'index-malformed': 'left out',
  'value-mended': 'mended',
  'value-widened': 'kept by widening its type',
  'index-blurred': 'kept with keys that may be wrong',
  'instance-repeated': 'given twice',
  'instance-conflict': 'left out',
} satisfies Partial<Record<Code, string>>;

export type Fault = keyof typeof OUTCOMES;

export interface Example {
  readonly line: number;
  /** The value or the index at fault. */
  readonly shown: SnmpValue | string;
  readonly why: string;
}

function show(value: SnmpValue | string): string {
  if (typeof value === 'string') return `the index ${quote(value)}`;
  if (value.kind !== 'OctetString' && value.kind !== 'Opaque') return quote(value.text);
  const text = asText(value.text);
  return quote(text && !text.mended ? text.value : `0x${bytesOf(value.text).toString('hex')}`);
}

export class ValueCounts {
  converted = 0;
  rejected = 0;
  private readonly faults = new Map<string, { fault: Fault; subject: Subject; count: number; first: Example }>();

  note(fault: Fault, subject: Subject, example: Example): void {
    const key = `${fault} ${subject.module.name} ${subject.name}`;
    const entry = this.faults.get(key) ?? { fault, subject, count: 0, first: example };
    entry.count++;
    if (example.line < entry.first.line) entry.first = example;
    this.faults.set(key, entry);
  }

  reject(fault: Fault, subject: Subject, example: Example): void {
    this.rejected++;
    this.note(fault, subject, example);
  }

  /** Of an instance that is given twice, the first value counts. */
  countRepeat(subject: Subject, first: Varbind, { line, kind, text }: Varbind): void {
    const shown = { kind: kind === 'QuotedString' || kind === 'BareString' ? 'OctetString' : kind, text } as const;
    if (kind === first.kind && text === first.text) {
      this.converted++;
      this.note('instance-repeated', subject, { line, shown, why: `line ${first.line} has the same` });
    } else {
      this.reject('instance-conflict', subject, {
        line,
        shown,
        why: `line ${first.line} has another value for this instance`,
      });
    }
  }

  findings(): WalkFinding[] {
    return [...this.faults.values()].map(({ fault, subject, count, first: { line, shown, why } }) => ({
      code: fault,
      line,
      module: subject.module.name,
      message: `${subject.name}: ${plural(count, 'value')} ${OUTCOMES[fault]}. Here it is ${show(shown)}: ${why}`,
    }));
  }
}
