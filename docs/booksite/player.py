"""Builds the script of the live figures: the library as WebAssembly, and the typed player."""

import base64
import json
import os
import re
import subprocess
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from booksite.book import Book
from course.base.builds import jobs
from course.base.errors import CourseError
from course.base.site_packages import LIVE
from course.project.kit.cache import digest

SCRIPT = "player.js"
MAX_BYTES = 1_000_000
COMPILER = "clang++-19"
# The sources of each of these share most of their headers, and no private name: one unit will do.
_JOINED = ("spatial", "lp", "kernel")
_LIBRARY = (*_JOINED, "planar", "generate")
_FLAGS = ["--target=wasm32-wasi", "-std=c++20", "-Oz", "-ffp-contract=off", "-DNDEBUG",
          "-DBOOST_DISABLE_THREADS", "-DBOOST_NO_CXX98_FUNCTION_BASE",
          "-Wno-enum-constexpr-conversion"]
_EXPORTS = ("words", "numbers", "tape", "run", "generate")


def available(book: Book) -> bool:
    """Whether this checkout has the player, and this machine the tools to build it."""
    return (book.root / "src/web").is_dir() and all(need.present() for need in LIVE)


def script(book: Book) -> str:
    """One classic script, since a page opened from disk can neither fetch nor import."""
    source, work = book.root / "src", book.work / "player"
    work.mkdir(parents=True, exist_ok=True)
    module = base64.b64encode(_module(source, work)).decode()
    _run(["tsc", "--project", "web/player", "--outFile", work / "compiled.js"], source)
    # A step can come from any file that is handed a kernel.
    texts = {path.relative_to(source).as_posix(): path.read_text(encoding="utf-8")
             for path in sorted(source.glob("hullbook/*/*.[ch]pp"))}
    shown = {name: text for name, text in texts.items()
             if re.search(r"kernel(\.|_->)|\brows\.report|region: driver", text)}
    whole = (f'(() => {{\nconst MODULE = "{module}";\nconst SOURCES = {json.dumps(shown)};\n'
             f'{(work / "compiled.js").read_text(encoding="utf-8")}}})();\n')
    if (size := len(whole.encode())) > MAX_BYTES:
        raise CourseError(f"the player has {size:,} bytes, and the limit is {MAX_BYTES:,}")
    return whole


def _module(source: Path, work: Path) -> bytes:
    folders = [source / "web", *(source / "hullbook" / name for name in _LIBRARY)]
    files = [path for folder in folders for path in sorted(folder.glob("*.cpp"))]
    read = sorted([*files, *source.glob("web/*.hpp"), *source.glob("hullbook/*/*.hpp")])
    # The module is the same wherever the checkout is, so two copies of the course can share it.
    state = digest([*(path.relative_to(source).as_posix() for path in read), *read, Path(__file__)])
    module, stamp = work / "hullbook.wasm", work / "stamp"
    if stamp.exists() and stamp.read_text() == state:
        return module.read_bytes()
    # The compiler must see Boost without seeing the host's C library beside it.
    (work / "include").mkdir(exist_ok=True)
    if not (boost := work / "include/boost").exists():
        boost.symlink_to("/usr/include/boost")
    units = [path for path in files if path.parent.name not in _JOINED]
    for name in _JOINED:
        units.append(work / f"{name}.cpp")
        units[-1].write_text("".join(f"#include <{path.relative_to(source).as_posix()}>\n"
                                     for path in files if path.parent.name == name))
    objects = [work / f"{path.parent.name}-{path.stem}.o" for path in units]
    commands: list[list[str | Path]] = [
        [COMPILER, *_FLAGS, f"-I{source}", f"-isystem{boost.parent}",
         f"-ffile-prefix-map={source}{os.sep}=", "-c", path, "-o", output]
        for path, output in zip(units, objects)]
    with ThreadPoolExecutor(max(jobs() - 1, 1)) as pool:  # Sphinx, which takes longest, keeps one
        list(pool.map(lambda command: _run(command, source), commands))
    _run([COMPILER, *_FLAGS, "-mexec-model=reactor", "-Wl,--strip-all,--stack-first",
          "-Wl,-z,stack-size=4194304", *(f"-Wl,--export=hullbook_{name}" for name in _EXPORTS),
          *objects, "-o", module], source)
    stamp.write_text(state)
    return module.read_bytes()


def _run(command: Sequence[str | Path], folder: Path) -> None:
    done = subprocess.run(command, cwd=folder, stdout=subprocess.PIPE, stderr=subprocess.STDOUT,
                          encoding="utf-8")
    if done.returncode != 0:
        raise CourseError(f"{command[0]} failed on the live figures.\n{done.stdout[-6000:]}")
