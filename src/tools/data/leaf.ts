/** One leaf of the data while its values are converted. */
import type { SchemaNode } from '../../translator/mapping/layout.js';
import type { Type } from '../../translator/model/model.js';
import { opaqueNumber } from './readings/opaque.js';
import type { Schema } from './schema.js';
import type { Cell } from './values/cell.js';
import type { Conversion, Converter, Scalar, Sent } from './values/convert.js';
import type { ValueCounts } from './values/value-counts.js';
import { bytesOf, type SnmpValue } from './values/varbind.js';
import { WiderType } from './values/widen.js';

/** What all leaves of one conversion share. */
export interface Conversions {
  readonly schema: Schema;
  readonly counts: ValueCounts;
  /** Gets each leaf that is widened. Undefined without the option `widen`. */
  readonly widened: Map<SchemaNode, WiderType> | undefined;
  /** The option `readable` will give some leaves another type. */
  readonly isReadable: boolean;
}

export class Leaf {
  private readonly converter: Converter;

  constructor(
    readonly node: SchemaNode,
    readonly type: Type,
    private readonly shared: Conversions,
  ) {
    this.converter = shared.schema.converterOf(node, type);
  }

  try(value: Sent): Conversion {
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

  /** As a number, a double also fits an object whose size is that of a float. `Readable` writes it. */
  private asReadableNumber({ kind, text }: Cell): Conversion | undefined {
    const isOpaque = this.shared.isReadable && kind === 'Opaque' && this.type.base === 'Opaque';
    return isOpaque && opaqueNumber(text) !== undefined ? { value: bytesOf(text).toString('base64') } : undefined;
  }

  /** Converts a value and counts it. Undefined if it is rejected. */
  take(cell: Cell): Scalar | undefined {
    const { counts } = this.shared;
    if (cell.fault) return counts.reject('value-unreadable', this.node, cell, cell.fault);
    const conversion = this.asReadableNumber(cell) ?? this.try(cell);
    const value = 'value' in conversion ? conversion.value : this.widen(cell);
    if ('value' in conversion) {
      if (conversion.mended) counts.note('value-mended', this.node, cell, conversion.mended);
    } else if (value === undefined) return counts.reject('value-rejected', this.node, cell, conversion.misfit);
    else counts.note('value-widened', this.node, cell, conversion.misfit);
    if (cell.doubt) counts.note('value-uncertain', this.node, cell, cell.doubt);
    counts.converted++;
    return value;
  }
}
