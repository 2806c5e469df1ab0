// From an answer's text to a worker module.
import { withMounted } from "./mount";
import { Exit, runLLVM, Tree } from "@yowasp/clang";
import { decode, encode, Files, join } from "./files";
import { Compilation, Diagnostic, Manifest } from "./types";

const MAX_SAID = 200_000;

export interface Built extends Compilation {
  /** The worker's bytes, if it compiled. */
  program?: Uint8Array;
}

export class Compiler {
  private constructor(private readonly manifest: Manifest, private readonly shared: Files) {}

  static async start(manifest: Manifest, clang: Files, shared: Files): Promise<Compiler> {
    await withMounted("clang", clang, () => runLLVM(null, {}, { fetchProgress() {} }));
    return new Compiler(manifest, shared);
  }

  /** `own` holds the exercise's headers and entry. */
  async build(path: string, source: string, own: Files, flags: string[]): Promise<Built> {
    const files = new Map([...this.shared, ...own, [path, encode(source)]]);
    const library = [...files.keys()].filter((name) => name.startsWith("library/"));
    const blanks = new Map([["{source}", [path]], ["{flags}", flags], ["{library}", library]]);
    const filled = (command: string[]) => command.flatMap((word) => blanks.get(word) ?? word);
    let { made, said } = await run(filled(this.manifest.compile), files);
    if (made) {
      const linked = await run(filled(this.manifest.link), files.set("answer.o", made));
      made = linked.made;
      said += linked.said;
    }
    return { compiled: !!made, compilerOutput: said, diagnostics: diagnose(said, path),
             program: made };
  }

  /** The source lines at these offsets in a worker's bytes, each as `FILE:LINE`. */
  async locate(program: Uint8Array, offsets: number[]): Promise<string[]> {
    const start = codeStart(program);
    const { made } = await run(
      ["addr2line", "--no-inlines", "--functions=none", "-e", "worker.wasm",
       ...offsets.map((offset) => (offset - start).toString(16))],
      new Map([["worker.wasm", program]]));
    return decode(made).split("\n").slice(0, offsets.length)
      .map((line) => line.replace(/^\.\//, "").replace(/ \(.*/, ""));
  }
}

/** Runs a tool. Its product comes on standard output, since files are slow to write. */
async function run(command: string[], files: Files): Promise<{ made?: Uint8Array; said: string }> {
  const printed: Uint8Array[] = [];
  const complaints: Uint8Array[] = [];
  let size = 0;
  const said = () => decode(join(complaints));
  try {
    await runLLVM(command, asTree(files), {
      stdout: (bytes) => bytes && printed.push(bytes.slice()),
      stderr: (bytes) =>
        bytes && (size += bytes.length) < MAX_SAID && complaints.push(bytes.slice()),
      decodeASCII: false,
    });
    return { made: join(printed), said: said() };
  } catch (error) {
    return { said: error instanceof Exit ? said() : `${said()}The compiler gave up: ${error}\n` };
  }
}

function asTree(files: Files): Tree {
  const tree: Tree = {};
  for (const [path, bytes] of files) {
    const names = path.split("/");
    const file = names.pop()!;
    names.reduce((folder, name) => (folder[name] ??= {}) as Tree, tree)[file] = bytes;
  }
  return tree;
}

/** A fault inside a header is put at the first line of the answer that its notes name. */
export function diagnose(output: string, path: string): Diagnostic[] {
  const found: Diagnostic[] = [];
  let unplaced: Pick<Diagnostic, "severity" | "message"> | undefined;
  for (const [, file, line, column, kind, message] of
       output.matchAll(/^(\S+?):(\d+):(\d+): (fatal error|error|warning|note): (.*)$/gm)) {
    if (kind !== "note") unplaced = { severity: kind === "warning" ? kind : "error", message };
    if (unplaced && file === path) {
      found.push({ ...unplaced, line: Number(line), column: Number(column) });
      unplaced = undefined;
    }
  }
  return found;
}

/** Where the code section's content starts. Debugging information counts from there. */
function codeStart(program: Uint8Array): number {
  const CODE = 10;
  for (let place = 8; place < program.length;) {
    const section = program[place++];
    let size = 0;
    for (let shift = 0, more = true; more; shift += 7) {
      size |= (program[place] & 0x7f) << shift;
      more = program[place++] >= 0x80;
    }
    if (section === CODE) return place;
    place += size;
  }
  return 0;
}
