"""Marks one untrusted answer. The grader runs outside the sandbox, and all else inside it."""

import hashlib
import os
import shutil
import sys
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path

from course.base.catalog import Exercise
from course.base.errors import CourseError
from course.base.terminal import harmless
from course.marking import compiler, diagnosis, feedback, picture, sandbox, symbols, vetting
from course.marking.sandbox import Sandbox
from course.marking.seed import seed_for
from course.marking.tiers import (DEFAULT_SEED, TierResult, grader_program, graders_folder,
                                  read_report)


@dataclass(frozen=True)
class Mark:
    """The outcome for one file. It holds nothing that was drawn from the private seed.

    `status` is graded, missing, unchanged, does not compile, refused or not graded. `tiers` gives
    "passed" or the kind of failure. `words` and `picture` explain the first tier that failed.
    `private_only` lists the tiers that pass on the public cases and fail on the private ones.
    """

    status: str
    tiers: dict[str, str] = field(default_factory=dict)
    words: str = ""
    picture: str = ""
    private_only: list[str] = field(default_factory=list)


def build_targets(exercises: list[Exercise]) -> list[str]:
    """The whole library is among them, since its symbols tell what an answer may not call."""
    return ["hullbook", *(f"grader-{exercise.name}" for exercise in exercises)]


@contextmanager
def examining(exercises: list[Exercise], box: Sandbox, secret: str) -> Iterator["Examiner"]:
    """The exercises' `build_targets` must be built already."""
    with tempfile.TemporaryDirectory(prefix="hullbook-") as name:
        folder = Path(name).resolve()
        if box.kind == sandbox.OTHER_USER:
            folder.chmod(0o711)
        yield Examiner(exercises, box, secret, folder)


