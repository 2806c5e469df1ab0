"""Reads untrusted folders and archives, within limits, and writes zip files.

Nothing is ever unpacked to disk, so no name in an archive can lead anywhere.
"""

import calendar
import gzip
import io
import os
import re
import stat
import tarfile
import unicodedata
import zipfile
import zlib
from collections.abc import Callable, Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass
from functools import partial
from pathlib import Path

from course.base.errors import CourseError
from course.base.storage import write_whole

MB = 1 << 20
MAX_ARCHIVE_BYTES = 50 * MB
MAX_UNPACKED_BYTES = 200 * MB
MAX_ENTRIES = 20_000
MAX_DEPTH = 3
SUFFIX = re.compile(r"\.(zip|tar|tgz|tar\.(gz|bz2|xz))$", re.IGNORECASE)
_DAMAGE = (OSError, EOFError, ValueError, RuntimeError, OverflowError, zlib.error,
           zipfile.BadZipFile, tarfile.TarError)

Parts = tuple[str, ...]


@dataclass(frozen=True)
class Entry:
    """A file. `load(n)` gives at most n bytes, and is None for a link, a device or the like.

    `times` says when each archive around it was last changed, and then the file itself.
    An entry with a `fault` stands for the rest of a folder that could not be listed.
    """

    parts: Parts
    load: Callable[[int], bytes] | None
    times: tuple[float, ...] = ()
    fault: OSError | None = None

    @property
    def name(self) -> str:
        return "/".join(self.parts)


@dataclass
class Allowance:
    """What one submission may still cost to read."""

    size: int = MAX_UNPACKED_BYTES
    entries: int = MAX_ENTRIES

    def spend(self, size: int = 0, entries: int = 0) -> None:
        self.size -= size
        self.entries -= entries
        if self.size < 0:
            raise CourseError(f"it unpacks to more than {MAX_UNPACKED_BYTES // MB} MB")
        if self.entries < 0:
            raise CourseError(f"it holds more than {MAX_ENTRIES} files")

    def read(self, entry: Entry, limit: int) -> bytes:
        if entry.load is None:
            raise CourseError("it is a link, or something else that is not a plain file")
        self.spend()
        try:
            content = entry.load(limit + 1)
        except _DAMAGE as error:
            raise CourseError(f"it cannot be read ({_cause(error)})") from error
        self.spend(len(content))
        if len(content) > limit:
            size = f"{limit // MB} MB" if limit >= MB else f"{limit >> 10} kB"
            raise CourseError(f"it is larger than {size}")
        return content


def is_litter(name: str) -> bool:
    """What operating systems, editors and git leave behind."""
    return (name.startswith((".", "~$")) or name.endswith(":Zone.Identifier")
            or name.lower() in ("__macosx", "thumbs.db", "desktop.ini"))


def plain_name(name: str) -> str:
    """One spelling for each accent, and no control characters or stray bytes."""
    return "".join("\N{REPLACEMENT CHARACTER}" if unicodedata.category(c) in ("Cc", "Cs") else c
                   for c in unicodedata.normalize("NFC", name))


def on_disk(path: Path, parts: Parts, depth: int = 0) -> Iterator[Entry]:
    """The files at or under `path`, named from `parts` on. Links are never followed."""
    facts = path.lstat()
    if not stat.S_ISDIR(facts.st_mode):
        yield Entry(parts, partial(_load_file, path) if stat.S_ISREG(facts.st_mode) else None,
                    (int(facts.st_mtime),))
    elif depth < 40 and not (path / "CMakeCache.txt").exists():
        for name in sorted(os.listdir(path)):
            if not is_litter(name):
                yield from on_disk(path / name, (*parts, plain_name(name)), depth + 1)


def members(content: bytes, parts: Parts, allowance: Allowance,
            times: tuple[float, ...] = ()) -> list[Entry]:
    """The files of one archive, whose kind is told by its content."""
    try:
        found = _zip_members(content) if content.startswith(b"PK") else \
            _tar_members(content, allowance)
        entries = []
        for name, is_folder, load, time in found:
            allowance.spend(entries=1)
            own = [plain_name(part) for part in re.split(r"[/\\]", name) if part not in ("", ".")]
            if ".." in own or name.startswith(("/", "\\")):
                raise CourseError(f"the path {plain_name(name)[:80]} leads out of the archive")
            if own and not is_folder and not any(map(is_litter, own)):
                entries.append(Entry((*parts, *own), load, (*times, time)))
        return entries
    except _DAMAGE as error:
        raise CourseError(f"it is not a sound zip or tar archive ({_cause(error)})") from error


