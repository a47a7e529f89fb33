import { printError } from '../../terminal.js';

const REDRAW_MS = 100;
const CLEAR_LINE = '\r\x1b[K';

/** A bar on the terminal's last line. With no total, it only passes messages on. */
export class Progress {
  readonly #total: number | undefined;
  #done = 0;
  #drawnAt = 0;

  constructor(total: number | undefined) {
    this.#total = total;
    this.#draw();
  }

  static get isShown(): boolean {
    return process.stderr.isTTY && process.env.TERM !== 'dumb';
  }

  step(): void {
    if (++this.#done === this.#total || performance.now() - this.#drawnAt > REDRAW_MS) this.#draw();
  }

  say(message: string): void {
    this.clear();
    printError(message);
    this.#draw();
  }

  clear(): void {
    if (this.#total) process.stderr.write(CLEAR_LINE);
  }

  #draw(): void {
    if (!this.#total) return;
    const count = `${this.#done}/${this.#total}`;
    const width = Math.max(1, Math.min(40, (process.stderr.columns || 80) - count.length - 4));
    const filled = Math.round(width * Math.min(1, this.#done / this.#total));
    process.stderr.write(`${CLEAR_LINE}[${'#'.repeat(filled).padEnd(width, '-')}] ${count}`);
    this.#drawnAt = performance.now();
  }
}
