"""./course try --gdb: stops in the student's function, on one input."""

import os
import re
import signal
import subprocess
from pathlib import Path

from course.base.catalog import Exercise
from course.base.terminal import wrap
from course.marking import cpp

# A sanitizer's finding becomes a signal, at which gdb stops. Its leak check cannot run under gdb.
_SANITIZERS = "abort_on_error=1:detect_leaks=0:detect_container_overflow=0:print_legend=0"


def debug(exercise: Exercise, function: str, scratch: Path) -> int:
    """`scratch` holds the worker, and the requests that the grader made of it."""
    header = cpp.code_only(exercise.task.read_text(encoding="utf-8", errors="replace"))
    # Where the answer is a class, its work is in the methods.
    methods = re.findall(r"\bvirtual\s[^;(~]*?(\w+)\s*\(", header)
    commands = [
        "set debuginfod enabled off", "set print thread-events off", "set confirm off",
        f"source {Path(__file__).with_name('gdb.txt')}",
        "skip -rfunction ^(std|__gnu_cxx|worker|exercise::(Handle|Oracle|SpaceOracle))::",
        f"break exercise::{function}",
        *(f"break {exercise.file.name}:{method}" for method in methods), "run"]
    print(wrap(f"gdb stops in {function}, with no limit on time. Type next, step, print NAME, "
               "info locals, break LINE, continue, backtrace, run (to start again) or quit.", ""),
          flush=True)
    environment = {**os.environ, "HULLBOOK_REQUESTS": str(scratch / "requests"),
                   "HULLBOOK_HANDLES": str(scratch / "handles"), "ASAN_OPTIONS": _SANITIZERS,
                   "UBSAN_OPTIONS": "abort_on_error=1"}
    # Ctrl-C is for gdb, which uses it to interrupt an endless loop.
    previous = signal.signal(signal.SIGINT, lambda _number, _frame: None)
    try:
        return subprocess.run(["gdb", "-q", *(word for text in commands for word in ("-ex", text)),
                               scratch / "worker"], env=environment, cwd=scratch).returncode
    finally:
        signal.signal(signal.SIGINT, previous)
