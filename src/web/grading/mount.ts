// The compiler and Python fetch their own files. This serves them from the unpacked archives.
// It must be imported before the compiler's package, which keeps the `fetch` that it finds.
import { Files } from "./files";

const mounted = new Map<string, Files>();
const realFetch = globalThis.fetch.bind(globalThis);

globalThis.fetch = async (resource, options) => {
  const match = /^mount:\/\/(\w+)\/(.*)$/.exec(String(resource));
  if (!match) return realFetch(resource, options);
  const bytes = mounted.get(match[1])?.get(match[2]);
  const type = match[2].endsWith(".wasm") ? "application/wasm" : "application/octet-stream";
  return new Response(bytes, { status: bytes ? 200 : 404, headers: { "content-type": type } });
};

/** Serves the files from mount://NAME/ until `use` is done. */
export async function withMounted<T>(name: string, files: Files,
                                     use: (address: string) => Promise<T>): Promise<T> {
  mounted.set(name, files);
  try {
    return await use(`mount://${name}/`);
  } finally {
    mounted.delete(name);
  }
}
