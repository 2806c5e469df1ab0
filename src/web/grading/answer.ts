// Runs a worker module, as an operating system runs the terminal's worker.
import { ConsoleStdout, WASI, WASIProcExit } from "@bjorn3/browser_wasi_shim";
import { decode, encode, join } from "./files";
import { Meter } from "./meter";
import { crashReport, stackOffsets, trapReport } from "./reports";
import { Surroundings } from "./surroundings";

/** How a call ended. tests/support/browser/grader/process.cpp has the same list. */
export enum Ending { replied, crashed, exited, hung, idled, flooded }

export interface Limits {
  milliseconds: number;
  idleMilliseconds: number;
  outputBytes: number;
}

export interface Outcome {
  ending: Ending;
  exitCode: number;
  reply: Uint8Array;
  output: Uint8Array;
}

interface Exports {
  memory: WebAssembly.Memory;
  __stack_pointer: WebAssembly.Global;
  serve(): void;
}

/** Thrown through the module's frames, to end a call. */
class Stop {
  constructor(readonly ending: Ending, readonly report = "") {}
}

/** One instance of the worker. It is of no more use once a call has ended without a reply. */
export class AnswerProcess {
  private exports!: Exports;
  private readonly wasi: WASI;
  private started = false;
  private limits!: Limits;
  private unread = new Uint8Array();
  private reply: Uint8Array[] = [];
  private output: Uint8Array[] = [];
  private printed = 0;
  private slept = 0;

  /** `onCrash` is told the offsets of the frames, and returns text to add to the report. */
  constructor(module: WebAssembly.Module, surroundings: Surroundings, private readonly meter: Meter,
              private readonly onCrash: (offsets: number[]) => string) {
    const console = new ConsoleStdout((bytes) => this.print(bytes));
    this.wasi = surroundings.system(["worker"], console);
    this.exports = new WebAssembly.Instance(module, {
      wasi_snapshot_preview1: {
        ...this.wasi.wasiImport,
        poll_oneoff: (wanted: number, events: number, _: number, count: number) =>
          this.sleep(wanted, events, count),
      },
      host: {
        receive: (place: number, size: number) => {
          const bytes = this.unread.subarray(0, size);
          this.unread = this.unread.subarray(size);
          this.bytes(place, bytes.length).set(bytes);
          return bytes.length;
        },
        send: (place: number, size: number) => this.reply.push(this.bytes(place, size).slice()),
        spend: (work: number) => this.spend(work),
        crash: (place: number, size: number) => {
          const report = crashReport(decode(this.bytes(place, size)));
          throw new Stop(Ending.crashed, report + this.onCrash(stackOffsets(new Error())));
        },
        unwind: () => {
          throw new Stop(Ending.replied);
        },
      },
    }).exports as unknown as Exports;
  }

  call(request: Uint8Array, limits: Limits): Outcome {
    [this.unread, this.limits, this.reply, this.output] = [request, limits, [], []];
    this.printed = 0;
    this.meter.beginCall(limits.milliseconds);
    const stack = this.exports.__stack_pointer;
    const top = stack.value;
    let [ending, exitCode] = [Ending.replied, 0];
    try {
      if (!this.started) this.wasi.initialize({ exports: this.exports });
      this.started = true;
      this.exports.serve();
    } catch (error) {
      if (error instanceof WASIProcExit) {
        // The worker replies and exits when it gives up.
        [ending, exitCode] = [this.reply.length ? Ending.replied : Ending.exited, error.code & 255];
      } else if (error instanceof Stop) {
        ending = error.ending;
        this.output.push(encode(error.report));
      } else {
        ending = Ending.crashed;
        const report = trapReport(error, stack.value < 0 || stack.value > top);
        this.output.push(encode(report + this.onCrash(stackOffsets(error as Error))));
      }
      stack.value = top;
    }
    return { ending, exitCode, reply: join(this.reply), output: join(this.output) };
  }

  private bytes(place: number, size: number): Uint8Array {
    return new Uint8Array(this.exports.memory.buffer, place, size);
  }

  private spend(work: number): void {
    if (!this.meter.spend(work)) throw new Stop(Ending.hung);
  }

  private print(bytes: Uint8Array): void {
    this.output.push(bytes.slice(0, this.limits.outputBytes + 1 - this.printed));
    this.printed += bytes.length;
    if (this.printed > this.limits.outputBytes) throw new Stop(Ending.flooded);
  }

  /** Counts the time that the answer asks to sleep, and returns at once. */
  private sleep(wanted: number, events: number, count: number): number {
    const memory = new DataView(this.exports.memory.buffer);
    this.slept += Number(memory.getBigUint64(wanted + 24, true)) / 1e6;
    if (this.slept > this.limits.idleMilliseconds) throw new Stop(Ending.idled);
    this.bytes(events, 32).fill(0);
    memory.setUint32(count, 1, true);
    return 0;
  }
}
