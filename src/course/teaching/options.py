"""The command line of handing out, handing in and grading. It imports little, to start quickly."""

import argparse
from collections.abc import Callable
from pathlib import Path

COMMANDS = ("submit", "update", "handout", "publish", "grade", "autograder", "guide")
# Gradescope's names for when a student sees a test's result.
VISIBILITIES = ("visible", "after_due_date", "after_published", "hidden")


def add_commands(add: Callable[[str, str], argparse.ArgumentParser]) -> None:
    submit = add("submit", "pack the answers that you have changed into one zip to hand in")
    submit.add_argument("--name", default="", help="your name, for the gradebook")
    update = add("update", "take a newer handout into this copy, keeping your work")
    update.add_argument("folder", type=Path, metavar="FOLDER", help="the newer handout, unpacked")
    update.add_argument("--older", action="store_true",
                        help="take it even if it is older, or only takes chapters away")

    handout = add("handout", "make or update a student's copy, without unreleased solutions")
    where = handout.add_mutually_exclusive_group()
    where.add_argument("folder", nargs="?", type=Path, metavar="FOLDER",
                       help="a new folder, or an earlier handout (default: build/handout)")
    where.add_argument("-o", "--output", type=Path, metavar="FOLDER", help="the same")
    publish = add("publish", "build the site for a class, without unreleased solutions")
    grade = add("grade", "grade a class or late work, into a gradebook and feedback pages")
    grade.add_argument("submissions", type=Path, metavar="SUBMISSIONS",
                       help="a folder or archive that holds a folder or archive for each student")
    grade.add_argument("-j", "--jobs", type=_jobs, metavar="N",
                       help="answers to mark at once (default: one for each core, up to 8)")
    grade.add_argument("--fresh", action="store_true",
                       help="back the gradebook up and start another, instead of adding to it")
    grade.add_argument("--no-sandbox", action="store_true",
                       help="run submissions without bubblewrap, with all your rights")
    autograder = add("autograder", "make an autograder zip for Gradescope")
    autograder.add_argument("--visibility", choices=VISIBILITIES, default="visible",
                            help="when students see their results (default: visible)")
    autograder.add_argument("--no-sandbox", action="store_true",
                            help="run answers even where they cannot be confined at all")
    guide = add("guide", "print what each exercise tests, and the mistakes that it catches")

    for command, default in ((submit, "submission.zip"), (publish, "published"),
                             (grade, "grades"), (autograder, "autograder.zip")):
        command.add_argument("-o", "--output", type=Path, metavar="PATH",
                             help=f"where to write (default: build/{default})")
    for command in (submit, handout, publish, grade, autograder, guide):
        which = command.add_mutually_exclusive_group()
        which.add_argument("--chapters", metavar="LIST",
                           help="such as 1-4,8 or all (default: as in the settings)")
        if command in (handout, publish):
            command.add_argument("--solutions", metavar="LIST", help="the chapters whose solutions "
                                 "are released, or none (default: as in the settings)")
        else:
            which.add_argument("--exercises", metavar="NAMES", help="only these, joined by commas")
        command.add_argument("--settings", type=Path, metavar="FILE",
                             help="the settings to use (default: .hullbook.ini)")
    for command in (grade, autograder):
        command.add_argument("--seed", metavar="TEXT", help="the private seed (default: "
                             "HULLBOOK_PRIVATE_SEED, or .course/seed, which is made on first use)")


def _jobs(text: str) -> int:
    if not (text.isascii() and text.isdigit() and 1 <= int(text[:4]) <= 256):
        raise argparse.ArgumentTypeError("must be a whole number from 1 to 256")
    return int(text)
