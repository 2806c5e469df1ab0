// The environment and the files that a grader shares with its workers.
import { ConsoleStdout, File, OpenFile, PreopenDirectory, WASI } from "@bjorn3/browser_wasi_shim";
import { decode, encode, join } from "./files";

/** One run of a grader. Each name is that of a variable, without its HULLBOOK_. */
export interface Invocation {
  test: string;
  settings?: Record<string, string>;
  /** The texts of files to be read. Their variables hold their paths. */
  inputs?: Record<string, string>;
  /** Files to be written, in the same way. */
  outputs: string[];
}

/** A file that only grows. An ordinary one is copied whole at each write. */
class Output extends File {
  readonly chunks: Uint8Array[] = [];

  path_open() {
    return { ret: 0, fd_obj: new ConsoleStdout((bytes) => this.chunks.push(bytes)) };
  }
}

export class Surroundings {
  private readonly outputs: Map<string, Output>;
  private readonly files: Map<string, File>;
  private readonly environment: string[];

  constructor({ settings = {}, inputs = {}, outputs }: Invocation) {
    this.outputs = new Map(outputs.map((name) => [name, new Output([])]));
    this.files = new Map(this.outputs);
    for (const [name, text] of Object.entries(inputs)) this.files.set(name, new File(encode(text)));
    const paths = [...this.files.keys()].map((name) => [name, `/hullbook/${name}`]);
    this.environment = [...Object.entries(settings), ...paths]
      .map(([name, value]) => `HULLBOOK_${name}=${value}`);
  }

  /** For a program whose standard input is empty, and whose other two streams go to `console`. */
  system(command: string[], console: ConsoleStdout): WASI {
    return new WASI(command, this.environment, [
      new OpenFile(new File([])), console, console,
      new PreopenDirectory("/hullbook", this.files),
      new PreopenDirectory("/dev", new Map([["null", new File([], { readonly: true })]])),
    ], { debug: false });
  }

  written(): Record<string, string> {
    return Object.fromEntries(
      [...this.outputs].map(([name, output]) => [name, decode(join(output.chunks))]));
  }
}
