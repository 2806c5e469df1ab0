// The engine proper. It blocks its thread, so a page uses it only through client.ts.
import { Built, Compiler, diagnose } from "./compiler";
import { FRAME, GraderRun, runGrader } from "./grader";
import { Downloads } from "./kit";
import { Meter } from "./meter";
import { Platform } from "./platform";
import { Python } from "./python";
import { Invocation } from "./surroundings";
import {
  Compilation, EngineError, ExerciseAsset, Manifest, OnProgress, Packed, Requests, Trial, Unpacked,
  Verdict, Vetting,
} from "./types";

const SEED = "1";
const TRIAL_FLAGS = ["-Itests", "-include", "tests/support/worker/trial.hpp"];
const MAX_ZIP_BYTES = 10 << 20;

// Enough to reach the answer's own frame from inside the standard library.
(Error as { stackTraceLimit?: number }).stackTraceLimit = 64;

/** An answer after compiling. */
interface Prepared extends Built {
  key: string;
  worker?: WebAssembly.Module;
}

/** How to try an input; or the tier whose forms of input must be known first. */
type Plan = { marked: string; invocation: Invocation } | { needs: string };

export class Session implements Requests {
  meter: Meter;
  private readonly downloads: Downloads;
  private compiler?: Compiler;
  private python?: Python;
  private grader?: { name: string; module: WebAssembly.Module };
  private answer?: Prepared;

  /** `pulse` is called often while an answer runs. */
  constructor(private readonly manifest: Manifest, private readonly platform: Platform,
              private readonly progress: OnProgress = () => {},
              private readonly pulse: () => void = () => {}) {
    this.downloads = new Downloads(platform);
    this.meter = new Meter(pulse);
  }

  async load(): Promise<void> {
    await this.ready({ compiler: true, python: true });
  }

  async check(name: string, source: string): Promise<Verdict> {
    await this.ready({ compiler: true, python: true, name });
    this.python!.call("admit", { name, source });
    const { compiled, compilerOutput } = await this.compile(name, source);
    const runs: Record<string, GraderRun> = {};
    let passing = compiled;
    for (const tier of compiled ? Object.keys(this.entry(name).tiers) : []) {
      runs[tier] = await this.runTier(tier, passing);
      passing &&= runs[tier].status === 0;
    }
    const counts = passing && this.entry(name).kind === "lab"
      ? await this.run({ test: "[.counts]", settings: { SEED }, outputs: ["REPORT"] }) : null;
    const told = this.python!.call<Verdict>(
      "verdict", { name, source, said: compilerOutput, runs, counts });
    // Python drops the warnings that only the course's own set-up causes.
    const diagnostics = diagnose(told.compilerOutput, this.entry(name).source);
    return { ...told, compiled, diagnostics };
  }

  async tryInput(name: string, source: string, input: string | null): Promise<Trial> {
    await this.ready({ compiler: true, python: true, name });
    const python = this.python!;
    python.call("admit", { name, source });
    const forms: Record<string, GraderRun> = {};
    const replan = () => python.call<Plan>("plan_trial", { name, source, text: input, forms });
    let plan = replan();
    for (; "needs" in plan; plan = replan()) {
      forms[plan.needs] = await this.run(
        { test: plan.needs, settings: { FORMS: "1" }, outputs: ["REPORT"] });
    }
    // What the compiler says of the marked copy would quote the markers.
    let built = await this.compile(name, plan.marked, [...TRIAL_FLAGS, "-w"]);
    if (!built.compiled) built = await this.compile(name, source, TRIAL_FLAGS);
    const run = built.compiled ? await this.run(plan.invocation) : null;
    return { ...built, ...python.call<object>(
      "tell_trial", { name, source, said: built.compilerOutput, run }) } as Trial;
  }

  async example(name: string): Promise<string> {
    await this.ready({ python: true, name });
    const [test] = Object.keys(this.entry(name).tiers);
    const invocation = { test, settings: { FORMS: "1" }, outputs: ["REPORT"] };
    const run = await runGrader(this.grader!.module, undefined, invocation, this.meter);
    return this.python!.call("example", { tier: test, run });
  }

  async vet(name: string, source: string): Promise<Vetting> {
    await this.ready({ python: true });
    return this.python!.call("vet", { name, source });
  }

