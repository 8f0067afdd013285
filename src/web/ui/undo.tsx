import type { JSX } from 'preact';
import type { FileSet } from '../state/file-set.js';
import { Button } from './controls.js';

export function UndoButtons({ set }: { set: FileSet }): JSX.Element {
  return (
    <>
      {(set.canUndo || set.canRedo) && (
        <Button title="Take back the last change to your files" disabled={!set.canUndo} onClick={() => set.undo()}>
          Undo
        </Button>
      )}
      {set.canRedo && <Button onClick={() => set.redo()}>Redo</Button>}
    </>
  );
}
