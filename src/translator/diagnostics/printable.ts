/** Control characters and direction marks made visible: text from a MIB must not steer a terminal or a log. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\u2028\u2029\p{Bidi_Control}]/gu, (character) => (character === '\t' ? ' ' : '\ufffd'));
}
