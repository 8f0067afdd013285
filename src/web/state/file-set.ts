/** Some files that the user has opened or typed, and the edits to them. Each change is a step that can be undone. */
import { computed, type ReadonlySignal, type Signal, signal } from '@preact/signals';
import { sentName } from '../api.js';
import { baseName } from '../browser.js';
import { kept } from './kept.js';
import { notice } from './notices.js';
import { patchOf } from './patch.js';
import { isTyped, textIn, typedFile, uploadOf } from './texts.js';

const MAX_UNDO = 20;
export const PASTED = 'pasted.mib';

/** What the user has made of an opened file, or of a file in an archive. The file itself stays as it is. */
export interface Edit {
  /** As the service names the file. */
  readonly name: string;
  readonly content: Blob;
}

/** An edit is saved as plain text, and a browser saves no folders. */
export const savedName = ({ name }: Edit): string => baseName(name).replace(/\.gz$/i, '');

interface Step {
  readonly files: readonly File[];
  readonly edits: readonly Edit[];
}

/** The nearest steps come first. */
interface History {
  readonly now: Step;
  readonly earlier: readonly Step[];
  readonly later: readonly Step[];
}

/** As 0.3.0 kept it: an edit in an archive is a file named `ARCHIVE/PATH`. */
interface OldHistory {
  readonly now: readonly File[];
  readonly earlier: readonly (readonly File[])[];
}

function stepOf(all: readonly File[]): Step {
  const files: File[] = [];
  const edits: Edit[] = [];
  for (const file of all) {
    const archive = all.find(({ name }) => file.name.startsWith(`${name}/`));
    if (archive) edits.push({ name: sentName(archive) + file.name.slice(archive.name.length), content: file });
    else files.push(file.name === PASTED ? typedFile(file, PASTED) : file);
  }
  return { files, edits };
}

const upToDate = (stored: History | OldHistory): History =>
  'later' in stored ? stored : { now: stepOf(stored.now), earlier: stored.earlier.map(stepOf), later: [] };

const NOTHING: Step = { files: [], edits: [] };

/** A browser refuses to send a file that has changed on disk. */
const copyOf = async (file: File): Promise<File> =>
  isTyped(file) ? file : new File([await file.arrayBuffer()], file.name);

/** The edits go with their files. */
function without({ files, edits }: Step, isGone: (file: File) => boolean): Step {
  const left = files.filter((file) => !isGone(file));
  return { files: left, edits: edits.filter(({ name }) => uploadOf(left, name)) };
}

export class FileSet {
  private readonly history: Signal<History>;
  /** The file that the last step was typed in. More typing in it belongs to that step. */
  private typingIn: string | undefined;
  /** An edit makes this a new list too, so that what depends on the files is asked for again. */
  readonly files: ReadonlySignal<readonly File[]> = computed(() => [...this.history.value.now.files]);
  /** Changes when the files do, other than by typing here. */
  readonly generation = signal(0);

  constructor(key: string) {
    const initial = { now: NOTHING, earlier: [], later: [] };
    this.history = kept<History>(key, initial, { read: upToDate, onChangeElsewhere: () => this.startAfresh() });
  }

  get edits(): readonly Edit[] {
    return this.history.value.now.edits;
  }

  editOf(name: string | undefined): Edit | undefined {
    return this.edits.find((edit) => edit.name === name);
  }

  get canUndo(): boolean {
    return this.history.value.earlier.length > 0;
  }

  get canRedo(): boolean {
    return this.history.value.later.length > 0;
  }

  /**
   * A file takes the place of one with its name, and of the edits to that. So does a copy that was saved from an edit.
   * If that edit is in an archive, the service prefers the copy by itself.
   */
  async add(given: readonly File[]): Promise<void> {
    const added = await Promise.all(given.map(copyOf));
    const { now } = this.history.value;
    const replaced = added.map((file) => {
      const [edit, namesake] = now.edits.filter((one) => savedName(one) === file.name);
      const isOpen = now.files.some(({ name }) => name === file.name);
      return edit && !namesake && !isOpen ? edit.name : sentName(file);
    });
    const { files, edits } = without(now, (old) => replaced.includes(sentName(old)));
    const lost = edits.length < now.edits.length ? ', and your edits to it were dropped' : '';
    const told = files.length < now.files.length ? `A file was replaced${lost}.` : undefined;
    if (added.length > 0) this.change({ files: [...files, ...added], edits }, told);
  }

