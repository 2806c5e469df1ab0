"""What `submit` hands in of the final project."""

from pathlib import Path

from course.base.errors import CourseError
from course.base.final_project import CHAPTER, NAME, REPORTS, final_project
from course.base.terminal import shown
from course.student import admission

MAX_BYTES = 10 << 20


def project_files(root: Path) -> list[Path]:
    """The hull, if it is begun, and any report. They outlast an update that removes the chapter."""
    folder, project = root / "exercises" / CHAPTER / NAME, final_project(root)
    begun = admission.is_begun(project) if project else True
    names = [f"{NAME}.cpp"] * begun + list(REPORTS)
    return [folder / name for name in names if (folder / name).is_file()]


def contents(files: list[Path]) -> dict[Path, bytes]:
    for file in files:
        if file.stat().st_size > MAX_BYTES:
            raise CourseError(f"nothing was packed: {shown(file)} is larger than "
                              f"{MAX_BYTES >> 20} MB.")
    if len(files) == 1 and files[0].name not in REPORTS:
        admission.tell("the final project has no report. Write it in "
                       f"{shown(files[0].with_name(REPORTS[0]))}, or {REPORTS[1]} beside that.")
    return {file: file.read_bytes() for file in files}
