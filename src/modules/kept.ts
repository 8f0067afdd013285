/** Where a run keeps what later runs can use again. A key holds the digest of the text that its value was made from. */

/** Plain data. */
export interface KeptValue {
  /** About the bytes that it takes. */
  readonly size: number;
}

export interface Kept {
  get(key: string): KeptValue | undefined | Promise<KeptValue | undefined>;
  set(key: string, value: KeptValue): unknown;
}
