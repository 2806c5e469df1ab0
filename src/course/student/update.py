"""./course update: takes a newer handout into this copy."""

import argparse
from pathlib import Path

from course.base.errors import CourseError
from course.base.manifest import FILE, read_manifest
from course.base.storage import digest
from course.teaching.install_handout import install


def run(root: Path, options: argparse.Namespace) -> None:
    print(*update(root, options.folder), "This copy is up to date.", sep="\n")


def update(root: Path, source: Path) -> list[str]:
    """Brings the handout in `root` up to the newer one in `source`."""
    if read_manifest(root) is None:
        raise CourseError("this copy is not a handout, so update it with git.")
    manifest = read_manifest(source)
    if manifest is None:
        raise CourseError(f"{source} is not a handout: it has no {FILE}. "
                          "If you were given an archive, unpack it first.")
    files = {}
    for name, expected in manifest.files.items():
        if digest(source / name) != expected:
            raise CourseError(f"{source / name} is missing or has been edited. "
                              "Update from a fresh copy of the handout.")
        files[name] = (source / name).read_bytes()
    return install(root, files, manifest.chapters, manifest.solutions)
