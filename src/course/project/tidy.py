"""Runs clang-tidy on many files at once.

Nearly all of its time goes to the standard headers. So files that belong together are joined into
one, and the headers are read once. If that finds anything, even a clash between two files' names,
each half is checked apart, and only the verdicts on single files count.
"""

import json
import re
import shlex
import shutil
from collections import defaultdict
from dataclasses import dataclass
from pathlib import Path

from course.base import builds
from course.base.catalog import Exercise

INCLUDE = re.compile(r'^#include ([<"])(.*?)[>"].*$', re.MULTILINE)
# Roughly, the types, constants and functions that a file declares.
DECLARED = re.compile(r"^(?:struct|class) (\w+)|^\w[^=(\n]* (\w+)(?: =|[(\[])", re.MULTILINE)
REOPENS = re.compile(r"^namespace \w|^\w[^=(\n]* \w+::\w+\(", re.MULTILINE)
MOST_IN_A_BATCH = 150
# The files under each of these are joined. The first that fits counts.
FAMILIES = ("src/hullbook/io", "src/hullbook", "tests/library/allocation", "tests/library/peers",
            "tests/library", "chapters", "tests/exercises", "tests/support/browser/grader",
            "tests/support/browser", "tests/support")
# CMake never compiles the browser's sources. They are read as if they were for this machine.
BROWSER_FLAGS = ("-std=c++20", "-w", "-D__builtin_wasm_memory_size(index)=Address{2}",
                 "-DHULLBOOK_STACK_BYTES=(1U<<23)", "-DHULLBOOK_MEMORY_BYTES=(1U<<29)")


@dataclass(frozen=True)
class Unit:
    """A source file, and how it is compiled. `task` is the folder of its exercise, if any."""

    path: Path
    flags: tuple[str, ...]
    task: Path | None = None


@dataclass
class Batch:
    """Files to be joined, the names that they declare, and those of them that all can see."""

    units: list[Unit]
    names: set[str]
    visible: set[str]

    def can_take(self, other: "Batch") -> bool:
        return (len(self.units) < MOST_IN_A_BATCH
                and not self.visible & other.names and not self.names & other.visible)


def batches(root: Path, catalog: list[Exercise]) -> list[list[Unit]]:
    """Every file that is compiled and every kept answer, in groups that can be joined."""
    units = _compiled(root) | _for_browser(root)
    units.pop(root / "tests/support/catch_main.cpp", None)  # All its code is Catch2's.
    groups: dict[Path, list[Batch]] = defaultdict(list)
    for exercise in catalog:
        tests = units.pop(exercise.start.with_name("tests.cpp"))
        paths = [exercise.start, exercise.solution, *exercise.wrong_answers, tests.path]
        _place([Unit(path, tests.flags, exercise.folder) for path in paths],
               [exercise.folder / "task.hpp"], groups[root / "exercises"])
    for path, unit in units.items():
        has_macros = re.search(r"^#(define|if.*\n#include)", path.read_text(), re.MULTILINE)
        family = next((root / name for name in FAMILIES if path.is_relative_to(root / name)),
                      path.parent)
        exposed = [path] if _has_namespace(unit) else []
        # A grader's worker() would clash with the namespace that its neighbours, the entries, use.
        alone = has_macros or path.name == "tests.cpp"
        _place([unit], exposed + _near(unit, "task.hpp"), groups[path if alone else family])
    return sorted((batch.units for group in groups.values() for batch in group),
                  key=len, reverse=True)


def faults_in(batch: list[Unit], scratch: Path) -> str:
    """What clang-tidy says of the files; empty if they pass. Writes the file `scratch`."""
    if len(batch) == 1:
        return _faults_alone(batch[0])
    scratch.parent.mkdir(parents=True, exist_ok=True)
    scratch.write_text(_joined(batch))
    flags = dict.fromkeys(flag for unit in batch for flag in unit.flags)
    if not _faults_alone(Unit(scratch, tuple(flags))):
        return ""
    print(f"{len(batch)} files from {batch[0].path} on did not pass together, so they are split",
          flush=True)
    middle = len(batch) // 2
    return faults_in(batch[:middle], scratch) + faults_in(batch[middle:], scratch)


def _compiled(root: Path) -> dict[Path, Unit]:
    units = {}
    for preset in ("exercises", "release"):
        folder = root / "build/lint" / preset
        shutil.rmtree(folder, ignore_errors=True)
        builds.run(["cmake", "--preset", preset, "-B", folder, "-DHULLBOOK_JOIN=OFF",
                    *(["-G", "Ninja"] if shutil.which("ninja") else [])],
                   root, "CMake could not configure.", quiet=True)
        for entry in json.loads((folder / "compile_commands.json").read_text()):
            words = shlex.split(entry["command"].replace(" -isystem ", " -isystem"))
            path = Path(entry["file"])
            units[path] = Unit(path, tuple(words[1:words.index("-o")]))
    return units


def _for_browser(root: Path) -> dict[Path, Unit]:
    folder = root / "tests/support/browser"
    includes = (folder / "include", root / "tests", root / "src", root / "exercises")
    return {path: Unit(path, (*BROWSER_FLAGS, *(f"-I{place}" for place in includes)))
            for path in sorted(folder.rglob("*.cpp"))}


def _place(units: list[Unit], exposed: list[Path], group: list[Batch]) -> None:
    """Adds files to the first batch that can take them. The `exposed` ones will not be wrapped."""
    new = Batch(units, _names([*exposed, *(unit.path for unit in units)]), _names(exposed))
    if batch := next((batch for batch in group if batch.can_take(new)), None):
        batch.units += new.units
        batch.names |= new.names
        batch.visible |= new.visible
    else:
        group.append(new)


def _names(paths: list[Path]) -> set[str]:
    return {a or b for path in paths for a, b in DECLARED.findall(path.read_text())} - {"main"}


def _near(unit: Unit, header: str) -> list[Path]:
    """Where the header is, if it is beside the file or in the folder of the file's exercise."""
    own = [Path(flag[2:]) for flag in unit.flags if re.match(r"-I.*/exercises/\d\d-", flag)]
    folders = [unit.path.parent, *([unit.task] if unit.task else own)]
    return [(folder / header).resolve() for folder in folders if (folder / header).exists()]


def _has_namespace(unit: Unit) -> bool:
    """Whether it adds to a namespace of the project, and so cannot be wrapped in another."""
    return not unit.task and bool(REOPENS.search(unit.path.read_text()))


def _joined(batch: list[Unit]) -> str:
    """All the includes, and then each file's code: in a namespace of its own, where it can be."""
    # A header beside the tests may include "task.hpp", which here would find another exercise's.
    includes = dict.fromkeys(f'#include "{task}"' for u in batch for task in _near(u, "task.hpp"))
    parts = []
    for number, unit in enumerate(batch):
        text = unit.path.read_text()
        for match in INCLUDE.finditer(text):
            near = _near(unit, match[2]) if match[1] == '"' else []
            includes[f'#include "{near[0]}"' if near else match[0]] = None
        code = INCLUDE.sub("", text)
        if _has_namespace(unit):
            code = code.replace("\nint main(", f"\nint main_{number}(")
        if unit.task:
            code = "namespace exercise { using namespace ::exercise; }\n" + code
        parts.append(code if _has_namespace(unit) else f"namespace part_{number} {{\n{code}}}\n")
    return "\n".join([*includes, *parts])


def _faults_alone(unit: Unit) -> str:
    command = ["clang-tidy", "--quiet", str(unit.path), "--", *unit.flags]
    return builds.complaint(command, unit.path.parent)
