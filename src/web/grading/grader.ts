// Runs a grader module once, as `./course` runs the terminal's grader.
import { ConsoleStdout } from "@bjorn3/browser_wasi_shim";
import { AnswerProcess, Outcome } from "./answer";
import { decode, encode, join } from "./files";
import { Meter } from "./meter";
import { Invocation, Surroundings } from "./surroundings";

export interface GraderRun {
  /** The exit status, or null if the tier ran out of time. */
  status: number | null;
  log: string;
  /** What was written to each output. */
  files: Record<string, string>;
}

/** In a crash's report, each frame is this and an offset in the worker's bytes. */
export const FRAME = "wasm-offset:";

interface Exports {
  memory: WebAssembly.Memory;
  perform(act: number): void;
  _start(): void;
}

const UNWIND = Symbol("unwind");
const OUT_OF_TIME = Symbol("out of time");

/** Without an `answer`, the grader must be one that calls none. */
export async function runGrader(grader: WebAssembly.Module, answer: WebAssembly.Module | undefined,
                                invocation: Invocation, meter: Meter): Promise<GraderRun> {
  const log: Uint8Array[] = [];
  const console = new ConsoleStdout((bytes) => log.push(bytes));
  const surroundings = new Surroundings(invocation);
  const wasi = surroundings.system(["grader", invocation.test], console);
  meter.beginTier();
  let process: AnswerProcess;
  let outcome: Outcome;
  const bytes = (place: number, size: number) => new Uint8Array(exports.memory.buffer, place, size);
  const host = {
    start(nameLines: number) {
      process = new AnswerProcess(answer!, surroundings, meter, (offsets) => !nameLines ? "" :
        offsets.map((offset, depth) => `    #${depth} ${FRAME}${offset}\n`).join(""));
    },
    exchange(request: number, size: number, milliseconds: number, idleMilliseconds: number,
             outputBytes: number, result: number) {
      outcome = process.call(bytes(request, size), { milliseconds, idleMilliseconds, outputBytes });
      if (meter.tierIsOver) throw OUT_OF_TIME;
      new Uint32Array(exports.memory.buffer, result, 4)
        .set([outcome.ending, outcome.exitCode, outcome.reply.length, outcome.output.length]);
    },
    collect(reply: number, output: number) {
      bytes(reply, outcome.reply.length).set(outcome.reply);
      bytes(output, outcome.output.length).set(outcome.output);
    },
    guard(act: number) {
      try {
        exports.perform(act);
      } catch (error) {
        if (error !== UNWIND) throw error;
      }
    },
    unwind() {
      throw UNWIND;
    },
  };
  const instance = await WebAssembly.instantiate(
    grader, { wasi_snapshot_preview1: wasi.wasiImport, host });
  const exports = instance.exports as unknown as Exports;
  let status: number | null = null;
  try {
    status = wasi.start({ exports });
  } catch (error) {
    if (error !== OUT_OF_TIME) {
      status = 3;
      log.push(encode(String(error)));
    }
  }
  return { status, log: decode(join(log)), files: surroundings.written() };
}