class Examiner:
    """Copies what a compiler may see into `folder`, and marks answers there, from any thread."""

    def __init__(self, exercises: list[Exercise], box: Sandbox, secret: str, folder: Path) -> None:
        self.box, self._secret, self._folder = box, secret, folder
        root = exercises[0].root
        built = graders_folder(root)
        facts = dict(line.split("=", 1)
                     for line in (built / "toolchain.txt").read_text().splitlines())
        # /usr/bin/c++ leads through /etc, which the sandbox lacks.
        compiler, self._nm = Path(facts["compiler"]).resolve(), Path(facts["nm"]).resolve()
        if box.kind == sandbox.BUBBLEWRAP and not compiler.is_relative_to("/usr"):
            raise CourseError(f"the sandbox sees only /usr, and the compiler is {compiler}. "
                              "Delete build/exercises, and run this again with CXX=/usr/bin/g++.")
        self._compiler = [str(compiler), *["--driver-mode=g++"] * ("clang" in compiler.name),
                          *facts["flags"].split(";")]
        self._headers, self._libraries = folder / "include", folder / "lib"
        shutil.copytree(root / "src/hullbook/kernel", self._headers / "hullbook/kernel",
                        ignore=lambda _, names: [n for n in names if not n.endswith(".hpp")])
        for header in root.glob("exercises/*.hpp"):
            shutil.copy(header, self._headers)
        self._libraries.mkdir()
        shutil.copy(facts["worker"], self._libraries / "worker.a")
        shutil.copy(facts["library"], self._libraries / "hullbook.a")
        shared = _digest([*sorted(path for path in folder.rglob("*") if path.is_file()), compiler,
                          *sorted(Path(__file__).parents[1].rglob("*.py"))])
        self._fingerprints = {}
        for exercise in exercises:
            entry = built / "graders" / f"libentry-{exercise.name}.a"
            shutil.copy(entry, self._libraries)
            own = _digest([entry, grader_program(exercise), exercise.task])
            self._fingerprints[exercise.name] = repr([
                shared, own, self._compiler, box.kind, list(exercise.tiers), self._seed(exercise)])
        for path in folder.rglob("*"):
            path.chmod(0o755 if path.is_dir() else 0o644)
        self._rules = symbols.Rules(self._defined([*facts["kernel"].split(";"), facts["worker"]]),
                                    self._defined([facts["library"]]))
        self._prelude = folder / "prelude"
        self._linker = ["-no-pie"] if sys.platform == "linux" else []

    def key(self, exercise: Exercise, source: bytes) -> str:
        """Changes whenever anything changes that the mark depends on."""
        return hashlib.sha256(self._fingerprints[exercise.name].encode() + source).hexdigest()

    def prepare(self, exercise: Exercise) -> None:
        """Precompiles the headers, and proves on a starting file that the tools work in here.

        Without that proof, a fault of the machine would score a whole class zero.
        """
        self.box.make_workplace(self._prelude)
        self._put(self._prelude / "prelude.hpp", b'#include "exercise.hpp"\n')
        status, output = self.box.tool([*self._compiler, f"-I{self._headers}", "-x", "c++-header",
                                        "prelude.hpp", "-o", "prelude.hpp.gch"],
                                       self._prelude, [self._headers])
        if status == 0:
            with self._scratch() as (workplace, private):
                if failure := self._build(exercise, exercise.start.read_bytes(), workplace):
                    status, output = 1, failure.words
                else:  # With no grader to talk to, a sound worker just ends.
                    script = self.box.worker_script(workplace / "worker", private)
                    status, output = self.box.run([script], private,
                                                  {"ASAN_OPTIONS": "detect_leaks=0"})
        if status != 0:
            raise CourseError(f"a starting file does not build and run here (sandbox: "
                              f"{self.box.kind}), so nothing was graded:\n{output[:3000]}")

    def mark(self, exercise: Exercise, source: bytes) -> Mark:
        """Scores on the private cases, but explains on the public ones, which anyone may see."""
        with self._scratch() as (workplace, private):
            if failure := self._build(exercise, source, workplace):
                return failure
            script = self.box.worker_script(workplace / "worker", private)
            tiers = {tier: self._run(exercise, script, tier, self._seed(exercise)).status
                     for tier in exercise.tiers}
            failed = [tier for tier, status in tiers.items() if status != "passed"]
            words, drawing, private_only = "", "", []
            for tier in failed:
                if words and tier != "random":
                    continue
                result = self._run(exercise, script, tier, DEFAULT_SEED, explain=not words)
                if result.passed:
                    private_only.append(tier)
                elif not words:
                    words = self._tidy(feedback.account(exercise, tier, result), workplace)
                    if result.parts.get("input"):
                        drawing = picture.draw(result.parts, result.words)
            return Mark("graded", tiers, words, drawing, private_only)

    def _build(self, exercise: Exercise, source: bytes, workplace: Path) -> Mark | None:
        """Leaves the worker in the workplace, or says why there is none."""
        self._put(workplace / exercise.file.name, source)
        self._put(workplace / "task.hpp", exercise.task.read_bytes())
        status, output = self.box.tool(
            [*self._compiler, f"-I{self._headers}", "-I.", "-include",
             self._prelude / "prelude.hpp", "-c", exercise.file.name, "-o", "answer.o"],
            workplace, [self._headers, self._prelude])
        if status == 0:
            listed, listing = self.box.tool([self._nm, "-P", "-g", "answer.o"], workplace)
            if listed != 0 or len(listing.encode()) >= sandbox.MAX_OUTPUT:
                return Mark("refused", words="Its symbols could not all be listed.")
            if objection := self._rules.objection(listing):
                return Mark("refused", words=harmless(objection))
            libraries = [self._libraries / name
                         for name in (f"libentry-{exercise.name}.a", "worker.a", "hullbook.a")]
            status, output = self.box.tool(
                [*self._compiler, "answer.o", *libraries, *self._linker, "-o", "worker"],
                workplace, libraries)
        if status == 0:
            return None
        advice = (harmless(vetting.absent_header(output[:20_000]))
                  or diagnosis.explain_compiler(exercise, output[:20_000]))
        output = self._tidy(output, workplace)
        first = next((f"The first error is at line {error.line}. " for error in
                      compiler.errors(output)[:1] if error.line), "")
        words = f"{(first + advice).rstrip()}\n{feedback.excerpt(output, 30)}"
        return Mark("does not compile", words=words.strip("\n"))

    def _run(self, exercise: Exercise, script: Path, tier: str, seed: int,
             explain: bool = False) -> TierResult:
        result = self._run_once(exercise, script, tier, seed, explain)
        if result.status == "exit" and self.box.blamed(result.output):
            return self._run_once(exercise, script, tier, seed, explain)
        return result

    def _run_once(self, exercise: Exercise, script: Path, tier: str, seed: int,
                  explain: bool) -> TierResult:
        report = script.parent / "report.json"
        report.unlink(missing_ok=True)
        status, _ = self.box.run([grader_program(exercise), tier], script.parent, {
            "PATH": os.defpath, "HULLBOOK_WORKER": str(script), "HULLBOOK_REPORT": str(report),
            "HULLBOOK_SEED": str(seed), "HULLBOOK_EXPLAIN": "1" if explain else "",
            "HULLBOOK_CONFINED": "1"})
        try:
            # The grader's own log may quote a private case, so it is not passed on.
            return read_report(report, tier, status, "")
        except CourseError:
            if status not in range(1, 128):  # killed from outside, so worth another try
                raise
            return TierResult("crash", "The tests could not make sense of your code's answer.")

    def _seed(self, exercise: Exercise) -> int:
        return seed_for(self._secret, exercise.name)

    def _defined(self, files: list[str]) -> frozenset[str]:
        status, listing = self.box.run([self._nm, "-P", "-g", *files], self._folder, os.environ)
        if status != 0:
            raise CourseError(f"nm cannot list the library's symbols:\n{listing[:1000]}")
        return symbols.defined(listing)

    @contextmanager
    def _scratch(self) -> Iterator[tuple[Path, Path]]:
        """A folder for the compiler, and one that only the grader can see."""
        with tempfile.TemporaryDirectory(dir=self._folder) as name:
            workplace, private = Path(name, "answer"), Path(name, "private")
            os.chmod(name, 0o711)
            self.box.make_workplace(workplace)
            private.mkdir(0o700)
            yield workplace, private

    @staticmethod
    def _put(path: Path, content: bytes) -> None:
        path.write_bytes(content)
        path.chmod(0o644)

    def _tidy(self, text: str, workplace: Path) -> str:
        for folder in (workplace, self._headers, self._libraries, self._folder):
            text = text.replace(f"{folder}/", "")
        return text


def _digest(paths: list[Path]) -> str:
    return hashlib.sha256(b"".join(hashlib.sha256(p.read_bytes()).digest()
                                   for p in paths)).hexdigest()
