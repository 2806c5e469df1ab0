"""Puts what compilers and sanitizers say into plain words."""

import re

from course.base.catalog import Exercise
from course.marking import compiler
from course.marking.results import TierResult

# Where the student's own output ends and a sanitizer's report begins.
_REPORT = re.compile(r"^.*(runtime error: |Assertion .* failed)|AddressSanitizer:DEADLYSIGNAL"
                     r"|={20,}\n==\d+==|==\d+==", re.MULTILINE)

_CAUSES = [
    (r"Assertion '.*(__n < this->size|__idx < size|__n < _Nm).*' failed",
     "It used an index past the end of a vector or array"),
    (r"Assertion '!.*empty\(\)' failed", "It took an element from an empty container"),
    (r"Assertion '.*_M_is_engaged.*' failed", "It used the value of an empty std::optional"),
    (r"Assertion [`'](.*)' failed", r"The assertion \1 failed"),
    (r"runtime error: execution reached the end of a value-returning",
     "It reached the end of a function without returning a value"),
    (r"runtime error: (.*)", r"It did something undefined (\1)"),
    (r"stack-overflow", "It overflowed the stack, as a recursion that never ends does"),
    (r"(heap|stack|global)-buffer-(over|under)flow", "It went past an end of an array"),
    (r"use-after-(free|scope|return)",
     "It used memory that was already released, as a reference into a vector is after push_back"),
    (r"allocation-size-too-big|exceeds maximum supported size|out-of-memory|rss limit exhausted",
     "It asked for far too much memory"),
    (r"AddressSanitizer: SEGV", "It followed a null or wild pointer"),
    (r"AddressSanitizer: ILL",
     "It failed a library check, as with an index past the end of a vector or array"),
    (r"AddressSanitizer: ABRT", "It called abort()"),
    (r"ERROR: AddressSanitizer: ([\w-]+)", r"AddressSanitizer reports: \1"),
]


def split_output(result: TierResult) -> tuple[str, str]:
    """What the student's code printed, and the sanitizer's report."""
    start = _REPORT.search(result.output) if result.status == "crash" else None
    cut = start.start() if start else len(result.output)
    return result.output[:cut], result.output[cut:]


def explain_failure(exercise: Exercise, result: TierResult) -> str:
    """The tier's words, with the cause and line of a crash."""
    report = split_output(result)[1]
    for pattern, words in _CAUSES:
        if cause := re.search(pattern, report):
            line = re.search(rf"\b{re.escape(exercise.file.name)}:(\d+)", report)
            where = f", at line {line[1]} of {exercise.file.name}" if line else ""
            return f"{result.words} {cause.expand(words)}{where}."
    return result.words


def explain_compiler(exercise: Exercise, output: str, source: str = "") -> str:
    """Advice on the first error, if there is any to give."""
    return compiler.advice(exercise, output, source)
