// Makes the offline copy, keeps it up to date, and says how it stands.
import { cacheName, Edition, EDITION, FILLING, isIntact, Shelf } from "./shelf";
import { PAGE, ROOT } from "./site";

const AT_ONCE = 4;
const CLAIM_MILLISECONDS = 10_000;
const SCRIPT = `${ROOT}service-worker.js`;

export interface State {
  stage: "none" | "impossible" | "filling" | "ready" | "failed";
  words: string;
  /** Whether the site has a newer edition than this page. */
  outdated: boolean;
}

const shelf = new Shelf(ROOT);
const listeners: ((state: State) => void)[] = [];
let state: State = { stage: "none", words: "", outdated: false };
let filling: Promise<void> | undefined;

function tell(news: Partial<State>): void {
  state = { ...state, ...news };
  for (const listener of listeners) listener(state);
}

function impossible(why: string): false {
  tell({ stage: "impossible", words: `The course cannot be kept for offline use, because ${why}. ` +
    "Checking works while you are connected." });
  return false;
}

function possible(): boolean {
  if (!isSecureContext) return impossible("this site is not served over https");
  return "serviceWorker" in navigator || impossible("this browser has no service workers");
}

export function listen(listener: (state: State) => void): void {
  possible();
  listeners.push(listener);
  listener(state);
}

/** Starts the service worker, so that the compiler is kept as it arrives. Never fails. */
export async function prepare(): Promise<boolean> {
  if (!possible()) return false;
  try {
    const workers = navigator.serviceWorker;
    const registration = await workers.getRegistration(ROOT.href);
    if (registration?.scope === ROOT.href && workers.controller?.scriptURL === SCRIPT) return true;
    const claimed = new Promise((done) => {
      workers.addEventListener("controllerchange", done, { once: true });
      setTimeout(done, CLAIM_MILLISECONDS);
    });
    (await workers.register(SCRIPT, { scope: ROOT.href })).active?.postMessage("claim");
    if (workers.controller?.scriptURL !== SCRIPT) await claimed;
    return true;
  } catch {
    return impossible("this browser did not start the site's service worker");
  }
}

/** Brings the copy up to the site's edition. Tabs take turns, and each goes on from the last. */
export function keep(): Promise<void> {
  return filling ??= (async () => {
    if (!await prepare()) return;
    try {
      await navigator.locks.request(cacheName(ROOT), fill);
    } catch (error) {
      const why = (error as Error).name === "QuotaExceededError"
        ? "this browser has no room for it" : "some of it did not arrive";
      const older = await isWhole(await shelf.edition().catch(() => undefined));
      tell({ stage: "failed", words: older
        ? `Your offline copy is of an earlier edition. The latest was not kept, because ${why}.`
        : `The course is not ready for offline use, because ${why}. The next check tries again.` });
    }
  })().finally(() => filling = undefined);
}

export async function discard(): Promise<void> {
  await navigator.locks.request(cacheName(ROOT), () => shelf.discard());
  const registration = await navigator.serviceWorker.getRegistration(ROOT.href);
  if (registration?.scope === ROOT.href) await registration.unregister();
  tell({ stage: "none", words: "" });
}

async function fill(): Promise<void> {
  await shelf.want();
  const kept = await shelf.edition();
  // A browser that is short of room would otherwise drop the answers together with the copy.
  if (!kept) navigator.storage?.persist?.().catch(() => {});
  const whole = await isWhole(kept);
  const ready = () => tell({ stage: "ready", words: "✓ Ready for offline use." });
  const current = whole && kept!.edition === PAGE.edition;
  if (current) ready();
  const latest = await latestEdition().catch((error) => {
    if (!current) throw error;
    return kept!;
  });
  tell({ outdated: latest.edition !== PAGE.edition });
  if (!whole || kept!.edition !== latest.edition) {
    await fetchMissing(latest);
    await shelf.adopt(latest);
  }
  ready();
}

async function isWhole(edition?: Edition): Promise<boolean> {
  if (!edition) return false;
  const here = await shelf.digests();
  return Object.values(edition.files).every(([digest]) => here.has(digest));
}

async function fromSite(path: string): Promise<Response> {
  const address = ROOT + path.split("/").map(encodeURIComponent).join("/");
  const response = await fetch(address, { cache: "no-cache", headers: { [FILLING]: "1" } });
  if (!response.ok) throw new Error(`the site answered ${response.status} for ${path}`);
  return response;
}

async function latestEdition(): Promise<Edition> {
  const edition: Edition = await (await fromSite(EDITION)).json();
  if (edition.version === 1) return edition;
  tell({ outdated: true });
  throw new Error("the site is newer than this page");
}

async function fetchMissing({ edition, files }: Edition): Promise<void> {
  const here = await shelf.digests();
  const missing = Object.entries(files).filter(([, [digest]]) => !here.has(digest));
  const total = missing.reduce((sum, [, [, bytes]]) => sum + bytes, 1);
  let done = 0;
  const report = () => tell({ stage: "filling", words:
    `Keeping the course for offline use: ${Math.floor(100 * done / total)}%.` });
  const work = async () => {
    for (let next; next = missing.pop();) {
      const [path, [digest, bytes]] = next;
      const response = await fromSite(path);
      const content = await response.blob();
      if (!await isIntact(path, digest, content, response) &&
          !await isPageOf(edition, path, content)) throw new Error(`${path} is not as listed`);
      await shelf.put(digest, content, response);
      done += bytes;
      report();
    }
  };
  report();
  const outcomes = await Promise.allSettled(Array.from({ length: AT_ONCE }, work));
  for (const outcome of outcomes) {
    if (outcome.status === "rejected") throw outcome.reason;
  }
}

/** Some hosts add to the pages that they serve. Each page names its edition. */
async function isPageOf(edition: string, path: string, content: Blob): Promise<boolean> {
  return path.endsWith(".html") && (await content.text()).includes(edition);
}
