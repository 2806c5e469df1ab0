"""Keeps what the kit's build makes, until the content that it came from changes."""

import hashlib
import os
import re
import subprocess
from collections.abc import Callable, Iterable, Sequence
from pathlib import Path

from course.base.errors import CourseError

_INCLUDE = re.compile(r'^\s*#\s*include\s*["<]([^">]+)', re.MULTILINE)

Ingredient = str | bytes | Path


def digest(ingredients: Iterable[Ingredient]) -> str:
    """A short digest. A path stands for its content."""
    state = hashlib.sha256()
    for item in ingredients:
        data = item.read_bytes() if isinstance(item, Path) else item
        state.update(hashlib.sha256(data.encode() if isinstance(data, str) else data).digest())
    return state.hexdigest()[:16]


class Cache:
    """A folder of products. Each one's name holds the digest of its ingredients."""

    def __init__(self, folder: Path) -> None:
        self.folder = folder
        folder.mkdir(parents=True, exist_ok=True)

    def make(self, name: str, ingredients: Iterable[Ingredient],
             write: Callable[[Path], object]) -> Path:
        """The product, which `write` makes if it is not there. Its older versions are removed."""
        product = self.folder / f"{digest(ingredients)}-{name}"
        if not product.exists():
            partial = self.folder / f"partial-{name}"
            write(partial)
            for stale in self.folder.glob(f"{'?' * 16}-{name}"):
                stale.unlink()
            os.replace(partial, product)
        return product


def with_includes(sources: Iterable[Path], folders: Sequence[Path]) -> list[Path]:
    """The sources, and all the headers that they reach, beside them or in these folders."""
    found = dict.fromkeys(sources)
    waiting = list(found)
    while waiting:
        path = waiting.pop()
        for name in _INCLUDE.findall(path.read_text(encoding="utf-8", errors="replace")):
            places = (folder / name for folder in (path.parent, *folders))
            header = next((place.resolve() for place in places if place.is_file()), None)
            if header and header not in found:
                found[header] = None
                waiting.append(header)
    return list(found)


def run(command: Sequence[str | Path], folder: Path, subject: str) -> None:
    done = subprocess.run(command, cwd=folder, stdin=subprocess.DEVNULL, stdout=subprocess.PIPE,
                          stderr=subprocess.STDOUT, encoding="utf-8", errors="replace")
    if done.returncode != 0:
        raise CourseError(f"{Path(command[0]).name} failed on {subject}, for grading in the "
                          f"browser.\n{done.stdout[:6000]}")
