"""Finds answers in whatever was handed in."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field

from course.base import final_project
from course.base.catalog import Exercise
from course.base.errors import CourseError
from course.marking import vetting
from course.marking.vetting import MAX_ANSWER_BYTES, Vetted
from course.teaching import archives, packing
from course.teaching.archives import Allowance, Entry
from course.teaching.names import attempts, platforms
from course.teaching.names.file_names import NearMiss, answer_name, is_source, meant_by, words
from course.teaching.packing import FORMAT_VERSION, MANIFEST

__all__ = ["FORMAT_VERSION", "MANIFEST", "MAX_ANSWER_BYTES", "Submission", "answer_name",
           "read_submission", "same_person"]

MAX_NOTES = 20
_SEVERAL = ("This may be several students: it holds different answers, and their names do not "
            "tell which is newer.")
# Many students hand in their whole copy of the course.
_COURSES_OWN = re.compile(r"(^|/)(src/(hullbook|cli|course|examples|web)|chapters/\d\d-[^/]+"
                          r"|tests/(exercises|library|support|bench|cli|course|site|fuzz)"
                          r"|build/(converted|failures|site|exercises))/"
                          r"|(^|/)solutions/\d\d-[^/]+/[^/]+/(solution|wrong-[^/]*)\.cpp$")
# Sakai's export also holds the files that the instructor has sent back.
_SENT_BACK = "feedback attachment(s)"


@dataclass
class Submission:
    """`student` comes from the file's name. `signed` is the name that the student gave.

    `refused` says why an exercise's file cannot be graded, and `when` orders a platform's attempts
    at it. `identity` is the platform's for this student, and `aliases` are the entries' own names.
    `doubts` are for the instructor only, since they may name other students.
    """

    student: str
    signed: str = ""
    answers: dict[str, bytes] = field(default_factory=dict)
    notes: list[str] = field(default_factory=list)
    refused: dict[str, str] = field(default_factory=dict)
    when: dict[str, tuple[int, ...]] = field(default_factory=dict)
    identity: str = ""
    aliases: list[str] = field(default_factory=list)
    doubts: list[str] = field(default_factory=list)


@dataclass(frozen=True)
class _Candidate:
    entry: Entry
    vetted: Vetted
    exact: bool
    usable: bool


def read_submission(student: str, entries: Iterable[Entry],
                    exercises: list[Exercise]) -> Submission:
    """Takes the answer files and nothing else. Whatever is wrong becomes a note."""
    submission = Submission(student)
    allowance, notes = Allowance(), submission.notes
    found: dict[str, list[_Candidate]] = {exercise.name: [] for exercise in exercises}
    names = sorted({*found, *(path.parent.name for exercise in exercises[:1]
                              for path in exercise.root.glob("exercises/*/*/statement.md"))})
    signatures: dict[Entry, str] = {}
    unknown, unasked = [], set()
    try:
        for outer in entries:
            allowance.spend(entries=1)
            if _SENT_BACK in map(str.lower, outer.parts):
                continue
            for entry in archives.opened(outer, allowance, notes):
                name = _own_name(entry)
                if name == MANIFEST:
                    signatures[entry] = _signature(entry, allowance, notes)
                elif name == f"{final_project.NAME}.cpp" and final_project.NAME not in names:
                    notes += _project_note(entry, allowance, exercises)
                elif not _COURSES_OWN.search(entry.name):
                    meant, exact = meant_by(name, names)
                    if not meant and is_source(name) and {*entry.parts[-2:-1]} & {*names}:
                        meant = NearMiss(entry.parts[-2], False)
                    if meant and meant.exercise in found:
                        found[meant.exercise].append(_candidate(entry, meant, exact, allowance))
                    elif meant and exact:
                        unasked.add(meant.exercise)
                    elif is_source(name):
                        unknown.append(entry.name)
    except CourseError as error:
        notes.append(f"Reading stopped early: {error}.")
    except OSError as error:
        notes.append(f"Reading stopped early: {error.strerror}.")
    for exercise in exercises:
        _choose(exercise, found[exercise.name], submission)
    _sign(submission, signatures, [c.entry for own in found.values() for c in own])
    if unknown and not all(found.values()):
        notes.append(f"Not graded, since no exercise has such a name: {', '.join(unknown[:5])}"
                     + (f" and {len(unknown) - 5} more." if len(unknown) > 5 else "."))
    submission.notes = [note[:400] for note in notes[:MAX_NOTES]]
    if len(notes) > MAX_NOTES:
        submission.notes.append(f"{len(notes) - MAX_NOTES} more notes are left out.")
    if not submission.answers:
        submission.notes.append("No answer to these exercises was found." + (
            f" There are files for {', '.join(sorted(unasked)[:5])}." if unasked else ""))
    return submission


def same_person(one: str, other: str) -> bool:
    """Whether two names can be one person's, as Lee, Ann and Ann B. Lee can."""
    first, second = set(words(one)), set(words(other))
    return first <= second or second <= first


def _own_name(entry: Entry) -> str:
    """The file's name, without what a platform put in front of it."""
    found = platforms.origin(entry.parts[-1])
    return found.original if found else entry.parts[-1]


