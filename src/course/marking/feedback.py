"""Tells a student how an answer did. Only `describe` and `files` touch a file."""

from dataclasses import dataclass, replace

from course.base.catalog import Exercise
from course.base.terminal import harmless, paint, shown, wrap
from course.marking import compiler, diagnosis, failures, notation, picture
from course.marking.results import Grade, TierResult

MAX_ITEMS = notation.MAX_ITEMS
MAX_COLUMNS = 240


def score_line(grade: Grade) -> str:
    scores = [paint(f"{tier} {earned}/{grade.exercise.tiers[tier]}", "green" if earned else "red")
              for tier, earned in grade.earned.items()]
    return "   ".join([paint(grade.exercise.name, "bold"), *scores])


@dataclass(frozen=True)
class Feedback:
    """What there is to say and to show. Any but `text` may be empty."""

    text: str
    picture: str = ""  # an SVG
    details: str = ""  # the whole input and output, if `text` had to cut them short
    input: str = ""  # the whole failing input, as `try` reads it


def describe(grade: Grade) -> str:
    """The score and what went wrong. Writes the files of a failure, and removes stale ones."""
    exercise, told = grade.exercise, compose(grade)
    lines = [told.text, *files(exercise, told)]
    failures.path(exercise, ".html").unlink(missing_ok=True)
    if told.input:
        failures.keep(exercise, *_failed(grade)[0])
        lines.append(f"  Replay it step by step: ./course try {exercise.name}")
    return "\n".join(lines)


def files(exercise: Exercise, told: Feedback) -> list[str]:
    """Writes the picture and the details, and returns the lines that name them."""
    title = "The whole input and output" if told.input else "All that the compiler said"
    return [*failures.publish(exercise, ".svg", "Picture", told.picture),
            *failures.publish(exercise, ".txt", title, told.details)]


def compose(grade: Grade) -> Feedback:
    """The score and what went wrong."""
    exercise, failed = grade.exercise, _failed(grade)
    if not grade.tiers:
        told = _does_not_compile(grade)
        return replace(told, text=f"{score_line(grade)}\n{told.text}")
    lines = [score_line(grade)]
    if grade.compiler_output:
        lines += ["  The compiler warns:", excerpt(grade.compiler_output, 12)]
    if not failed:
        return Feedback("\n".join(lines))
    first = failed[0][1]
    stage = notation.stage(first.parts.get("input", []))
    if first.status == "todo":
        words = f"The next stage is {stage}. {first.words}" if stage else first.words
        return Feedback("\n".join([*lines, wrap(words), f"  Edit: {shown(exercise.file)}"]))
    told = _first_failure(exercise, *failed[0])
    lines.append(told.text)
    # Further wrong answers are most likely the same mistake, and a lab's later stages can wait.
    for tier, result in failed[1:]:
        if result.status not in ("wrong", first.status) \
                and notation.stage(result.parts.get("input", [])) == stage:
            words = harmless(diagnosis.explain_failure(exercise, result))
            lines.append(wrap(f"Also, in the {tier} tier: {words}"))
    return replace(told, text="\n".join(lines))


def account(exercise: Exercise, tier: str, result: TierResult) -> str:
    """One failure in plain text, for a page that is read away from the terminal."""
    lines = [harmless(diagnosis.explain_failure(exercise, result))]
    if (parts := result.parts.get("input")) and result.status != "todo":
        title = "Smallest failing input" if result.shrunk else "Failing input"
        lines.insert(0, f"{title} of the {tier} tier: {notation.write(parts, MAX_ITEMS)}")
    if (printed := diagnosis.split_output(result)[0]).strip():
        lines += ["On this input your code printed:", excerpt(printed, 10)]
    return "\n".join(lines)


def received(result: TierResult) -> list[str]:
    """The arguments, where the tests derive them from the input."""
    parts = result.parts.get("received")
    return [wrap(f"{notation.RECEIVED} {notation.write(parts, MAX_ITEMS)}", hang="  ")] \
        if parts else []


def excerpt(text: str, limit: int) -> str:
    lines = text.rstrip().split("\n")
    kept = [harmless(line[:MAX_COLUMNS]) for line in lines[:limit]]
    return "\n".join(f"    {line}" for line in kept + ["..."] * (len(lines) > limit))


def is_cut(text: str, limit: int) -> bool:
    """Whether `excerpt` leaves something out."""
    lines = text.rstrip().split("\n")
    return len(lines) > limit or max(map(len, lines)) > MAX_COLUMNS


def _failed(grade: Grade) -> list[tuple[str, TierResult]]:
    return [(tier, result) for tier, result in grade.tiers.items() if not result.passed]


def _does_not_compile(grade: Grade) -> Feedback:
    output = grade.compiler_output
    advice = diagnosis.explain_compiler(grade.exercise, output, grade.source)
    error = next(iter(compiler.errors(output)), None)
    if not error or not error.line:
        return Feedback("\n".join([wrap(f"Your file does not compile. {advice}"),
                                   excerpt(output, 30)]),
                        details=harmless(output) * is_cut(output, 30))
    lines = [f"  Your file does not compile. The first error is at line {error.line}:",
             excerpt(f"{shown(grade.exercise.file)}:{error.line}: error: "
                     f"{'in the library code that this line uses: ' * error.in_library}"
                     f"{error.message}", 1)]
    for text in grade.source.split("\n")[error.line - 1:error.line]:
        lines.append(excerpt(f"{error.line:>4} | {text.strip()}", 1))
    return Feedback("\n".join(lines + [wrap(advice)] * bool(advice)), details=harmless(output))


def _first_failure(exercise: Exercise, tier: str, result: TierResult) -> Feedback:
    words = harmless(diagnosis.explain_failure(exercise, result))
    if not (parts := result.parts.get("input")):
        return Feedback(wrap(words))
    title = ("Smallest failing input" if result.shrunk
             else "Failing example" if result.example else f"Failing input of the {tier} tier")
    lines = [wrap(f"{title}: {notation.write(parts, MAX_ITEMS)}", hang="  "), *received(result),
             wrap(words)]
    printed, report = diagnosis.split_output(result)
    if printed.strip():
        lines += ["  On this input your code printed:", excerpt(printed, 10)]
    whole, derived = notation.write(parts), result.parts.get("received", [])
    cut = report or is_cut(printed, 10) or any(
        notation.write(some) != notation.write(some, MAX_ITEMS) for some in (parts, derived))
    details = [whole, f"{notation.RECEIVED} {notation.write(derived)}" * bool(derived), words,
               harmless(result.output)]
    return Feedback("\n".join(lines),
                    picture.draw(result.parts, words) if picture.drawable(result.parts) else "",
                    "\n\n".join(filter(None, details)) + "\n" if cut else "", whole)
