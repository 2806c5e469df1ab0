"""What `try` found on one input, and the words for it."""

from dataclasses import dataclass

from course.base.catalog import Exercise
from course.base.terminal import harmless, paint, wrap
from course.marking import diagnosis, feedback, notation, picture
from course.marking.results import Part, TierResult
from course.marking.trying import values
from course.marking.trying.trace import Trace

MAX_PRINTED_LINES, MAX_RESULTS = 100, 6


@dataclass(frozen=True)
class Trial:
    """One run. `source` is the text of the answer, and `header` that of task.hpp."""

    exercise: Exercise
    source: str
    header: str
    result: TierResult
    trace: Trace

    @property
    def speller(self) -> values.Speller:
        return values.Speller(self.result.parts["input"], self.header)

    def returned(self, limit: int = values.MAX_ITEMS) -> str:
        """Empty if the function did not return. Some exercises call it several times."""
        results = self.trace.results
        texts = [self.speller.text(value, limit) for value in results[:MAX_RESULTS]]
        if len(results) > 1:
            texts[0] = f"in {len(results)} calls, {texts[0]}"
        return harmless("; then ".join(texts + ["..."] * (len(results) > MAX_RESULTS)))

    def verdict(self) -> str:
        if self.result.passed:
            return "Correct."
        words = harmless(diagnosis.explain_failure(self.exercise, self.result))
        return f"Wrong. {words}" if self.result.status == "wrong" else words

    def tests(self) -> str:
        """How many were made. A run that was stopped has only its trace to go by."""
        result, seen = self.result, len(self.trace.steps)
        count = f"{result.tests:,}" if result.tests else f"{'more than ' * self.trace.cut}{seen:,}"
        exact = result.exact_operations and not result.tests
        return f"{count}; Exact operations: {result.exact_operations:,}" if exact else count

    def drawn(self) -> dict[str, list[Part]]:
        """The parts of the picture. Where the tests drew no answer, its points are ringed."""
        parts, speller = dict(self.result.parts), self.speller
        if parts.get("yours") or len(self.trace.results) != 1:
            return parts
        value = self.trace.results[0]
        if isinstance(value, dict) and value.get("type", "").endswith("InPlace"):
            count, whole = value["fields"]
            value = {"items": whole["items"][:int(count)]}
        items = [item for place in values.places(value) if (item := speller.numbers(place))]
        if items:
            shape = (speller.constraints.shape if speller.constraints
                     else "solid" if len(items[0]) == 3 else "points")
            parts["yours"] = [Part("your answer", shape, items, len(items[0]))]
        return parts


def compose(trial: Trial) -> feedback.Feedback:
    result = trial.result
    parts = result.parts["input"]
    brief, whole = notation.write(parts, notation.MAX_ITEMS), notation.write(parts)
    lines = [wrap(f"Input: {brief}", hang="  "), *feedback.received(result)]
    printed, report = diagnosis.split_output(result)
    if printed.strip():
        lines += ["  Your code printed:", feedback.excerpt(printed, MAX_PRINTED_LINES)]
    returned, all_returned = trial.returned(), trial.returned(10**6)
    if returned:
        lines.append(wrap(f"Returned: {returned}", hang="  "))
    lines += [f"  Tests: {trial.tests()}",
              paint(wrap(f"Verdict: {trial.verdict()}", hang="  "),
                    "green" if result.passed else "red")]
    details = ""
    if report or feedback.is_cut(printed, MAX_PRINTED_LINES) or brief != whole \
            or returned != all_returned:
        details = "\n\n".join(filter(None, [whole, returned and f"Returned: {all_returned}",
                                            trial.verdict(), harmless(result.output)])) + "\n"
    caption = f"Correct. You returned {trial.returned(12)}." if result.passed and returned \
        else trial.verdict()
    drawn = trial.drawn()
    return feedback.Feedback("\n".join(lines),
                             picture.draw(drawn, caption) if picture.drawable(drawn) else "",
                             details, whole)


def refusal(exercise: Exercise, sample: notation.Form) -> str:
    """For an input that has the right form, but which the tests do not accept."""
    return (f"this input breaks the rules of {notation.stage(sample) or exercise.name}, or is past "
            f"the sizes that its tests can judge. ./course show {exercise.name} has the rules.\n"
            f"An input that keeps them:\n  {notation.write(sample, 4 * notation.MAX_ITEMS)}")
