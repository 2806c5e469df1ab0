"""Builds the graders, and the objects that an answer is linked with.

This machine's Clang does it, being several times quicker than the browser's. It uses the headers
and libraries of the browser's, so the objects of the two can be linked together.
"""

import re
import subprocess
from collections.abc import Sequence
from concurrent.futures import Executor, Future
from dataclasses import dataclass
from pathlib import Path

from course.base.catalog import Exercise
from course.base.site_packages import WASM_COMPILER, WASM_LINKER
from course.project.kit import recipe
from course.project.kit.cache import Cache, Ingredient, run, with_includes

_FLAGS = ["--target=wasm32-wasip1", "-std=c++20", "-ffp-contract=off", "-w", "-fvisibility=hidden",
          "-DBOOST_DISABLE_THREADS", "-DBOOST_NO_CXX98_FUNCTION_BASE",
          "-Wno-enum-constexpr-conversion", "-nostdlibinc"]
_INCLUDES = ("src", "tests", "exercises", "tests/support/browser/include")
# How far each folder of the library is optimised. Only the kernel is in every inner loop.
_LIBRARY = {"spatial": "-O0", "planar": "-O0", "fast": "-O0", "queries": "-O0", "lp": "-O1",
            "kernel": "-O2", "generate": "-O0"}
_BROWSER = "tests/support/browser"


@dataclass(frozen=True)
class Precompiled:
    """A header, and the object that holds the code of its templates."""

    header: Path
    code: Path


class Native:
    """Making one starts the work that all exercises share."""

    def __init__(self, root: Path, cache: Cache, system: Path, pool: Executor) -> None:
        self._root, self._cache, self._system = root, cache, system
        self._version = subprocess.run([WASM_COMPILER, "--version"], capture_output=True).stdout
        self._for_graders = pool.submit(self._precompile, "graders")
        self._for_entries = pool.submit(self._precompile, "entries")
        self.library = {name: pool.submit(self._library_folder, name) for name in _LIBRARY}
        self._grading = pool.submit(self._grading_object)
        self.worker: Future[Path] = pool.submit(self._worker_object)

    def grader(self, exercise: Exercise) -> Path:
        shared = self._for_graders.result()
        tests = self._compile(f"tests-{exercise.name}.o", [exercise.start.with_name("tests.cpp")],
                              ["-O0", "-include-pch", str(shared.header)], exercise.folder)
        inputs = [self._system / recipe.COMMAND_START, self._grading.result(), "--start-lib",
                  *(part.result() for part in self.library.values()), "--end-lib", tests,
                  shared.code, *(self._system / name for name in recipe.LIBRARIES)]
        command = [WASM_LINKER, "--strip-all", "--stack-first", "--threads=1", recipe.ROOMY_HEAP,
                   "-z", f"stack-size={recipe.STACK_BYTES}", *map(str, inputs)]
        return self._cache.make(f"grader-{exercise.name}.wasm", command, lambda path: run(
            [*command, "-o", path], self._root, f"the grader of {exercise.name}"))

    def entry(self, exercise: Exercise) -> Path:
        source = exercise.start.with_name("entry.cpp")
        return self._compile(
            f"entry-{exercise.name}.o",
            [source if source.exists() else self._root / "tests/support/worker/entry.cpp"],
            ["-O0", "-include-pch", str(self._for_entries.result().header), "-Dmain=entry_main",
             f"-DTASK_FUNCTION={exercise.name.replace('-', '_')}"], exercise.folder)

    def entry_templates(self) -> Path:
        return self._for_entries.result().code

    def _library_folder(self, name: str) -> Path:
        library = self._root / "src/hullbook"
        # As in src/hullbook/CMakeLists.txt, the checker of hulls goes with the kernel.
        checker, simd = library / "planar/check.cpp", library / "fast/scan_highway.cpp"
        sources = [path for path in sorted(library.glob(f"{name}/*.cpp"))
                   if path not in (checker, simd)] + [checker] * (name == "kernel")
        return self._compile(f"{name}.o", sources, [_LIBRARY[name]])

    def _grading_object(self) -> Path:
        own = self._sources(f"{_BROWSER}/grader")
        replaced = {path.name for path in own}
        sources = [path for path in self._sources("tests/support/grading/**")
                   if path.name not in replaced]
        sources += [self._root / "tests/support/samples.cpp", *own, *self._sources(_BROWSER)]
        return self._compile("grading.o", sources, ["-O1"])

    def _worker_object(self) -> Path:
        shared = [path for path in self._sources("tests/support/worker") if path.stem != "entry"]
        sources = [self._root / _BROWSER / "answer/timer.hpp", *shared,
                   *self._sources(f"{_BROWSER}/answer"), *self._sources(_BROWSER)]
        return self._compile("worker.o", sources, [
            "-O2", f"-DHULLBOOK_STACK_BYTES={recipe.STACK_BYTES}",
            f"-DHULLBOOK_MEMORY_BYTES={recipe.MEMORY_BYTES}"])

    def _precompile(self, name: str) -> Precompiled:
        header = self._compile(f"{name}.pch", [self._root / _BROWSER / f"preludes/{name}.hpp"], [
            "-O0", "-Xclang", "-fno-pch-timestamp", "-fpch-instantiate-templates", "-fpch-codegen",
            "-x", "c++-header"])
        command = [WASM_COMPILER, *_FLAGS, "-O0", "-c", str(header)]
        return Precompiled(header, self._cache.make(f"{name}.o", command, lambda path: run(
            [*command, "-o", path], self._root, header.name)))

    def _sources(self, folder: str) -> list[Path]:
        return sorted(self._root.glob(f"{folder}/*.cpp"))

    def _compile(self, name: str, sources: Sequence[Path], flags: Sequence[str],
                 task: Path | None = None) -> Path:
        """Compiles the sources as one unit."""
        folders = [*([task] if task else []), *(self._root / folder for folder in _INCLUDES)]
        names = [path.relative_to(self._root).as_posix() for path in sources]
        command = [WASM_COMPILER, *_FLAGS, *(f"-I{folder}" for folder in folders),
                   *(f"-isystem{self._system / folder}" for folder in recipe.INCLUDES[:2]),
                   f"-isystem{self._system / 'beside'}", f"-ffile-prefix-map={self._root}/=",
                   f"-ffile-prefix-map={self._system}=/usr",
                   *(word for path in names[:-1] for word in ("-include", path)),
                   *flags, "-c", names[-1]]
        ingredients: list[Ingredient] = [self._version, *command, *with_includes(sources, folders)]
        return self._cache.make(name, ingredients, lambda path: run(
            [*command, "-o", path], self._root, re.sub(r"\.\w+$", "", name)))
