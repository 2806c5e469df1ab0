// Runs a request of the engine, with its progress in words, a bar, and a Stop button.
import { Engine, EngineError, Manifest, OnProgress, Progress } from "../grading/client";
import { button, make, megabytes } from "./dom";
import { Course, ROOT } from "./site";

/** Uses the kit that this page was made with, whatever the site has come to hold. */
class PinnedEngine extends Engine {
  constructor(private readonly pinned: Manifest) {
    super(`${ROOT}kit`);
  }

  override async manifest(): Promise<Manifest> {
    return this.pinned;
  }
}

/** A page has one, since each holds a compiler. */
let engine: Engine | undefined;
/** Jobs take turns, so that Stop ends no other than its own. */
let turn: Promise<unknown> = Promise.resolve();

export function compilerBytes(course: Course): number {
  return Object.values(course.kit.parts).reduce((sum, { bytes }) => sum + bytes, 0);
}

function inWords(progress: Progress): string {
  if (progress.stage === "download") {
    return `Loading: ${Math.floor(progress.loaded / 1e6)} of ${megabytes(progress.total)}`;
  }
  if (progress.stage !== "run") return progress.stage === "start" ? "Starting…" : "Compiling…";
  return /^\w+$/.test(progress.tier) ? `Testing: ${progress.tier}…` : "Counting…";
}

export class Jobs {
  private readonly words = make("span");
  private readonly bar = make("progress", { "aria-label": "Progress" });
  private readonly stopper = button("Stop", () => this.stop?.());
  readonly element = make("div", { class: "row job", hidden: "" },
                          this.stopper, this.bar, this.words);
  /** For screen readers. */
  readonly announcer = make("p", { class: "visually-hidden", role: "status" });
  private stop?: () => void;

  constructor(private readonly course: Course) {}

  get busy(): boolean {
    return !!this.stop;
  }

  announce(words: string): void {
    this.announcer.textContent = words;
  }

  /** Rejects with an EngineError. The request is not made until `before` has settled. */
  async run<Result>(request: (engine: Engine, progress: OnProgress) => Promise<Result>,
                    before?: Promise<unknown>): Promise<Result> {
    const origin = document.activeElement as HTMLElement | null;
    const shared = engine ??= new PinnedEngine(this.course.kit);
    this.element.hidden = false;
    this.show("Waiting…");
    this.announce("Working.");
    try {
      return await new Promise<Result>((resolve, reject) => {
        let stopped = false;
        this.stop = () => {
          stopped = true;
          reject(new EngineError("cancelled", "Stopped."));
        };
        turn = Promise.allSettled([turn, before]).then(() => {
          if (stopped) return undefined;
          this.stop = () => shared.cancel();
          return request(shared, (progress) => this.show(inWords(progress), progress))
            .then(resolve, reject);
        });
      });
    } finally {
      if (document.activeElement === this.stopper) origin?.focus({ preventScroll: true });
      this.stop = undefined;
      this.element.hidden = true;
    }
  }

  private show(words: string, progress?: Progress): void {
    this.words.textContent = words;
    if (progress?.stage === "download" && progress.total) {
      this.bar.value = progress.loaded / progress.total;
    } else {
      this.bar.removeAttribute("value");
    }
  }
}
