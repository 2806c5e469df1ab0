"""The instructor's commands."""

import argparse
import os
from pathlib import Path

from course.base import builds, packages
from course.base.errors import CourseError
from course.base.settings import Settings
from course.base.terminal import harmless, paint, shown
from course.marking import sandbox
from course.marking.seed import private_seed
from course.marking.untrusted import build_targets, examining
from course.project.site import publish
from course.teaching.choices import chosen_exercises, chosen_output, chosen_settings
from course.teaching.gradebook import STATE, require_usable, write_gradebook
from course.teaching.gradescope_zip import make_autograder
from course.teaching.guide import guide
from course.teaching.handout import make_handout
from course.teaching.mark_class import mark_class
from course.teaching.roster import read_class
from course.teaching.scores import StudentScore, number, score_exercise


def run(root: Path, options: argparse.Namespace) -> int:
    command = {"handout": _handout, "publish": _publish, "grade": _grade,
               "autograder": _autograder, "guide": _guide}[options.command]
    return command(root, chosen_settings(root, options), options)


def _handout(root: Path, chosen: Settings, options: argparse.Namespace) -> int:
    folder = chosen_output(options.folder or options.output, root / "build/handout")
    print(*make_handout(root, folder, chosen), f"The handout is {shown(folder)}", sep="\n")
    return 0


def _publish(root: Path, chosen: Settings, options: argparse.Namespace) -> int:
    """The site is built from a handout, so it cannot hold what a handout does not."""
    source = root / "build/published-source"
    print(*make_handout(root, source, chosen), sep="\n")
    publish(root, getattr(options, "yes", False), source,
            chosen_output(options.output, root / "build/published"))
    return 0


def _grade(root: Path, chosen: Settings, options: argparse.Namespace) -> int:
    exercises = chosen_exercises(root, chosen, options)
    source = options.submissions.resolve()
    folder = chosen_output(options.output, root / "build/grades")
    if folder.is_relative_to(source):
        raise CourseError(f"{folder} is among the submissions. Choose another with --output.")
    fresh = getattr(options, "fresh", False)
    require_usable(folder, fresh)
    submissions = read_class(source, exercises)
    if options.no_sandbox:
        print(paint("No sandbox: answers can read and change all that you can.", "yellow"))
    elif obstacle := sandbox.obstacle():
        raise CourseError(f"there is no sandbox: {obstacle}. Without one, a submission can read "
                          "and change all that you can. To accept that, add --no-sandbox."
                          + sandbox.remedy())
    box = sandbox.Sandbox(sandbox.NONE if options.no_sandbox else sandbox.BUBBLEWRAP)
    secret = private_seed(root, options.seed)
    answered = [e for e in exercises if any(e.name in s.answers for s in submissions)]
    answered = answered or exercises[:1]
    if not os.environ.get("HULLBOOK_GRADERS"):
        packages.ensure(packages.EXERCISES, getattr(options, "yes", False))
        builds.build(root, "exercises", build_targets(answered), title="Building the tests")
    with builds.locked(folder / STATE / "lock"), examining(answered, box, secret) as examiner:
        marks = mark_class(examiner, exercises, submissions, folder / STATE,
                           options.jobs or builds.jobs())
        students = [StudentScore(s, [score_exercise(chosen, e, own[e.name]) for e in exercises])
                    for s, own in zip(submissions, marks)]
        told = write_gradebook(folder, chosen, students, box.kind, source=str(source),
                               secret=secret, fresh=fresh)
    print(harmless("\n".join(told)))
    print(f"See grades.csv, grades.json and feedback/ in {shown(folder)}. "
          "For Excel, open grades-excel.csv.")
    if failed := sum(mark.status == "not graded" for own in marks for mark in own.values()):
        raise CourseError(f"{failed} of the answers could not be graded. Run this again to retry.")
    return 0


def _autograder(root: Path, chosen: Settings, options: argparse.Namespace) -> int:
    exercises = chosen_exercises(root, chosen, options)
    path = chosen_output(options.output, root / "build/autograder.zip")
    make_autograder(root, path, chosen, exercises, private_seed(root, options.seed),
                    options.visibility, options.no_sandbox)
    worth = [chosen.worth(exercise, tier) for exercise in exercises for tier in exercise.tiers]
    print(f"Upload {shown(path)} to an assignment worth {number(sum(worth[1:], worth[0]))} points. "
          "It holds the private seed, so keep it from students.")
    if len(exercises) > 20:
        print(f"{len(exercises)} exercises may not fit in ten minutes. --chapters takes fewer.")
    return 0


def _guide(root: Path, chosen: Settings, options: argparse.Namespace) -> int:
    print(guide(chosen_exercises(root, chosen, options)))
    return 0
