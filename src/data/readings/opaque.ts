/** Net-SNMP wraps floats and 64-bit integers in Opaque values with tags of its own, and prints them unwrapped. */

function floatBytes(text: string, size: 4 | 8): Buffer {
  const value = Number(text.replace('inf', 'Infinity'));
  const bytes = Buffer.alloc(size);
  if (size === 4) bytes.writeFloatBE(value);
  else bytes.writeDoubleBE(value);
  return bytes;
}

/** As BER has it: two's complement, in as few octets as will do. */
function integerBytes(text: string): Buffer {
  const value = BigInt(text);
  let size = 1;
  while (BigInt.asIntN(8 * size, value) !== value) size++;
  return Buffer.from(
    BigInt.asUintN(8 * size, value)
      .toString(16)
      .padStart(2 * size, '0'),
    'hex',
  );
}

const WRAPPERS: Readonly<Record<string, { tag: string; encode(text: string): Buffer }>> = {
  Counter64: { tag: '9f76', encode: integerBytes },
  Float: { tag: '9f78', encode: (text) => floatBytes(text, 4) },
  Double: { tag: '9f79', encode: (text) => floatBytes(text, 8) },
  Int64: { tag: '9f7a', encode: integerBytes },
  UInt64: { tag: '9f7b', encode: integerBytes },
};

/** The octets of `Float: 0.46` and the like. */
export function opaqueOctets(shown: string): string | undefined {
  const [, float, real, integer, whole] =
    /^(?:(Float|Double): (-?(?:\d+\.?\d*|inf|nan))|(\w+64): (-?\d{1,20}))(?: |$)/.exec(shown) ?? [];
  const wrapper = WRAPPERS[float ?? integer ?? ''];
  if (!wrapper) return undefined;
  const content = wrapper.encode(real ?? whole ?? '');
  return Buffer.concat([Buffer.from(wrapper.tag, 'hex'), Buffer.from([content.length]), content]).toString('latin1');
}