def _project_note(entry: Entry, allowance: Allowance, exercises: list[Exercise]) -> list[str]:
    """None for the starting file, which comes with every whole copy of the course."""
    project = final_project.final_project(exercises[0].root) if exercises else None
    try:
        if project and vetting.same_text(allowance.read(entry, vetting.MAX_SAVED_BYTES),
                                         project.start.read_bytes()):
            return []
    except CourseError:
        allowance.spend()  # which raises if it is the whole submission that is too large
    return [f"{entry.name} is the final project. It has no score here: mark it by its rubric."]


def _signature(entry: Entry, allowance: Allowance, notes: list[str]) -> str:
    try:
        return packing.signature(allowance.read(entry, MAX_ANSWER_BYTES))
    except CourseError as error:
        notes.append(f"{entry.name} was left out: {str(error).rstrip('.')}.")
        return ""


def _sign(submission: Submission, signatures: dict[Entry, str], answers: list[Entry]) -> None:
    signed = {entry: name for entry, name in signatures.items() if name}
    if signed:
        submission.signed = signed[attempts.newest(list(signed), ("", ""))[0]]
    people = {name for name in signed.values() if not same_person(name, submission.signed)}
    people = people and {*people, submission.signed}
    owners = {found.label for entry in answers for part in entry.parts[1:]
              if (found := platforms.origin(part)) and found.platform != platforms.MOODLE}
    owners |= {found.key.rpartition("_")[0] for entry in answers for part in entry.parts[1:]
               if (found := platforms.origin(part)) and found.platform == platforms.MOODLE}
    if several := people or (owners if len(owners) > 1 else set()):
        submission.doubts.append("This may be several students: it holds the work of "
                                 f"{' and '.join(sorted(several)[:5])}.")


def _candidate(entry: Entry, meant: NearMiss, exact: bool, allowance: Allowance) -> _Candidate:
    """A file of a loosely similar name is usable only if it has the exercise's function in it."""
    name = _own_name(entry).lower()
    if not (is_source(name) or name.endswith(".txt") or "." not in name):
        return _Candidate(entry, Vetted(b""), False, False)
    try:
        vetted = vetting.vet(allowance.read(entry, vetting.MAX_SAVED_BYTES))
    except CourseError as error:
        allowance.spend()  # which raises if it is the whole submission that is too large
        cause = str(error)
        vetted = Vetted(b"", objection=vetting.TOO_LARGE if cause.startswith("it is larger")
                        else f"I{cause[1:]}.")
    function = re.escape(meant.exercise.replace("-", "_").encode())
    usable = meant.plain or (b"task.hpp" in vetted.source
                             and bool(re.search(rb"\b" + function + rb"\b", vetted.source)))
    return _Candidate(entry, vetted, exact, usable)


def _choose(exercise: Exercise, candidates: Sequence[_Candidate], submission: Submission) -> None:
    """Prefers a changed file, then the newest attempt, and in that the proper name."""
    start, notes = exercise.start.read_bytes(), submission.notes
    usable = [c for c in candidates if c.usable]
    changed = [c for c in usable
               if c.vetted.objection or not vetting.same_text(c.vetted.source, start)]
    pool = [c for c in changed if not c.vetted.objection] or changed or usable
    proper = {_attempt(c.entry) for c in pool if c.exact}
    pool = [c for c in pool if c.exact or _attempt(c.entry) not in proper]
    chosen = None
    if pool:
        home = (exercise.chapter, exercise.name)
        entry, settled = attempts.newest([c.entry for c in pool], home)
        if not settled and proper:
            pool = [c for c in pool if c.exact]
            entry, settled = attempts.newest([c.entry for c in pool], home)
        chosen = next(c for c in pool if c.entry is entry)
        submission.when[exercise.name] = attempts.when(entry)
        if chosen.vetted.objection:
            submission.refused[exercise.name] = chosen.vetted.objection
        else:
            submission.answers[exercise.name] = chosen.vetted.source
        if others := [c.entry for c in pool if c.vetted.source != chosen.vetted.source]:
            notes.append(f"There are different answers to {exercise.name}. {entry.name} was graded"
                         + (", as the newest." if settled else
                            ". The names do not tell which is newer."))
            # A whole copy of the course holds what `submit` last packed, too.
            if not settled and _SEVERAL not in submission.doubts and any(
                    "/build/submission.zip/" not in other.name for other in others):
                submission.doubts.append(_SEVERAL)
        if not chosen.exact:
            notes.append(f"{entry.name} was taken for {exercise.file.name}.")
        if chosen.vetted.note:
            notes.append(f"{entry.name} {chosen.vetted.note}")
    for c in candidates:
        if c.usable and c.vetted.objection:
            notes.append(f"{c.entry.name} was left out. {c.vetted.objection}")
        elif not c.exact and not (chosen and c.vetted.source == chosen.vetted.source):
            notes.append(f"{c.entry.name} was not graded: the answer's name must be "
                         f"{exercise.file.name}.")


def _attempt(entry: Entry) -> tuple[object, ...]:
    """The same for the files that were handed in together."""
    found = platforms.origin(entry.parts[-1])
    return entry.parts[:-1], found.when if found and found.platform != platforms.CANVAS else ()
