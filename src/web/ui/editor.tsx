import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { searchKeymap } from '@codemirror/search';
import { EditorState, type Text } from '@codemirror/state';
import {
  EditorView,
  highlightActiveLine,
  highlightSpecialChars,
  keymap,
  lineNumbers,
  placeholder,
} from '@codemirror/view';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { COLOURS, LANGUAGES, type Language } from './languages.js';

/** A place to show. Each new object moves the editor, and so does new text under the same one. */
export interface Target {
  offsetIn(doc: Text): number | undefined;
}

export const atLine = (number: number, column = 1): Target => ({
  offsetIn(doc) {
    const line = doc.line(Math.max(1, Math.min(number, doc.lines)));
    return Math.min(line.from + column - 1, line.to);
  },
});

interface EditorProps {
  readonly label: string;
  /** What the user types does not come back through this, so that the cursor stays. */
  readonly text: string;
  readonly language: Language;
  readonly hint?: string;
  readonly target?: Target | undefined;
  /** Without it the text is read-only. */
  readonly onEdit?: ((text: string) => void) | undefined;
  /** The user has moved the cursor. */
  readonly onMove?: (doc: Text, offset: number) => void;
}

export function Editor(props: EditorProps): JSX.Element {
  const { label, text, language, hint = '', target, onEdit } = props;
  const box = useRef<HTMLDivElement>(null);
  const view = useRef<EditorView | undefined>(undefined);
  const latest = useRef(props);
  latest.current = props;

  useLayoutEffect(() => {
    const extensions = [
      lineNumbers(),
      highlightActiveLine(),
      highlightSpecialChars(),
      history(),
      placeholder(hint),
      keymap.of([...defaultKeymap, ...historyKeymap, ...searchKeymap]),
      LANGUAGES[language],
      COLOURS,
      EditorState.readOnly.of(!onEdit),
      EditorView.contentAttributes.of({ 'aria-label': label, tabindex: '0' }),
      EditorView.updateListener.of(({ docChanged, transactions, state }) => {
        if (docChanged) latest.current.onEdit?.(state.doc.toString());
        else if (transactions.some((one) => one.isUserEvent('select')))
          latest.current.onMove?.(state.doc, state.selection.main.head);
      }),
      // A dropped file is the page's to open, not the editor's to insert.
      EditorView.domEventHandlers({ drop: (event) => Boolean(event.dataTransfer?.files.length) }),
    ];
    view.current = new EditorView({ parent: box.current ?? undefined, doc: text, extensions });
    return () => view.current?.destroy();
  }, [text, language, !onEdit]);

  // At once, or it could move the cursor after the user has begun to type.
  useLayoutEffect(() => {
    const anchor = view.current && target?.offsetIn(view.current.state.doc);
    if (anchor === undefined) return;
    view.current?.dispatch({
      selection: { anchor },
      effects: EditorView.scrollIntoView(anchor, { y: 'start', yMargin: 80, x: 'end' }),
    });
  }, [target, text]);

  return <div ref={box} class="editor" />;
}
