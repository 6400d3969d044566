/**
 * Notices that this process has stood still, as under SIGSTOP or in a sleeping machine. It reads the wall
 * clock, since the monotonic one stops during sleep; a clock that is set forward only costs one check.
 */
export class StallDetector {
  private awakeAt = Date.now();
  private stalls = 0;
  private stallsChecked = 0;

  constructor(private readonly stallMs: number) {}

  /** True from the first instant after a stall, before any timer has run. */
  get needsCheck(): boolean {
    return this.stallsChecked !== this.stalls || Date.now() - this.awakeAt > this.stallMs;
  }

  /** To be called several times within `stallMs`. */
  beat(): void {
    const now = Date.now();
    if (now - this.awakeAt > this.stallMs) this.stalls++;
    this.awakeAt = now;
  }

  /** The check covers the stalls that came before it. A stall during it needs another check. */
  async runCheck(check: () => Promise<void>): Promise<void> {
    this.beat();
    const { stalls } = this;
    await check();
    this.stallsChecked = stalls;
  }
}
