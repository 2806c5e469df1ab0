// What differs between a browser and Node.js.
import { Files } from "./files";
import { withMounted } from "./mount";

export interface Platform {
  /** Fetches a file of the kit, by its name. `afresh` passes by the browser's cache. */
  open(file: string, afresh: boolean): Promise<Response>;
  /** Puts Pyodide's files where it can load them, for as long as `use` takes. */
  withPyodide<T>(files: Files, use: (loader: PyodideLoader, folder: string) => Promise<T>):
    Promise<T>;
}

export interface PyodideLoader {
  loadPyodide(options: object): Promise<Pyodide>;
}

export interface Pyodide {
  FS: { mkdirTree(path: string): void; writeFile(path: string, bytes: Uint8Array): void };
  runPython(code: string): (request: string) => string;
}

async function importScript(bytes?: Uint8Array): Promise<PyodideLoader> {
  const address = URL.createObjectURL(new Blob([bytes!], { type: "text/javascript" }));
  try {
    return await import(address);
  } finally {
    URL.revokeObjectURL(address);
  }
}

/** `kit` is the address of the kit's folder. */
export function inBrowser(kit: string): Platform {
  return {
    open: (file, afresh) => fetch(new URL(file, kit), { cache: afresh ? "reload" : "default" }),
    async withPyodide(files, use) {
      await importScript(files.get("pyodide.asm.js"));
      const loader = await importScript(files.get("pyodide.mjs"));
      return withMounted("python", files, (folder) => use(loader, folder));
    },
  };
}
