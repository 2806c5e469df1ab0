"""Builds the book's site. The steps are in docs/booksite, which needs a Python that has Sphinx."""

import argparse
import functools
import http.server
import os
import shutil
import signal
import subprocess
import sys
import threading
from collections.abc import Callable, Sequence
from contextlib import suppress
from pathlib import Path

from course.base import builds, packages, site_packages
from course.base.catalog import Exercise, load_catalog
from course.base.errors import CourseError
from course.base.terminal import progress_line, shown
from course.project import workbench
from course.project.coverage import measure_coverage
from course.project.kit.build import build_kit

# How docs/booksite/build.py tells its state, and that stored data does not cover the book.
PROGRESS = "progress: "
NEEDS_PROGRAMS = 3


class NeedsPrograms(CourseError):
    """The stored data of the figures is not enough to build this book."""


def build_for_reading(root: Path, agreed: bool) -> None:
    """The book, as ./course start builds it. Raises CourseError if it cannot be built."""
    _install(agreed)
    output = root / "build/site"
    try:
        build_site(root, output, None, None)
    except NeedsPrograms:
        print("The figures' stored data does not fit this copy, so it must be computed.")
        build_site(root, output, _programs(root, agreed), None)
    print(f"The book is ready. Open {(output / 'index.html').as_uri()} or run ./course read")


def site(root: Path, agreed: bool, chapter: str | None = None) -> None:
    """./course site: builds the book with its coverage report, or a preview of one chapter."""
    _install(agreed)
    output = root / ("build/preview" if chapter else "build/site")
    programs = _programs(root, agreed, chapter)
    build_site(root, output, programs, None if chapter else _coverage(root, agreed), only=chapter)
    print(f"The book is ready. Open {(output / 'index.html').as_uri()}"
          + ("" if chapter else " or run ./course read"))


def publish(root: Path, agreed: bool, source: Path, output: Path) -> None:
    """./course publish: builds the site of the handout in `source`, with the programs of `root`."""
    _install(agreed)
    site_packages.ensure_npm_packages()  # one reader can do without them, but not a whole class
    _require_replaceable(output)
    # The kit is built in `root`, whose cache it shares, and only for what the handout has.
    names = {exercise.name for exercise in load_catalog(source)}
    add_editor = _editor(root, agreed, [e for e in load_catalog(root) if e.name in names], output)
    build_site(source, output, _programs(root, agreed), _coverage(root, agreed), finish=add_editor)
    print(f"The site to publish is {shown(output)}")


def _editor(root: Path, agreed: bool, exercises: Sequence[Exercise],
            output: Path) -> Callable[[Path], None]:
    """Builds the editor and its kit for the site `output`. Returns what adds them to its pages."""
    packages.ensure(site_packages.KIT, agreed)
    kit = _work(output) / "kit"
    faults: list[tuple[Exercise, BaseException]] = []
    with progress_line("Building the editor, and a grader for each exercise"):
        bundles = workbench.bundle(root)
        build_kit(root, exercises, kit, excuse=lambda one, error: faults.append((one, error)))
    for exercise, error in faults:  # an instructor's own tests may use what a browser lacks
        print(f"Notice: {exercise.name} has no editor, and is checked only in a terminal.\n"
              f"The reason: {error}", flush=True)
    return lambda pages: workbench.install(pages, bundles, kit, exercises)


def _work(output: Path) -> Path:
    return output.with_name(f"{output.name}-work")


def figures(root: Path, agreed: bool) -> None:
    """./course figures: computes the figures' data, and stores it beside each figures.py."""
    _install(agreed)
    output = root / "build/site"
    build_site(root, output, _programs(root, agreed), None)
    changed = stale_figure_data(root, output)
    for stored, fresh in changed.items():
        shutil.copyfile(fresh, stored)
        print(f"Stored {shown(stored)}")
    print("Commit those files." if changed else "The stored data was already up to date.")


