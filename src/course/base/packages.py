"""Finds out what is missing, and installs it."""

import fcntl
import os
import shutil
import subprocess
import sys
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from course.base import builds
from course.base.errors import CourseError
from course.base.terminal import progress_line


@dataclass(frozen=True)
class Need:
    """Something that the course uses. `present` looks for the thing, however it was installed.

    With a `loss`, the course does without it, at that cost.
    """

    package: str
    what: str
    present: Callable[[], bool]
    loss: str = ""


def optional(need: Need, loss: str) -> Need:
    return replace(need, loss=loss)


def program(package: str, *names: str) -> Need:
    names = names or (package,)
    return Need(package, f"the program {names[0]}", lambda: any(map(shutil.which, names)))


def header(package: str, *names: str) -> Need:
    def present() -> bool:
        prefixes = ["/usr", "/usr/local", "/opt/homebrew", "/opt/local",
                    os.environ.get("CONDA_PREFIX", ""),
                    *os.environ.get("CMAKE_PREFIX_PATH", "").split(":")]
        return any(Path(prefix, "include", name).exists()
                   for prefix in filter(None, prefixes) for name in names)
    return Need(package, f"the C++ header <{names[0]}>", present)


def data(package: str, path: str) -> Need:
    return Need(package, path, Path(path).exists)


def module(package: str, name: str) -> Need:
    def present() -> bool:
        probe = f"import importlib.util as u, sys; sys.exit(not u.find_spec({name!r}))"
        return any(subprocess.run([python, "-c", probe], capture_output=True).returncode == 0
                   for python in ("/usr/bin/python3", sys.executable) if Path(python).exists())
    return Need(package, f"the Python module {name}", present)


EXERCISES = [
    program("g++", os.environ.get("CXX", "").partition(" ")[0] or "c++"),
    program("cmake"),
    program("ninja-build", "ninja", "make"),
    optional(program("make"), "`cmake --preset`, run by hand, needs -G Ninja"),
    header("libboost-dev", "boost/multiprecision/cpp_int.hpp"),
    header("catch2", "catch2/catch.hpp", "catch2/catch_all.hpp"),
]
DEBUGGER = [program("gdb")]
TOOL = EXERCISES + [
    header("libcli11-dev", "CLI/CLI.hpp"),
    optional(header("libhwy-dev", "hwy/highway.h"), "large hulls take longer"),
    header("libfmt-dev", "fmt/format.h"),
    header("nlohmann-json3-dev", "nlohmann/json.hpp"),
    optional(header("libfast-float-dev", "fast_float/fast_float.h"),
             "the tool reads numbers more slowly"),
]
COVERAGE = TOOL + [program("gcovr")]
PEERS = [
    header("libcgal-dev", "CGAL/convex_hull_2.h"),
    header("libglpk-dev", "glpk.h"),
    header("libqhull-dev", "libqhull_r/qhull_ra.h"),
    program("qhull-bin", "qconvex"),
]
BENCH = TOOL + PEERS


def ensure(needs: Sequence[Need], agreed: bool) -> None:
    """Installs what is missing. Asks first, unless `agreed`, in CI, or as root.

    Whatever can be installed is. An optional need that cannot be met gives only a notice.
    """
    missing = _missing(needs)
    # Asking again for what apt is known to lack would only nag.
    wanted = [need for need in missing if not need.loss or not _known_to_be_absent(need)]
    obstacle = ""
    if wanted:
        with open(__file__, "rb") as lock:  # two commands must not run apt at once
            fcntl.flock(lock, fcntl.LOCK_EX)
            obstacle = _install(_missing(wanted), agreed)
        missing = _missing(missing)
    if required := [need for need in missing if not need.loss]:
        raise CourseError(obstacle or f"these are still missing:{_listing(required)}")
    for loss in dict.fromkeys(need.loss for need in missing):
        names = [need.package for need in missing if need.loss == loss]
        print(f"Notice: {', '.join(names)} {'are' if names[1:] else 'is'} not installed, "
              f"so {loss}.", flush=True)


def offer(needs: Sequence[Need], agreed: bool, loss: str) -> None:
    """Like `ensure`, for a feature that the course can do without. A failure is only reported."""
    try:
        if absent := [n for n in _missing(needs) if not n.loss and _known_to_be_absent(n)]:
            raise CourseError(_not_offered(absent))
        ensure(needs, agreed)
    except CourseError as error:
        print(f"Notice: {loss}\nThe reason: {error}", flush=True)


def _install(needs: list[Need], agreed: bool) -> str:
    """Installs those that apt has. Returns what stood in the way of the rest, if it is known."""
    if not needs:
        return ""
    if not shutil.which("apt-get"):
        return ("please install these, and run this again (the names on the left are Debian's):"
                + _listing(needs))
    root = os.geteuid() == 0
    by_hand = f"Install them with:\n  sudo apt-get install {' '.join(n.package for n in needs)}"
    print(f"These packages are missing:{_listing(needs)}", flush=True)
    if not (agreed or root or os.environ.get("CI") or _confirm("Install them with apt-get?")):
        return f"nothing was installed. {by_hand}\nor run this again with --yes."
    if not root and not shutil.which("sudo"):
        return f"installing needs root, and there is no sudo. {by_hand}"
    apt = [*([] if root else ["sudo"]), "env", "DEBIAN_FRONTEND=noninteractive", "apt-get", "-q"]
    # This is where sudo asks for a password, so no progress line may be in the way.
    # One stale source fails the update, and the others may still have everything.
    subprocess.run([*apt, "update"], stdout=subprocess.DEVNULL, check=False)
    absent = [] if _can_install(needs) else [need for need in needs if not _can_install([need])]
    if names := [need.package for need in needs if need not in absent]:
        try:
            with progress_line("Installing packages") as show:
                builds.run([*apt, "install", "-y", "--no-install-recommends", *names], Path("/"),
                           "apt-get failed:", show=show)
        except CourseError as error:
            return f"{error}\n{by_hand}"
    absent = [need for need in absent if not need.loss]
    return _not_offered(absent) if absent else ""


def _missing(needs: Sequence[Need]) -> list[Need]:
    return [need for need in {need.package: need for need in needs}.values() if not need.present()]


def _can_install(needs: list[Need]) -> bool:
    command = ["apt-get", "--simulate", "install", "--no-install-recommends"]
    return subprocess.run([*command, *(need.package for need in needs)],
                          capture_output=True).returncode == 0


def _known_to_be_absent(need: Need) -> bool:
    """A fresh container has no lists of packages, and so knows of none."""
    return bool(shutil.which("apt-get") and not _can_install([need])
                and subprocess.run(["apt-get", "indextargets"], capture_output=True).stdout)


def _not_offered(needs: list[Need]) -> str:
    return f"apt-get cannot install these on this system, so get them another way:{_listing(needs)}"


def _listing(needs: list[Need]) -> str:
    return "".join(f"\n  {need.package:<30}{need.what}" for need in needs)


def _confirm(question: str) -> bool:
    try:
        return input(f"{question} [y/N] ").strip().lower() in ("y", "yes")
    except EOFError:
        return False
