/** Which files of an archive are hidden. A leading folder that all of them share, such as `.snmp/`, hides nothing. */
import { isToolFolder } from '../../files/hidden-folders.js';

const isHiddenName = (name: string): boolean => /^\.[^.]/.test(name);

/** What macOS and editors leave beside the real files. */
function isClutter(names: readonly string[]): boolean {
  return names.includes('__MACOSX') || isHiddenName(names.at(-1) ?? '');
}

export class HiddenEntries {
  private shared: readonly string[] | undefined;

  /** A later path may hide an earlier one, but never brings one back. */
  add(path: string): void {
    const names = path.split('/');
    if (isClutter(names)) return;
    const folders = names.slice(0, -1);
    const shared = this.shared ?? folders;
    const firstDifference = shared.findIndex((folder, index) => folder !== folders[index]);
    this.shared = firstDifference < 0 ? shared : shared.slice(0, firstDifference);
  }

  has(path: string): boolean {
    const names = path.split('/');
    return isClutter(names) || names.slice(this.shared?.length).some(isHiddenName);
  }

  /** The folder that hides a file, unless nobody would miss the file. */
  folderHiding(path: string): string | undefined {
    const names = path.split('/');
    const from = this.shared?.length ?? 0;
    if (isClutter(names) || names.slice(from).some(isToolFolder)) return undefined;
    const at = names.findIndex((name, index) => index >= from && isHiddenName(name));
    return at < 0 ? undefined : names.slice(0, at + 1).join('/');
  }
}
