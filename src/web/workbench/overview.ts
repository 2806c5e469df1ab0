// The page "Your work": every answer, the submission, the backups and the offline copy.
import { Backup, backupList, backups, replaceAnswer } from "./backups";
import { button, Child, counted, download, fill, make, megabytes, notice, when } from "./dom";
import { Jobs } from "./jobs";
import { Course, Exercise, load, loadCourse, ROOT } from "./site";
import {
  FAULTS, gist, ids, Kind, leftOpen, NotStored, read, remove, standing, standingInWords, watch,
  write,
} from "./store";
import { downloadSubmission, loadSubmission, storedWork } from "./submission";

export async function open(place: HTMLElement): Promise<void> {
  const [course, offline] = await Promise.all([loadCourse(), load("offline")]);
  new Overview(place, course);
  const status = make("p", { class: "offline" });
  const keep = button(`Keep the course offline (${megabytes(course.bytes)})`, offline.keep);
  const discard = button("Remove the offline copy", offline.discard);
  place.append(make("h2", {}, "The offline copy"), status,
    make("div", { class: "row" }, keep, discard),
    make("p", { class: "small" }, "The compiler and the editor are the work of others. See the ",
      make("a", { href: `${ROOT}kit/NOTICES.txt` }, "compiler's licences"), " and the ",
      make("a", { href: `${ROOT}workbench/NOTICES.txt` }, "editor's licences"), "."));
  offline.listen(({ stage, words }) => {
    status.textContent = words || "This browser has no offline copy. The first check makes one.";
    keep.hidden = !["none", "failed"].includes(stage);
    discard.hidden = !["ready", "failed"].includes(stage);
  });
}

class Overview {
  private readonly jobs: Jobs;
  private readonly student =
    make("input", { type: "text", autocomplete: "name", maxlength: "100" });
  private readonly faults = make("div", { class: "warnings" });
  private readonly summary = make("p", { class: "summary" });
  private readonly messages = make("div", { class: "messages", role: "status", tabindex: "-1" });
  private readonly answers = make("div");
  private readonly kept = make("div", { class: "backups" });
  private readonly leftOut = new Set<string>();

  constructor(place: HTMLElement, private readonly course: Course) {
    this.jobs = new Jobs(course);
    const chooser = make("input", { type: "file", accept: ".zip,application/zip", hidden: "" });
    chooser.addEventListener("change", () => {
      const [file] = chooser.files!;
      chooser.value = "";
      if (file) this.attempt(() => this.load(file));
    });
    this.student.addEventListener("input", () => {
      try {
        write("student", "name", { name: this.student.value });
      } catch (error) {
        this.say("trouble", `Your name was not saved, because ${(error as Error).message}.`);
      }
    });
    place.classList.add("workbench");
    fill(place, this.faults, this.summary,
      make("div", { class: "row hand-in" }, make("label", {}, "Your name", this.student),
        button("Download submission.zip", () => this.attempt(() => this.pack()), "primary"),
        button("Load a submission.zip", () => chooser.click()), chooser),
      this.jobs.element, this.messages, this.answers, this.kept);
    watch(() => this.show());
    this.show();
  }

  private async pack(): Promise<void> {
    const work = new Map([...storedWork()].filter(([name]) => !this.leftOut.has(name)));
    const unread = ids("answer").filter((name) => read("answer", name).fault);
    const words = await downloadSubmission(this.jobs, work, this.student.value);
    this.say(unread.length ? "trouble" : "news",
      words + (unread.length ? ` Left out, as unreadable: ${unread.join(", ")}.` : ""));
  }

  private async load(file: File): Promise<void> {
    const { student, words, whole } = await loadSubmission(this.jobs, this.course, file);
    if (whole && student && !this.student.value) {
      this.student.value = student;
      this.student.dispatchEvent(new Event("input"));
    }
    this.say(whole ? "news" : "trouble", words);
  }

  private restore({ name, text }: Backup): void {
    const [exercise, old] = [this.course.exercises.find((one) => one.name === name),
                             read("answer", name).value];
    replaceAnswer(name, { text, file: exercise?.file ?? old?.file ?? "",
                          start: exercise ? gist(exercise.start) : "" },
                  "before restoring a backup");
    this.say("news", `Restored ${name}. Any work that it replaced is among the backups.`);
    this.messages.focus();
  }

