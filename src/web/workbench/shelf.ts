// The offline copy, as the pages fill it and the service worker reads it. Each file is kept under
// its digest, and an edition is a list of names and digests. The list is replaced only when all its
// files are here, so the copy is always one whole edition, and two editions share what they can.

/** workbench/edition.json. */
export interface Edition {
  version: 1;
  edition: string;
  files: Record<string, [digest: string, bytes: number]>;
}

export const EDITION = "workbench/edition.json";
/** Present once the student has asked for a copy. */
export const WANTED = "kept/wanted";
/** The header of a request that fills the copy, and so must be answered by the site itself. */
export const FILLING = "Hullbook-Filling";
const LIST = "kept/edition";

export function cacheName(root: URL): string {
  return `hullbook ${root.pathname}`;
}

/** As `digest` in src/course/project/kit/cache.py. */
export async function digestOf(content: Blob): Promise<string> {
  const once = await crypto.subtle.digest("SHA-256", await content.arrayBuffer());
  const twice = new Uint8Array(await crypto.subtle.digest("SHA-256", once), 0, 8);
  return Array.from(twice, (byte) => byte.toString(16).padStart(2, "0")).join("");
}

/** The digest in the name of a file of the kit or the editor. */
export function digestIn(path: string): string | undefined {
  return /^(?:kit|workbench)\/[\w-]+\.([0-9a-f]{16})\.[a-z.]+$/.exec(path)?.[1];
}

/** Some hosts declare an archive to be compressed, and the browser then unpacks it on the way. */
export async function isIntact(path: string, digest: string, content: Blob,
                               response: Response): Promise<boolean> {
  return await digestOf(content) === digest ||
    path.endsWith(".tar.gz") && response.headers.has("Content-Encoding");
}

export class Shelf {
  constructor(private readonly root: URL) {}

  get(digest: string): Promise<Response | undefined> {
    return this.match(`kept/${digest}`);
  }

  put(digest: string, content: Blob, origin: Response): Promise<void> {
    const headers = { "Content-Type": origin.headers.get("Content-Type") ?? "" };
    return this.store(`kept/${digest}`, new Response(content, { headers }));
  }

  async digests(): Promise<Set<string>> {
    const keys = await (await caches.open(cacheName(this.root))).keys();
    return new Set(keys.flatMap(({ url }) => /\/kept\/([0-9a-f]{16})$/.exec(url)?.[1] ?? []));
  }

  async edition(): Promise<Edition | undefined> {
    return (await this.match(LIST))?.json();
  }

  want(): Promise<void> {
    return this.store(WANTED, new Response(""));
  }

  /** Makes this the edition that is served, and drops the files of any other. */
  async adopt(edition: Edition): Promise<void> {
    await this.store(LIST, new Response(JSON.stringify(edition)));
    const needed = new Set(Object.values(edition.files).map(([digest]) => digest));
    const cache = await caches.open(cacheName(this.root));
    for (const digest of await this.digests()) {
      if (!needed.has(digest)) await cache.delete(`${this.root}kept/${digest}`);
    }
  }

  async discard(): Promise<void> {
    await caches.delete(cacheName(this.root));
  }

  private match(key: string): Promise<Response | undefined> {
    return caches.match(this.root + key, { cacheName: cacheName(this.root) });
  }

  private async store(key: string, response: Response): Promise<void> {
    await (await caches.open(cacheName(this.root))).put(this.root + key, response);
  }
}
