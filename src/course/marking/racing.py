"""Compiles the final project as the steps of chapter 23 are compiled, and times it beside them."""

import os
import signal
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path

from course.base import builds
from course.base.catalog import Exercise
from course.base.errors import CourseError
from course.marking import symbols
from course.marking.tiers import COMPILE_SECONDS, COMPILER_LIMITS, _run_limited, graders_folder

YOURS = "yours"
_MOST_SECONDS = 900  # for one input, by the clock; the program itself limits each run

_ADVICE = ("It passed under the sanitizers, so look for what only an optimiser or a large input "
           "shows: a variable that is never set, memory read as another type (use std::bit_cast), "
           "an index or a buffer that is too small, or a fast path that starts at a larger size.")
_SIGNALS: dict[int, str] = {
    signal.SIGSEGV: "It used memory that is not its own, or overflowed the stack.",
    signal.SIGBUS: "It used memory that is not its own.",
    signal.SIGABRT: "It called abort(), or the allocator found its memory damaged.",
    signal.SIGFPE: "It divided a whole number by zero.",
    signal.SIGILL: "It used an instruction that this processor lacks.",
    signal.SIGKILL: "The system stopped it, most likely for want of memory."}


@dataclass(frozen=True)
class Input:
    """`count` sets of `size` points. tests/bench/race/inputs.hpp lists the kinds."""

    title: str
    kind: str
    count: int
    size: int


HOSTILE = Input("ties and near ties", "hostile", 60, 60_000)
INPUTS = (Input("disc", "disc", 1, 2_000_000), Input("square", "square", 1, 2_000_000),
          Input("circle", "circle", 1, 500_000), Input("grid", "grid", 1, 1_000_000),
          Input("small sets", "disc", 20_000, 50))


@dataclass
class Times:
    """Each runner's least milliseconds on one input, in the order of the steps."""

    input: Input
    instructions: str
    processor: dict[str, float] = field(default_factory=dict)
    clock: dict[str, float] = field(default_factory=dict)


class Disqualified(Exception):
    """Why the optimised build gets no times."""


@dataclass(frozen=True)
class Racer:
    """The program that holds the student's hull and the steps."""

    program: Path
    flags: str

    def run(self, given: Input, seed: int, rounds: int, seconds: int) -> Times:
        """Each round has its own points, and each run in it at most `seconds` of processor time."""
        report = self.program.with_name("report")
        report.write_text("")
        numbers = (given.count, given.size, seed, rounds, seconds)
        status, log = _run_limited([self.program, report, given.kind, *map(str, numbers)],
                                   report.parent, _MOST_SECONDS, {})
        lines = report.read_text(errors="replace").split("\n")[:-1]
        if not lines:
            raise Disqualified("The optimised build stopped before it could call my_hull. Does "
                               "the constructor of a global variable fail?")
        if status != 0:
            raise CourseError(f"the race on {given.title} did not run to the end.\n{log}".strip())
        times = Times(given, lines[0])
        for line in lines[1:]:
            runner, outcome, processor, clock, detail = line.split("\t", 4)
            if outcome != "timed" and runner != YOURS:
                raise CourseError(f"the book's own step, {runner}, failed: {outcome} {detail}")
            if outcome != "timed":
                raise Disqualified(f"On the input '{given.title}', the optimised build "
                                   + _mishap(outcome, detail, seconds))
            for least, text in ((times.processor, processor), (times.clock, clock)):
                least[runner] = min(float(text), least.get(runner, float("inf")))
        return times


@contextmanager
def compiled(project: Exercise, source: Path) -> Iterator[Racer]:
    """HULLBOOK_GRADERS names a finished build, which is used as it is, with its own flags."""
    root = project.root
    folder = graders_folder(root) if os.environ.get("HULLBOOK_GRADERS") else builds.build(
        root, "race", ["racer", "hullbook"], title="Building the steps of chapter 23", patience=2)
    facts = {key: value.split(";") for line in (folder / "racer.txt").read_text().splitlines()
             for key, value in [line.split("=", 1)]}
    with tempfile.TemporaryDirectory(prefix="hullbook-") as name:
        def tool(*command: str) -> str:
            """A listing can be longer than the log that is kept of a command."""
            status, log = _run_limited(["sh", "-c", f"{COMPILER_LIMITS} >output", "sh", *command],
                                       Path(name), COMPILE_SECONDS, {"LC_ALL": "C", "TMPDIR": name})
            if status != 0:
                raise Disqualified("Your file does not build with the optimiser.\n" + (
                    f"The compiler was stopped after {COMPILE_SECONDS} s." if status is None
                    else log.replace(f"{root}/", "")))
            return Path(name, "output").read_text(errors="replace")

        def listing(*files: str) -> str:
            return tool(*facts["nm"], "-P", "-g", *files)

        compiler = [*facts["compiler"], *facts["flags"], "-pthread"]
        tool(*compiler, "-w", "-Dmain=students_own_main", f"-I{project.folder}",
             f"-I{root / 'exercises'}", f"-I{facts['include'][0]}", "-include", "exercise.hpp",
             "-c", str(source.absolute()), "-o", "answer.o")
        rules = symbols.Rules(symbols.defined(listing(*facts["kernel"])),
                              symbols.defined(listing(*facts["library"])))
        if objection := rules.objection(listing("answer.o")):
            raise Disqualified(f"The optimised build is refused. {objection}")
        tool(*compiler, "answer.o", *facts["libraries"], "-o", "racer")
        yield Racer(Path(name, "racer"), " ".join(facts["flags"]))


def _mishap(outcome: str, detail: str, seconds: int) -> str:
    if outcome == "signal":
        cause = _SIGNALS.get(int(detail), f"It was ended by signal {detail}.")
        return f"crashed. {cause} {_ADVICE}"
    if "bad_alloc" in detail:
        return "ran out of memory. The limit is 2 GB. Does a loop add to a vector for ever?"
    return {
        "wrong": f"gave a wrong hull. {detail} {_ADVICE}",
        "threw": f"threw an exception: {detail}",
        "exit": f"ended the program, with exit({detail}), instead of returning an answer.",
        "idle": "gave no answer, and was stopped. Is it sleeping, or waiting for a thread?",
        "hang": f"was still running after {seconds} s of processor time, and was stopped. Does a "
                "loop fail to end, or does your method take quadratic time on this input?"}[outcome]
