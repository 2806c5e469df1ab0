// Lays out what the engine says. The words are the terminal's.
import { Compilation, Diagnostic, Feedback, Verdict } from "../grading/types";
import { button, Child, fold, make, verbatim } from "./dom";
import { countsPlot, failurePicture } from "./picture";

const MAX_LISTED = 8;
const MAX_CHARACTERS = 100_000;
const LEAD = /^ *((?:Smallest failing|Failing|Input|Returned|Tests|Verdict)[\w ]*:)?(.*)/s;

type GoTo = (line: number, column: number) => void;

/** Where to mark the answer: the compiler's complaints, and the line of a crash. */
export function marksOf(told: Compilation & Feedback): Diagnostic[] {
  return [...told.diagnostics, ...told.line ? [{
    severity: "error" as const, line: told.line, column: 0, message: "Your code stopped here." }]
    : []];
}

/** The terminal's first line is a heading. It indents paragraphs by two, and quotations by four. */
function paragraphs(text: string): HTMLElement[] {
  const body = text.replace(/^.*\n?/, "").replace(/^ {2}Edit: .*\n?/m, "")
    .replace(/^( {4})exercises\/[\w-]+\/[\w-]+\/(?=[\w-]+\.cpp:)/gm, "$1");
  return (body.match(/(?:^ {4}.*\n?)+|^.+/gm) ?? []).map((block) => {
    if (block.startsWith("    ")) return verbatim(block.replace(/^ {4}/gm, "").trimEnd());
    const [, lead, rest] = LEAD.exec(block)!;
    return make("p", {}, lead && make("strong", {}, lead), rest);
  });
}

function places(marks: Diagnostic[], goTo: GoTo): Child {
  return marks.length > 0 && make("ul", { class: "places" }, ...marks.slice(0, MAX_LISTED).map(
    ({ line, column, severity, message }) => make("li", { class: severity },
      button(`Line ${line}`, () => goTo(line, column), "link"), ` ${severity}: ${message}`)));
}

export function account(told: Compilation & Feedback, goTo: GoTo, drawn = true): Child[] {
  const cut = told.details.length > MAX_CHARACTERS;
  return [
    ...paragraphs(told.text), places(marksOf(told), goTo),
    drawn && told.picture && failurePicture(told.picture),
    told.details && fold(
      told.compiled ? "The whole input and output" : "All that the compiler said",
      verbatim(told.details.slice(0, MAX_CHARACTERS) + (cut ? "\n..." : ""))),
  ];
}

export function headline({ compiled, earned, points }: Verdict): string {
  if (!compiled) return "It does not compile";
  return earned === points ? `Solved: ${earned} of ${points} points`
    : `${earned} of ${points} points`;
}

/** The verdict as one would say it. */
export function spoken(verdict: Verdict): string {
  const words = paragraphs(verdict.text).map((block) => block.textContent).join(" ");
  return `${headline(verdict)}. ${words.slice(0, 600)}`;
}

export function verdictView(verdict: Verdict, goTo: GoTo): Child[] {
  const tiers = verdict.tiers.map(({ name, earned, points, status }) => {
    const kind = earned ? "passed" : ["not run", "todo"].includes(status) ? "waiting" : "failed";
    const sign = { passed: "✓", waiting: "○", failed: "✗" }[kind];
    return make("li", { class: kind }, make("span", { "aria-hidden": "true" }, sign),
                ` ${name} ${earned}/${points}`);
  });
  const solved = verdict.earned === verdict.points;
  return [
    make("div", { class: `tally ${solved ? "solved" : ""}` },
      make("strong", {}, headline(verdict)), make("ul", { class: "tiers" }, ...tiers)),
    ...account(verdict, goTo),
    verdict.counts && countsPlot(verdict.counts.plot),
    verdict.counts && fold("Your counts, as a table",
                           verbatim(verdict.counts.table.replace(/^ {2}/gm, ""))),
  ];
}
