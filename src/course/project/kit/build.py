"""Puts the kit together."""

import json
import shutil
from collections.abc import Callable, Sequence
from concurrent.futures import Executor, ThreadPoolExecutor
from pathlib import Path

from course.base import builds, site_packages
from course.base.catalog import Exercise
from course.base.errors import CourseError
from course.project.kit import packing, recipe
from course.project.kit.cache import Cache, Ingredient, digest, run, with_includes
from course.project.kit.native import Native
from course.project.kit.packing import Files
from course.project.kit.system import system_files, unpack_system

VERSION = 1
MANIFEST = "manifest.json"
NOTICES = "NOTICES.txt"
MAX_FILE_BYTES = 100_000_000  # what GitHub Pages accepts
SOURCE = "src/web/grading"
_PYODIDE = ("pyodide.mjs", "pyodide.asm.js", "pyodide.asm.wasm", "python_stdlib.zip",
            "pyodide-lock.json")

Excuse = Callable[[Exercise, BaseException], None]


def available(root: Path) -> bool:
    """Whether this checkout has the engine, and this machine the tools to build the kit."""
    return (root / SOURCE).is_dir() and all(need.present() for need in site_packages.KIT)


def build_kit(root: Path, exercises: Sequence[Exercise], output: Path,
              work: Path | None = None, excuse: Excuse | None = None) -> Path:
    """Makes `output` hold the kit for these exercises, and returns its manifest.

    `work` keeps what can be used again, and may be shared with another copy of the course. No
    solution, wrong answer, answer or seed is read. With `excuse`, an exercise whose own tests do
    not build is told to it and left out, unless none builds.
    """
    work = work or root / "build/kit-work"
    with builds.locked(work / "lock"), ThreadPoolExecutor(builds.jobs()) as pool:
        try:
            return _Kit(root.resolve(), work.resolve(), pool).write(exercises, output, excuse)
        finally:
            pool.shutdown(cancel_futures=True)


def node_program(root: Path, source: Path, work: Path | None = None) -> Path:
    """A TypeScript program that uses the engine, as one script for Node.js."""
    work = work or root / "build/kit-work"
    with builds.locked(work / "lock"):
        return _Scripts(root, work.resolve()).bundle(source, f"{source.stem}.mjs")


class _Scripts:
    """Bundles TypeScript with the packages that it imports."""

    def __init__(self, root: Path, work: Path) -> None:
        self.root, self.cache = root, Cache(work / "products")
        self.lock = root / SOURCE / "package-lock.json"
        site_packages.ensure_npm_packages(work / "npm", self.lock)
        self.packages = work / "npm/node_modules"

    def bundle(self, source: Path, name: str) -> Path:
        # The compiler's script finds its files beside itself, and mount.ts serves them from there.
        command = [str(self.packages / ".bin/esbuild"), str(source), "--bundle", "--format=esm",
                   "--target=es2022", "--minify", "--external:node:*", "--log-level=warning",
                   '--define:import.meta.url="mount://clang/"']
        sources = [source, *sorted((self.root / SOURCE).rglob("*.ts"))]
        return self.cache.make(name, [self.lock, *command, *sources], lambda path: run(
            ["env", f"NODE_PATH={self.packages}", *command, f"--outfile={path}"], self.root, name))


