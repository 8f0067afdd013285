/** Highlighting for SMI, YANG, XML and JSON, a line at a time, which stays quick at any size. */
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
  xml: language([
    [/^<\/?[\w:.?-]+|^[/?]?>/, 'keyword'],
    [/^[\w:.-]+(?==")/, 'typeName'],
    [/^="[^"]*"/, 'string'],
    [/^\w+/, null],
  ]),
  json: language([
    [/^"(?:[^"\\]|\\.)*"(?=\s*:)/, 'typeName'],
    [/^"(?:[^"\\]|\\.)*"/, 'string'],
    [/^-?\d[\d.]*/, 'number'],
    [/^\w+/, null],
  ]),
  plain: [],
};

export type Language = keyof typeof LANGUAGES;

const BY_FORMAT: Readonly<Record<string, Language>> = {
  yang: 'yang',
  deviations: 'yang',
  yin: 'xml',
  xml: 'xml',
  json: 'json',
  python: 'json',
  smiv1: 'smi',
  smiv2: 'smi',
};

export const languageOf = (format: string): Language => BY_FORMAT[format] ?? 'plain';

export const COLOURS = syntaxHighlighting(
  HighlightStyle.define([
    { tag: tags.keyword, color: 'var(--keyword)' },
    { tag: tags.string, color: 'var(--string)' },
    { tag: tags.number, color: 'var(--number)' },
    { tag: tags.typeName, color: 'var(--type)' },
    { tag: tags.comment, color: 'var(--faint)' },
  ]),
);
