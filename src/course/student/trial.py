"""./course try: runs an answer on one input. It never changes progress."""

import os
import re
import sys
from pathlib import Path

from course.base import packages
from course.base.catalog import Exercise
from course.base.errors import CourseError
from course.base.terminal import paint, shown
from course.marking import failures, feedback, notation
from course.marking.results import Failing, Grade
from course.marking.tiers import Grader
from course.marking.trying import inputs, replay, trial
from course.student import admission
from course.student.debugger import debug

_COURSE = Path(__file__).resolve().parents[3]
_SCRIPT = "src/web/replay/replay.js"
_STYLES = ("src/web/replay/page.css", "docs/static/live.css", "src/web/replay/replay.css")


def run(grader: Grader, given: str | None, gdb: bool = False, agreed: bool = False) -> int:
    """Returns the exit status: 0 if the answer is right on the input."""
    exercise = grader.exercise
    if not exercise.file.is_file():
        raise CourseError(f"{shown(exercise.file)} is missing. "
                          f"./course reset {exercise.name} brings back the starting file.")
    choice = inputs.choose(None if given is None else _text_of(given), list(exercise.tiers),
                           grader.forms, _last_failure(exercise))
    if gdb:
        packages.ensure(packages.DEBUGGER, agreed)
    source = admission.readable_file(exercise, admission.read_answer(exercise))
    with grader.compile_for_trial(source, debugging=gdb) as answer:
        print(f"{paint(exercise.name, 'bold')}   on {choice.origin}")
        if not answer.compiled:
            grade = Grade(exercise, answer.compiler_output, {}, answer.source)
            print(feedback.describe(grade).partition("\n")[2])
            return 1
        made = answer.try_input(exercise, choice)
        told = trial.compose(made)
        print(told.text, *feedback.files(exercise, told), sep="\n")
        if gdb:
            function = notation.stage(choice.parts) or exercise.functions[-1]
            return debug(exercise, function, answer.scratch)
    print(*failures.publish(exercise, ".html", "Replay, to open in a browser", replay_page(made)))
    return 0 if made.result.passed else 1


def replay_page(made: trial.Trial) -> str:
    script, *styles = ((_COURSE / name).read_text(encoding="utf-8") for name in (_SCRIPT, *_STYLES))
    return replay.page(replay.data(made), script, "".join(styles))


def _last_failure(exercise: Exercise) -> Failing | None:
    try:
        return failures.last(exercise)
    except CourseError as error:
        print(f"Notice: the last failing input is left aside. {error}")
        return None


def _text_of(given: str) -> str:
    """The argument is a text, the name of a file, or - for standard input."""
    if given == "-":
        content = sys.stdin.buffer.read(notation.MAX_CHARACTERS + 1)
    elif os.path.exists(given):
        with open(given, "rb") as file:
            content = file.read(notation.MAX_CHARACTERS + 1)
    elif re.fullmatch(r"[^(;\n]*(/[^\s(;]*|\.[a-zA-Z]{2,4})", given):
        raise CourseError(f"there is no file called {given!r}.")
    else:
        return given
    return content.decode("utf-16" if content[:2] in (b"\xff\xfe", b"\xfe\xff") else "utf-8",
                          errors="replace")
