// The engine under Node.js, with a kit on disk.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { pathToFileURL } from "node:url";
import { decode } from "../files";
import { Platform } from "../platform";
import { Manifest } from "../types";

export function readManifest(kit: string): Manifest {
  return JSON.parse(decode(readFileSync(`${kit}/manifest.json`)));
}

export function inNode(kit: string): Platform {
  return {
    open: async (file) => new Response(readFileSync(`${kit}/${file}`)),
    async withPyodide(files, use) {
      const folder = mkdtempSync(`${tmpdir()}/hullbook-`);
      try {
        files.forEach((bytes, name) => writeFileSync(`${folder}/${name}`, bytes));
        return await use(await import(pathToFileURL(`${folder}/pyodide.mjs`).href), `${folder}/`);
      } finally {
        rmSync(folder, { recursive: true });
      }
    },
  };
}
