"""The commands that build and test the project as a whole."""

import functools
import http.server
import json
import re
import shutil
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from course import builds, packages
from course.errors import CourseError
from course.site import build_site
from course.student import Student
from course.terminal import paint, shown

MIN_LINE_COVERAGE = 95


class Project:
    """One checkout. `agreed` allows installing without asking."""

    def __init__(self, root: Path, agreed: bool) -> None:
        self.root = root
        self.agreed = agreed
        self.site_folder = root / "build/site"

    def start(self) -> None:
        self.site()
        student = Student(self.root, self.agreed)
        if upcoming := student.upcoming():
            student.prepare(upcoming)
        print()
        student.overview()

    def build(self) -> None:
        packages.ensure(packages.TOOL, self.agreed)
        builds.build(self.root, "release", ["hullbook_cli"])
        print(f"The tool is {shown(self.root / 'build/bin/hullbook')}")

    def coverage(self) -> None:
        packages.ensure(packages.COVERAGE, self.agreed)
        report = self.site_folder / "coverage"
        measured = self._measure_coverage()
        shutil.rmtree(report, ignore_errors=True)
        shutil.copytree(measured, report)
        print(f"The report is {shown(report / 'index.html')}")

    def site(self, chapter: str | None = None) -> None:
        """Builds the book, or a preview of one chapter."""
        packages.ensure(packages.SITE, self.agreed)
        packages.offer(packages.LIVE, self.agreed,
                       "the site will have its static figures only, and no playground.")
        _announce("Building the tool and the programs behind the figures")
        builds.build(self.root, "release", ["hullbook_cli", "figure_programs"])
        output = self.root / "build/preview" if chapter else self.site_folder
        report = None if chapter else self._measure_coverage()
        _announce("Building the site")
        build_site(self.root, output, self.root / "build/bin", report, only=chapter)
        print(f"The book is ready. Open {(output / 'index.html').as_uri()}"
              + ("" if chapter else " or run ./course read"))

    def publish(self, source: Path, output: Path) -> None:
        """Builds the site of the handout in `source`, with this checkout's programs."""
        packages.ensure(packages.SITE, self.agreed)
        builds.build(self.root, "release", ["hullbook_cli", "figure_programs"])
        build_site(source, output, self.root / "build/bin", self._measure_coverage())
        print(f"The site to publish is {shown(output)}")

    def read(self, port: int) -> None:
        if not (self.site_folder / "index.html").exists():
            self.site()
        handler = functools.partial(_QuietHandler, directory=str(self.site_folder))
        try:
            server = http.server.ThreadingHTTPServer(("127.0.0.1", port), handler)
        except (OSError, OverflowError) as error:
            raise CourseError(f"cannot serve on port {port}: {error}. "
                              "Choose another with --port.") from error
        with server:
            print(f"The book is at http://127.0.0.1:{server.server_port}/  (Ctrl-C stops)",
                  flush=True)
            server.serve_forever()

    def test(self) -> None:
        packages.ensure(packages.TESTS, self.agreed)
        packages.ensure_axe(self.root)
        # An earlier build may have been made without the peers, and left out their tests.
        builds.reconfigure(self.root, "release")
        for preset, title in (("release", "Testing the library and the tool"),
                              ("exercises", "Testing the exercises and ./course")):
            _announce(title)
            builds.build(self.root, preset)
            builds.ctest(self.root, preset)
        self.site()
        _announce("Testing the site")
        # A suite keeps only one core busy, so several run at once.
        with ThreadPoolExecutor(builds.jobs()) as pool:
            list(pool.map(self._test_site, sorted(self.root.glob("tests/site/test_*.py"))))
        print(paint("All tests passed.", "green"))

    def _test_site(self, suite: Path) -> None:
        builds.run([sys.executable, "-m", "unittest", "discover", "-s", suite.parent,
                    "-p", suite.name], self.root, f"The site's tests failed in {suite.name}.")

    def _measure_coverage(self) -> Path:
        """Runs the library's tests under the sanitizers. Returns the folder of the report."""
        _announce("Measuring the coverage of the library's tests")
        folder = builds.build(self.root, "coverage")
        for counters in folder.rglob("*.gcda"):
            counters.unlink()
        builds.ctest(self.root, "coverage")
        report, summary = folder / "report", folder / "summary.json"
        shutil.rmtree(report, ignore_errors=True)
        report.mkdir()
        builds.run(["gcovr", "--root", self.root, "--filter", "src/hullbook/", folder,
                    "--gcov-executable", _gcov(folder), "--exclude-throw-branches",
                    "--exclude-unreachable-branches", "--html-title", "Hullbook library coverage",
                    "--html-details", report / "index.html", "--json-summary", summary],
                   self.root, "gcovr failed.", quiet=True)
        make_accessible(report)
        print(require_coverage(json.loads(summary.read_text()), report))
        return report


def make_accessible(report: Path) -> None:
    """gcovr's pages name no language, and some of their text is too faint on its background."""
    for page in report.glob("*.html"):
        page.write_bytes(page.read_bytes().replace(b"<html>", b'<html lang="en">', 1))
    for sheet in report.glob("*.css"):
        with sheet.open("a") as rules:
            rules.write("\ntd, td *, td [class] { color: black !important; }\n"
                        ".file-list th[scope^=col], .listOfFunctions th "
                        "{ background-color: navy !important; }\n")


def require_coverage(summary: dict[str, int], report: Path) -> str:
    """Judges gcovr's summary, and returns it in words."""
    covered, total = summary["line_covered"], summary["line_total"]
    words = f"The tests run {covered} of the library's {total} lines"
    if total == 0 or 100 * covered < MIN_LINE_COVERAGE * total:
        raise CourseError(f"{words}, and {MIN_LINE_COVERAGE}% is required. "
                          f"See {shown(report / 'index.html')}")
    return f"{words} ({1000 * covered // total / 10}%)."


def _gcov(folder: Path) -> str:
    """The gcov that can read what this build's compiler writes."""
    facts = "".join(path.read_text() for path in folder.glob("CMakeFiles/*/CMakeCXXCompiler.cmake"))
    version = re.search(r'CMAKE_CXX_COMPILER_VERSION "(\d+)', facts)
    clang = re.search(r'CMAKE_CXX_COMPILER_ID "\w*Clang', facts)
    name, mode = ("llvm-cov", " gcov") if clang else ("gcov", "")
    for candidate in (f"{name}-{version[1] if version else ''}", name):
        if shutil.which(candidate):
            return candidate + mode
    return "gcov"


class _QuietHandler(http.server.SimpleHTTPRequestHandler):
    def log_message(self, format: str, *args: object) -> None:
        """A reader has no use for a line per request."""


def _announce(step: str) -> None:
    print(paint(f"== {step}", "bold"), flush=True)