  async replaceWith(given: readonly File[], told: string): Promise<void> {
    const files = await Promise.all(given.map(copyOf));
    this.change({ files, edits: [] }, this.files.value.length > 0 ? told : undefined);
  }

  close(name: string, told = `${name} was closed.`): void {
    this.change(
      without(this.history.value.now, (file) => file.name === name),
      told,
    );
  }

  revert(name: string): void {
    const edits = this.edits.filter((edit) => edit.name !== name);
    this.change({ files: this.files.value, edits }, `Your changes to ${name} were dropped.`);
  }

  undo(): void {
    const { now, earlier, later } = this.history.value;
    if (!earlier[0]) return;
    this.history.value = { now: earlier[0], earlier: earlier.slice(1), later: [now, ...later] };
    this.startAfresh();
  }

  redo(): void {
    const { now, earlier, later } = this.history.value;
    if (!later[0]) return;
    this.history.value = { now: later[0], earlier: [now, ...earlier], later: later.slice(1) };
    this.startAfresh();
  }

  /** Typing that gives the whole file. */
  edit(name: string, text: string): void {
    const { files, edits } = without(this.history.value.now, (file) => file.name === name);
    const typed = typedFile(text, name);
    if (files.length === 0 && text === '') {
      // Emptying the page is a step of its own, as Clear is.
      this.typingIn = undefined;
      this.record(NOTHING, name);
    } else {
      // A file keeps its place in the list.
      const at = this.files.value.findIndex((file) => file.name === name);
      this.record({ files: files.toSpliced(at < 0 ? files.length : at, 0, typed), edits }, name);
    }
  }

  /** Typing that corrects the text which the service gave for `name`. */
  correct(name: string, original: string | undefined, text: string): void {
    const others = this.edits.filter((edit) => edit.name !== name);
    const edits = text === original ? others : [...others, { name, content: new Blob([text]) }];
    this.record({ files: this.files.value, edits }, name);
  }

  private change(step: Step, told: string | undefined): void {
    this.record(step, undefined);
    this.startAfresh();
    if (told) notice.value = { text: told, undo: () => this.undo() };
  }

  private record(step: Step, typingIn: string | undefined): void {
    const { now, earlier } = this.history.value;
    const goesOn = typingIn !== undefined && typingIn === this.typingIn;
    this.history.value = { now: step, earlier: goesOn ? earlier : [now, ...earlier].slice(0, MAX_UNDO), later: [] };
    this.typingIn = typingIn;
    // "Undo that" would now undo something else.
    if (notice.value?.undo) notice.value = undefined;
  }

  private startAfresh(): void {
    this.typingIn = undefined;
    this.generation.value++;
    if (notice.value?.undo) notice.value = undefined;
  }
}

/** The MIBs on the page Translate. A walk and a search use them too. */
export const workbench = new FileSet('workbench');

/** The fields of a form for these files. Those that are open on the workbench have their edits, as one patch. */
export async function formOf(files: readonly File[]): Promise<{ file: readonly File[]; patch: readonly File[] }> {
  const open = workbench.files.value;
  const file = [...files];
  let patch = '';
  for (const { name, content } of workbench.edits) {
    const upload = uploadOf(open, name);
    if (!upload || !files.includes(upload)) continue;
    const original = await textIn(upload, name);
    // In 0.3.0, one could type in a file that the service passes over.
    if (original === undefined) file.push(typedFile(content, name));
    else patch += patchOf(name, original, await content.text());
  }
  return { file, patch: patch ? [typedFile(patch, 'edits.patch')] : [] };
}

/** Goes up when this page changes the module cache, on which every answer may depend. */
export const cacheChanges = signal(0);
