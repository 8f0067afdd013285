/** Some files that the user has opened or typed. A reload brings them back, and a replacement can be undone. */
import { computed, type ReadonlySignal, type Signal, signal } from '@preact/signals';
import { sentName } from '../api.js';
import { type Member, membersOf, withoutMembers } from '../archives.js';
import { kept } from './kept.js';
import { notice } from './notices.js';

const MAX_UNDO = 10;
const HIDDEN = /(?:^|\/)(?:__MACOSX|\.\w)/;

export interface OpenFile extends Member {
  /** The name that an edit of it is kept under. For a file in an archive, that is `ARCHIVE/PATH`. */
  readonly path: string;
  /** The name of what the user has opened: the file itself, or its archive. */
  readonly upload: string;
}

export function textOf(bytes: Uint8Array): string {
  const wide =
    bytes[0] === 0xff || bytes[1] === 0 ? 'utf-16le' : bytes[0] === 0xfe || bytes[0] === 0 ? 'utf-16be' : undefined;
  try {
    return new TextDecoder(wide, { fatal: !wide }).decode(bytes);
  } catch {
    return new TextDecoder('windows-1252').decode(bytes);
  }
}

const opened = new WeakMap<File, Promise<OpenFile[]>>();

async function open(file: File): Promise<OpenFile[]> {
  const bytes = new Uint8Array(await file.arrayBuffer());
  const members = await membersOf(file, bytes);
  if (!members) return [{ name: sentName(file), upload: file.name, path: file.name, read: () => bytes }];
  return members
    .filter(({ name }) => !HIDDEN.test(name))
    .map((member) => ({ ...member, upload: file.name, path: file.name + member.name.slice(sentName(file).length) }));
}

/** The files, and those in the archives among them, by the names that the service gives them. */
export async function contentsOf(files: readonly File[]): Promise<Map<string, OpenFile>> {
  const contents = new Map<string, OpenFile>();
  for (const file of files) {
    const members = opened.get(file) ?? open(file);
    opened.set(file, members);
    for (const member of await members) contents.set(member.name, member);
  }
  return contents;
}

const isWithin = (file: File, archive: string): boolean => file.name.startsWith(`${archive}/`);

/** The edit of a file in an archive is a loose file beside it. */
export const isEdit = (file: File, files: readonly File[]): boolean => files.some(({ name }) => isWithin(file, name));

/** Typing changes an edit, but not which files have one, so an archive is packed again only once for each. */
const repacked = new WeakMap<File, { key: string; rest: Promise<File | undefined> }>();

/**
 * What the service gets. A loose file wins over an archive's copy of its module, but an edit may rename the module,
 * lower its revision or break its header, and the copy would then come back. So the archive goes without it.
 */
export async function toSend(files: readonly File[]): Promise<File[]> {
  const sent = files.map((file) => {
    const edited = files.filter((other) => isWithin(other, file.name));
    if (edited.length === 0) return file;
    const names = edited.map(({ name }) => sentName(file) + name.slice(file.name.length));
    const key = JSON.stringify(names);
    if (repacked.get(file)?.key !== key) repacked.set(file, { key, rest: withoutMembers(file, names) });
    return repacked.get(file)?.rest;
  });
  return (await Promise.all(sent)).flatMap((file) => file ?? []);
}

/** A browser refuses to send a file that has changed on disk. */
const copyOf = async (file: File): Promise<File> => new File([await file.arrayBuffer()], file.name);

interface History {
  readonly now: readonly File[];
  readonly earlier: readonly (readonly File[])[];
}

export class FileSet {
  private readonly history: Signal<History>;
  readonly files: ReadonlySignal<readonly File[]>;
  /** Changes when the files do, other than by typing. */
  readonly generation = signal(0);

  constructor(key: string) {
    this.history = kept<History>(key, { now: [], earlier: [] });
    this.files = computed(() => this.history.value.now);
  }

  get canUndo(): boolean {
    return this.history.value.earlier.length > 0;
  }

  /** A file takes the place of one with its name, and an archive that of the edits in it too. */
  async add(given: readonly File[]): Promise<void> {
    const added = await Promise.all(given.map(copyOf));
    const others = this.files.value.filter(
      (old) => !added.some(({ name }) => old.name === name || isWithin(old, name)),
    );
    if (others.length < this.files.value.length) this.replace([...others, ...added], 'A file was replaced.');
    else this.set({ ...this.history.value, now: [...others, ...added] });
  }

  async replaceWith(given: readonly File[], told: string): Promise<void> {
    this.replace(await Promise.all(given.map(copyOf)), told);
  }

  close(name: string, told = `${name} was closed.`): void {
    this.replace(
      this.files.value.filter((file) => file.name !== name && !isWithin(file, name)),
      told,
    );
  }

  undo(): void {
    const { now, earlier } = this.history.value;
    const [last, ...rest] = earlier;
    if (!last) return;
    // What has been typed since is not lost either: it becomes the oldest step.
    this.set({ now: last, earlier: now.length > 0 ? [...rest, now] : rest });
    notice.value = undefined;
  }

  edit(name: string, text: string): void {
    const { now, earlier } = this.history.value;
    const file = new File([text], name);
    const files = now.some((old) => old.name === name)
      ? now.map((old) => (old.name === name ? file : old))
      : [...now, file];
    // Among others, an emptied file keeps its place: its new text is likely to follow.
    this.history.value = { now: files.length === 1 && text === '' ? [] : files, earlier };
  }

  private replace(files: readonly File[], told: string): void {
    const { now, earlier } = this.history.value;
    this.set({ now: files, earlier: now.length > 0 ? [now, ...earlier].slice(0, MAX_UNDO) : earlier });
    if (now.length > 0) notice.value = { text: told, undo: () => this.undo() };
  }

  private set(history: History): void {
    this.history.value = history;
    this.generation.value++;
  }
}

/** The MIBs on the page Translate. A walk and a search use them too. */
export const workbench = new FileSet('workbench');

/** Goes up when this page changes the module cache, on which every answer may depend. */
export const cacheChanges = signal(0);
