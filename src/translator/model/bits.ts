/** The positions of the bits that are set. Bit 0 is the highest of the first octet (RFC 2578 section 7.1.4). */
export function bitPositions(octets: ArrayLike<number>): number[] {
  return [...Array(8 * octets.length).keys()].filter((bit) => (octets[bit >> 3] ?? 0) & (0x80 >> (bit & 7)));
}
