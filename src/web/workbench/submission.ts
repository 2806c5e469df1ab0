// submission.zip, out of and into the stored work.
import { replaceAnswer } from "./backups";
import { counted, download } from "./dom";
import { Jobs } from "./jobs";
import { Course } from "./site";
import { gist, ids, isBegun, NotStored, read } from "./store";

const MAX_ZIP_BYTES = 10 << 20; // as in the engine, which is not started for a larger file

export interface Work {
  text: string;
  file: string;
}

/** Every stored answer that has been begun, whether or not this edition has its exercise. */
export function storedWork(): Map<string, Work> {
  return new Map(ids("answer").flatMap((name) => {
    const { value } = read("answer", name);
    return isBegun(value) ? [[name, value!] as const] : [];
  }));
}

/** Returns what to tell the student. */
export async function downloadSubmission(jobs: Jobs, work: Map<string, Work>,
                                         student: string): Promise<string> {
  if (!work.size) return "There is nothing to submit: no answer is begun and chosen.";
  const field = (key: keyof Work) =>
    Object.fromEntries([...work].map(([name, answer]) => [name, answer[key]]));
  const { zip, packed } = await jobs.run(
    (engine, progress) => engine.pack(field("text"), student, progress, field("file")));
  download("submission.zip", zip);
  return `Packed ${counted(packed.length, "answer")} into submission.zip: ${packed.join(", ")}. ` +
    "Hand that file in.";
}

export async function loadSubmission(jobs: Jobs, course: Course, file: File):
    Promise<{ student: string; words: string; whole: boolean }> {
  if (file.size > MAX_ZIP_BYTES) {
    throw new Error(`That file has over ${MAX_ZIP_BYTES >> 20} MB, so it is not a submission.`);
  }
  const zip = new Uint8Array(await file.arrayBuffer());
  const { answers, files, student } = await jobs.run(
    (engine, progress) => engine.unpack(zip, progress));
  const [loaded, displaced, refusals]: string[][] = [[], [], []];
  for (const [name, content] of Object.entries(answers)) {
    const exercise = course.exercises.find((one) => one.name === name);
    const next = { text: content.replace(/\r\n?/g, "\n"), file: exercise?.file ?? files[name],
                   start: exercise ? gist(exercise.start) : "" };
    try {
      if (replaceAnswer(name, next, `before loading ${file.name}`)) displaced.push(name);
      loaded.push(name);
    } catch (error) {
      if (!(error instanceof NotStored)) throw error;
      refusals.push(`${name} was not loaded, because ${error.message}.`);
    }
  }
  const words = [
    `Loaded ${counted(loaded.length, "answer")}${student && `, signed by ${student}`}.`,
    displaced.length ? `What you had for ${displaced.join(", ")} is among the backups.` : "",
    ...refusals];
  return { student, words: words.filter(Boolean).join(" "), whole: !refusals.length };
}
