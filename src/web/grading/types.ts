// What the engine takes and gives. Every string may hold a student's text: show it as text.

/** A file of the kit. Its name changes whenever its content does. */
export interface Asset {
  file: string;
  bytes: number;
}

/** An exercise's grader. */
export interface ExerciseAsset extends Asset {
  kind: "exercise" | "lab";
  /** The answer's path in the course. */
  source: string;
  /** The points of each, in order. */
  tiers: Record<string, number>;
}

export type PartName = "clang" | "prelude" | "support" | "python" | "words";

/** The kit's manifest.json. */
export interface Manifest {
  version: 1;
  /** Changes whenever any file of the kit does. */
  edition: string;
  /** client.ts and worker.ts, each as one ES module. */
  client: Asset;
  worker: Asset;
  parts: Record<PartName, Asset>;
  exercises: Record<string, ExerciseAsset>;
  compile: string[];
  link: string[];
}

/** What the engine is doing. A download counts only the files that the request still needs. */
export type Progress =
  | { stage: "download"; loaded: number; total: number }
  | { stage: "start" | "compile" }
  | { stage: "run"; tier: string };

export type OnProgress = (progress: Progress) => void;

/** An error or warning at a place in the answer. Lines and columns (in bytes) count from 1. */
export interface Diagnostic {
  severity: "error" | "warning";
  line: number;
  column: number;
  message: string;
}

export interface Compilation {
  compiled: boolean;
  /** All that the compiler and the linker said. */
  compilerOutput: string;
  diagnostics: Diagnostic[];
}

export interface TierVerdict {
  name: string;
  points: number;
  earned: number;
  /** passed, todo, wrong, exception, crash, exit, hang, memory, output, budget; or "not run". */
  status: string;
  /** Why it failed, in one paragraph. */
  words: string;
}

/** The terminal's account of a run. Any but `text` may be empty. */
export interface Feedback {
  /** As the terminal prints it, but with paragraphs unwrapped: use `white-space: pre-wrap`. */
  text: string;
  /** An SVG document. */
  picture: string;
  /** The whole input and output, if `text` had to cut them short. */
  details: string;
  /** The whole failing input, as `tryInput` reads it. */
  input: string;
  /** The line of the answer at which it crashed. */
  line: number | null;
}

export interface Verdict extends Compilation, Feedback {
  tiers: TierVerdict[];
  earned: number;
  points: number;
  /** For a solved lab: its counts beside the book's, as a table of text and as an SVG. */
  counts: { table: string; plot: string } | null;
}

/** The answer on one input. `input` is that input, spelled out. */
export interface Trial extends Compilation, Feedback {
  passed: boolean;
  /** The `ReplayData` of src/web/replay/replay.ts, or null if the answer does not compile. */
  replay: object | null;
}

/** Why grading would give an answer 0 unseen, if it would; and whether it has been changed. */
export interface Vetting {
  objection: string;
  begun: boolean;
}

export interface Packed {
  /** submission.zip. */
  zip: Uint8Array;
  /** The answers in it: those that differ from their starting files. */
  packed: string[];
}

export interface Unpacked {
  /** By exercise. Some may belong to exercises that this site does not have. */
  answers: Record<string, string>;
  /** Their paths in the course. */
  files: Record<string, string>;
  /** The name that the student gave. */
  student: string;
}

/** All that can be asked of the engine. Each request loads whatever it needs. */
export interface Requests {
  load(): Promise<void>;
  check(name: string, source: string): Promise<Verdict>;
  tryInput(name: string, source: string, input: string | null): Promise<Trial>;
  example(name: string): Promise<string>;
  vet(name: string, source: string): Promise<Vetting>;
  pack(answers: Record<string, string>, student: string,
       files?: Record<string, string>): Promise<Packed>;
  unpack(zip: Uint8Array): Promise<Unpacked>;
}

/** From client.ts to worker.ts. */
export interface Order {
  kit: string;
  manifest: Manifest;
  method: keyof Requests;
  parameters: unknown[];
}

/** And back. An empty one shows that the worker is alive. */
export interface News {
  progress?: Progress;
  done?: { result: unknown };
  failure?: { kind: FailureKind; message: string };
}

/**
 * Why a request has no result. `cancelled`: by `cancel`. `download`: a file of the kit did not
 * arrive whole. `refused`: the input is not acceptable. `stopped`: the compiler or the answer went
 * silent, and was ended. `broken`: anything else. The message is for the student.
 */
export type FailureKind = "cancelled" | "download" | "refused" | "stopped" | "broken";

export class EngineError extends Error {
  constructor(readonly kind: FailureKind, message: string) {
    super(message);
  }
}

export function downloadError(file: string, error: unknown): EngineError {
  return new EngineError("download", `Could not load ${file} (${(error as Error).message}). ` +
    "Check your connection, or reload the page: the site may have a new edition.");
}
