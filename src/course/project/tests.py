"""./course test: all the project's tests."""

import shutil
import sys
from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from course.base import builds, packages, site_packages
from course.base.errors import CourseError
from course.base.packages import Need, program
from course.base.terminal import announce, paint
from course.project.site import site

# How many exercises each run proves under WebAssembly. The commit chooses them.
BROWSER_SAMPLE = 2

TESTS = [
    *packages.COVERAGE, *packages.PEERS, *site_packages.SITE, *site_packages.LIVE,
    *site_packages.KIT, *site_packages.BROWSER, program("file"), program("git"),
    packages.optional(program("bubblewrap", "bwrap"), "the tests of the sandbox are skipped"),
    Need("dpkg-dev", "the program dpkg-shlibdeps",
         lambda: not shutil.which("dpkg") or bool(shutil.which("dpkg-shlibdeps"))),
]


def test(root: Path, agreed: bool) -> None:
    packages.ensure(TESTS, agreed)
    site_packages.ensure_axe(root)
    # An earlier build may have been made without the peers, and left out their tests.
    builds.reconfigure(root, "release")
    # Either line of work has steps that keep only one core busy, and the other fills those gaps.
    side_by_side(lambda: _test_book(root, agreed), lambda: _test_programs(root))
    print(paint("All tests passed.", "green"))


def side_by_side(first: Callable[[], None], second: Callable[[], None]) -> None:
    """Runs both to their ends, and reports the failures of both."""
    failures: list[str] = []
    with ThreadPoolExecutor(1) as pool:
        try:
            lanes: list[Callable[[], None]] = [first, pool.submit(second).result]
            for finish in lanes:
                try:
                    finish()
                except CourseError as error:
                    failures.append(str(error))
        finally:
            builds.stop_all()  # if this is an interruption
    if failures:
        raise CourseError("\n".join(dict.fromkeys(failures)))


def _test_programs(root: Path) -> None:
    for preset, subject in (("exercises", "the exercises and ./course"),
                            ("release", "the library and the tool")):
        builds.build(root, preset, title=f"Building the tests of {subject}")
        announce(f"Testing {subject}")
        builds.ctest(root, preset)


def _test_book(root: Path, agreed: bool) -> None:
    site(root, agreed)
    announce("Testing the site")
    # A suite keeps only one core busy, so several run at once.
    with ThreadPoolExecutor(builds.jobs()) as pool:
        list(pool.map(lambda suite: _test_site(root, suite),
                      sorted(root.glob("tests/site/test_*.py"))))
    announce("Testing the browser's engine")
    for suite in sorted(root.glob("tests/browser/test_*.py")):
        _test_site(root, suite)
    prove_in_browser(root, agreed, sample=BROWSER_SAMPLE)


def prove_in_browser(root: Path, agreed: bool, names: Sequence[str] = (), sample: int = 0) -> None:
    """Shows that these exercises, or all, grade their answers under WebAssembly as natively."""
    script = root / "tests/browser/prove.py"
    if not script.is_file():
        raise CourseError("this copy has no kept answers to prove the exercises with.")
    packages.ensure(site_packages.KIT, agreed)
    builds.run([sys.executable, script, *names, *[f"--sample={sample}"] * bool(sample)], root,
               "The exercises do not all grade in a browser as they do here.")


def _test_site(root: Path, suite: Path) -> None:
    builds.run([sys.executable, "-m", "unittest", "discover", "-s", suite.parent,
                "-p", suite.name], root, f"The site's tests failed in {suite.name}.")
