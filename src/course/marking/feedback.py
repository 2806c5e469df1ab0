"""Tells a student how an answer did. Only `describe` touches a file."""

from dataclasses import dataclass, replace
from pathlib import Path

from course.base.catalog import Exercise
from course.base.terminal import harmless, paint, shown, wrap
from course.marking import diagnosis, notation, picture
from course.marking.results import Grade, TierResult

MAX_ITEMS = 16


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
    """The score and what went wrong. Writes the picture of a failure, and removes a stale one."""
    told = compose(grade)
    lines = [told.text]
    for suffix, title, content in ((".svg", "Picture", told.picture),
                                   (".txt", "The whole input and output", told.details)):
        path = _failure_file(grade.exercise, suffix)
        path.unlink(missing_ok=True)
        if content:
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_text(content, encoding="utf-8")
            lines.append(f"  {title}: {shown(path)}")
    return "\n".join(lines)


def compose(grade: Grade) -> Feedback:
    """The score and what went wrong."""
    exercise = grade.exercise
    first = Feedback("")
    lines = [score_line(grade)]
    failures = [(tier, result) for tier, result in grade.tiers.items() if not result.passed]
    if not grade.tiers:
        advice = diagnosis.explain_compiler(exercise, grade.compiler_output)
        lines += [wrap(f"Your file does not compile. {advice}"),
                  excerpt(grade.compiler_output, 30)]
    elif grade.compiler_output:
        lines += ["  The compiler warns:", excerpt(grade.compiler_output, 12)]
    if failures and failures[0][1].status == "todo":
        lines += [wrap(failures[0][1].words), f"  Edit: {shown(exercise.file)}"]
    elif failures:
        first = _first_failure(exercise, *failures[0])
        lines.append(first.text)
        # Further wrong answers are most likely the same mistake. Anything else is news.
        for tier, result in failures[1:]:
            if result.status not in ("wrong", "todo", failures[0][1].status):
                words = harmless(diagnosis.explain_failure(exercise, result))
                lines.append(wrap(f"Also, in the {tier} tier: {words}"))
    return replace(first, text="\n".join(lines))


def account(exercise: Exercise, tier: str, result: TierResult) -> str:
    """One failure in plain text, for a page that is read away from the terminal."""
    lines = [harmless(diagnosis.explain_failure(exercise, result))]
    if (parts := result.parts.get("input")) and result.status != "todo":
        title = "Smallest failing input" if result.shrunk else "Failing input"
        lines.insert(0, f"{title} of the {tier} tier: {notation.write(parts, MAX_ITEMS)}")
    if (printed := diagnosis.split_output(result)[0]).strip():
        lines += ["On this input your code printed:", excerpt(printed, 10)]
    return "\n".join(lines)


def _first_failure(exercise: Exercise, tier: str, result: TierResult) -> Feedback:
    words = harmless(diagnosis.explain_failure(exercise, result))
    parts = result.parts.get("received") or result.parts.get("input")
    if not parts:
        return Feedback(wrap(words))
    title = "Smallest failing input" if result.shrunk else f"Failing input of the {tier} tier"
    brief, whole = notation.write(parts, MAX_ITEMS), notation.write(parts)
    lines = [wrap(f"{title}: {brief}", hang="  "), wrap(words)]
    printed, report = diagnosis.split_output(result)
    if printed.strip():
        lines += ["  On this input your code printed:", excerpt(printed, 10)]
    cut = report or printed.count("\n") > 10 or brief != whole
    return Feedback("\n".join(lines),
                    picture.draw(result.parts, words) if picture.drawable(result.parts) else "",
                    "\n".join([whole, "", words, "", harmless(result.output)]) if cut else "",
                    notation.write(result.parts.get("input", [])))


def _failure_file(exercise: Exercise, suffix: str) -> Path:
    return exercise.root / "build/failures" / f"{exercise.name}{suffix}"


def excerpt(text: str, limit: int) -> str:
    lines = text.rstrip().split("\n")
    kept = [harmless(line[:240]) for line in lines[:limit]]
    return "\n".join(f"    {line}" for line in kept + ["..."] * (len(lines) > limit))
