"""./course race, and what the other commands do for the final project. None changes progress."""

import argparse
import secrets
from dataclasses import replace
from pathlib import Path

from course.base import builds, packages
from course.base.catalog import Exercise
from course.base.errors import CourseError
from course.base.final_project import NAME, final_project
from course.base.terminal import harmless, paint, progress_line, shown, wrap
from course.marking import feedback, racing, standings
from course.marking.racing import Disqualified, Times
from course.student import admission, trial
from course.student.commands import Student

ROUNDS = 5
SECONDS = 20  # for one run, in which the monotone chain takes under one


def run(student: Student, options: argparse.Namespace) -> int:
    project = final_project(student.root)
    if not project:
        raise CourseError("the final project comes with chapter 23, which this copy lacks.")
    if options.command == "race":
        return race(student, project, options.seed, options.quick)
    if options.command == "check":
        source = _checked(student, project, options.seed)
        print("  Correct. To time it: ./course race\n" * bool(source), end="")
        return 0 if source else 1
    if options.command == "try":
        return trial.run(student.prepare(project), options.input, options.gdb, student.agreed)
    if options.command == "reset":
        student.reset(project)
    elif options.command == "show":
        print(student.statement(project).partition("\n\n")[2].rpartition("\n")[0])
        print("  Then:  ./course race")
    else:
        raise CourseError(f"the final project has no {options.command}. It has race, and show, "
                          f"check, try and reset, as in ./course show {NAME}")
    return 0


def race(student: Student, project: Exercise, seed: int | None, quick: bool) -> int:
    """Returns the exit status: 0 if the hull is right, however slow it is."""
    seed = secrets.randbelow(10**6) if seed is None else seed
    again = f"  For the same points again: ./course race --seed {seed}{' --quick' * quick}"
    source = _checked(student, project, seed, again)
    if not source:
        print("  Only a hull that is right gets times.")
        return 1
    if not (student.root / "build/race/racer.txt").exists():
        packages.ensure(packages.EXERCISES, student.agreed)
    elif _highway_is_new(student.root):
        builds.reconfigure(student.root, "race")
    try:
        with racing.compiled(project, source) as racer:
            results = _times(racer, seed, quick)
    except Disqualified as reason:
        first, _, rest = str(reason).partition("\n")
        print(paint(wrap(harmless(first)), "red"), *[feedback.excerpt(rest, 20)] * bool(rest),
              "  Only a hull that is right gets times.", again, sep="\n")
        return 1
    print("", standings.table(results), sep="\n")
    print(wrap(f"Both sides were compiled with {racer.flags}. The book's vector instructions: "
               f"{results[0].instructions}. "
               + ("A quick race is too short for its times to mean much." if quick else
                  f"Each time is the least of {ROUNDS} runs, each on fresh points.")))
    print(again)
    return 0


def _checked(student: Student, project: Exercise, seed: int, again: str = "") -> Path | None:
    """Prints the verdict. Returns the file to compile, if it passes every tier.

    `again` is the line that tells how to repeat a failure.
    """
    if not project.file.is_file():
        raise CourseError(f"{shown(project.file)} is missing. "
                          f"./course reset {NAME} brings back the starting file.")
    grader = student.prepare(project)
    source = admission.file_to_check(project)
    if not source:
        return None
    with progress_line("Checking your hull under the sanitizers", patience=5):
        grade = grader.grade(source, seed)
    print(feedback.describe(grade))
    if again and any(result.status not in ("passed", "todo") for result in grade.tiers.values()):
        print(again)
    return source if grade.full else None


def _highway_is_new(root: Path) -> bool:
    """Whether it has been installed since the steps were configured."""
    return (packages.header("libhwy-dev", "hwy/highway.h").present()
            and "hwy" not in (root / "build/race/racer.txt").read_text())


def _times(racer: racing.Racer, seed: int, quick: bool) -> list[Times]:
    """The hostile input only tests the answers. A quick race has a hundredth of the points."""
    results = []
    with progress_line("Racing", patience=2) as show:
        for given in (racing.HOSTILE, *racing.INPUTS):
            show(given.title)
            timed = given != racing.HOSTILE
            if quick:
                given = (replace(given, count=given.count // 100) if timed and given.count > 1
                         else replace(given, size=given.size // 100))
            times = racer.run(given, seed, ROUNDS if timed and not quick else 1,
                              1 if quick else SECONDS)
            results += [times] * timed
    return results
