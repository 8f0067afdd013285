/** Highlighting for SMI, YANG and YIN, a line at a time, which stays quick at any size. */
import { HighlightStyle, StreamLanguage, type StringStream, syntaxHighlighting } from '@codemirror/language';
import { tags } from '@lezer/highlight';

type Rules = readonly (readonly [RegExp, string | null])[];

/** `stringEnd` takes what is left of a string, with its closing quote if that is on this line. */
function language(rules: Rules, stringEnd?: RegExp): StreamLanguage<{ inString: boolean }> {
  const token = (stream: StringStream, state: { inString: boolean }): string | null => {
    if (stringEnd && (state.inString || stream.eat('"'))) {
      state.inString = !(stream.match(stringEnd) as RegExpMatchArray)[1];
      if (state.inString) stream.skipToEnd();
      return 'string';
    }
    const rule = rules.find(([pattern]) => stream.match(pattern));
    if (!rule) stream.next();
    return rule?.[1] ?? null;
  };
  return StreamLanguage.define({ startState: () => ({ inString: false }), token });
}

export const LANGUAGES = {
  smi: language(
    [
      [/^--.*?(?:--|$)/, 'comment'],
      [/^[A-Z][A-Z-]+(?![\w-])/, 'keyword'],
      [/^[A-Z][\w-]*/, 'typeName'],
      [/^[a-z][\w-]*/, null],
      [/^-?\d+/, 'number'],
    ],
    /^[^"]*(")?/,
  ),
  yang: language(
    [
      [/^\s+(?=["}])/, null],
      [/^'[^']*'/, 'string'],
      [/^-?\d[\d-]*/, 'number'],
      [/^[\w.-]+:[\w.-]+/, 'typeName'],
      [/^[a-z-]+(?= [^{]|$)/, 'keyword'],
      [/^[\w.-]+/, null],
    ],
    /^(?:[^"\\]|\\.)*(")?/,
  ),
  yin: language([
    [/^<\/?[\w:.?-]+|^[/?]?>/, 'keyword'],
    [/^[\w:.-]+(?==")/, 'typeName'],
    [/^="[^"]*"/, 'string'],
    [/^\w+/, null],
  ]),
};

export const COLOURS = syntaxHighlighting(
  HighlightStyle.define([
    { tag: tags.keyword, color: 'var(--keyword)' },
    { tag: tags.string, color: 'var(--string)' },
    { tag: tags.number, color: 'var(--number)' },
    { tag: tags.typeName, color: 'var(--type)' },
    { tag: tags.comment, color: 'var(--faint)' },
  ]),
);
