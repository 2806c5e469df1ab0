// The limit on an answer's time.
//
// A browser cannot measure processor time, and its machine may be slow or asleep. So the limit is on
// work, counted in basic blocks, which is the same everywhere. The clock is only for loops whose
// time goes where no blocks are counted, as in the C library.

/** About what the terminal's worker does in a millisecond. */
const WORK_PER_MILLISECOND = 100_000;
/** How many times its limit a call may take by the clock. */
const CLOCK_SLACK = 5;
export const TIER_MILLISECONDS = 120_000;
/** A longer gap between two reports means that the page was suspended. */
const LONGEST_GAP = 500;

export class Meter {
  /** The greatest share of its limit on work that any call has used. */
  peak = 0;
  /** Milliseconds by the clock, over all calls. */
  total = 0;
  private work = 0;
  private clock = 0;
  private milliseconds = 0;
  private last = 0;

  /** `pulse` is called often while the answer runs. */
  constructor(private readonly pulse: () => void) {}

  begin(milliseconds: number): void {
    this.milliseconds = milliseconds;
    this.work = this.clock = 0;
    this.last = performance.now();
    this.pulse();
  }

  /** Returns whether the call may go on. */
  spend(work: number): boolean {
    const now = performance.now();
    const passed = Math.min(now - this.last, LONGEST_GAP);
    this.clock += passed;
    this.total += passed;
    this.last = now;
    this.work += work;
    this.pulse();
    const share = this.work / (this.milliseconds * WORK_PER_MILLISECOND);
    this.peak = Math.max(this.peak, share);
    return share <= 1 && this.clock <= this.milliseconds * CLOCK_SLACK &&
      this.total <= TIER_MILLISECONDS;
  }
}
