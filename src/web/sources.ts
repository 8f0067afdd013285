/** The files that are open, and the editor that shows one of them. */
import { type Member, membersOf } from './archives.js';
import { byId } from './dom.js';
import { Editor } from './editor.js';

interface OpenFile {
  /** Sent as the bytes that were given, until it is edited. */
  file: File;
  bytes: Uint8Array;
  readonly members: readonly Member[] | undefined;
}

const PASTED = 'pasted.mib';

function textOf(bytes: Uint8Array): string {
  const wide =
    bytes[0] === 0xff || bytes[1] === 0 ? 'utf-16le' : bytes[0] === 0xfe || bytes[0] === 0 ? 'utf-16be' : undefined;
  try {
    return new TextDecoder(wide, { fatal: !wide }).decode(bytes);
  } catch {
    return new TextDecoder('windows-1252').decode(bytes);
  }
}

export class Sources {
  private readonly open = new Map<string, OpenFile>();
  private readonly editor = new Editor(
    byId('source'),
    'MIB source',
    'Paste a MIB here, or drop files or an archive anywhere on the page.',
  );
  private readonly list = byId<HTMLSelectElement>('source-list');
  private shown = PASTED;
  private edited = false;

  constructor(private readonly onEdit: () => void) {
    this.list.onchange = () => this.show(this.list.value);
    this.clear();
  }

  get files(): File[] {
    this.takeEdits();
    return [...this.open.values()].map(({ file }) => file);
  }

  clear(): void {
    this.open.clear();
    this.edited = false;
    this.show(PASTED);
  }

  /** A file takes the place of one with its name. */
  async add(files: readonly File[]): Promise<void> {
    const wasEmpty = this.files.length === 0;
    for (const file of files) {
      const bytes = new Uint8Array(await file.arrayBuffer());
      // A copy, because a browser refuses to send a file that has changed on disk.
      this.open.set(file.name, { file: new File([bytes], file.name), bytes, members: await membersOf(file, bytes) });
    }
    const replacesShown = files.some(({ name }) => name === this.shown);
    if (wasEmpty || replacesShown) this.show(replacesShown ? this.shown : (this.members()[0]?.name ?? PASTED));
    else this.updateList();
  }

  /** False if the file is not one of those that are open, as an import from the cache is not. */
  goTo(name: string, line: number, column: number): boolean {
    if (!this.members().some((member) => member.name === name)) return false;
    if (name !== this.shown) this.show(name);
    this.editor.goTo(line, column);
    return true;
  }

  /** Shows the file that seems to hold a module. */
  follow(module: string): void {
    const members = this.members();
    const named = members.find(({ name }) => name.replace(/^.*\/|\.\w+$/g, '').toUpperCase() === module.toUpperCase());
    const header = new RegExp(`(?<![\\w-])${module.replaceAll('.', '\\.')}\\s+(?:PIB-)?DEFINITIONS`);
    const found = named ?? members.slice(0, 50).find((member) => header.test(textOf(member.read())));
    if (found && found.name !== this.shown) this.show(found.name);
  }

  private members(): Member[] {
    return [...this.open]
      .flatMap(([name, entry]) => entry.members ?? { name, read: () => entry.bytes })
      .filter(({ name }) => !/(?:^|\/)(?:__MACOSX|\.\w)/.test(name));
  }

  private takeEdits(): void {
    if (!this.edited) return;
    this.edited = false;
    const bytes = new TextEncoder().encode(this.editor.text);
    if (bytes.length === 0) this.open.delete(this.shown);
    else this.open.set(this.shown, { file: new File([bytes], this.shown), bytes, members: undefined });
  }

  private show(name: string): void {
    this.takeEdits();
    this.shown = name;
    const member = this.members().find((candidate) => candidate.name === name);
    const inArchive = member !== undefined && (!this.open.has(name) || this.open.get(name)?.members !== undefined);
    const noteEdit = (): void => {
      this.edited = true;
      this.onEdit();
    };
    this.editor.show(member ? textOf(member.read()) : '', 'smi', inArchive ? undefined : noteEdit);
    this.updateList();
  }

  private updateList(): void {
    const names = this.members().map(({ name }) => name);
    this.list.replaceChildren(...names.map((name) => new Option(name, name, false, name === this.shown)));
    this.list.hidden = names.length === 0;
  }
}