def stale_figure_data(root: Path, output: Path) -> dict[Path, Path]:
    """Each data file that differs from what the build of `output` computed, with the fresh one."""
    computed = _work(output) / "cache/data"
    scripts = [*root.glob("docs/figures.py"), *sorted(root.glob("chapters/*/figures.py"))]
    stored = [script.with_name(site_packages.FIGURE_DATA) for script in scripts]
    fresh = {path: computed / path.relative_to(root) for path in stored}
    if absent := [path for path in fresh.values() if not path.is_file()]:
        raise CourseError(f"{absent[0]} has not been computed; ./course site does that")
    return {old: new for old, new in fresh.items()
            if not old.is_file() or old.read_bytes() != new.read_bytes()}


def _install(agreed: bool) -> None:
    try:
        packages.ensure(site_packages.FOR_READING, agreed)
    except CourseError as error:
        raise CourseError(f"{error}\n{site_packages.BY_PIP}") from error


def _programs(root: Path, agreed: bool, chapter: str | None = None) -> Path:
    packages.ensure(packages.TOOL, agreed)
    targets = ["figure_programs"]
    if chapter:
        own = (root / "chapters" / chapter / "experiment.cpp").is_file()
        targets = ["figure-trace", *([f"experiment-{chapter}"] if own else [])]
    builds.build(root, "release", ["hullbook_cli", *targets],
                 title="Building the programs behind the figures")
    return root / "build/bin"


def _coverage(root: Path, agreed: bool) -> Path | None:
    try:
        packages.ensure(packages.COVERAGE, agreed)
    except CourseError as error:
        print(f"Notice: the site will have no coverage report.\nThe reason: {error}", flush=True)
        return None
    return measure_coverage(root)


def read(root: Path, agreed: bool, port: int) -> None:
    """./course read: serves the book on this machine, and meanwhile gives it the editor."""
    folder = root / "build/site"
    if not (folder / "index.html").exists():
        build_for_reading(root, agreed)
    handler = functools.partial(_QuietHandler, directory=str(folder))
    try:
        server = http.server.ThreadingHTTPServer(("127.0.0.1", port), handler)
    except (OSError, OverflowError) as error:
        raise CourseError(f"cannot serve on port {port}: {error}. "
                          "Choose another with --port.") from error
    with server:
        print(f"The book is at http://127.0.0.1:{server.server_port}/  (Ctrl-C stops)", flush=True)
        serving = threading.Thread(target=server.serve_forever, daemon=True)
        serving.start()
        try:
            if (folder / workbench.YOUR_WORK).is_file():
                _add_editor_for_reading(root, agreed, folder)
            else:
                print("This build of the book cannot take the editor. To have it, delete "
                      f"{shown(folder)} and run this again.", flush=True)
            serving.join()
        finally:
            server.shutdown()


def _add_editor_for_reading(root: Path, agreed: bool, folder: Path) -> None:
    try:
        if not (folder / workbench.EDITION).is_file():
            print("You can read while the editor is added. The first time, that takes minutes.")
        os.nice(10)  # so that a check in another terminal comes first
        exercises = [exercise for exercise in load_catalog(root)
                     if (folder / "chapters" / exercise.chapter / "index.html").is_file()]
        add_editor = _editor(root, agreed, exercises, folder)
        with builds.locked(_work(folder) / "lock"):
            add_editor(folder)
        print("Each exercise has an editor on its page. Reload a page that is open.", flush=True)
    except (CourseError, OSError) as error:
        print("Notice: the editor was not added, so check answers with ./course check.\n"
              f"The reason: {error}", flush=True)


class _QuietHandler(http.server.SimpleHTTPRequestHandler):
    def log_message(self, format: str, *args: object) -> None:
        """A reader has no use for a line per request."""

    def handle(self) -> None:
        with suppress(ConnectionError):  # as when Stop is pressed during a download
            super().handle()


