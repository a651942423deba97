const REDRAW_MS = 100;
const CLEAR_LINE = '\r\x1b[K';

/** One line on standard error that rewrites itself. Pipes and logs get nothing. */
export class Progress {
  private drawnAtMs = Number.NEGATIVE_INFINITY;

  show(describe: () => string): void {
    if (!process.stderr.isTTY || performance.now() - this.drawnAtMs < REDRAW_MS) return;
    this.drawnAtMs = performance.now();
    process.stderr.write(CLEAR_LINE + describe());
  }

  clear(): void {
    if (process.stderr.isTTY) process.stderr.write(CLEAR_LINE);
  }
}
