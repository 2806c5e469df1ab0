"""Finds, on a student's own machine, what grading would object to in an answer."""

import hashlib
import os
import shutil
import subprocess
import tempfile
from collections.abc import Callable
from pathlib import Path

from course.base.catalog import Exercise
from course.base.manifest import read_manifest
from course.marking import symbols, vetting
from course.marking.tiers import COMPILE_SECONDS, COMPILER_LIMITS, graders_folder


def given_headers(exercise: Exercise) -> dict[str, Path]:
    """The course's headers, by the names that include them. A handout knows which it came with."""
    root = exercise.root
    headers = {path.name: path for path in root.glob("exercises/*.hpp")}
    headers |= {path.relative_to(root / "src").as_posix(): path
                for path in root.glob("src/hullbook/kernel/**/*.hpp")}
    if manifest := read_manifest(root):
        headers = {name: path for name, path in headers.items()
                   if path.relative_to(root).as_posix() in manifest.files}
    return {**headers, "task.hpp": exercise.task}


def edited_headers(exercise: Exercise) -> list[Path]:
    """Those that are not as they were handed out. Grading uses the instructor's."""
    manifest = read_manifest(exercise.root)
    if not manifest:
        return []
    return [path for path in given_headers(exercise).values() if path.is_file()
            and manifest.files.get(path.relative_to(exercise.root).as_posix()) not in (
                None, *(hashlib.sha256(path.read_bytes().replace(end, b"\n")).hexdigest()
                        for end in (b"\n", b"\r\n")))]


def objection(exercise: Exercise, source: bytes, prepare: Callable[[], object]) -> str:
    """Empty if there is none. The text nearly always tells; if not, `prepare` builds the tests."""
    headers = given_headers(exercise)
    others = [include for include in vetting.includes(source)
              if not vetting.is_given(include.name, headers)]
    own = [include for include in others if _is_at_home(exercise, include.name)]
    if certain := [include.name for include in own if include.certain]:
        return vetting.header_objection(certain[0])
    if not (own or any(include.quoted for include in others)
            or vetting.may_break_symbol_rules(source)):
        return ""
    prepare()
    return _compile_alone(exercise, source, headers)


def _is_at_home(exercise: Exercise, name: str) -> bool:
    """Whether the include finds a file on this machine that is not the system's."""
    places = [exercise.folder, exercise.root / "exercises"]
    places += [exercise.root / "src"] * name.startswith("hullbook/")
    return not os.path.normpath(name).startswith("/usr/") and any(
        os.path.isfile(place / name) for place in places)


def _compile_alone(exercise: Exercise, source: bytes, headers: dict[str, Path]) -> str:
    """Compiles among only the files that grading has, and applies its rules for symbols."""
    built = graders_folder(exercise.root)
    facts = dict(line.split("=", 1) for line in (built / "toolchain.txt").read_text().splitlines())
    library = (built / "graders" / f"library-{exercise.name}.txt").read_text()
    with tempfile.TemporaryDirectory(prefix="hullbook-") as name:
        folder = Path(name, "answer")

        def run(*command: str) -> tuple[bool, str]:
            try:
                done = subprocess.run(["sh", "-c", COMPILER_LIMITS, "sh", *command], cwd=folder,
                                      stdin=subprocess.DEVNULL, capture_output=True, text=True,
                                      errors="replace", timeout=COMPILE_SECONDS,
                                      env={**os.environ, "LC_ALL": "C"})
            except subprocess.TimeoutExpired:
                return False, ""
            return done.returncode == 0, done.stdout + done.stderr

        def listing(*files: str) -> str:
            return run(facts["nm"], "-P", "-g", *files)[1]

        for header, path in headers.items():
            (folder / header).parent.mkdir(parents=True, exist_ok=True)
            shutil.copyfile(path, folder / header)
        (folder / exercise.file.name).write_bytes(source)
        compiled, output = run(facts["compiler"], *facts["flags"].split(";"), "-I.", "-include",
                               "exercise.hpp", "-c", exercise.file.name, "-o", "answer.o")
        if not compiled:
            return vetting.absent_header(output)
        # What this exercise's library lacks cannot be linked here either.
        rules = symbols.Rules(
            symbols.defined(listing(*facts["kernel"].split(";"), facts["worker"])),
            symbols.defined(listing(library)))
        return rules.objection(listing("answer.o"))
