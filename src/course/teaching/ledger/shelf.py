"""Puts a gradebook's files on disk, so that neither a run nor its interruption loses anything."""

import hashlib
import itertools
from collections.abc import Mapping, Sequence
from dataclasses import asdict
from pathlib import Path
from typing import Any

from course.base.errors import CourseError
from course.base.storage import digest, json_text, parse_json, write_whole
from course.teaching.ledger.table import Table

STATE = ".state"
CSV, EXCEL, JSON = "grades.csv", "grades-excel.csv", "grades.json"
# The digests of the CSV files as they were written, and the tables from before an unfinished run.
_WRITTEN = f"{STATE}/written"
WRITTEN_VERSION = 1


def edited_csv(folder: Path) -> Path | None:
    """The one of the two CSV files that has the instructor's latest edits."""
    written = _written(folder)
    present = [folder / name for name in (CSV, EXCEL) if (folder / name).is_file()]
    changed = [path for path in present if digest(path) not in written.get(path.name, [])]
    if len({path.read_bytes().removeprefix(b"\xef\xbb\xbf") for path in changed}) > 1:
        raise CourseError(f"{CSV} and {EXCEL} in {folder} have both been edited. Gather the edits "
                          "in one, move the other away, and run this again.")
    if not changed and written.get("read") in [path.name for path in present]:
        return folder / str(written["read"])
    return next(iter(changed + present), None)


def unfinished(folder: Path) -> list[Table]:
    """What grading had given before each run that was cut short while it wrote."""
    try:
        return [Table(**table) for table in _written(folder).get("tables", [])]
    except TypeError:
        return []


def store(folder: Path, files: Mapping[str, bytes], gone: Sequence[str], before: Table,
          fresh: bool) -> Path | None:
    """Writes `files`, in order, and removes `gone`. Returns the backup, if one was needed."""
    if fresh:
        gone = [path.relative_to(folder).as_posix() for path in folder.glob("feedback/*.html")]
    old = {name: (folder / name).read_bytes() for name in [*gone, *files]
           if (folder / name).is_file()}
    replaced = [name for name, content in old.items() if files.get(name) != content]
    backup = None
    if replaced:
        places = (folder / "backups" / str(number) for number in itertools.count(1))
        backup = next(place for place in places if not place.exists())
        for name in {*replaced, *({CSV, EXCEL, JSON} & old.keys())}:
            write_whole(backup / name, old[name])
    new = {name: [hashlib.sha256(files[name]).hexdigest()] for name in (CSV, EXCEL)}
    if fresh:
        for name in (CSV, EXCEL, JSON, _WRITTEN):
            (folder / name).unlink(missing_ok=True)
            old.pop(name, None)
    read = edited_csv(folder)
    write_whole(folder / _WRITTEN, json_text(
        WRITTEN_VERSION, read=read and read.name,
        tables=[asdict(table) for table in [*unfinished(folder), before]],
        **{name: [*new[name], digest(folder / name)] for name in new}))
    for name in gone:
        if name not in files:
            (folder / name).unlink(missing_ok=True)
    for name, content in files.items():
        if old.get(name) != content:
            write_whole(folder / name, content)
    write_whole(folder / _WRITTEN, json_text(WRITTEN_VERSION, **new))
    return backup


def _written(folder: Path) -> dict[str, Any]:
    try:
        return parse_json((folder / _WRITTEN).read_bytes(), _WRITTEN, WRITTEN_VERSION)
    except (OSError, CourseError):
        return {}
