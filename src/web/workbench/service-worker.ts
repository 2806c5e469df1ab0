// Answers from the site while it can be reached, and from the offline copy when it cannot.
import { digestIn, EDITION, FILLING, isIntact, Shelf } from "./shelf";

interface WorkerEvent {
  request: Request;
  respondWith(response: Promise<Response>): void;
  waitUntil(work: Promise<unknown>): void;
}

/** TypeScript cannot have its own types for workers beside those for pages. */
const worker = self as unknown as {
  registration: ServiceWorkerRegistration;
  clients: { claim(): Promise<void> };
  skipWaiting(): Promise<void>;
  addEventListener(kind: string, listener: (event: WorkerEvent) => void): void;
};

const PATIENCE_MILLISECONDS = 6000;
const RESPITE_MILLISECONDS = 30_000;

const root = new URL(worker.registration.scope);
const shelf = new Shelf(root);
/** After the network has kept a page waiting, it is left alone until this time. */
let respite = 0;

worker.addEventListener("install", (event) => event.waitUntil(worker.skipWaiting()));
// A page that was reloaded past the worker asks to be claimed.
for (const kind of ["activate", "message"]) {
  worker.addEventListener(kind, (event) => event.waitUntil(worker.clients.claim()));
}

worker.addEventListener("fetch", (event) => {
  const { request } = event;
  const filling = request.headers.has(FILLING);
  if (request.method !== "GET" || !request.url.startsWith(root.href) || filling) return;
  const path = new URL(request.url).pathname.slice(root.pathname.length);
  const digest = digestIn(path);
  event.respondWith(digest ? unchanging(request, path, digest) : changing(event, path));
});

/** A file that is named by its content is fetched once, and kept as it passes. */
async function unchanging(request: Request, path: string, digest: string): Promise<Response> {
  const kept = await shelf.get(digest).catch(() => undefined);
  if (kept) return kept;
  const response = await fetch(request);
  if (response.status !== 200 || !response.body) return response;
  const chunks: Uint8Array[] = [];
  const copier = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, next) {
      chunks.push(chunk.slice());
      next.enqueue(chunk);
    },
    async flush() {
      const content = new Blob(chunks);
      // If there is no room, the page finds that out when it fills the copy, and says so.
      if (await isIntact(path, digest, content, response)) {
        await shelf.put(digest, content, response).catch(() => {});
      }
    },
  });
  return new Response(response.body.pipeThrough(copier), { headers: response.headers });
}

async function changing(event: WorkerEvent, path: string): Promise<Response> {
  const early = Date.now() < respite && await fromCopy(path);
  if (early) return early;
  // The browser's own cache may hold a page whose edition has left the site.
  const page = event.request.mode === "navigate";
  const fetched = fetch(event.request, page ? { cache: "no-cache" } : undefined);
  const late = new Promise<"late">((done) => setTimeout(done, PATIENCE_MILLISECONDS, "late"));
  const first = await Promise.race([fetched.catch(() => null), late]);
  if (first === "late") respite = Date.now() + RESPITE_MILLISECONDS;
  if (!first || first === "late" || first.status >= 500) return await fromCopy(path) ?? fetched;
  if (page && first.ok) event.waitUntil(retireIfReplaced().catch(() => {}));
  return first;
}

async function fromCopy(path: string): Promise<Response | undefined> {
  try {
    const name = decodeURIComponent(path).replace(/(^|\/)$/, "$1index.html");
    const entry = (await shelf.edition())?.files[name];
    return entry && await shelf.get(entry[0]);
  } catch {
    return undefined;
  }
}

/** Some other site may come to live at this address, as is usual on 127.0.0.1. */
async function retireIfReplaced(): Promise<void> {
  const { status } = await fetch(root + EDITION, { method: "HEAD", cache: "no-store" });
  if (status !== 404) return;
  await shelf.discard();
  await worker.registration.unregister();
}