def build_site(root: Path, output: Path, programs: Path | None, coverage: Path | None,
               only: str | None = None, finish: Callable[[Path], None] | None = None) -> None:
    """Replaces `output` with the checked site, or raises CourseError and leaves it as it was.

    `programs` holds hullbook and the figure programs; without it, the figures' stored data is used.
    `coverage` is gcovr's HTML report, and `only` names the one chapter of a preview. `finish` may
    add to the pages before they replace `output`. Caches are kept beside `output`, in OUTPUT-work.
    """
    root, output = root.resolve(), output.resolve()
    _require_replaceable(output)
    if coverage is not None and not (coverage / "index.html").is_file():
        raise CourseError(f"{coverage} is not a coverage report: it has no index.html")
    work = _work(output)
    options = {"root": root, "work": work, "programs": programs and programs.resolve(),
               "coverage": coverage and coverage.resolve(), "only": only}
    command = [find_interpreter(), "-B", "-m", "booksite.build",
               *(f"--{name}={value}" for name, value in options.items() if value is not None)]
    try:
        site_packages.ensure_npm_packages()
    except CourseError as error:
        print("Notice: the site will show its formulas as TeX, in a plainer typeface.\n"
              f"The reason: {error}", flush=True)
    try:
        with builds.locked(work / "lock"):  # two builds of one site take turns
            _run_steps(command, root, work)
            if finish:
                finish(work / "html")
            if output.exists():
                shutil.rmtree(output)
            shutil.move(work / "html", output)
    except OSError as error:
        raise CourseError(f"cannot write the site: {error}") from error


def _run_steps(command: list[str], root: Path, work: Path) -> None:
    search_path = os.pathsep.join([str(root / "docs"), str(Path(__file__).resolve().parents[2])])
    environment = {**os.environ, "PYTHONPATH": search_path, "PYTHONUTF8": "1",
                   "OPENBLAS_NUM_THREADS": "1"}
    notes = []
    with progress_line("Building the book") as show, open(work / "errors", "wb") as errors:
        with subprocess.Popen(command, cwd=work, env=environment, stdout=subprocess.PIPE,
                              stderr=errors, encoding="utf-8", preexec_fn=os.setpgrp) as steps:
            assert steps.stdout
            try:
                for line in steps.stdout:
                    if line.startswith(PROGRESS):
                        show(line.removeprefix(PROGRESS).strip())
                    else:
                        notes.append(line)
            except BaseException:
                os.killpg(steps.pid, signal.SIGTERM)  # with its drawers and compilers
                raise
        if steps.returncode != 0:
            fault = NeedsPrograms if steps.returncode == NEEDS_PROGRAMS else CourseError
            message = (work / "errors").read_text(encoding="utf-8", errors="replace").strip()
            raise fault(f"the site did not build:\n{message}")
    print("".join(notes), end="", flush=True)


def find_interpreter() -> str:
    """A Python that sees Sphinx and its extensions. The first on PATH often does not."""
    python, missing = site_packages.best_python()
    if missing:
        raise CourseError(f"the site needs these packages: {' '.join(missing)}\n"
                          f"{site_packages.BY_PIP}")
    return python


def _require_replaceable(output: Path) -> None:
    if not output.exists():
        return
    if output.is_dir():
        names = {path.name for path in output.iterdir()}
        if names <= {"coverage"} or {".nojekyll", "searchindex.js"} <= names:
            return
    raise CourseError(f"{output} holds something other than a built site; choose another folder")


def main() -> int:
    root = Path(__file__).resolve().parents[3]
    parser = argparse.ArgumentParser(prog="python3 -m course.site", description="Builds the site.")
    parser.add_argument("--root", type=Path, default=root, help="the checkout")
    parser.add_argument("--programs", type=Path,
                        help="the built programs' folder; without it, stored data is used")
    parser.add_argument("--output", type=Path, required=True, help="the folder to replace")
    parser.add_argument("--coverage", type=Path, help="gcovr's HTML report")
    parser.add_argument("--only", metavar="CHAPTER", help="preview this chapter alone")
    options = parser.parse_args()
    try:
        build_site(options.root, options.output, options.programs, options.coverage, options.only)
    except CourseError as error:
        print(error, file=sys.stderr)
        return 1
    print(options.output / (f"chapters/{options.only}" if options.only else "") / "index.html")
    return 0


if __name__ == "__main__":
    sys.exit(main())
