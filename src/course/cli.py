"""Reads the command line of ./course."""

import argparse
import io
import os
import signal
import sys
from pathlib import Path

from course.base.errors import CourseError
from course.base.final_project import NAMES as PROJECT_NAMES
from course.base.manifest import read_manifest
from course.marking.tiers import DEFAULT_SEED
from course.student.commands import Student
from course.student.watch import watch
from course.teaching import options as teaching_options


def make_parser() -> argparse.ArgumentParser:
    shared = argparse.ArgumentParser(add_help=False)
    shared.add_argument("-y", "--yes", action="store_true", default=argparse.SUPPRESS,
                        help="install missing packages without asking")
    parser = argparse.ArgumentParser(
        prog="./course", parents=[shared],
        description="With no command, shows your progress and the next exercise.")
    commands = parser.add_subparsers(dest="command", metavar="COMMAND")

    def add(name: str, purpose: str, exercise: bool = False) -> argparse.ArgumentParser:
        command = commands.add_parser(name, help=purpose, description=purpose, parents=[shared])
        if exercise:
            command.add_argument("name", nargs="?", metavar="NAME",
                                 help="an exercise; by default, the one that you are working on")
        return command

    add("start", "show the first exercise, install what is missing, build the book")
    add("list", "list the exercises and your scores").add_argument("--json", action="store_true")
    add("show", "show an exercise's statement, or the exercises on a topic", exercise=True)
    check = add("check", "grade your answer; exits 0 only on a full pass", exercise=True)
    check.add_argument("--all", action="store_true", help="score every file that you have changed")
    check.add_argument("--changed", action="store_true",
                       help="like --all, but exits 0 if the files that you have changed all pass")
    check.add_argument("--seed", type=_seed, default=DEFAULT_SEED, help="for other random cases")
    trial = add("try", "run your answer on one input, and make a replay of it", exercise=True)
    trial.add_argument("input", nargs="?", metavar="INPUT",
                       help="as a failure prints it: a text, a file, or - for standard input; "
                            "by default the last failing input, or else the statement's example")
    trial.add_argument("--gdb", action="store_true", help="stop in the debugger, at your function")
    add("watch", "grade your answer whenever you save it", exercise=True)
    add("hint", "show one more hint", exercise=True)
    add("solution", "show the reference solution", exercise=True)
    add("reset", "restore the starting file, keeping a backup").add_argument("name", metavar="NAME")
    race = add("race", "check your final project, and time it beside each step of chapter 23")
    race.add_argument("--seed", type=_seed, help="for the same points as in an earlier race")
    race.add_argument("--quick", action="store_true", help="race on a hundredth of the points")
    add("read", "serve the book, with its editor, on this machine").add_argument(
        "--port", type=int, default=8000)
    add("build", "build the optimised tool, build/bin/hullbook")
    add("site", "build the book in build/site/").add_argument(
        "--chapter", metavar="FOLDER", help="only preview this chapter, in build/preview/")
    add("figures", "compute the data of the book's figures again, and store it")
    add("coverage", "report the tests' coverage of the library in build/site/coverage/")
    add("experiments", "repeat the book's timed experiments, and store the results")
    add("test", "install what is missing and run all the project's tests")
    bench = add("bench", "time the library beside CGAL, Qhull and GLPK")
    bench.add_argument("--only", default="", metavar="TEXT", help="the jobs with this in the name")
    bench.add_argument("--all", action="store_true", help="also time each stage, and growth")
    bench.add_argument("--record", action="store_true", help="run all, and store it for the book")
    add("prove", "show that a browser grades every kept answer as the terminal does").add_argument(
        "names", nargs="*", metavar="NAME", help="only these exercises")
    add("lint", "run the formatters, linters and type checker")
    teaching_options.add_commands(add)
    return parser


