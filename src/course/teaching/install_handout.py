"""Writes a handout into a folder, which may hold an older one and a student's work."""

import hashlib
from collections.abc import Mapping, Sequence
from pathlib import Path, PurePosixPath

from course.base.errors import CourseError
from course.base.manifest import Manifest, read_manifest, write_manifest
from course.base.settings import spell_chapters
from course.base.storage import back_up, digest, write_whole
from course.base.terminal import shown


def install(folder: Path, files: Mapping[str, bytes], chapters: list[str],
            solutions: list[str], own: Sequence[str] = ()) -> list[str]:
    """Makes `folder` this handout, losing nothing that a student wrote. Returns notes on that."""
    old = read_manifest(folder)
    if old is None and folder.exists() and (
            not folder.is_dir() or any(path.name != ".git" for path in folder.iterdir())):
        raise CourseError(f"{folder} holds something other than a handout. "
                          "Choose a new or empty folder.")
    before = old.files if old else {}
    names = sorted({*before, *files})
    for name in names:
        if not (folder / name).parent.resolve().is_relative_to(folder.resolve()):
            raise CourseError(f"{(folder / name).parent} is a link that leads out of the handout.")
    if old is None:
        write_manifest(folder, Manifest())  # so that a run that is interrupted can be repeated
    new = {name: hashlib.sha256(content).hexdigest() for name, content in files.items()}
    notes = [f"Removed {lost}, which this handout lacks. Edited answers stay."] \
        if old and (lost := lacking(old, Manifest(chapters, solutions))) else []
    for name in names:
        path = folder / name
        now = digest(path)
        if now == new.get(name, ""):
            continue
        if now not in ("", before.get(name)):
            if _is_answer(name):
                if name in new and new[name] != before.get(name):
                    notes.append(f"Kept your {name}, though its starting file has changed.")
                continue
            if new.get(name) == before.get(name) and name in ("README.md", ".gitignore"):
                continue
            backup = back_up(folder, path.name, path.read_bytes())
            notes.append(f"{name} had been edited. That version is kept in {shown(backup)}")
        if name in files:
            write_whole(path, files[name], 0o777 if files[name].startswith(b"#!") else 0o666)
        else:
            _remove(folder, path)
    write_manifest(folder, Manifest(chapters, solutions, new, list(own)))
    return notes


def lacking(one: Manifest, other: Manifest) -> str:
    """In words, the chapters and solutions that `one` has and `other` has not."""
    chapters = set(one.chapters) - set(other.chapters)
    solutions = set(one.solutions) - set(other.solutions) - chapters
    return " and ".join(f"{what}chapter{'s' * (len(names) > 1)} {spell_chapters(names)}"
                        for what, names in (("", chapters), ("the solutions of ", solutions))
                        if names)


def _is_answer(name: str) -> bool:
    path = PurePosixPath(name)
    return path.parts[0] == "exercises" and path.name == f"{path.parent.name}.cpp"


def _remove(folder: Path, path: Path) -> None:
    path.unlink()
    while (path := path.parent) != folder and not any(path.iterdir()):
        path.rmdir()
