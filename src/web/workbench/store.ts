// The student's work, in localStorage. docs/site.md describes the stored form.
import { ROOT, Summary } from "./site";

const VERSION = 1;
const PREFIX = `hullbook ${ROOT.pathname} `; // a path holds no space

interface Records {
  /** `start` is the `gist` of the starting file that the text grew from. */
  answer: { text: string; file: string; start: string; saved: number };
  /** `of` is the fingerprint of the text that was checked, and `input` what it failed on. */
  score: { of: string; earned: number; points: number; input: string };
  backup: { name: string; text: string; reason: string; saved: number };
  student: { name: string };
}

export type Kind = keyof Records;
export type Answer = Records["answer"];

/** A sample of each, for the types of its fields. */
const SHAPES: Records = {
  answer: { text: "", file: "", start: "", saved: 0 },
  score: { of: "", earned: 0, points: 0, input: "" },
  backup: { name: "", text: "", reason: "", saved: 0 },
  student: { name: "" },
};

/** `raw` is null if nothing is stored. */
export interface Reading<Value> {
  raw: string | null;
  value?: Value;
  fault?: "damaged" | "newer" | "refused";
}

/** Its message says why nothing was stored. */
export class NotStored extends Error {}

export const FAULTS = {
  damaged: "what this browser holds for it is damaged",
  newer: "what this browser holds for it comes from a newer edition of the site",
  refused: "this browser does not let the site store anything",
  full: "this browser's storage is full",
};

export function read<K extends Kind>(kind: K, id: string): Reading<Records[K]> {
  let raw = null;
  try {
    raw = localStorage.getItem(`${PREFIX}${kind} ${id}`);
    if (raw === null) return { raw };
    const value = JSON.parse(raw);
    if (value.version > VERSION) return { raw, fault: "newer" };
    const whole = value.version === VERSION && Object.entries(SHAPES[kind])
      .every(([field, sample]) => typeof value[field] === typeof sample);
    return whole ? { raw, value } : { raw, fault: "damaged" };
  } catch {
    return { raw, fault: raw === null ? "refused" : "damaged" };
  }
}

/** Returns what was stored. A record that cannot be read is never written over. */
export function write<K extends Kind>(kind: K, id: string, value: Records[K]): string {
  const { fault } = read(kind, id);
  if (fault) throw new NotStored(FAULTS[fault]);
  const raw = JSON.stringify({ ...value, version: VERSION });
  try {
    localStorage.setItem(`${PREFIX}${kind} ${id}`, raw);
  } catch (error) {
    const full = (error as Error).name === "QuotaExceededError";
    throw new NotStored(full ? FAULTS.full : FAULTS.refused);
  }
  return raw;
}

export function remove(kind: Kind, id: string): void {
  localStorage.removeItem(`${PREFIX}${kind} ${id}`);
}

export function ids(kind: Kind): string[] {
  const prefix = `${PREFIX}${kind} `;
  try {
    return Object.keys(localStorage).filter((key) => key.startsWith(prefix))
      .map((key) => key.slice(prefix.length)).sort();
  } catch {
    return [];
  }
}

/** Calls `act` whenever another tab may have changed something. A sleeping tab is not told. */
export function watch(act: () => void): void {
  addEventListener("storage", ({ key }) => (key ?? PREFIX).startsWith(PREFIX) && act());
  addEventListener("pageshow", (event) => event.persisted && act());
  document.addEventListener("visibilitychange", () => document.hidden || act());
}

/** Tells texts apart. A page on plain http has no SHA-256, and nobody gains by a forgery. */
export function fingerprint(text: string): string {
  let [first, second] = [0x811c9dc5, text.length];
  for (let i = 0; i < text.length; ++i) {
    first = Math.imul(first ^ text.charCodeAt(i), 0x01000193);
    second = Math.imul(second ^ second >>> 15 ^ first, 0x5bd1e995);
  }
  return `${first >>> 0}-${second >>> 0}`;
}

/** The same for texts that differ only in white space. */
export function gist(text: string): string {
  return fingerprint(text.trim().replace(/\s+/g, " "));
}

export function isBegun(answer?: Answer): boolean {
  return !!answer && gist(answer.text) !== answer.start;
}

/** `earned` is null unless this very text was checked. */
export function standing({ name, points }: Summary): { begun: boolean; earned: number | null } {
  const [answer, score] = [read("answer", name).value, read("score", name).value];
  const begun = isBegun(answer);
  const current = begun && score?.points === points && score.of === fingerprint(answer!.text);
  return { begun, earned: current ? score.earned : null };
}

export function standingInWords(exercise: Summary): string {
  const { begun, earned } = standing(exercise);
  if (earned === null) return begun ? "Begun, not checked" : "";
  return `${earned === exercise.points ? "✓ Solved, " : ""}${earned}/${exercise.points}`;
}

/** Whether this tab had the exercise's editor open. With `open`, notes that it has or has not. */
export function leftOpen(name: string, open?: boolean): boolean {
  try {
    const key = `${PREFIX}open ${name}`;
    if (open !== undefined) sessionStorage.setItem(key, open ? "yes" : "");
    return !!sessionStorage.getItem(key);
  } catch {
    return false;
  }
}
