// What a page knows of its site. src/course/project/workbench.py writes it.
import type { Manifest } from "../grading/types";

/** As much of an exercise as it takes to show progress. */
export interface Summary {
  name: string;
  chapter: string;
  points: number;
}

export interface Exercise extends Summary {
  title: string;
  /** The number and title of its chapter. */
  heading: string;
  /** The answer's path in the course, and its starting text. */
  file: string;
  start: string;
}

export interface Course {
  kit: Manifest;
  exercises: Exercise[];
  /** About how much an offline copy takes. */
  bytes: number;
}

interface Page {
  edition: string;
  /** Files whose names change with their contents, so that a page never meets another edition's. */
  files: Record<"bench" | "overview" | "offline" | "course", string>;
  exercises: Summary[];
}

const script = document.querySelector<HTMLScriptElement>("script[data-workbench]")!;

export const PAGE: Page = JSON.parse(script.dataset.workbench!);
/** The address of the site's folder, which tells this course from others on its host. */
export const ROOT = new URL("..", script.src);
export const YOUR_WORK = `${ROOT}docs/your-work.html`;

interface Modules {
  bench: typeof import("./bench");
  overview: typeof import("./overview");
  offline: typeof import("./offline");
}

export function load<Name extends keyof Modules>(name: Name): Promise<Modules[Name]> {
  return import(`${ROOT}workbench/${PAGE.files[name]}`);
}

export async function loadCourse(): Promise<Course> {
  const response = await fetch(`${ROOT}workbench/${PAGE.files.course}`);
  if (!response.ok) throw new Error(`the site answered ${response.status}`);
  return response.json();
}