  private async attempt(act: () => unknown): Promise<void> {
    if (this.jobs.busy) return;
    try {
      await act();
    } catch (error) {
      const { message } = error as Error;
      this.say("trouble",
               error instanceof NotStored ? `Nothing was changed, because ${message}.` : message);
    }
    this.show();
  }

  private say(kind: "trouble" | "news", words: string): void {
    fill(this.messages, notice(kind, words));
  }

  private show(): void {
    const { exercises } = this.course;
    const total = (count: (exercise: Exercise) => number) =>
      exercises.reduce((sum, exercise) => sum + count(exercise), 0);
    this.summary.textContent =
      `${total((one) => Number(standing(one).earned === one.points))} of ${exercises.length} ` +
      `solved, with ${total((one) => standing(one).earned ?? 0)} of ` +
      `${counted(total((one) => one.points), "point")}.`;
    this.student.value = read("student", "name").value?.name ?? this.student.value;
    fill(this.faults, ...this.faultsNow());
    fill(this.answers, this.table());
    const list = backups();
    fill(this.kept, list.length > 0 && make("h2", {}, "Backups"), ...backupList(
      list, (backup) => this.attempt(() => this.restore(backup)), () => {
        this.say("news", "The backup is deleted.");
        this.messages.focus();
        this.show();
      }));
  }

  private faultsNow(): Child[] {
    if (read("student", "name").fault === "refused") {
      return [notice("trouble", `No work can be saved, because ${FAULTS.refused}. Each editor ` +
        "still checks its answer, and offers it as a download.")];
    }
    const kinds: Kind[] = ["answer", "score", "backup", "student"];
    return kinds.flatMap((kind) => ids(kind).map((id) => {
      const { raw, fault } = read(kind, id);
      return fault && notice("trouble",
        `The ${kind} “${id}” cannot be read, because ${FAULTS[fault]}. It is left as it is.`,
        make("div", { class: "row" },
          button("Download it", () => download(`${kind}-${id}.txt`, raw!)),
          button("Delete it", () => {
            if (confirm(`Delete the ${kind} “${id}” for good?`)) remove(kind, id);
            this.show();
          })));
    }));
  }

  private table(): HTMLElement {
    const { exercises } = this.course;
    const work = storedWork();
    const row = (name: string, title: Child, state: string) => {
      const answer = work.has(name) ? read("answer", name).value : undefined;
      return make("tr", { "data-exercise": name }, make("td", {}, title),
        make("td", { class: "score" }, state),
        make("td", { class: "saved" }, answer && when(answer.saved)),
        make("td", {}, answer && this.tick(name)),
        make("td", {}, answer && this.downloader(name, answer.text)));
    };
    const group = (heading: string, rows: HTMLElement[]) => rows.length > 0 && make("tbody", {},
      make("tr", {}, make("th", { colspan: "5", scope: "rowgroup" }, heading)), ...rows);
    const headings = new Set(exercises.map(({ heading }) => heading));
    const gone = [...work.keys()].filter((name) => !exercises.some((one) => one.name === name));
    const columns = ["Exercise", "Score", "Saved", "Hand in", "File"].map(
      (text) => make("th", { scope: "col", class: text === "Saved" ? "saved" : "" }, text));
    return make("table", {}, make("thead", {}, make("tr", {}, ...columns)),
      ...[...headings].map((heading) => group(heading,
        exercises.filter((one) => one.heading === heading)
          .map((one) => row(one.name, this.link(one), standingInWords(one))))),
      group("Not in this edition", gone.map((name) => row(name, name, ""))));
  }

  private link({ name, chapter, title }: Exercise): HTMLElement {
    const link = make("a", { href: `${ROOT}chapters/${chapter}/index.html#ex-${name}` }, title);
    link.addEventListener("click", () => leftOpen(name, true));
    return link;
  }

  private tick(name: string): HTMLElement {
    const box = make("input", { type: "checkbox", "aria-label": `Hand in ${name}` });
    box.checked = !this.leftOut.has(name);
    box.addEventListener("change", () => this.leftOut[box.checked ? "delete" : "add"](name));
    return box;
  }

  private downloader(name: string, text: string): HTMLElement {
    const made = button(".cpp", () => download(`${name}.cpp`, text), "link");
    made.setAttribute("aria-label", `Download ${name}.cpp`);
    return made;
  }
}
