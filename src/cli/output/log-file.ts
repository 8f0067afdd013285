/** A file that lines are added to, since snmptrapd starts a handler anew for each trap. It follows a rotation. */
import { closeSync, fstatSync, mkdirSync, openSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { statIfThere } from '../../modules/files/files.js';

function open(path: string): number {
  mkdirSync(dirname(path), { recursive: true });
  return openSync(path, 'a');
}

export class LogFile {
  private descriptor: number;
  private isChecked = false;

  constructor(private readonly path: string) {
    this.descriptor = open(path);
  }

  append(line: string): void {
    if (!this.isChecked) this.followRotation();
    writeFileSync(this.descriptor, line);
  }

  close(): void {
    closeSync(this.descriptor);
  }

  /** Once for all the lines that come without a wait between them. */
  private followRotation(): void {
    this.isChecked = true;
    setImmediate(() => (this.isChecked = false));
    const [named, opened] = [statIfThere(this.path), fstatSync(this.descriptor)];
    if (!opened.isFile() || (named?.ino === opened.ino && named.dev === opened.dev)) return;
    const next = open(this.path);
    this.close();
    this.descriptor = next;
  }
}
