"""The kit's archives. One content always gives the same bytes, and so the same name."""

import ast
import gzip
import io
import tarfile
from collections.abc import Mapping
from pathlib import Path
from typing import Any

Files = Mapping[str, Path | bytes]


class _Entry(tarfile.TarInfo):
    def get_info(self) -> dict[str, Any]:
        """The compiler's reader of archives cannot bear a slash after a folder's name."""
        return {**super().get_info(), "name": self.name}


def tar(files: Files) -> bytes:
    """A ustar archive, with an entry for each folder before its files."""
    buffer = io.BytesIO()
    folders = {folder.as_posix() for name in files for folder in Path(name).parents} - {"."}
    with tarfile.open(fileobj=buffer, mode="w", format=tarfile.USTAR_FORMAT) as archive:
        for name in sorted({*folders, *files}):
            entry = _Entry(name)
            content = files.get(name, b"")
            data = content.read_bytes() if isinstance(content, Path) else content
            entry.size, entry.type = len(data), tarfile.DIRTYPE if name in folders else entry.type
            archive.addfile(entry, io.BytesIO(data))
    return buffer.getvalue()


def packed(files: Files) -> bytes:
    return gzip.compress(tar(files), compresslevel=6, mtime=0)


def imported_modules(script: Path, source: Path) -> dict[str, Path]:
    """The modules under `source` that a script imports, directly or not, by their paths there."""
    found: dict[str, Path] = {}
    waiting = [script]
    while waiting:
        for name in _imports(waiting.pop()):
            words = name.split(".")
            stems = ["/".join(words[:count + 1]) for count in range(len(words))]
            for file in (stem + ending for stem in stems for ending in (".py", "/__init__.py")):
                if file not in found and (source / file).is_file():
                    found[file] = source / file
                    waiting.append(source / file)
    return found


def _imports(path: Path) -> list[str]:
    names = []
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.Import):
            names += [alias.name for alias in node.names]
        elif isinstance(node, ast.ImportFrom):
            names += [f"{node.module}.{alias.name}" for alias in node.names]
    return names
