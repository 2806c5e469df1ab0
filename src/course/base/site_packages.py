"""What building and testing the book's site needs."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

from course.base import builds
from course.base.errors import CourseError
from course.base.packages import Need, data, optional, program

_CHECKOUT = Path(__file__).resolve().parents[3]
NPM = _CHECKOUT / "build/npm"
KATEX = NPM / "node_modules/katex"
CHARIS = NPM / "node_modules/@fontsource/charis-sil"
NORMALIZE = NPM / "node_modules/normalize.css"
FIGURE_DATA = "figures.data"

_MODULES = {
    "sphinx": "python3-sphinx",
    "myst_parser": "python3-myst-parser",
    "breathe": "python3-breathe",
    "furo": "furo",
    "sphinx_copybutton": "python3-sphinx-copybutton",
    "sphinxcontrib.bibtex": "python3-sphinxcontrib.bibtex",
    "matplotlib": "python3-matplotlib",
}
BY_PIP = ("The Python packages can also be installed for this course alone:\n"
          "  python3 -m venv build/python && build/python/bin/pip install -r docs/requirements.txt")

# Prints those of its arguments that cannot be imported, without the cost of importing them.
_PROBE = """
import importlib.util, sys
for name in sys.argv[1:]:
    if not (importlib.util.find_spec(name.split(".")[0]) and importlib.util.find_spec(name)):
        print(name)
"""


def best_python() -> tuple[str, list[str]]:
    """The Python that lacks fewest of Sphinx and its extensions, and the packages that it lacks."""
    on_path = [shutil.which("python3", path=folder) for folder in os.get_exec_path()]
    pythons = [str(_CHECKOUT / "build/python/bin/python3"), "/usr/bin/python3", sys.executable]
    best, fewest = sys.executable, list(_MODULES)
    for python in dict.fromkeys(filter(None, [*pythons, *on_path])):
        if fewest and os.access(python, os.X_OK):
            done = subprocess.run([python, "-c", _PROBE, *_MODULES], capture_output=True, text=True)
            if done.returncode == 0 and len(done.stdout.split()) < len(fewest):
                best, fewest = python, done.stdout.split()
    return best, [_MODULES[name] for name in fewest]


def _module(name: str) -> Need:
    return Need(_MODULES[name], f"the Python module {name}",
                lambda: _MODULES[name] not in best_python()[1])


SPHINX = [_module(name) for name in _MODULES]
DOXYGEN = program("doxygen")
NODE = [program("nodejs", "node", "nodejs"), program("npm")]
SITE = [*SPHINX, DOXYGEN, *NODE]
TYPESCRIPT = program("node-typescript", "tsc")
WASM_COMPILER = "clang++-19"
WASM_LINKER = "wasm-ld-19"
_WASM = [program("clang-19", WASM_COMPILER), program("lld-19", WASM_LINKER)]
# For grading in the browser.
KIT = [*_WASM, *NODE, data("libboost-dev", "/usr/include/boost/multiprecision/cpp_int.hpp")]
# For the live figures.
LIVE = [
    *_WASM,
    data("wasi-libc", "/usr/lib/wasm32-wasi/libc.a"),
    data("libc++-19-dev-wasm32", "/usr/lib/llvm-19/lib/wasm32-wasi/libc++.a"),
    data("libc++abi-19-dev-wasm32", "/usr/lib/llvm-19/lib/wasm32-wasi/libc++abi.a"),
    data("libclang-rt-19-dev-wasm32",
         "/usr/lib/llvm-19/lib/clang/19/lib/wasi/libclang_rt.builtins-wasm32.a"),
    TYPESCRIPT,
]
FOR_READING = [*SPHINX, *(optional(need, loss) for needs, loss in (
    ([DOXYGEN], "a reader's book will have no API pages"),
    (NODE, "formulas may be shown as TeX"),
    (LIVE, "the site will have its static figures only, and no playground")) for need in needs)]
BROWSER = [program("npm"), program("chromium", "chromium", "chromium-browser", "google-chrome")]


def ensure_npm_packages(folder: Path = NPM, lock: Path | None = None) -> None:
    """Puts the packages of a lock file in the folder: by default, those of docs/."""
    lock, stamp = lock or _CHECKOUT / "docs/package-lock.json", folder / "installed-lock.json"
    with builds.locked(folder / "lock"):
        if stamp.is_file() and stamp.read_bytes() == lock.read_bytes():
            return
        if not shutil.which("npm"):
            raise CourseError("npm is not installed.")
        for name in ("package.json", lock.name):
            shutil.copyfile(lock.with_name(name), folder / name)
        builds.run(["npm", "ci", "--no-audit", "--no-fund", "--ignore-scripts",
                    "--fetch-retries=1", "--fetch-retry-maxtimeout=10000"], folder,
                   "npm could not install the site's packages.", quiet=True)
        shutil.copyfile(lock, stamp)


def ensure_axe(root: Path) -> None:
    """Puts axe-core, the accessibility checker of the site's tests, under build/npm/."""
    ensure_npm_packages(root / "build/npm")
