/** One leaf of the data while its values are converted. */
import type { SchemaNode } from '../mapping/layout.js';
import type { OidNode, Type } from '../model/model.js';
import { type Conversion, Converter, type Scalar } from './convert.js';
import type { Schema } from './schema.js';
import type { ValueCounts } from './value-counts.js';
import type { SnmpValue, Varbind } from './varbind.js';
import { ShownValues } from './walks/shown-values.js';
import { WiderType } from './widen.js';

/** A value of the walk, with the instance that it belongs to. */
export interface Cell extends Varbind {
  /** The node whose name Net-SNMP printed, if its OID is by name. */
  readonly named?: OidNode | undefined;
}

/** What all leaves of one conversion share. */
export interface Conversions {
  readonly schema: Schema;
  readonly counts: ValueCounts;
  readonly isFormatted: boolean;
  /** Gets each leaf that is widened. Undefined without the option `widen`. */
  readonly widened: Map<SchemaNode, WiderType> | undefined;
}

export class Leaf {
  private readonly converter: Converter;
  private readonly shown: ShownValues;

  constructor(
    readonly node: SchemaNode,
    readonly type: Type,
    private readonly shared: Conversions,
  ) {
    this.converter = new Converter(shared.schema.valuesOf(node), type);
    this.shown = new ShownValues(type, node.source?.units?.text, shared.isFormatted);
  }

  valueIn(cell: Cell): SnmpValue {
    return this.shown.read(cell, cell.named);
  }

  try(value: SnmpValue): Conversion {
    return this.converter.convert(value);
  }

  /** Undefined without the option `widen`. */
  widen(value: SnmpValue): Scalar | undefined {
    const { widened } = this.shared;
    if (!widened) return undefined;
    const type = widened.get(this.node) ?? new WiderType(this.converter.space);
    widened.set(this.node, type);
    return type.admit(value);
  }

  /** Converts a value and counts it. Undefined if it is rejected. */
  take(cell: Cell): Scalar | undefined {
    const { counts } = this.shared;
    const { line } = cell;
    const shown = this.valueIn(cell);
    const conversion = this.try(shown);
    const value = 'value' in conversion ? conversion.value : this.widen(shown);
    const why = 'value' in conversion ? conversion.mended : conversion.misfit;
    if (value === undefined) counts.rejected++;
    else counts.converted++;
    const fault = 'value' in conversion ? 'value-mended' : value === undefined ? 'value-rejected' : 'value-widened';
    if (why) counts.note(fault, this.node, { line, shown, why });
    return value;
  }
}
