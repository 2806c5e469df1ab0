"""Chooses what goes into a student's copy of the course."""

import os
import re
from collections.abc import Iterable, Iterator
from dataclasses import replace
from pathlib import Path

from course.base import manifest, settings
from course.base.catalog import Exercise, load_catalog
from course.base.errors import CourseError
from course.base.final_project import final_project
from course.base.settings import Settings, choose_chapters, spell_chapters
from course.base.storage import digest
from course.teaching.install_handout import install

# Only what is named here or below is handed out.
_TO_GRADE = ("CMakeLists.txt", "CMakePresets.json", "LICENSE", "src/course", "src/hullbook",
             "tests/CMakeLists.txt", "tests/support", "tests/exercises/CMakeLists.txt",
             "tests/exercises/shrink_test.cpp")
_TO_READ = ("course", ".gitignore", ".gitattributes", ".clang-format",
            ".devcontainer/devcontainer.json", ".github/workflows/answers.yml", "src", "docs",
            "chapters/CMakeLists.txt", "tests/library", "tests/bench")
_FOR_EDITORS = ("compile_flags.txt", ".clangd", ".clang-tidy")
_INSTRUCTORS_ONLY = ("docs/instructors.md", "docs/gradebook.md")
_LITTER = re.compile(r"[.#].*|__pycache__|node_modules|.*(~|\.(bak|orig|rej|swp|pyc))")
_SOLUTION = re.compile(r"[ \t>]*(?:(?:[-*+]|\d+[.)]) +)?(:{3,}|`{3,}|~{3,})\s*\{solution\}", re.I)

_README = """# {heading}

Your copy of the course, with chapters {chapters}.

```console
$ ./course start     # installs what is missing, shows the first exercise, builds the book
$ ./course watch     # checks an answer whenever you save it
$ ./course submit    # packs your answers into one file to hand in
```

To take an update, run `./course update FOLDER` with the newer handout. If this copy came by git:

```console
$ git commit -am "My answers"
$ git pull --no-rebase --no-edit
```

[For students](docs/students.md) has the other commands.
"""


def make_handout(root: Path, folder: Path, chosen: Settings) -> list[str]:
    """Makes or updates the handout in `folder`. Returns lines that tell what was done."""
    if manifest.read_manifest(root):
        raise CourseError("this copy is itself a handout. Make handouts from the full course.")
    if folder.is_relative_to(root) and folder.relative_to(root).parts[:1] in (
            (), *((name,) for name in ("src", "docs", "tests", "chapters", "exercises"))):
        raise CourseError(f"{folder} is among the course's own files. Choose another folder.")
    chapters = choose_chapters(root, chosen.chapters)
    if not chapters:
        raise CourseError("no chapters are chosen, so there is nothing to hand out.")
    released = [name for name in choose_chapters(root, chosen.solutions) if name in chapters]
    chosen = replace(chosen, chapters=spell_chapters(chapters), solutions=spell_chapters(released))
    exercises = [exercise for exercise in load_catalog(root) if exercise.chapter in chapters]

    files = grading_files(root, exercises) | _read(root, _TO_READ)
    files |= _read(root, [f"chapters/{chapter}" for chapter in chapters])
    files = {name: content for name, content in files.items() if name not in _INSTRUCTORS_ONLY}
    for name, content in files.items():
        if name.startswith("chapters/") and name.endswith(".md") \
                and name.split("/")[1] not in released:
            files[name] = without_solutions(content.decode("utf-8-sig"), name).encode()
    for exercise in exercises:
        # The instructor may have worked in the answer file, so it comes from the starting file.
        files[_name(root, exercise.file)] = exercise.start.read_bytes()
        if exercise.chapter in released:
            files[_name(root, exercise.solution)] = exercise.solution.read_bytes()
    if (project := final_project(root)) and project.chapter in chapters:
        files |= _read(root, [_name(root, path) for path in (project.task, project.start.parent)])
        files[_name(root, project.file)] = project.start.read_bytes()
    files[settings.FILE] = chosen.text(exercises).encode()
    files["README.md"] = _README.format(heading=chosen.heading, chapters=chosen.chapters).encode()
    own = _instructors_own(folder, chosen.chapters)
    return [*install(folder, files | own, chapters, released, list(own)),
            *(f"Kept your {name}. Delete it to get the course's own again." for name in own),
            f"Chapters: {chosen.chapters}, with {len(exercises)} exercises. "
            f"Solutions: {chosen.solutions}."]


def _instructors_own(folder: Path, chapters: str) -> dict[str, bytes]:
    """The handout's README, if it has been edited there, with its list of chapters renewed."""
    old, name = manifest.read_manifest(folder), "README.md"
    if not old or name not in old.files or not (folder / name).is_file() or (
            name not in old.own and digest(folder / name) == old.files[name]):
        return {}
    return {name: re.sub(rb"(?<=Your copy of the course, with chapters )[-0-9, ]+(?=\.)",
                         chapters.encode(), (folder / name).read_bytes())}


def grading_files(root: Path, exercises: list[Exercise]) -> dict[str, bytes]:
    """All that it takes to build and run the tests of these exercises. It holds no answer."""
    paths = [*root.glob("exercises/*.hpp"), *(root / "exercises" / name for name in _FOR_EDITORS)]
    for exercise in exercises:
        tests = exercise.start.parent
        paths += [exercise.task, exercise.folder / "statement.md", exercise.folder / "hints.md",
                  exercise.start, tests / "tests.cpp", tests / "entry.cpp", *tests.glob("*.hpp")]
    return _read(root, [*_TO_GRADE, *(_name(root, path) for path in paths)])


def without_solutions(text: str, name: str) -> str:
    """A chapter without its solution blocks, and whatever is nested in them."""
    kept: list[str] = []
    closing, opened = None, 0
    for number, line in enumerate(text.splitlines(keepends=True), 1):
        if closing:
            closing = None if closing.fullmatch(line) else closing
        elif fence := _SOLUTION.match(line):
            closing, opened = re.compile(rf"[ \t>]*{fence[1]}{fence[1][0]}*\s*"), number
        else:
            kept.append(line)
    if closing:
        raise CourseError(f"{name}:{opened}: this solution block is never closed.")
    return "".join(kept)


def _name(root: Path, path: Path) -> str:
    return path.relative_to(root).as_posix()


def _read(root: Path, names: Iterable[str]) -> dict[str, bytes]:
    return {_name(root, path): path.read_bytes() for name in names for path in _under(root / name)}


def _under(top: Path) -> Iterator[Path]:
    if top.is_file():
        yield top
    for folder, subfolders, names in os.walk(top):
        subfolders[:] = [name for name in subfolders if not _LITTER.fullmatch(name)]
        paths = (Path(folder, name) for name in names if not _LITTER.fullmatch(name))
        yield from (path for path in paths if not path.is_symlink())
