"""What the engine asks of Python, under Pyodide. The words themselves are those of ./course.

Requests and replies are JSON, in which bytes are strings with one character for each.
"""

import json
import re
from collections.abc import Callable, Iterable
from dataclasses import asdict, replace
from functools import cache
from pathlib import Path, PurePosixPath
from types import SimpleNamespace
from typing import Any

from course.base import terminal
from course.base.catalog import Exercise, find, load_catalog
from course.base.errors import CourseError
from course.marking import counts as lab_counts
from course.marking import compiler, cpp, diagnosis, failures, feedback, notation, vetting
from course.marking.feedback import Feedback
from course.marking.results import Grade, Part, TierResult, parse_forms, parse_report
from course.marking.trying import inputs, markers, replay, trial, values
from course.marking.trying.trace import read_trace
from course.teaching import packing

ROOT = Path(__file__).resolve().parents[3]
TIER_SECONDS = 120  # as in meter.ts

Json = dict[str, Any]

# A page wraps paragraphs to its own width.
vars(terminal)["textwrap"] = SimpleNamespace(
    fill=lambda text, width, initial_indent, **_: initial_indent + text)
_choices: dict[str, inputs.Choice] = {}


class _FormsNeeded(Exception):
    pass


def vet(name: str, source: str) -> Json:
    exercise, content = _exercise(name), _bytes(source)
    objection = vetting.vet(content).objection or next((
        vetting.header_objection(include.name) for include in vetting.includes(content)
        if include.certain and ".." in include.name.split("/")), "")
    return {"objection": objection,
            "begun": not vetting.same_text(content, exercise.start.read_bytes())}


def admit(name: str, source: str) -> None:
    if objection := vet(name, source)["objection"]:
        raise CourseError(f"{_exercise(name).file.name} would score 0. {objection}")


def verdict(name: str, source: str, said: str, runs: dict[str, Json], counts: Json | None) -> Json:
    exercise = _exercise(name)
    said = compiler.without_false_warnings(said, source)
    grade = Grade(exercise, said, {tier: _result(tier, run) for tier, run in runs.items()}, source)
    told = _with_caveat(feedback.compose(grade), source, grade.tiers.values())
    results = {tier: grade.tiers.get(tier, TierResult("not run")) for tier in exercise.tiers}
    failed = next((tier for tier, result in grade.tiers.items() if not result.passed), "")
    if told.input:
        failures.keep(exercise, failed, results[failed])
    counted = counts and counts["status"] == 0 and lab_counts.parse_counts(
        counts["files"]["REPORT"])
    return {
        **asdict(told), "compilerOutput": said, "line": _line(exercise, results.get(failed)),
        "earned": sum(grade.earned.values()), "points": exercise.points,
        "tiers": [{"name": tier, "points": exercise.tiers[tier], "earned": grade.earned[tier],
                   "status": result.status,
                   "words": terminal.harmless(diagnosis.explain_failure(exercise, result))}
                  for tier, result in results.items()],
        "counts": {"table": lab_counts.table(counted), "plot": lab_counts.draw(counted)}
        if counted else None}


def plan_trial(name: str, source: str, text: str | None, forms: dict[str, Json]) -> Json:
    """`forms` has the runs that the engine has made so far. It is asked for any other."""
    exercise = _exercise(name)

    def forms_of(tier: str) -> list[list[Part]]:
        if tier not in forms:
            raise _FormsNeeded(tier)
        return parse_forms(_report(tier, forms[tier]))

    try:
        choice = inputs.choose(text, list(exercise.tiers), forms_of, failures.last(exercise))
    except _FormsNeeded as needed:
        return {"needs": needed.args[0]}
    _choices[name] = choice
    return {"marked": markers.mark(source, _header(exercise), terminal.shown(exercise.file)),
            "invocation": {"test": choice.tier, "settings": {"BUDGET": "1" * choice.budgeted},
                           "inputs": {"INPUT": notation.for_grader(choice.parts),
                                      "HANDLES": values.handle_texts(choice.parts)},
                           "outputs": ["REPORT", "TRACE"]}}


def tell_trial(name: str, source: str, said: str, run: Json | None) -> Json:
    """The outcome of the last plan. There is no `run` if the answer does not compile."""
    exercise, choice = _exercise(name), _choices.pop(name)
    heading = f"{name}   on {choice.origin}"
    if run is None:
        told = feedback.compose(Grade(exercise, said, {}, source))
        return {**asdict(told), "text": re.sub(".*", heading, told.text, count=1), "line": None,
                "passed": False, "replay": None}
    if run["status"] is None:
        raise CourseError(f"judging this input took over {TIER_SECONDS} s. Try a smaller one.")
    # Tests that were not written for such an input may stop before they report.
    if not (report := run["files"]["REPORT"]) or (
            result := parse_report(report)).status == "invalid":
        raise CourseError(trial.refusal(exercise, choice.sample))
    made = trial.Trial(exercise, source, _header(exercise), result,
                       read_trace(run["files"]["TRACE"]))
    told = _with_caveat(trial.compose(made), source, [result])
    return {**asdict(told), "text": f"{heading}\n{told.text}", "line": _line(exercise, result),
            "passed": result.passed, "replay": replay.data(made)}


