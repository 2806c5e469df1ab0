"""The record that makes a folder a handout."""

import re
from dataclasses import asdict, dataclass, field
from pathlib import Path, PurePosixPath

from course.base.errors import CourseError
from course.base.storage import json_text, parse_json, write_whole

FILE = ".hullbook-handout.json"
FORMAT_VERSION = 1


@dataclass(frozen=True)
class Manifest:
    """Chapter folders, those with solutions, and the SHA-256 of each file as it was handed out.

    `own` names the files that the instructor has rewritten in the handout itself.
    """

    chapters: list[str] = field(default_factory=list)
    solutions: list[str] = field(default_factory=list)
    files: dict[str, str] = field(default_factory=dict)
    own: list[str] = field(default_factory=list)


def read_manifest(folder: Path) -> Manifest | None:
    """None for a folder that is not a handout."""
    path = folder / FILE
    if not path.is_file():
        return None
    stored = parse_json(path.read_bytes(), path, FORMAT_VERSION)
    try:
        manifest = Manifest([str(name) for name in stored["chapters"]],
                            [str(name) for name in stored["solutions"]], {**stored["files"]},
                            [str(name) for name in stored.get("own", [])])
    except (KeyError, TypeError) as error:
        raise CourseError(f"{path} is damaged: it needs chapters, solutions and files.") from error
    if not all(re.match("[0-9]{2}", name) for name in manifest.chapters + manifest.solutions):
        raise CourseError(f"{path} is damaged: a chapter has no number.")
    for name in manifest.files:
        parts = PurePosixPath(name).parts
        if not parts or name.startswith("/") or {"..", ".git", ".course"} & set(parts):
            raise CourseError(f"{path} is damaged: {name!r} is not a file of a handout.")
    return manifest


def write_manifest(folder: Path, manifest: Manifest) -> None:
    fields = {key: value for key, value in asdict(manifest).items() if value or key != "own"}
    write_whole(folder / FILE, json_text(FORMAT_VERSION, **fields))
