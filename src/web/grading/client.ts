// Grades answers for a page, in a Web Worker. docs/browser.md has an example.
import {
  downloadError, EngineError, Manifest, News, OnProgress, Order, Packed, Progress, Requests, Trial,
  Unpacked, Verdict, Vetting,
} from "./types";

export * from "./types";

/** For how many seconds the worker may be silent in each stage, and what to say if it is. */
const PATIENCE: Record<Progress["stage"], [seconds: number, words: string]> = {
  download: [120, "The download has stalled. Check your connection, and try again."],
  start: [180, "The compiler did not start. This device may have too little memory."],
  compile: [90, "The compiler was stopped after 90 s."],
  run: [30, "Your code gave no answer for 30 s, and was stopped. Does a loop fail to end?"],
};

/** Why this browser cannot grade on this page, or null if it can. */
export function obstacle(): string | null {
  if (location.protocol === "file:") {
    return "A page opened from disk cannot check answers. Serve the site, as ./course read does.";
  }
  const lacking = ["WebAssembly", "Worker", "DecompressionStream"]
    .find((name) => !(name in globalThis));
  return lacking ? `This browser cannot check answers: it lacks ${lacking}.` : null;
}

/**
 * Making one downloads nothing. Requests run one after another, and each loads whatever it needs.
 * One that has no result rejects with an EngineError; the next one starts afresh if it must.
 */
export class Engine {
  private readonly kit: string;
  private known?: Manifest;
  private worker?: Worker;
  private queue: Promise<unknown> = Promise.resolve();
  private abandon?: (error: EngineError) => void;
  private cancellations = 0;

  /** `kit` is the address of the kit's folder, which may be relative to the page. */
  constructor(kit: string | URL) {
    this.kit = new URL(String(kit).replace(/\/?$/, "/"), location.href).href;
  }

  /** The kit's files and their sizes, and its exercises. */
  async manifest(): Promise<Manifest> {
    try {
      if (this.known) return this.known;
      const response = await fetch(`${this.kit}manifest.json`, { cache: "no-cache" });
      if (!response.ok) throw new Error(`the site answered ${response.status}`);
      const manifest: Manifest = await response.json();
      if (manifest.version !== 1) throw new Error("it is newer than this page");
      return this.known = manifest;
    } catch (error) {
      throw downloadError("manifest.json", error);
    }
  }

  /** Downloads and starts the compiler and Python, so that the first check is quicker. */
  load(progress?: OnProgress): Promise<void> {
    return this.ask("load", [], progress);
  }

  /** As `./course check`. */
  check(name: string, source: string, progress?: OnProgress): Promise<Verdict> {
    return this.ask("check", [name, source], progress);
  }

  /**
   * As `./course try`. With null, the input is the last that failed since the worker started, or
   * else the statement's example. An input that cannot be read, or breaks the rules, is refused.
   */
  tryInput(name: string, source: string, input: string | null,
           progress?: OnProgress): Promise<Trial> {
    return this.ask("tryInput", [name, source, input], progress);
  }

  /** The statement's example, as `tryInput` reads it. This and the rest need no compiler. */
  example(name: string, progress?: OnProgress): Promise<string> {
    return this.ask("example", [name], progress);
  }

  vet(name: string, source: string, progress?: OnProgress): Promise<Vetting> {
    return this.ask("vet", [name, source], progress);
  }

  /**
   * As `./course submit`. `answers` is keyed by exercise, and `student` may be empty. An answer to
   * an exercise that the kit lacks is packed too, if `files` has its path.
   */
  pack(answers: Record<string, string>, student: string, progress?: OnProgress,
       files: Record<string, string> = {}): Promise<Packed> {
    return this.ask("pack", [answers, student, files], progress);
  }

  /** The reverse of `pack`. */
  unpack(zip: Uint8Array, progress?: OnProgress): Promise<Unpacked> {
    return this.ask("unpack", [zip], progress);
  }

  /** Rejects the running request and all that wait. If one was running, the worker is ended. */
  cancel(): void {
    ++this.cancellations;
    this.abandon?.(new EngineError("cancelled", "Stopped."));
  }

  private ask<Result>(method: keyof Requests, parameters: unknown[],
                      progress?: OnProgress): Promise<Result> {
    const cancellations = this.cancellations;
    const result = this.queue.then(() => new Promise<Result>((resolve, reject) => {
      const problem = obstacle();
      if (problem) throw new EngineError("broken", problem);
      if (cancellations !== this.cancellations) throw new EngineError("cancelled", "Stopped.");
      this.conduct({ kit: this.kit, method, parameters }, resolve, reject, progress);
    }));
    this.queue = result.catch(() => {});
    return result;
  }

  /** Sees one order through, and settles it exactly once. */
  private conduct<Result>(order: Omit<Order, "manifest">, resolve: (result: Result) => void,
                          reject: (error: EngineError) => void, progress?: OnProgress): void {
    let stage: Progress["stage"] = "download";
    let silence = 0;
    let over = false;
    // Ticks are counted, and not time, so that a sleeping computer does not use up the patience.
    const watch = setInterval(() => {
      const [seconds, words] = PATIENCE[stage];
      if (++silence > seconds) abandon(new EngineError("stopped", words));
    }, 1000);
    const finish = () => {
      over = true;
      clearInterval(watch);
      this.abandon = undefined;
    };
    const abandon = this.abandon = (error: EngineError) => {
      if (over) return;
      finish();
      this.worker?.terminate();
      this.worker = undefined;
      // The site may have a new edition.
      if (error.kind === "download") this.known = undefined;
      reject(error);
    };
    this.manifest().then((manifest) => {
      if (over) return;
      const { file } = manifest.worker;
      const worker = this.worker ??= new Worker(this.kit + file, { type: "module" });
      worker.onerror = (event) =>
        abandon(downloadError(file, new Error(event.message ?? "it did not start")));
      worker.onmessage = ({ data: news }: MessageEvent<News>) => {
        if (over) return;
        silence = 0;
        if (news.progress) {
          stage = news.progress.stage;
          progress?.(news.progress);
        } else if (news.done) {
          finish();
          resolve(news.done.result as Result);
        } else if (news.failure?.kind === "refused") {
          finish();
          reject(new EngineError("refused", news.failure.message));
        } else if (news.failure) {
          abandon(new EngineError(news.failure.kind, news.failure.message));
        }
      };
      worker.postMessage({ ...order, manifest });
    }).catch((error) =>
      abandon(error instanceof EngineError ? error : new EngineError("broken", String(error))));
  }
}
