"""./course update: takes a newer handout into this copy."""

import argparse
import hashlib
import os
from pathlib import Path

from course.base.errors import CourseError
from course.base.manifest import FILE, Manifest, read_manifest
from course.base.settings import spell_chapters
from course.base.storage import digest, json_text, parse_json, write_whole
from course.base.terminal import shown
from course.teaching.install_handout import install, lacking

HISTORY = ".course/handouts.json"
HISTORY_VERSION = 1
# An instructor may well write in these after making the handout. None affects a score.
_PROSE = (".md", ".gitignore", ".hullbook.ini", "LICENSE", ".yml", "devcontainer.json")


def run(root: Path, options: argparse.Namespace) -> None:
    print(*update(root, options.folder, getattr(options, "older", False)), sep="\n")


def update(root: Path, source: Path, older: bool = False) -> list[str]:
    """Brings the handout in `root` up to the newer one in `source`, or if `older`, back to it."""
    own = read_manifest(root)
    if own is None:
        raise CourseError("this copy is not a handout, so update it with git: "
                          'git commit -am "My answers", and then git pull --no-rebase --no-edit')
    offered = read_manifest(source)
    if offered is None:
        raise CourseError(f"{source} is not a handout: it has no {FILE}. "
                          "If you were given an archive, unpack it first.")
    if source.samefile(root):
        raise CourseError(f"{source} is this copy itself. Name the folder of the newer handout.")
    if not offered.chapters:
        raise CourseError(f"{source} is a handout that was never finished. Ask for another.")
    files = _files(root, source, offered)
    new = Manifest(offered.chapters, offered.solutions,
                   {name: hashlib.sha256(content).hexdigest() for name, content in files.items()})
    history, same = _history(root), _edition(new) == _edition(own)
    lost, gained = lacking(own, new), lacking(new, own)
    if not older and (lost and not gained or not same and _edition(new) in history):
        raise CourseError(f"{source} looks older than this copy: "
                          + (f"it lacks {lost}" if lost else "you have updated from it already")
                          + ". Nothing was changed. To take it all the same, add --older.")
    made, had = (int((folder / FILE).stat().st_mtime) for folder in (source, root))
    notes = install(root, files, offered.chapters, offered.solutions, offered.own)
    os.utime(root / FILE, (made, made))
    if not same:
        editions = [e for e in dict.fromkeys([*history, _edition(own)]) if e != _edition(new)]
        write_whole(root / HISTORY, json_text(HISTORY_VERSION, replaced=editions))
    notes += [f"Added {gained}."] * bool(gained)
    if older or lost:
        return [*notes, f"This copy has chapters {spell_chapters(new.chapters)}, "
                f"as {shown(source)} has."]
    if not same and not gained and made < had:
        return [*notes, f"This copy matches {shown(source)}, which is dated earlier than your last "
                "handout. If that was a mistake, update from the newest, with --older."]
    return [*notes, "This copy is up to date."]


def _files(root: Path, source: Path, offered: Manifest) -> dict[str, bytes]:
    files = {}
    for name, expected in offered.files.items():
        path = source / name
        if digest(path) == expected or name.endswith(_PROSE) and path.is_file():
            files[name] = path.read_bytes()
        elif name != "README.md":
            raise CourseError(f"{path} is missing or has been edited. "
                              "Update from a fresh copy of the handout.")
        elif (root / name).is_file():
            files[name] = (root / name).read_bytes()
    return files


def _edition(manifest: Manifest) -> str:
    return hashlib.sha256(repr(sorted(manifest.files.items())).encode()).hexdigest()


def _history(root: Path) -> list[str]:
    """The editions that this copy has left behind. Without the record, none is known."""
    try:
        stored = parse_json((root / HISTORY).read_bytes(), HISTORY, HISTORY_VERSION)
        return [str(edition) for edition in stored["replaced"]]
    except (OSError, CourseError, KeyError, TypeError):
        return []
