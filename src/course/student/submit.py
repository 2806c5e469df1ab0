"""./course submit: packs the answers that a student has changed."""

import argparse
from collections.abc import Sequence
from functools import partial
from pathlib import Path

from course.base.catalog import Exercise, load_catalog
from course.base.errors import CourseError
from course.base.final_project import CHAPTER, NAME
from course.base.storage import write_whole
from course.base.terminal import shown
from course.marking.tiers import Grader
from course.marking.vetting import vet
from course.student import admission, progress
from course.student.project_files import contents, project_files
from course.teaching import archives
from course.teaching.choices import chosen_exercises, chosen_output, chosen_settings
from course.teaching.packing import MANIFEST, pack_answers


def submit(root: Path, options: argparse.Namespace) -> None:
    exercises = chosen_exercises(root, chosen_settings(root, options), options)
    if not options.exercises:  # A lab is packed even if it does not count.
        chapters = {exercise.chapter for exercise in exercises}
        exercises = [e for e in load_catalog(root)
                     if e in exercises or e.chapter in chapters and admission.is_begun(e)]
    path = chosen_output(options.output, root / "build/submission.zip")
    narrowed = bool(options.chapters or options.exercises)
    project = project_files(root)
    # An update keeps a changed answer even when it takes the answer's chapter away.
    orphans = [file for file in sorted(root.glob("exercises/*/*/*.cpp")) if file.is_file()
               and file.stem == file.parent.name and not file.with_name("statement.md").exists()
               and file.parts[-3:-1] != (CHAPTER, NAME)]
    left = [e.name for e in load_catalog(root) if e not in exercises and admission.is_begun(e)]
    if project and (options.exercises or narrowed and all(e.chapter != CHAPTER for e in exercises)):
        left, project = [*left, "the final project"], []
    if left := left + [file.stem for file in orphans if narrowed]:
        admission.tell(f"your work on {', '.join(left)} is left out, since it is not among the "
                       "chosen exercises. To pack it all: ./course submit"
                       + " --chapters all" * (not orphans or not narrowed))
    orphans = [] if narrowed else orphans
    packed = pack(exercises, path, options.name, orphans, project)
    known = progress.load(root)
    for exercise in packed:
        state = ("not checked since it changed" if known.state(exercise) == "unchecked"
                 else f"{known.earned(exercise)}/{exercise.points} at its last check")
        print(f"  {exercise.name:<20} {state}")
    for file in orphans:
        print(f"  {file.stem:<20} packed too, though its chapter is not in this copy")
    if project:
        print(f"  {'the final project':<20} {', '.join(file.name for file in project)}")
    print(f"Packed {len(packed) + len(orphans)} of {len(exercises) + len(orphans)} exercises"
          f"{', and the final project' * bool(project)}. Hand in {shown(path)}")


def pack(exercises: list[Exercise], path: Path, name: str,
         orphans: Sequence[Path] = (), project: Sequence[Path] = ()) -> list[Exercise]:
    """Writes the archive. Returns the exercises in it: those whose files have been changed."""
    admission.tell_of_misnamed_files(exercises)
    files, packed, refusals = contents(list(project)), [], []
    for exercise in exercises:
        if not exercise.file.is_file():
            admission.tell(f"{shown(exercise.file)} is missing, so it is not handed in.")
        elif admission.is_begun(exercise):
            vetted = admission.admit(exercise, partial(Grader, exercise))
            refusals += [admission.refusal(exercise.file, vetted)] * bool(vetted.objection)
            files[exercise.file] = vetted.source
            packed.append(exercise)
    for file in orphans:
        vetted = vet(file.read_bytes())
        refusals += [admission.refusal(file, vetted)] * bool(vetted.objection)
        files[file] = vetted.source
    if refusals:
        raise CourseError("\n".join([
            "nothing was packed." + f" {shown(path)} is from an earlier run." * path.exists(),
            *refusals, "Mend that, or choose the other answers with --exercises."]))
    if not files:
        raise CourseError("there is nothing to submit: every chosen answer is still its starting "
                          "file.")
    archives.require_replaceable(path, MANIFEST)
    write_whole(path, pack_answers({"/".join(file.parts[-4:]): content
                                    for file, content in files.items()}, name))
    return packed
