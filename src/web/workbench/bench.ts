// An exercise's editor, with all that stands round it.
import { obstacle, Verdict } from "../grading/client";
import { backupList, backups } from "./backups";
import { Code } from "./code";
import { button, Child, download, fill, fold, make, megabytes, notice, verbatim } from "./dom";
import { Draft } from "./draft";
import { compilerBytes, Jobs } from "./jobs";
import { Course, Exercise, load, loadCourse, YOUR_WORK } from "./site";
import { fingerprint, leftOpen, NotStored, read, standingInWords, watch, write } from "./store";
import { downloadSubmission, storedWork } from "./submission";
import { Trying } from "./trying";
import { marksOf, spoken, verdictView } from "./verdict";

type Offline = typeof import("./offline");

const MAX_STORED_INPUT = 4000;
const CHECK_KEYS = /Mac|iP/.test(navigator.platform) ? "⌘-Enter" : "Ctrl-Enter";
const KEYS = `${CHECK_KEYS} checks. Tab leaves the editor; ${CHECK_KEYS.split("-")[0]}-] indents.`;
const LIMITS = "The browser misses a few faults that the terminal catches, such as a missing " +
  "#include or a wild pointer. An answer with one can pass here, and fail when it is graded.";

const benches = new Map<string, Bench>();
let known: Course | undefined;

addEventListener("beforeunload", (event) => {
  if ([...benches.values()].some(({ draft }) => draft.unsaved)) event.preventDefault();
});

export async function open(place: HTMLElement, name: string, focus: boolean): Promise<void> {
  const [course, offline] = await Promise.all([known ?? loadCourse(), load("offline")]);
  known = course;
  if (!benches.has(name)) {
    const exercise = course.exercises.find((one) => one.name === name)!;
    benches.set(name, new Bench(place, course, exercise, offline));
  }
  leftOpen(name, true);
  if (!focus) return;
  benches.get(name)!.code.focus();
  place.querySelector(".offline")!.scrollIntoView({ block: "nearest" });
}

class Bench {
  readonly draft: Draft;
  readonly code: Code;
  private readonly jobs: Jobs;
  private readonly trying: Trying;
  private readonly state = make("span", { class: "state" });
  private readonly warnings = make("div", { class: "warnings", role: "alert" });
  private readonly messages = make("div", { class: "messages" });
  private readonly stale = make("p", { class: "stale", hidden: "" },
                                "You have changed the answer since this check.");
  private readonly result = make("div", { class: "result verdict" });
  private readonly kept = make("div", { class: "backups" });
  private checked?: string;
  /** What the warnings and the backups show. They are redrawn only when that changes. */
  private shown = { warnings: "", backups: "" };

  constructor(place: HTMLElement, course: Course, private readonly exercise: Exercise,
              private readonly offline: Offline) {
    const { name } = exercise;
    this.draft = new Draft(exercise);
    this.jobs = new Jobs(course);
    const frame = make("div", { class: "frame" },
      make("div", { class: "title" }, make("span", {}, `${name}.cpp`), this.state));
    const connection = make("p", { class: "offline" });
    const edition = make("div", { role: "status" });
    const tools = make("div", { class: "row tools" },
      button("Check", () => this.check(), "primary"), this.jobs.element,
      make("span", { class: "keys" }, KEYS),
      button("Reset", () => this.replace(exercise.start, "before a reset"), "quiet"));
    fill(place, edition, this.warnings, frame, tools, connection, this.messages, this.stale,
         this.result);
    this.code = new Code(frame, this.draft.text, `Your answer to ${exercise.title}. ${KEYS}`, {
      check: () => this.check(),
      edit: (text) => {
        this.draft.edit(text);
        queueMicrotask(() => this.show());
      },
    });
    this.trying = new Trying(name, this.code, new Jobs(course),
                             { before: offline.prepare, after: offline.keep });
    this.trying.offer(read("score", name).value?.input ?? "");
    place.append(this.trying.element, this.kept, this.jobs.announcer, make("p", { class: "small" },
      `${LIMITS} `,
      make("a", { href: `${YOUR_WORK}#what-the-browser-cannot-catch` }, "More on that"),
      ". To hand in or keep a copy, go to ", make("a", { href: YOUR_WORK }, "Your work"), "."));

    const first = `The first check downloads the compiler, ${megabytes(compilerBytes(course))}`;
    const rest = megabytes(course.bytes - compilerBytes(course));
    offline.listen(({ stage, words, outdated }) => {
      connection.textContent = obstacle() ?? (
        stage === "none" ? `${first}, and then the rest of the course, ${rest}, for offline use.`
          : stage === "impossible" ? `${first}. ${words}` : words);
      if (outdated && !edition.firstChild) {
        fill(edition, notice("news", "The site has a new edition. Reload the page to take it."));
      }
    });
    watch(() => {
      this.draft.refresh();
      this.show();
    });
    this.show();
  }