  async pack(answers: Record<string, string>, student: string,
             files: Record<string, string> = {}): Promise<Packed> {
    await this.ready({ python: true });
    const made = this.python!.call<{ zip: string; packed: string[] }>(
      "pack", { answers, student, files });
    return { ...made, zip: Uint8Array.from(made.zip, (letter) => letter.charCodeAt(0)) };
  }

  async unpack(zip: Uint8Array): Promise<Unpacked> {
    if (zip.length > MAX_ZIP_BYTES) {
      throw new EngineError("refused", `That file has over ${MAX_ZIP_BYTES >> 20} MB, so it is ` +
        "not a submission.");
    }
    await this.ready({ python: true });
    const content = Array.from(zip, (byte) => String.fromCharCode(byte)).join("");
    return this.python!.call("unpack", { content });
  }

  /** Makes this the answer that `runTier` runs. */
  async compile(name: string, source: string, flags: string[] = []): Promise<Compilation> {
    await this.ready({ compiler: true, name });
    this.meter = new Meter(this.pulse);
    const key = JSON.stringify([name, source, flags]);
    if (this.answer?.key !== key) {
      this.progress({ stage: "compile" });
      const entry = this.entry(name);
      const own = this.downloads.get(entry);
      const built = await this.compiler!.build(entry.source, source, own, flags);
      const worker = built.program && await WebAssembly.compile(built.program);
      this.answer = { ...built, key, worker };
    }
    const { compiled, compilerOutput, diagnostics } = this.answer;
    return { compiled, compilerOutput, diagnostics };
  }

  /** `explain` shrinks a failing input, and traces a crash to its line. */
  runTier(tier: string, explain: boolean, seed = SEED): Promise<GraderRun> {
    return this.run({ test: tier, settings: { TIER: tier, SEED: seed, EXPLAIN: explain ? "1" : "" },
                      outputs: ["REPORT"] });
  }

  private async run(invocation: Invocation): Promise<GraderRun> {
    this.progress({ stage: "run", tier: invocation.test });
    const run = await runGrader(this.grader!.module, this.answer?.worker, invocation, this.meter);
    run.files.REPORT = await this.withLines(run.files.REPORT);
    return run;
  }

  /** The report, with a file and line for each frame of a crash. */
  private async withLines(report: string): Promise<string> {
    const frame = new RegExp(`${FRAME}(\\d{1,9})`, "g");
    const offsets = [...new Set([...report.matchAll(frame)].map((match) => Number(match[1])))];
    if (!offsets.length) return report;
    const places = await this.compiler!.locate(this.answer!.program!, offsets);
    return report.replace(frame, (_, offset) => {
      const place = places[offsets.indexOf(Number(offset))] ?? "";
      return /^[\w./+-]+:[1-9]\d*$/.test(place) ? place : "(no line)";
    });
  }

  private entry(name: string): ExerciseAsset {
    if (!Object.hasOwn(this.manifest.exercises, name)) {
      throw new EngineError("refused", `This site has no exercise called ${name}.`);
    }
    return this.manifest.exercises[name];
  }

  /** Downloads and starts whatever a request needs, and nothing else. */
  private async ready(needs: { compiler?: boolean; python?: boolean; name?: string }) {
    const { downloads, manifest } = this;
    const { clang, prelude, support, python, words } = manifest.parts;
    const forCompiler = needs.compiler && !this.compiler ? [clang, prelude, support] : [];
    const forPython = needs.python && !this.python ? [python, words] : [];
    const own = needs.name === undefined ? [] : [this.entry(needs.name)];
    await downloads.fetch([...forCompiler, ...forPython, ...own], this.progress);
    if (forCompiler.length) {
      this.progress({ stage: "start" });
      const shared = new Map([...downloads.take(prelude), ...downloads.take(support)]);
      this.compiler = await Compiler.start(manifest, downloads.take(clang), shared);
    }
    if (forPython.length) {
      this.progress({ stage: "start" });
      const runtime = downloads.take(python);
      this.python = await Python.start(this.platform, runtime, downloads.take(words));
    }
    if (needs.name !== undefined && this.grader?.name !== needs.name) {
      const module = await WebAssembly.compile(downloads.get(own[0]).get("grader.wasm")!);
      this.grader = { name: needs.name, module };
    }
  }
}