def main() -> int:
    parser = make_parser()
    options, rest = parser.parse_known_args()
    # argparse cannot take an optional INPUT that comes after a flag.
    if options.command == "try" and options.input is None and len(rest) == 1 \
            and not rest[0].startswith("--"):
        options.input = rest.pop()
    if rest:
        parser.error(f"unrecognized arguments: {' '.join(rest)}"
                     + ". Put the input in quotes." * (options.command == "try"))
    if options.command == "check" and (options.all or options.changed) and options.name:
        parser.error("check takes a NAME or --all, not both")
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="replace", line_buffering=True)
    # Leaving by an exception stops the compiler or tests that are running, and tidies up.
    for stop in (signal.SIGTERM, signal.SIGHUP):
        signal.signal(stop, lambda number, _frame: sys.exit(128 + number))
    try:
        return dispatch(Path(os.environ["HULLBOOK_ROOT"]).resolve(), options)
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 1
    except (CourseError, OSError) as error:
        print(f"course: {error}", file=sys.stderr)
        return 1
    except KeyboardInterrupt:
        print()
        return 0 if options.command in ("watch", "read") else 130


def dispatch(root: Path, options: argparse.Namespace) -> int:
    agreed = getattr(options, "yes", False)
    student = Student(root, agreed)
    command = options.command
    if command == "race" or _names_project(student, options):
        from course.student import race
        return race.run(student, options)
    if command is None:
        student.overview()
    elif command == "list":
        student.list_all(options.json)
    elif command == "check":
        passed = (student.check_all(options.seed, options.changed) if options.all or options.changed
                  else student.check(student.choose(options.name), options.seed))
        return 0 if passed else 1
    elif command == "watch":
        watch(student, options.name)
    elif command == "solution":
        student.solution(options.name)
    elif command == "show":
        student.look_up(options.name)
    elif command in ("hint", "reset"):
        act = {"hint": student.hint, "reset": student.reset}[command]
        act(student.choose(options.name))
    # The rest are imported on demand, so that the commands above start quickly.
    elif command == "try":
        from course.student import trial
        return trial.run(student.prepare(student.choose(options.name)), options.input,
                         options.gdb, agreed)
    elif command == "start":
        from course.student.start import start
        start(root, agreed)
    elif command == "submit":
        from course.student.submit import submit
        submit(root, options)
    elif command == "update":
        from course.student import update
        update.run(root, options)
    elif command in teaching_options.COMMANDS:
        from course.teaching.commands import run
        return run(root, options)
    else:
        _dispatch_project(root, options, agreed)
    return 0


def _names_project(student: Student, options: argparse.Namespace) -> bool:
    """An instructor's own exercise keeps its name, even if that is one of the final project's."""
    name = Path(getattr(options, "name", None) or "").stem
    return (options.command != "submit" and name in PROJECT_NAMES
            and all(exercise.name != name for exercise in student.catalog))


def _dispatch_project(root: Path, options: argparse.Namespace, agreed: bool) -> None:
    from course.project import bench, coverage, experiments, lint, site, tests, tool

    if options.command in ("test", "lint") and read_manifest(root):
        raise CourseError(f"{options.command} needs the full course, and this is a handout. "
                          "./course check --all tests your answers.")
    if options.command == "bench":
        bench.bench(root, agreed, options.only, options.all, options.record)
    elif options.command == "prove":
        tests.prove_in_browser(root, agreed, options.names)
    elif options.command == "read":
        site.read(root, agreed, options.port)
    elif options.command == "site":
        site.site(root, agreed, options.chapter)
    else:
        {"build": tool.build_tool, "coverage": coverage.coverage, "lint": lint.lint,
         "figures": site.figures,
         "experiments": experiments.experiments, "test": tests.test}[options.command](root, agreed)


def _seed(text: str) -> int:
    if not (text.isascii() and text.isdigit() and len(text) <= 20 and int(text) < 2**64):
        raise argparse.ArgumentTypeError("must be a whole number from 0 to 2^64 - 1")
    return int(text)
