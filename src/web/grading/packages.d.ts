// The little that the engine uses of its packages, so that it can be checked without them.

declare module "@yowasp/clang" {
  export interface Tree {
    [name: string]: Tree | Uint8Array;
  }
  export class Exit extends Error {}
  export function runLLVM(command: string[] | null, files: Tree, options: {
    stdout?(bytes: Uint8Array | null): void;
    stderr?(bytes: Uint8Array | null): void;
    fetchProgress?(): void;
    decodeASCII?: boolean;
  }): Promise<Tree>;
}

declare module "@bjorn3/browser_wasi_shim" {
  class Fd {}
  export class File {
    constructor(data: Uint8Array | number[], options?: { readonly: boolean });
    data: Uint8Array;
  }
  export class OpenFile extends Fd {
    constructor(file: File);
  }
  export class ConsoleStdout extends Fd {
    constructor(write: (bytes: Uint8Array) => void);
  }
  export class PreopenDirectory extends Fd {
    constructor(name: string, contents: Map<string, File>);
  }
  export class WASIProcExit extends Error {
    code: number;
  }
  export class WASI {
    constructor(command: string[], environment: string[], files: Fd[], options: { debug: boolean });
    wasiImport: WebAssembly.ModuleImports;
    start(instance: { exports: object }): number;
    initialize(instance: { exports: object }): void;
  }
}

declare module "node:fs" {
  export function mkdtempSync(prefix: string): string;
  export function readFileSync(path: string): Uint8Array;
  export function rmSync(path: string, options: { recursive: boolean }): void;
  export function writeFileSync(path: string, bytes: Uint8Array): void;
}

declare module "node:os" {
  export function tmpdir(): string;
}

declare module "node:url" {
  export function pathToFileURL(path: string): URL;
}

declare module "node:process" {
  export const argv: string[];
  export const stdin: unknown;
  export function cpuUsage(since?: object): { user: number; system: number };
  export function exit(status: number): never;
}

declare module "node:readline" {
  export function createInterface(options: { input: unknown }): AsyncIterable<string>;
}

declare const DecompressionStream: new (format: "gzip") => TransformStream<Uint8Array, Uint8Array>;
