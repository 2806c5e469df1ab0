// Calls bridge.py, under Pyodide.
import { Files } from "./files";
import { Platform } from "./platform";
import { EngineError } from "./types";

export class Python {
  private constructor(private readonly respond: (request: string) => string) {}

  static async start(platform: Platform, runtime: Files, modules: Files): Promise<Python> {
    const pyodide = await platform.withPyodide(runtime, (loader, indexURL) =>
      loader.loadPyodide({ indexURL, env: { HOME: "/course" } }));
    for (const [path, bytes] of modules) {
      pyodide.FS.mkdirTree(`/course/${path}`.replace(/\/[^/]*$/, ""));
      pyodide.FS.writeFile(`/course/${path}`, bytes);
    }
    return new Python(pyodide.runPython(
      "import sys; sys.path += ['/course/src', '/course/src/web/grading']\n" +
      "import bridge; bridge.respond"));
  }

  call<Result>(name: string, parameters: object): Result {
    const reply = JSON.parse(this.respond(JSON.stringify([name, parameters])));
    if ("refused" in reply) throw new EngineError("refused", reply.refused);
    return reply.result;
  }
}
