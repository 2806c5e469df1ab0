"""The headers and libraries that come with the browser's compiler."""

import re
import shutil
import tarfile
from pathlib import Path

from course.project.kit import recipe
from course.project.kit.cache import digest

# Half of the package's bytes serve other processors, and C++03.
_HEADERS = re.compile(rf"include/(c\+\+/v1/(?!__cxx03/).*|{recipe.TARGET}/.*"
                      r"|(__)?(std|float|limits|inttypes|iso646|tgmath|unwind)\w*\.h)")
_BINARIES = (*recipe.LIBRARIES, recipe.COMMAND_START, recipe.REACTOR_START)


def unpack_system(archive: Path, work: Path, lock: Path) -> Path:
    """A folder with what answers and graders need of the archive, whose version `lock` pins."""
    folder = work / f"system-{digest([lock, Path(__file__), *_BINARIES])}"
    if folder.exists():
        return folder
    for stale in work.glob("system-*"):
        shutil.rmtree(stale)
    partial = work / "system-partial"
    with tarfile.open(archive) as members:
        for member in members:
            wanted = _HEADERS.fullmatch(member.name) or member.name in _BINARIES
            if wanted and (content := members.extractfile(member)):
                (partial / member.name).parent.mkdir(parents=True, exist_ok=True)
                (partial / member.name).write_bytes(content.read())
    # The compiler must see Boost without seeing the host's C library beside it.
    (partial / "beside").mkdir()
    (partial / "beside/boost").symlink_to("/usr/include/boost")
    return partial.rename(folder)


def system_files(folder: Path) -> dict[str, Path]:
    return {path.relative_to(folder).as_posix(): path for top in ("include", "lib")
            for path in sorted((folder / top).rglob("*")) if path.is_file()}
