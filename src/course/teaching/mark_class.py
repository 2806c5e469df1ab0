"""Marks a whole class: in parallel, each distinct file once, and resuming where it stopped."""

import sys
import time
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor, as_completed
from dataclasses import asdict
from pathlib import Path

from course.base.catalog import Exercise
from course.base.errors import CourseError
from course.base.storage import json_text, parse_json, write_whole
from course.marking.sandbox import Stopped
from course.marking.untrusted import Examiner, Mark
from course.marking.vetting import same_text
from course.teaching.submission import Submission

STATE_VERSION = 1


def mark_class(examiner: Examiner, exercises: list[Exercise], submissions: list[Submission],
               state: Path, jobs: int) -> list[dict[str, Mark]]:
    """Each submission's marks, by exercise. A mark is saved in `state` as soon as it is known."""
    files = {examiner.key(e, s.answers[e.name]): (e, s.answers[e.name])
             for s in submissions for e in exercises if not unanswered(s, e)}
    marks = {key: mark for key in files if (mark := _recall(state / f"{key}.json"))}
    waiting = [key for key in files if key not in marks]
    print(f"{len(submissions)} submissions hold {len(files)} different answers"
          + (f", of which {len(marks)} are marked already." if marks else "."))

    def work(key: str) -> Mark:
        mark = mark_safely(examiner, *files[key])
        if mark.status != "not graded":
            write_whole(state / f"{key}.json", json_text(STATE_VERSION, mark=asdict(mark)))
        return mark

    if waiting:
        examiner.prepare(files[waiting[0]][0])
    show = _progress(len(waiting))
    pool = ThreadPoolExecutor(jobs)
    try:
        futures = {pool.submit(work, key): key for key in waiting}
        for done, future in enumerate(as_completed(futures), 1):
            marks[futures[future]] = future.result()
            show(done)
    except BaseException:
        examiner.box.stop()
        print("\nStopped. Run the same command again to carry on.", file=sys.stderr)
        raise
    finally:
        pool.shutdown(cancel_futures=True)
    return [{e.name: unanswered(s, e) or marks[examiner.key(e, s.answers[e.name])]
             for e in exercises} for s in submissions]


def unanswered(submission: Submission, exercise: Exercise) -> Mark | None:
    """The mark of a file that need not be run."""
    if exercise.name in submission.refused:
        return Mark("refused", words=submission.refused[exercise.name])
    if exercise.name not in submission.answers:
        return Mark("missing", words=f"There is no file {exercise.file.name}.")
    if same_text(submission.answers[exercise.name], exercise.start.read_bytes()):
        return Mark("unchanged", words="This is the starting file.")
    return None


def mark_safely(examiner: Examiner, exercise: Exercise, source: bytes) -> Mark:
    try:
        return examiner.mark(exercise, source)
    except Stopped:
        raise
    except Exception as error:  # Whatever one answer causes, the others must still be marked.
        cause = getattr(error, "strerror", None) or str(error).strip(":\n") or type(error).__name__
        return Mark("not graded", words=f"Grading failed: {cause}.")


def _recall(path: Path) -> Mark | None:
    """None if the mark is absent, damaged or of a newer version. It is then made again."""
    try:
        return Mark(**parse_json(path.read_bytes(), path, STATE_VERSION)["mark"])
    except (OSError, CourseError, KeyError, TypeError):
        return None


def _progress(total: int) -> Callable[[int], None]:
    """One line that changes on a terminal, and at most twenty in a log."""
    began = time.monotonic()

    def show(done: int) -> None:
        left = (time.monotonic() - began) * (total - done) / done
        line = f"Marked {done} of {total}" + (f", about {left:.0f} s to go" if done < total else "")
        if sys.stdout.isatty():
            print(f"\r{line:<60}", end="" if done < total else "\n", flush=True)
        elif 20 * done // total > 20 * (done - 1) // total:
            print(line, flush=True)

    return show
