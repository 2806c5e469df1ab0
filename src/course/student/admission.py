"""What `check` and `submit` both ask of an answer first: that `grade` would take it."""

from collections.abc import Callable
from pathlib import Path

from course.base.catalog import Exercise
from course.base.errors import CourseError
from course.base.storage import write_whole
from course.base.terminal import harmless, paint, shown, wrap
from course.marking import rehearsal, vetting
from course.marking.vetting import Vetted
from course.teaching.names.file_names import is_source, near_miss


def read_answer(exercise: Exercise) -> Vetted:
    with exercise.file.open("rb") as file:
        return vetting.vet(file.read(vetting.MAX_SAVED_BYTES + 1))


def admit(exercise: Exercise, prepare: Callable[[], object]) -> Vetted:
    """Vets the student's file, and prints any notes. `prepare` builds the exercise's tests."""
    vetted = read_answer(exercise)
    if vetted.note:
        tell(f"{shown(exercise.file)} {vetted.note}")
    for header in rehearsal.edited_headers(exercise):
        tell(f"{shown(header)} has been edited, but is not handed in. Your answer is graded with "
             "the original, and scores 0 if it needs your changes.")
    try:
        objection = vetted.objection or rehearsal.objection(exercise, vetted.source, prepare)
    except CourseError as error:
        objection = ""
        tell(f"{shown(exercise.file)} could not be tried as it will be graded: {error}")
    return Vetted(vetted.source, vetted.note, objection)


def file_to_check(exercise: Exercise) -> Path | None:
    """The file to compile, once the tests are built. None, after saying why, if it is refused."""
    vetted = admit(exercise, lambda: None)
    if vetted.objection:
        print(paint(wrap(refusal(exercise.file, vetted), indent="", hang="  "), "red"))
        return None
    return readable_file(exercise, vetted)


def readable_file(exercise: Exercise, vetted: Vetted) -> Path:
    """The student's file, or a copy in UTF-8 if their editor saved it otherwise."""
    if vetted.objection or not vetted.note:
        return exercise.file
    copy = exercise.root / "build/converted" / exercise.file.name
    write_whole(copy, vetted.source)
    return copy


def refusal(file: Path, vetted: Vetted) -> str:
    return harmless(f"{shown(file)} would score 0. {vetted.objection}")


def tell_of_misnamed_files(exercises: list[Exercise]) -> None:
    """Names the files that look like one of these answers, in its folder or one above."""
    if not exercises:
        return
    names = [path.name for path in exercises[0].root.glob("exercises/*/*") if path.is_dir()]
    named = {exercise.name: exercise for exercise in exercises}
    homes = {exercise.folder: exercise for exercise in exercises}
    for folder in sorted({*homes, *(above for home in homes for above in home.parents[:3])}):
        for path in sorted(folder.glob("[!.]*.*")):
            if miss := near_miss(path.name, names):
                meant = named.get(miss.exercise)
            else:  # Any C++ file may be the answer, while the real one is untouched.
                meant = homes.get(folder) if is_source(path.name) else None
                meant = None if meant and is_begun(meant) else meant
            if meant and path.is_file() and path.suffix not in (".hpp", ".h", ".zip") and not (
                    meant.file.exists() and path.samefile(meant.file)):
                tell(f"{shown(path)} is neither checked nor handed in. "
                     f"Your answer belongs in {shown(meant.file)}")


def is_begun(exercise: Exercise) -> bool:
    return exercise.file.is_file() and not vetting.same_text(exercise.file.read_bytes(),
                                                             exercise.start.read_bytes())


def tell(note: str) -> None:
    print(paint(wrap(harmless(f"Note: {note}"), indent="", hang="  "), "yellow"))
