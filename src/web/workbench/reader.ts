// All the script that reading costs: a button on each exercise, and progress on the map.
import { button, fill, fold, make, notice } from "./dom";
import { cacheName, WANTED } from "./shelf";
import { load, PAGE, ROOT, Summary } from "./site";
import { leftOpen, standing, standingInWords, watch } from "./store";

const FROM_DISK = "A page opened from disk cannot check answers. Run ./course read, and open the " +
  "address that it prints.";
const NOT_LOADED = "The editor did not load. Check your connection, and reload the page: the " +
  "site may have a new edition. Your saved work is safe.";
const fromDisk = location.protocol === "file:";

function offerEditor(exercise: Summary, instructions: Element): void {
  const place = make("div", { class: "workbench", "data-exercise": exercise.name });
  instructions.after(place);
  if (fromDisk) return fill(place, notice("news", FROM_DISK));
  const terminal = instructions.querySelector(".in-terminal")!;
  const [, ...rest] = instructions.children;
  place.after(fold("In a terminal", make("div", { class: "instructions" },
                                         make("p", {}, terminal), ...rest)));

  const [score, trouble] = [make("span", { class: "score" }), make("div", { role: "alert" })];
  const launch = button("", () => open(true), "primary");
  const open = (focus: boolean) => load("bench")
    .then((bench) => bench.open(place, exercise.name, focus))
    .catch(() => fill(trouble, notice("trouble", NOT_LOADED)));
  const show = () => {
    launch.textContent = standing(exercise).begun ? "Continue in the editor" : "Open the editor";
    score.textContent = standingInWords(exercise);
  };
  fill(place, make("div", { class: "row" }, launch, score), trouble);
  show();
  watch(show);
  if (leftOpen(exercise.name)) open(false);
}

function markMap(): void {
  document.querySelectorAll(".map .marks").forEach((marks) => marks.remove());
  for (const link of document.querySelectorAll<HTMLAnchorElement>(".map a")) {
    const states = PAGE.exercises.filter(({ chapter }) => link.href.includes(`/${chapter}/`))
      .map((exercise) => {
        const { begun, earned } = standing(exercise);
        return earned === exercise.points ? "solved" : begun ? "begun" : "untouched";
      });
    if (!states.length) continue;
    const count = (wanted: string) => states.filter((state) => state === wanted).length;
    const words = `${count("solved")} of ${states.length} solved, ${count("begun")} begun`;
    link.after(make("span", { class: "marks", role: "img", "aria-label": words, title: words },
      ...states.map((state) => make("i", { class: state }))));
  }
}

for (const exercise of PAGE.exercises) {
  const instructions = document.getElementById(`ex-${exercise.name}`)
    ?.querySelector(".instructions");
  if (instructions) offerEditor(exercise, instructions);
}

if (!fromDisk && document.querySelector(".map")) {
  markMap();
  watch(markMap);
}

const overview = document.querySelector<HTMLElement>(".overview");
if (overview && fromDisk) {
  fill(overview, notice("news", FROM_DISK));
} else if (overview) {
  load("overview").then(({ open }) => open(overview))
    .catch(() => fill(overview, notice("trouble", NOT_LOADED)));
}

// Whoever has an offline copy keeps it up to date, by reading. Others may have no Cache API at all.
(async () => {
  if (await caches.match(ROOT + WANTED, { cacheName: cacheName(ROOT) })) {
    (await load("offline")).keep();
  }
})().catch(() => {});