class _Kit(_Scripts):
    def __init__(self, root: Path, work: Path, pool: Executor) -> None:
        super().__init__(root, work)
        self.pool = pool
        self.clang = self.packages / "@yowasp/clang/gen"
        self.system = unpack_system(self.clang / "llvm-resources.tar", work, self.lock)
        # A job waits only for jobs that were submitted before it, so the pool cannot lock up.
        self.prelude = pool.submit(self._prelude)
        self.native = Native(root, self.cache, self.system, pool)

    def write(self, exercises: Sequence[Exercise], output: Path, excuse: Excuse | None) -> Path:
        shared: dict[str, Callable[[], Path]] = {
            "clang": self._clang, "python": self._python, "support": self._support,
            "words": lambda: self._words(exercises), "prelude": self.prelude.result}
        parts = {name: self.pool.submit(make) for name, make in shared.items()}
        own = [(exercise, self.pool.submit(self._exercise, exercise)) for exercise in exercises]
        products = {name: part.result() for name, part in parts.items()}
        if excuse and not all(part.exception() for _, part in own):
            for exercise, part in list(own):
                if isinstance(error := part.exception(), CourseError):
                    excuse(exercise, error)
                    own.remove((exercise, part))
        output.mkdir(parents=True, exist_ok=True)
        written = {MANIFEST, NOTICES}

        def publish(product: Path) -> dict[str, object]:
            name = product.name.partition("-")[2].replace(".", f".{digest([product])}.", 1)
            if (size := product.stat().st_size) > MAX_FILE_BYTES:
                raise CourseError(f"{name} has {size:,} bytes, and the limit is {MAX_FILE_BYTES:,}")
            if not (output / name).is_file() or (output / name).stat().st_size != size:
                shutil.copyfile(product, output / name)
            written.add(name)
            return {"file": name, "bytes": size}

        graders: dict[str, object] = {}
        for exercise, part in own:
            graders[exercise.name] = publish(part.result()) | {
                "kind": exercise.kind, "source": self._name(exercise.file), "tiers": exercise.tiers}
        manifest: dict[str, object] = {
            "version": VERSION, "compile": recipe.COMPILE, "link": recipe.LINK,
            **{name: publish(self.bundle(self.root / SOURCE / f"{name}.ts", f"{name}.js"))
               for name in ("client", "worker")},
            "parts": {name: publish(product) for name, product in products.items()},
            "exercises": graders}
        manifest["edition"] = digest([json.dumps(manifest)])
        before = _listed(output / MANIFEST)
        (output / NOTICES).write_text(self._notices(), encoding="utf-8")
        (output / MANIFEST).write_text(json.dumps(manifest, indent=1) + "\n", encoding="utf-8")
        for name in before - written:
            (output / name).unlink(missing_ok=True)
        return output / MANIFEST

    def _name(self, path: Path) -> str:
        return path.resolve().relative_to(self.root).as_posix()

    def _archive(self, name: str, ingredients: Sequence[Ingredient],
                 files: Callable[[], Files]) -> Path:
        return self.cache.make(f"{name}.tar.gz", [Path(packing.__file__), *ingredients],
                               lambda path: path.write_bytes(packing.packed(files())))

    def _archive_of(self, name: str, files: Files) -> Path:
        return self._archive(name, [*files, *files.values()], lambda: files)

    def _clang(self) -> Path:
        return self._archive("clang", [self.system.name], lambda: {
            **{path.name: path for path in sorted(self.clang.glob("*.wasm"))},
            "llvm-resources.tar": packing.tar(system_files(self.system))})

    def _python(self) -> Path:
        return self._archive("python", [self.lock, *_PYODIDE], lambda: {
            name: self.packages / "pyodide" / name for name in _PYODIDE})

    def _words(self, exercises: Sequence[Exercise]) -> Path:
        """The little of the course that bridge.py reads, at the same paths."""
        bridge = self.root / SOURCE / "bridge.py"
        paths = [bridge, *packing.imported_modules(bridge, self.root / "src").values(),
                 *(path for e in exercises for path in (
                     e.task, e.start, e.folder / "statement.md", e.folder / "hints.md"))]
        return self._archive_of("words", {self._name(path): path for path in sorted(paths)})

    def _headers(self) -> dict[str, Path]:
        """All that an answer may include."""
        paths = [*self.root.glob("exercises/*.hpp"), *self.root.glob("src/hullbook/kernel/*.hpp")]
        return {recipe.PRELUDE: self.root / "tests/support/browser/preludes/answers.hpp",
                **{self._name(path): path for path in sorted(paths)}}

    def _prelude(self) -> Path:
        """The precompiled header and its object, which only the browser's compiler can make."""
        headers = self._headers()
        job = json.dumps({
            "files": {name: path.read_text(encoding="utf-8") for name, path in headers.items()},
            "commands": {"prelude.pch": recipe.PRECOMPILE, "prelude.o": recipe.COMPILE_PRELUDE}})

        def write(path: Path) -> None:
            folder = self.packages.parent
            (folder / "job.json").write_text(job, encoding="utf-8")
            shutil.copyfile(script, folder / script.name)
            run(["node", script.name, "job.json"], folder, "the precompiled header")
            path.write_bytes(packing.packed({
                **headers, **{name: folder / name for name in ("prelude.pch", "prelude.o")}}))

        script = self.root / SOURCE / "precompile.mjs"
        return self.cache.make("prelude.tar.gz", [self.lock, script, job], write)

    def _support(self) -> Path:
        library = {f"library/{name}.o": part.result() for name, part in self.native.library.items()}
        for_trials = with_includes([self.root / "tests/support/worker/trial.hpp"],
                                   [self.root / "tests"])
        return self._archive_of("support", {
            "worker.o": self.native.worker.result(), **library,
            "library/templates.o": self.native.entry_templates(),
            "src/bits/stdc++.h": self.root / "tests/support/browser/preludes/gcc.hpp",
            **{self._name(path): path for path in for_trials}})

    def _exercise(self, exercise: Exercise) -> Path:
        headers = with_includes([exercise.task], [])
        return self._archive_of(f"exercise-{exercise.name}", {
            "grader.wasm": self.native.grader(exercise), "entry.o": self.native.entry(exercise),
            **{self._name(path): path for path in headers}})

    def _notices(self) -> str:
        texts = [*sorted((self.root / SOURCE / "notices").glob("*.txt")),
                 self.packages / "@bjorn3/browser_wasi_shim/LICENSE-MIT"]
        return f"\n{'=' * 80}\n\n".join(path.read_text(encoding="utf-8") for path in texts)


def _listed(manifest: Path) -> set[str]:
    """The files of an earlier kit. Nothing else in its folder is ever removed."""
    try:
        old = json.loads(manifest.read_text(encoding="utf-8"))
        entries = [old["client"], old["worker"], *old["parts"].values(),
                   *old["exercises"].values()]
        return {Path(entry["file"]).name for entry in entries}
    except (OSError, ValueError, KeyError, TypeError):
        return set()
