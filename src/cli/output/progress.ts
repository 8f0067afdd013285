import { isTerminal, write } from './terminal.js';

const QUIET_START_MS = 400;
const REDRAW_MS = 80;
const WIDTH = 30;
const CLEAR_LINE = '\r\x1b[K';

/** A bar on standard error, if that is a terminal and the run turns out long. */
export class ProgressBar {
  private readonly enabled = isTerminal('stderr') && process.env.TERM !== 'dumb';
  private nextDraw = Date.now() + QUIET_START_MS;
  private drawn = false;

  constructor(
    private readonly total: number,
    private readonly unit = 'files',
  ) {}

  /** `total` is for work that turns out larger as it goes. */
  update(done: number, total = this.total): void {
    if (!this.enabled || Date.now() < this.nextDraw) return;
    this.nextDraw = Date.now() + REDRAW_MS;
    this.drawn = true;
    write(
      'stderr',
      `${CLEAR_LINE}[${'#'.repeat((done / total) * WIDTH).padEnd(WIDTH, '.')}] ${done}/${total} ${this.unit}`,
    );
  }

  clear(): void {
    if (this.drawn) write('stderr', CLEAR_LINE);
  }
}

/** For the run that has to make the module cache's index. */
export function indexingProgress(): (done: number, total: number) => void {
  const bar = new ProgressBar(0, 'modules indexed');
  return (done, total) => (done < total ? bar.update(done, total) : bar.clear());
}
