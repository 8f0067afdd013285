/** Reads the values of one object. Where a text has two readings, the object's other values and its neighbours decide. */
import { isPlainText } from '../../../translator/hints/parse.js';
import type { Module, OidNode, Type } from '../../../translator/model/model.js';
import { isEarlyConvention } from '../../../translator/model/standard-names.js';
import { hasTextHint } from '../../look-up/read-index.js';
import type { Cell, Reading, ShownCell } from '../values/cell.js';
import { seemsToHideOctets } from '../values/varbind.js';
import { withDots } from '../walks/hex-dump.js';
import type { Evidence } from './evidence.js';
import { readingsOf } from './readings.js';
import { type Style, styleOf, writtenHint } from './style.js';

const WHOLE_WALK = '';
const ADVICE = "walk with -On -m ''";

const isExact = (cell: ShownCell): cell is ShownCell & Cell =>
  cell.notation === 'exact' || cell.notation === 'recorded';
const isInQuotes = ({ notation, text }: ShownCell): boolean =>
  text.startsWith('"') && (notation === 'typed' || notation === 'untyped');

/** The model gives these the hints of SNMPv2-TC, and Net-SNMP does not. */
const importsEarlyConventions = ({ syntax }: Module): boolean =>
  syntax.imports.some(({ module, symbols }) => symbols.some(({ text }) => isEarlyConvention(module.text, text)));

export class CellReader {
  private readonly styles = new Map<OidNode | undefined, Style>();
  /** The object itself, and the objects beside it that have the same hint. */
  private readonly near: readonly string[];
  private readonly far: readonly string[];

  constructor(
    private readonly object: OidNode,
    private readonly type: Type,
    private readonly evidence: Evidence,
  ) {
    this.near = [`${object.oid}`, `${object.parentOid} ${writtenHint(type)}`];
    this.far = [object.module.name, WHOLE_WALK];
  }

  /** Every object of the walk is observed before the first is read. */
  observe(cells: readonly ShownCell[]): void {
    for (const cell of cells) {
      if (isExact(cell)) continue;
      const style = this.styleOf(cell);
      if (style.kind === 'OctetString') this.observeString(cell, style);
      else if (style.integerHint && (style.integerHint.format !== 'd' || style.integerHint.decimals > 0)) {
        const { plain, hinted } = readingsOf(cell, style);
        if (!plain !== !hinted && (hinted ?? plain)?.kind === style.kind)
          this.evidence.noteHint([...this.near, ...this.far], !plain);
      }
    }
  }

  read(cells: readonly ShownCell[]): Cell[] {
    // Under a hint, Net-SNMP prints a dot for a NUL. Some agents end every text in one.
    const endsInDots = cells.length > 1 && cells.every(({ text }) => text.endsWith('.')) && hasTextHint(this.type);
    return cells.map((cell) => {
      if (isExact(cell)) return cell;
      const { line, oid, suffix, hasUnknownOctets, notation } = cell;
      const { kind, text, fault, doubt } = this.readingOf(cell, cells.length);
      const ofExtent =
        kind === 'OctetString' || (kind !== 'Opaque' && cell.text.includes('\n')) ? cell.doubt : undefined;
      const ofEnd = endsInDots ? `the dot at its end may stand for a NUL; ${ADVICE}` : undefined;
      return { line, oid, suffix, hasUnknownOctets, notation, kind, text, fault, doubt: doubt ?? ofExtent ?? ofEnd };
    });
  }

  private styleOf({ named }: ShownCell): Style {
    const style = this.styles.get(named) ?? styleOf(this.object, this.type, named);
    this.styles.set(named, style);
    return style;
  }

  private observeString(cell: ShownCell, style: Style): void {
    const { evidence, near, far } = this;
    const { plain, hinted } = readingsOf(cell, style);
    const isQuoted = isInQuotes(cell);
    const isDump = cell.notation === 'hex' || (plain !== undefined && withDots(plain.text) !== plain.text);
    // BITS are in hex even with -Oa.
    evidence.hasHexStrings ||= isDump && (cell.notation === 'hex' || style.type.base !== 'Bits');
    if (isQuoted && plain && !hasTextHint(this.type))
      evidence.hasHiddenOctets ||= this.isNoText(style) ? plain.text.includes('.') : seemsToHideOctets(plain.text);
    if (!style.octetHint) return;
    if (isQuoted || isDump) evidence.noteHint(far, false);
    // Programs that print no types leave the quotes off a text, whatever they do with hints.
    else if (hinted)
      evidence.noteHint(cell.notation === 'untyped' && isPlainText(style.octetHint) ? near : [...near, ...far], true);
  }

  private isNoText({ type }: Style): boolean {
    return !hasTextHint(this.type) && (this.type.hint !== undefined || type.base === 'Bits');
  }

  private readingOf(cell: ShownCell, count: number): Reading {
    const style = this.styleOf(cell);
    const { plain, hinted } = readingsOf(cell, style);
    if (!plain && hinted && isInQuotes(cell) && !this.evidence.hintWasApplied(this.near))
      return { ...hinted, doubt: `its quotes are kept, since more text follows them; ${ADVICE}` };
    if (!plain)
      return (
        hinted ?? { kind: 'OctetString', text: cell.text, fault: `no value of this object is printed so; ${ADVICE}` }
      );
    if (plain.kind === 'OctetString') return this.chooseString(cell, plain, hinted, count);
    if (!hinted || hinted.text === plain.text) return plain;
    // Junos prints names too, but no types, and it applies no hints.
    const isNamed = cell.named !== undefined && cell.notation === 'typed';
    const wasApplied = this.evidence.hintWasApplied([...this.near, this.object.module.name]);
    if (wasApplied ?? isNamed) return hinted;
    const isSettled = wasApplied === false || this.evidence.hintWasApplied([WHOLE_WALK]) === false;
    return isSettled
      ? plain
      : { ...plain, doubt: `it is read as decimal, but by its DISPLAY-HINT it is ${hinted.text}; ${ADVICE}` };
  }

  /** Under a hint Net-SNMP adds no quotes. They are the device's own only if like texts have none. */
  private chooseString(cell: ShownCell, plain: Reading, hinted: Reading | undefined, count: number): Reading {
    const { evidence, object } = this;
    if (hinted && evidence.hintWasApplied(this.near)) return hinted;
    if (isInQuotes(cell) && evidence.dotsHideOctets && plain.text.includes('.')) {
      const why = `each dot may stand for another octet; walk without -Oa`;
      const readsAsText = hasTextHint(this.type) || (!this.type.hint && /[a-z]{4}/i.test(plain.text));
      return readsAsText ? { ...plain, doubt: why } : { ...plain, fault: why };
    }
    if (!hinted) return plain;
    const { named } = cell;
    const seemsApplied = named
      ? !importsEarlyConventions(named.module)
      : count === 1 && evidence.wasEverApplied(object.module.name);
    return seemsApplied
      ? { ...plain, doubt: `its quotes are left out, but may be the device's own; ${ADVICE}` }
      : plain;
  }
}
