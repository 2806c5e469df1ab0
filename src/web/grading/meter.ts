// The limit on an answer's time.
//
// A browser cannot measure processor time, and its machine may be slow or asleep. So the limit is
// on work, counted in basic blocks, which is the same everywhere. The clock is only for loops whose
// time goes where no blocks are counted, as in the C library.

const WORK_PER_MILLISECOND = 200_000;
/** How many times its limit a call may take by the clock. */
const CLOCK_SLACK = 6;
/** A longer gap between two reports means that the page was suspended. */
const LONGEST_GAP = 500;
/** Once an answer has hung, each later call loses this much of its first second. */
const FORFEIT = 0.75;
const TIER_MILLISECONDS = 120_000;

/** Serves for one request, so that a hang is waited for in full only once. */
export class Meter {
  /** The greatest share of its limit on work that a call of this tier has used. */
  peak = 0;
  private tierClock = 0;
  private clock = 0;
  private work = 0;
  private milliseconds = 0;
  private last = 0;
  private hasHung = false;

  /** `pulse` is called often while the answer runs. */
  constructor(private readonly pulse: () => void) {}

  get tierIsOver(): boolean {
    return this.tierClock > TIER_MILLISECONDS;
  }

  beginTier(): void {
    this.peak = this.tierClock = 0;
  }

  beginCall(milliseconds: number): void {
    this.milliseconds = milliseconds - (this.hasHung ? FORFEIT * Math.min(milliseconds, 1000) : 0);
    this.work = this.clock = 0;
    this.last = performance.now();
    this.pulse();
  }

  /** Returns whether the call may go on. */
  spend(work: number): boolean {
    const now = performance.now();
    const passed = Math.min(now - this.last, LONGEST_GAP);
    this.last = now;
    this.clock += passed;
    this.tierClock += passed;
    this.work += work;
    this.pulse();
    const share = this.work / (this.milliseconds * WORK_PER_MILLISECOND);
    this.peak = Math.max(this.peak, share);
    const hung = share > 1 || this.clock > this.milliseconds * CLOCK_SLACK || this.tierIsOver;
    // Shrinking tries limits so short that an honest call may pass them.
    this.hasHung ||= hung && this.milliseconds >= 1000;
    return !hung;
  }
}
