/** Some files that the user has opened or typed. A reload brings them back, and a replacement can be undone. */
import { computed, type ReadonlySignal, type Signal, signal } from '@preact/signals';
import { sentName } from '../api.js';
import { type Member, membersOf } from '../archives.js';
import { kept } from './kept.js';
import { notice } from './notices.js';

const MAX_UNDO = 10;
const HIDDEN = /(?:^|\/)(?:__MACOSX|\.\w)/;

export interface OpenFile extends Member {
  /** A file in an archive cannot be edited. */
  readonly isPacked: boolean;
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
  if (!members) return [{ name: sentName(file), upload: file.name, isPacked: false, read: () => bytes }];
  return members
    .filter(({ name }) => !HIDDEN.test(name))
    .map((member) => ({ ...member, upload: file.name, isPacked: true }));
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

  /** A file takes the place of one with its name. */
  async add(given: readonly File[]): Promise<void> {
    const added = await Promise.all(given.map(copyOf));
    const others = this.files.value.filter(({ name }) => !added.some((file) => file.name === name));
    if (others.length < this.files.value.length) this.replace([...others, ...added], 'A file was replaced.');
    else this.set({ ...this.history.value, now: [...others, ...added] });
  }

  async replaceWith(given: readonly File[], told: string): Promise<void> {
    this.replace(await Promise.all(given.map(copyOf)), told);
  }

  close(name: string): void {
    this.replace(
      this.files.value.filter((file) => file.name !== name),
      `${name} was closed.`,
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

/** The MIBs on the page Translate. A walk uses them too. */
export const workbench = new FileSet('workbench');

/** Goes up when this page changes the module cache, on which every answer may depend. */
export const cacheChanges = signal(0);
