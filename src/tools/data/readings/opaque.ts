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

/** The fewest digits that give the same float again. A whole number keeps all of its own, as it may have been a double. */
function floatText(bytes: Buffer): string | undefined {
  if (bytes.length !== 4) return undefined;
  const value = bytes.readFloatBE();
  if (Number.isSafeInteger(value)) return `${value}`;
  const rounded = Array.from({ length: 9 }, (_, digits) => Number(value.toPrecision(digits + 1)));
  return `${rounded.find((near) => Math.fround(near) === value) ?? value}`;
}

const doubleText = (bytes: Buffer): string | undefined => (bytes.length === 8 ? `${bytes.readDoubleBE()}` : undefined);

const integerText =
  (isSigned: boolean) =>
  (bytes: Buffer): string | undefined => {
    if (bytes.length === 0 || bytes.length > 9) return undefined;
    const value = BigInt(`0x${bytes.toString('hex')}`);
    return `${isSigned ? BigInt.asIntN(8 * bytes.length, value) : value}`;
  };

interface Wrapper {
  readonly tag: string;
  encode(text: string): Buffer;
  decode(bytes: Buffer): string | undefined;
}

const WRAPPERS: Readonly<Record<string, Wrapper>> = {
  Counter64: { tag: '9f76', encode: integerBytes, decode: integerText(false) },
  Float: { tag: '9f78', encode: (text) => floatBytes(text, 4), decode: floatText },
  Double: { tag: '9f79', encode: (text) => floatBytes(text, 8), decode: doubleText },
  Int64: { tag: '9f7a', encode: integerBytes, decode: integerText(true) },
  UInt64: { tag: '9f7b', encode: integerBytes, decode: integerText(false) },
};

const REAL_TAG = 0x09;
const LAST_DECIMAL_FORM = 3;

/** Many recordings have a float as a BER REAL in decimal, and zero with no content (X.690 section 8.5). */
function realText(content: string): string | undefined {
  if (content === '') return '0';
  const [form, digits] = [content.charCodeAt(0), content.slice(1)];
  const isDecimal = form >= 1 && form <= LAST_DECIMAL_FORM && /^ *[+-]?\d+(?:\.\d*)?(?:E[+-]?\d+)?$/i.test(digits);
  return isDecimal && Number.isFinite(Number(digits)) ? `${Number(digits)}` : undefined;
}

/** The number in the octets of an Opaque, in decimal. */
export function opaqueNumber(octets: string): string | undefined {
  if (octets.charCodeAt(0) === REAL_TAG && octets.charCodeAt(1) === octets.length - 2) return realText(octets.slice(2));
  const bytes = Buffer.from(octets, 'latin1');
  const wrapper = Object.values(WRAPPERS).find(({ tag }) => tag === bytes.toString('hex', 0, 2));
  return bytes[2] === bytes.length - 3 ? wrapper?.decode(bytes.subarray(3)) : undefined;
}

/** Net-SNMP prints a double as `Float` too. It is one if no float rounds to these digits. */
function mayBeFloat(text: string): boolean {
  const value = Number(text);
  const halfOfLastDigit = 0.5 * 10 ** -(text.split('.')[1]?.length ?? 0);
  const slack = Math.min(Math.abs(value) * Number.EPSILON, halfOfLastDigit / 2);
  return Number.isNaN(value) || Math.abs(Math.fround(value) - value) <= halfOfLastDigit + slack;
}

/** The octets of `Float: 0.46` and the like. */
export function opaqueOctets(shown: string): string | undefined {
  const [, float, real, integer, whole] =
    /^(?:(Float|Double): (-?(?:\d+\.?\d*|inf|nan))|(\w+64): (-?\d{1,20}))(?: |$)/.exec(shown) ?? [];
  const wrapper = WRAPPERS[real && !mayBeFloat(real) ? 'Double' : (float ?? integer ?? '')];
  if (!wrapper) return undefined;
  const content = wrapper.encode(real ?? whole ?? '');
  return Buffer.concat([Buffer.from(wrapper.tag, 'hex'), Buffer.from([content.length]), content]).toString('latin1');
}