def opened(entry: Entry, allowance: Allowance, notes: list[str], depth: int = 0) -> Iterator[Entry]:
    """The entry, or the files in it if it is an archive. What cannot be opened is noted."""
    if entry.fault:
        notes.append(f"Reading stopped early: {entry.fault.strerror}.")
        return
    if not SUFFIX.search(entry.parts[-1]) and not _is_renamed_zip(entry):
        if entry.parts[-1].lower().endswith((".rar", ".7z")):
            notes.append(f"{entry.name} was not opened: only zip and tar archives are read.")
        yield entry
        return
    try:
        if depth == MAX_DEPTH:
            raise CourseError(f"archives are nested more than {MAX_DEPTH} deep")
        inside = members(allowance.read(entry, MAX_ARCHIVE_BYTES), entry.parts, allowance,
                         entry.times)
    except CourseError as error:
        notes.append(f"{entry.name} was not opened: {error}.")
        return
    for member in inside:
        yield from opened(member, allowance, notes, depth + 1)


def _is_renamed_zip(entry: Entry) -> bool:
    """Renaming loses the ending, and `.zip.txt` gets an archive past a filter of mail."""
    name = entry.parts[-1].lower()
    with suppress(*_DAMAGE):
        if entry.load and ("." not in name or ".zip" in name):
            return entry.load(4) == b"PK\3\4"
    return False


def write_zip(path: Path, files: Mapping[str, bytes], mode: int = 0o666) -> None:
    write_whole(path, zipped(files), mode)


def zipped(files: Mapping[str, bytes]) -> bytes:
    """The same files give the same bytes. Scripts are marked executable."""
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w") as archive:
        for name in sorted(files):
            info = zipfile.ZipInfo(name)
            permissions = 0o755 if files[name].startswith(b"#!") else 0o644
            info.external_attr = (stat.S_IFREG | permissions) << 16
            archive.writestr(info, files[name], zipfile.ZIP_DEFLATED)
    return content.getvalue()


def require_replaceable(path: Path, marker: str) -> None:
    """Only an earlier zip of the same kind, which holds `marker`, may be overwritten."""
    if path.exists():
        with suppress(*_DAMAGE), zipfile.ZipFile(path) as archive:
            if marker in archive.namelist():
                return
        raise CourseError(f"{path} exists, and was not made by this command. Choose another name.")


_Member = tuple[str, bool, Callable[[int], bytes] | None, float]


def _zip_members(content: bytes) -> Iterator[_Member]:
    archive = zipfile.ZipFile(io.BytesIO(content))

    def load(info: zipfile.ZipInfo, limit: int) -> bytes:
        # Python puts no bound on what one read of the other methods unpacks.
        if info.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
            raise ValueError("only stored and deflated zip files are read")
        if info.flag_bits & 1:
            raise ValueError("it is locked with a password")
        with archive.open(info) as file:
            return file.read(limit)

    for info in archive.infolist():
        name = info.filename
        if not info.flag_bits & 0x800:  # macOS writes UTF-8 without saying so
            with suppress(UnicodeError):
                name = name.encode("cp437").decode()
        is_link = stat.S_ISLNK(info.external_attr >> 16)
        time = calendar.timegm(info.date_time) if 1 <= info.date_time[1] <= 12 else 0
        yield name, name.endswith(("/", "\\")), None if is_link else partial(load, info), time


def _tar_members(content: bytes, allowance: Allowance) -> Iterator[_Member]:
    import bz2  # here, since Python in a browser may lack these two
    import lzma

    # Unpacked first, with a bound, since even a tar file's headers can be of any size.
    unpackers: dict[bytes, Callable[[io.BytesIO], io.BufferedIOBase]] = {
        b"\x1f\x8b": lambda file: gzip.GzipFile(fileobj=file), b"BZh": bz2.BZ2File,
        b"\xfd7zXZ": lzma.LZMAFile}
    for magic, unpacker in unpackers.items():
        if content.startswith(magic):
            try:
                content = unpacker(io.BytesIO(content)).read(max(allowance.size, 0) + 1)
            except lzma.LZMAError as error:
                raise ValueError(error) from error
            allowance.spend(len(content))
            break

    def load(info: tarfile.TarInfo, limit: int) -> bytes:
        return content[info.offset_data:info.offset_data + min(info.size, limit)]

    for info in tarfile.open(fileobj=io.BytesIO(content), mode="r:"):
        is_plain = info.isreg() and not info.issparse()
        yield info.name, info.isdir(), partial(load, info) if is_plain else None, info.mtime


def _load_file(path: Path, limit: int) -> bytes:
    with path.open("rb") as file:
        return file.read(min(limit, path.stat().st_size))


def _cause(error: Exception) -> str:
    """Without the path that an OSError names."""
    return str(getattr(error, "strerror", None) or error)[:100]
