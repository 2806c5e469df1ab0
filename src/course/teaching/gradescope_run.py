"""Runs inside Gradescope: `setup` builds the tests, and `run FOLDER` marks one submission."""

import json
import os
import signal
import sys
import threading
from pathlib import Path

from course.base import builds
from course.base.catalog import load_catalog
from course.base.errors import CourseError
from course.base.settings import load_settings
from course.base.storage import parse_json, write_whole
from course.marking import sandbox, seccomp, seed
from course.marking.sandbox import Sandbox, Stopped
from course.marking.untrusted import Mark, build_targets, examining
from course.teaching import archives
from course.teaching.mark_class import mark_safely, unanswered
from course.teaching.scores import ExerciseScore, number, score_exercise
from course.teaching.submission import read_submission

OPTIONS = "autograder.json"
FORMAT_VERSION = 1
# Gradescope stops a run after ten minutes by default, and then shows no results at all.
SECONDS = 540
_UNREACHED = Mark("not graded", words="The autograder stopped before it finished this exercise.")


def set_up(root: Path) -> None:
    """One compiler at a time, to stay within a small container's memory."""
    builds.configure(root, "exercises")
    targets = build_targets(load_catalog(root))
    builds.run(["cmake", "--build", "--preset", "exercises", "--parallel", "1",
                "--target", *targets], root, "The tests did not build.")


def run(root: Path, top: Path) -> None:
    """The results are written again after each exercise, so that whatever was earned stands."""
    options = parse_json((root / OPTIONS).read_bytes(), OPTIONS, FORMAT_VERSION)
    settings, exercises = load_settings(root), load_catalog(root)
    marks = {exercise.name: _UNREACHED for exercise in exercises}
    notes: list[str] = []

    def save() -> None:
        scores = [score_exercise(settings, e, marks[e.name]) for e in exercises]
        zeros = [f"{s.exercise.name} scores 0: {s.reason}." for s in scores if s.reason]
        results = {"output": "\n".join(notes + zeros * (options["visibility"] == "visible")),
                   "output_format": "text", "test_output_format": "text",
                   "stdout_visibility": "hidden",
                   "tests": [test for s in scores for test in _tests(s, options["visibility"])]}
        total = number(sum((s.score for s in scores[1:]), scores[0].score))
        write_whole(top / "results/results.json", json.dumps({"score": total, **results}, indent=1))

    try:
        submission = read_submission("", archives.on_disk(top / "submission", ()), exercises)
        notes += submission.notes + submission.doubts
        marks = {e.name: unanswered(submission, e) or _UNREACHED for e in exercises}
        waiting = [exercise for exercise in exercises if marks[exercise.name] is _UNREACHED]
        save()
        if not waiting:
            return
        box = _sandbox(root, top, options["allow_unconfined"], notes)
        timer = threading.Timer(float(os.environ.get("AUTOGRADER_SECONDS", SECONDS)), box.stop)
        timer.daemon = True
        timer.start()
        with examining(exercises, box, seed.private_seed(root)) as examiner:
            examiner.prepare(waiting[0])
            for exercise in waiting:
                marks[exercise.name] = mark_safely(examiner, exercise,
                                                   submission.answers[exercise.name])
                save()
    except Stopped:
        notes.append("Time ran out before every exercise was graded.")
    except (CourseError, OSError) as error:
        notes.append(f"The autograder failed. Please tell your instructor: {error}")
    finally:
        save()


def _sandbox(root: Path, top: Path, allow_unconfined: bool, notes: list[str]) -> Sandbox:
    """Containers often forbid bubblewrap. Root can still run answers as a user with no rights."""
    if not (obstacle := sandbox.obstacle()):
        return Sandbox(sandbox.BUBBLEWRAP)
    if os.geteuid() == 0 and seccomp.available():
        for folder in (root, top / "results", top / "submission"):
            folder.chmod(0o700)
        notes.append("Bubblewrap is not available here, so answers ran as an unprivileged user.")
        return Sandbox(sandbox.OTHER_USER)
    if not allow_unconfined:
        raise CourseError(f"{obstacle}, and this zip was made without --no-sandbox.")
    notes.append("Answers ran without a sandbox.")
    return Sandbox(sandbox.NONE)


def _tests(scored: ExerciseScore, visibility: str) -> list[dict[str, object]]:
    first = next((tier for tier in scored.tiers if tier.status != "passed"), None)
    return [{"name": f"{scored.exercise.name}: {tier.name}", "score": number(tier.score),
             "max_score": number(tier.maximum),
             "status": "passed" if tier.status == "passed" and tier.score == tier.maximum
             else "failed",
             "output": f"{tier.words.capitalize()}."
             + (f"\n{scored.explanation}" if tier is first else ""),
             "visibility": visibility} for tier in scored.tiers]


def main() -> int:
    root = Path(__file__).resolve().parents[3]
    signal.signal(signal.SIGTERM, lambda number, _frame: sys.exit(128 + number))
    try:
        if sys.argv[1] == "setup":
            set_up(root)
        else:
            run(root, Path(sys.argv[2]))
    except (CourseError, OSError) as error:
        print(f"autograder: {error}", file=sys.stderr)
        return 1
    return 0


if __name__ == "__main__":
    sys.exit(main())