  private async check(): Promise<void> {
    if (this.jobs.busy) return;
    const [{ name }, source] = [this.exercise, this.code.text];
    fill(this.messages);
    this.result.setAttribute("aria-busy", "true");
    try {
      this.accept(source, await this.jobs.run(
        (engine, progress) => engine.check(name, source, progress), this.offline.prepare()));
      this.offline.keep();
    } catch (error) {
      this.checked = undefined;
      fill(this.result);
      this.say("trouble", (error as Error).message);
    }
    this.result.removeAttribute("aria-busy");
    this.show();
    // On a low screen the verdict is out of sight. A student who has moved on is left in peace.
    const { top } = this.jobs.element.parentElement!.getBoundingClientRect();
    if (source === this.code.text && top > 0 && top < innerHeight * 1.6) {
      ([...this.result.children].slice(0, 3).at(-1) ?? this.messages)
        .scrollIntoView({ block: "nearest" });
    }
  }

  private accept(source: string, verdict: Verdict): void {
    const { earned, points, input } = verdict;
    this.checked = source;
    // Lines may have moved while the check ran.
    this.code.mark(source === this.code.text ? marksOf(verdict) : []);
    fill(this.result, ...verdictView(verdict, (...at) => this.code.goTo(...at)),
      input && make("div", { class: "row" },
        button("Replay it step by step", () => this.trying.replay(input))));
    if (input) this.trying.offer(input);
    this.jobs.announce(spoken(verdict));
    this.storing("The score was not saved", () => {
      const stored = read("score", this.exercise.name).value;
      // A slow check of older text must not displace the score of the text that is here.
      if (source !== this.draft.text && stored?.of === fingerprint(this.draft.text)) return;
      write("score", this.exercise.name, { of: fingerprint(source), earned, points,
                                           input: input.length > MAX_STORED_INPUT ? "" : input });
    });
  }

  private replace(text: string, reason: string): void {
    this.storing("Nothing was changed. A backup could not be made", () => {
      const kept = this.draft.replace(text, reason);
      this.code.mark([]);
      const done = text === this.exercise.start ? "This is the starting file." : "Restored.";
      this.say("news", done + (kept ? " What you had is among the backups, below." : ""));
    });
    this.code.focus();
  }

  private storing(failure: string, act: () => void): void {
    try {
      act();
    } catch (error) {
      if (!(error instanceof NotStored)) throw error;
      fill(this.messages, notice("trouble", `${failure}, because ${error.message}.`));
      this.jobs.announcer.append(` ${this.messages.textContent}`);
    }
    this.show();
  }

  private say(kind: "trouble" | "news", words: string): void {
    fill(this.messages, notice(kind, words));
    this.jobs.announce(words);
  }

  /** Brings the page into line with the draft. */
  private show(): void {
    const { draft, exercise } = this;
    this.code.text = draft.text;
    const score = standingInWords(exercise);
    this.state.textContent = draft.trouble ? "Not saved" : score && `${score} · Saved`;
    this.state.classList.toggle("unsaved", !!draft.trouble);
    this.stale.hidden = this.checked === undefined || this.checked === draft.text;
    const list = backups(exercise.name);
    const shown = { warnings: [draft.trouble, draft.overtaken, draft.startChanged].join(),
                    backups: list.map(({ id }) => id).join() };
    if (shown.warnings !== this.shown.warnings) fill(this.warnings, ...this.warningsNow());
    if (shown.backups !== this.shown.backups) {
      fill(this.kept, list.length > 0 && fold(`Backups (${list.length})`, ...backupList(
        list, ({ text }) => this.replace(text, "before restoring a backup"), () => {
          draft.refresh();
          this.show();
          this.code.focus();
        })));
    }
    this.shown = shown;
  }

  private warningsNow(): Child[] {
    const { draft, exercise } = this;
    const [{ unreadable }, file] = [draft, `${exercise.name}.cpp`];
    const then = (act: () => void) => () => {
      this.storing("Nothing was changed", act);
      this.code.focus();
    };
    return [
      draft.trouble && notice("trouble",
        `This answer is not being saved, because ${draft.trouble}. ` + (unreadable === null
          ? "Download it before you leave the page." : "That data has been left as it is."),
        make("div", { class: "row" },
          button(`Download ${file}`, () => download(file, draft.text)),
          button("Download submission.zip", () => this.rescue()),
          unreadable !== null &&
            button("Move that data to the backups", then(() => draft.setAside())))),
      draft.overtaken && notice("news", "Another tab had saved newer text, which is shown here. " +
        "What this tab held is among the backups, below.",
        button("Dismiss", then(() => draft.overtaken = false))),
      draft.startChanged && notice("news", "The starting file has changed since you began. Your " +
        "text is as you left it. Reset takes the new file, and keeps yours as a backup.",
        fold("The new starting file", verbatim(exercise.start)),
        button("Dismiss", then(() => draft.acceptStart()))),
    ];
  }

  /** The page "Your work" cannot see text that is not stored, so this packs it from here. */
  private async rescue(): Promise<void> {
    if (this.jobs.busy) return;
    const work = storedWork();
    for (const [name, { draft }] of benches) {
      if (draft.unsaved) work.set(name, { text: draft.text, file: draft.exercise.file });
    }
    await downloadSubmission(this.jobs, work, read("student", "name").value?.name ?? "").then(
      (words) => this.say("news", words), (error) => this.say("trouble", error.message));
  }
}