def example(tier: str, run: Json) -> str:
    return notation.write(parse_forms(_report(tier, run))[0])


def pack(answers: dict[str, str], student: str, files: dict[str, str]) -> Json:
    begun = [e for e in _catalog() if e.name in answers and vet(e.name, answers[e.name])["begun"]]
    for exercise in begun:
        admit(exercise.name, answers[exercise.name])
    paths = {e.name: e.file.relative_to(ROOT).as_posix() for e in begun}
    # An edition may take an exercise away, and the student's work on it is still handed in.
    for name in sorted((answers.keys() & files.keys()) - {e.name for e in _catalog()}):
        if not re.fullmatch(r"exercises/\w[\w-]*/(\w[\w-]*)/\1\.cpp", files[name]):
            raise CourseError(f"{name}.cpp is no exercise's file. Leave it out.")
        if objection := vetting.vet(_bytes(answers[name])).objection:
            raise CourseError(f"{name}.cpp would score 0. {objection}")
        paths[name] = files[name]
    if not paths:
        raise CourseError("there is nothing to submit: every answer is still its starting file.")
    content = packing.pack_answers(
        {path: _bytes(answers[name]) for name, path in paths.items()}, student)
    return {"zip": content.decode("latin-1"), "packed": list(paths)}


def unpack(content: str) -> Json:
    if not content.startswith("PK"):
        raise CourseError("that file is not a zip file. Choose a submission.zip.")
    try:
        files, student = packing.unpack_answers(content.encode("latin-1"))
    except CourseError as error:
        raise CourseError(f"that file cannot be loaded: {str(error).rstrip('.')}.") from error
    if not files:
        raise CourseError("that file holds no answers. Choose a submission.zip.")
    names = {PurePosixPath(path).stem: path for path in files}
    return {"student": student, "files": names, "answers": {
        name: vetting.vet(files[path]).source.decode("utf-8-sig", errors="replace")
        for name, path in names.items()}}


_REQUESTS: list[Callable[..., object]] = [vet, admit, verdict, plan_trial, tell_trial, example,
                                          pack, unpack]


def respond(request: str) -> str:
    name, parameters = json.loads(request)
    function = next(function for function in _REQUESTS if function.__name__ == name)
    try:
        return json.dumps({"result": function(**parameters)})
    except CourseError as error:
        return json.dumps({"refused": str(error)[:1].upper() + str(error)[1:]
                           if re.match(r"[a-z]+ ", str(error)) else str(error)})


@cache
def _catalog() -> list[Exercise]:
    return load_catalog(ROOT)


def _exercise(name: str) -> Exercise:
    return find(_catalog(), name)


def _bytes(source: str) -> bytes:
    return source.encode(errors="replace")


def _header(exercise: Exercise) -> str:
    return exercise.task.read_text(encoding="utf-8-sig")


def _report(tier: str, run: Json) -> str:
    if not run["files"]["REPORT"]:
        raise CourseError(f"the tests of the {tier} tier did not run to the end:\n{run['log']}")
    return str(run["files"]["REPORT"])


def _result(tier: str, run: Json) -> TierResult:
    if run["status"] is None:
        return TierResult("hang", f"This tier was stopped after {TIER_SECONDS} s in all.")
    result = parse_report(_report(tier, run))
    if result.passed != (run["status"] == 0):
        raise CourseError(f"the tests of the {tier} tier contradict their report:\n{run['log']}")
    return result


def _with_caveat(told: Feedback, source: str, results: Iterable[TierResult]) -> Feedback:
    """Says so, where the browser may fail an answer that the terminal would pass."""
    notes = []
    for result in results:
        if result.status == "exception" and re.search(r"\bcatch\b", cpp.code_only(source)):
            notes.append("In the browser no `catch` runs: any exception ends the call.")
        if "stack-overflow" in diagnosis.split_output(result)[1]:
            notes.append("A browser's stack holds only some thousands of calls. If your recursion "
                         "is meant to go deeper, write it as a loop.")
    return replace(told, text="\n  ".join([told.text, *dict.fromkeys(notes)]))


def _line(exercise: Exercise, result: TierResult | None) -> int | None:
    report = diagnosis.split_output(result)[1] if result else ""
    line = re.search(rf"\b{re.escape(exercise.file.name)}:(\d+)", report)
    return int(line[1]) if line else None
