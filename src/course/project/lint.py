"""./course lint: formatters, linters, the type checker, and the project's own rules."""

import shutil
import subprocess
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from course.base import builds, packages
from course.base.catalog import Exercise, load_catalog
from course.base.errors import CourseError
from course.base.site_packages import TYPESCRIPT
from course.project import tidy
from course.project.layers import backward_imports, backward_includes

LINT = packages.TOOL + [
    *map(packages.program, ("git", "clang-format", "clang-tidy", "flake8", "mypy", "shellcheck")),
    packages.data("python3-typeshed", "/usr/lib/python3/dist-packages/docutils-stubs"), TYPESCRIPT]

Command = Sequence[str | Path]


def lint(root: Path, agreed: bool) -> None:
    packages.ensure(LINT, agreed)
    catalog = load_catalog(root)
    answers = {exercise.file for exercise in catalog}
    listed = _git(root, "ls-files", "-z", "--cached", "--others", "--exclude-standard").split("\0")
    files = [root / name for name in listed if (root / name).is_file()]
    cpp = [path for path in files if path.suffix in (".cpp", ".hpp") and path not in answers]
    python = [path for path in files if path.suffix == ".py"]

    commands: list[Command] = [
        ["clang-format", "--dry-run", "--Werror", *cpp],
        ["flake8", *python],
        ["shellcheck", "course", ".ci/run", *root.glob("src/course/teaching/scripts/*")],
        *(["tsc", "--project", str(path), "--noEmit"]
          for path in files if path.name == "tsconfig.json"),
        _type_check(root, python),
    ]
    batches = tidy.batches(root, catalog)
    print(f"Running {len(commands) + len(batches)} checks", flush=True)
    with ThreadPoolExecutor(builds.jobs()) as pool:
        checks = [pool.submit(tidy.faults_in, batch, root / "build/lint" / f"{number}.cpp")
                  for number, batch in enumerate(batches)]
        checks += [pool.submit(builds.complaint, command, root) for command in commands]
        faults = [fault for check in checks if (fault := check.result())]
    faults += backward_includes(root / "src/hullbook") + backward_imports(root / "src/course")
    faults += _stale_answers(root, catalog)
    if faults:
        raise CourseError("the linters found faults:\n" + "\n".join(faults))
    print("No faults found.")


def _type_check(root: Path, python: list[Path]) -> Command:
    sources = [path for path in python if not path.is_relative_to(root / "tests")]
    # Every figure script is a module called `figures`, so each is checked under its folder's name.
    links = root / "build/lint/figures"
    shutil.rmtree(links, ignore_errors=True)
    links.mkdir(parents=True)
    for place, path in enumerate(sources):
        if path.name == "figures.py" and path.parent.name != "booksite":
            sources[place] = links / f"figures_{path.parent.name.replace('-', '_')}.py"
            sources[place].symlink_to(path)
    return ["mypy", "--config-file", ".mypy.ini", *sources]


def _stale_answers(root: Path, catalog: list[Exercise]) -> list[str]:
    """The commit that last changed a starting file must give the student's file the same text.

    If the student's file was added later, the commit that added it must.
    """
    if _git(root, "rev-parse", "--is-shallow-repository").strip() == "true":
        return []
    faults = []
    for exercise in catalog:
        start, answer = (path.relative_to(root) for path in (exercise.start, exercise.file))
        commit = _git(root, "log", "-1", "--format=%H", "--", str(start)).strip()
        if commit and not _git(root, "ls-tree", commit, "--", str(answer)):
            commit = _git(root, "log", "-1", "--format=%H", "--diff-filter=A", "--",
                          str(answer)).strip() or commit
        if commit and _git(root, "show", f"{commit}:./{start}") != _git(root, "show",
                                                                        f"{commit}:./{answer}"):
            faults.append(f"{answer} is not a copy of {start} in commit {commit[:10]}")
    return faults


def _git(root: Path, *arguments: str) -> str:
    done = subprocess.run(["git", *arguments], cwd=root, capture_output=True, text=True)
    if done.returncode != 0:
        raise CourseError(f"git {arguments[0]} failed: {done.stderr.strip()}")
    return done.stdout
