"""Splits a learning platform's export into students."""

import os
import re
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass, field, replace
from itertools import chain
from pathlib import Path

from course.base.catalog import Exercise, load_catalog
from course.base.errors import CourseError
from course.teaching import archives
from course.teaching.archives import MB, Allowance, Entry
from course.teaching.names import attempts, platforms
from course.teaching.names.file_names import is_source, meant_by
from course.teaching.names.platforms import (BLACKBOARD, CANVAS, GRADESCOPE, MOODLE, Origin,
                                             Submitter)
from course.teaching.submission import MANIFEST, Submission, read_submission

MAX_EXPORT_BYTES = 1000 * MB
# Up to this many archives are opened just to see what they are.
FEW = 8
# What platforms add to an export, beside the students' files.
_PLATFORM_FILES = re.compile(r"index\.html?|submission_metadata\.yml|.*\.(csv|xlsx?)",
                             re.IGNORECASE)
_TITLE = re.compile(r"hw|homework|lab|assignment|exercises?|ps|pset|project|week|ch|chapter|sheet")
_PART_OF_CLASS = re.compile(r"(.*[-_ ])?(sec(tion)?|tutorial|recitation|cohort)[-_ ]?(\d+|[a-z])"
                            r"|late([-_ ](work|submissions))?", re.IGNORECASE)
_COPIES = ("This may be several students: the whole export is numbered copies of an answer. If so, "
           "put each in a folder of its student's name.")

# The files of each name at one level of the export.
Level = dict[str, list[Entry]]


@dataclass
class _Group:
    """The entries of the export that are one student's, or one team's."""

    label: str
    identity: str = ""
    name: str = ""
    level: Level = field(default_factory=dict)
    members: list[Submitter] = field(default_factory=list)
    doubts: list[str] = field(default_factory=list)


def read_class(source: Path, exercises: list[Exercise]) -> list[Submission]:
    """One submission for each student, sorted by name."""
    if not source.exists():
        raise CourseError(f"{source} does not exist.")
    catalog = load_catalog(exercises[0].root)
    allowance = Allowance(2 * MAX_EXPORT_BYTES, 50 * archives.MAX_ENTRIES)
    level = _folder_level(source) if source.is_dir() else _split(_export(source, allowance))
    names = [exercise.name for exercise in catalog]
    if level and _is_one_student(level, catalog):
        own = archives.plain_name(source.name)
        group = _groups({own: []}, names)[:1] if platforms.origin(own) else []
        groups = [replace(group[0] if group else _Group(archives.SUFFIX.sub("", own)), level={
            own: [replace(e, parts=(own, *e.parts)) for e in chain(*level.values())]})]
        if MANIFEST not in level and _has_copies(level, names):
            groups[0].doubts.append(_COPIES)
    else:
        groups = [group for inner in _classes(level, catalog, allowance)
                  for group in _groups(inner, names)]
    submissions: dict[str, Submission] = {}
    read = [own for group in _merged(groups) for own in _read(group, exercises)]
    for submission in sorted(read, key=lambda own: (own.student.casefold(), own.student)):
        label, copy = submission.student, 1
        while submission.student in submissions:
            copy += 1
            submission.student = f"{label} ({copy})"
        if copy > 1:
            submission.notes.append("Another submission has the same name.")
        submissions[submission.student] = submission
    if not submissions:
        raise CourseError(f"{source} holds no submissions.")
    return list(submissions.values())


def _read(group: _Group, exercises: list[Exercise]) -> list[Submission]:
    """Each member of a team gets the team's submission."""
    own = read_submission(group.label, chain(*group.level.values()), exercises)
    own.identity, own.signed = group.identity, own.signed or group.name
    own.aliases = [archives.SUFFIX.sub("", archives.plain_name(name)) for name in group.level]
    own.doubts += group.doubts
    names = [archives.plain_name(member.name)[:100] for member in group.members]
    team = [f"Handed in together by {' and '.join(names)}."] * (len(names) > 1)
    return [replace(own, student=name, signed=name, identity=f"{GRADESCOPE}:{member.key}",
                    notes=own.notes + team)
            for name, member in zip(names, group.members)] or [own]


def _groups(level: Level, names: list[str]) -> list[_Group]:
    """A group is keyed by where the files came from, so that namesakes stay apart."""
    origins = _origins(level)
    submitters = platforms.gradescope_submitters(_text(level.get(platforms.GRADESCOPE_LIST, [])))
    groups: dict[tuple[str, str], _Group] = {}
    for name, entries in sorted(level.items()):
        shown = archives.plain_name(name)
        meant = meant_by(shown, names)[0]
        if found := origins.get(name):
            identity = f"{found.platform}:{found.key}"
            group = groups.setdefault((identity, ""), _Group(found.label, identity, found.name))
            if found.platform == MOODLE and "_assignsubmission_file" in found.label:
                group.label = found.label
        elif meant and meant.plain and meant.prefix:
            group = groups.setdefault((meant.prefix, ""), _Group(meant.prefix))
        elif _PLATFORM_FILES.fullmatch(shown):
            continue
        else:
            group = groups[shown, name] = _Group(archives.SUFFIX.sub("", shown),
                                                 members=submitters.get(name, []))
            if _is_file(entries) and not archives.SUFFIX.search(name):
                group.doubts.append("This is a loose file, and may belong to no student, or to "
                                    "one who has another row. Move it into that student's folder.")
            elif not group.members and re.fullmatch(r"submission_\d+", name):
                group.doubts.append(f"No {platforms.GRADESCOPE_LIST} says whose this is.")
        group.level[name] = entries
        if len(level) == 1 and not found and _has_copies(
                [entry.parts[1] for entry in entries if len(entry.parts) == 2], names):
            group.doubts.append(_COPIES)
    _name_blackboard_users([g for g in groups.values() if g.identity.startswith(BLACKBOARD)])
    for group in groups.values():
        packed = [origins[name].original for name in group.level
                  if name in origins and archives.SUFFIX.search(name)]
        if group.identity.startswith(CANVAS) and (len(packed) > 3 or len({*packed}) < len(packed)):
            group.doubts.append(f"This may be several students: {len(packed)} archives were taken "
                                "for one student's uploads to Canvas.")
    return list(groups.values())


def _has_copies(files: Iterable[str], names: list[str]) -> bool:
    """Whether one answer is there under several names, as when Google Drive numbers a class's."""
    meant = [own.exercise for file in files if (own := meant_by(file, names)[0]) and own.plain]
    return len({*meant}) < len(meant)


def _origins(level: Level) -> dict[str, Origin]:
    """Canvas's pattern also fits `HW_1_20231234_work.zip`, so it needs some confirming."""
    found = {name: own for name in level if (own := platforms.origin(archives.plain_name(name)))}
    canvas = {name: own for name, own in found.items() if own.platform == CANVAS}
    people = {name: own.label.rpartition("_")[0] for name, own in canvas.items()}
    typical = any(who == who.lower() and "_" not in who for who in people.values())
    originals: dict[str, list[str]] = {}
    for own in canvas.values():
        originals.setdefault(own.key, []).append(own.original)
    for name, own in canvas.items():
        who = people[name]
        uploads = originals[own.key]
        archived = [upload for upload in uploads if archives.SUFFIX.search(upload)]
        alike = uploads.count(own.original)
        if _TITLE.fullmatch(who) or who != who.lower() and (
                len(archived) > 1 or alike > 1 or "_" in who) or (
                "_" in who and not typical and (archived or alike > 1)):
            del found[name]
    return found


def _name_blackboard_users(groups: list[_Group]) -> None:
    """A receipt names the user. Without one, the title is what all names begin with."""
    keys = [group.identity.partition(":")[2] for group in groups]
    title = os.path.commonprefix(keys).rpartition("_")[0]
    for group, key in zip(groups, keys):
        group.label = key[len(title) + 1:] if title else group.label
        for name, entries in group.level.items():
            found = platforms.origin(name)
            if found and not found.original and name.endswith(".txt") and (
                    user := platforms.blackboard_receipt(_text(entries))):
                group.name = archives.plain_name(user.name)
                group.label = user.key if key.endswith(f"_{user.key}") else group.label


def _merged(groups: list[_Group]) -> list[_Group]:
    """One student may be in several exports."""
    merged: dict[object, _Group] = {}
    for place, group in enumerate(groups):
        first = merged.setdefault(group.identity or place, group)
        if first is not group:
            for name, entries in group.level.items():
                first.level.setdefault(name, []).extend(entries)
    return list(merged.values())


def _classes(level: Level, catalog: list[Exercise], allowance: Allowance,
             depth: int = 0) -> list[Level]:
    """Steps into the folders and archives that only wrap a class, or each a part of it."""
    held = [name for name, entries in level.items() if not _PLATFORM_FILES.fullmatch(name)
            and (archives.SUFFIX.search(name) or not _is_file(entries) or is_source(name))]
    if depth > 5 or not held or _origins(level) or platforms.GRADESCOPE_LIST in level:
        return [level]
    exports = {}
    alone, are_students = len(held) == 1, False
    for name in held:
        is_part = _PART_OF_CLASS.fullmatch(archives.SUFFIX.sub("", name))
        if are_students and not is_part:
            continue
        inner = _inside(name, level[name], allowance)
        found = [] if _is_one_student(inner, catalog) else \
            _classes(inner, catalog, allowance, depth + 1)
        if len(found) > 1 or found and (_is_class(found[0], catalog, allowance) if alone or is_part
                                        else _is_export(found[0])):
            exports[name] = found
        elif len(held) > FEW:
            are_students = True
    classes = list(chain(*exports.values()))
    rest = {name: entries for name, entries in level.items() if name not in exports}
    if len(classes) == 1 and not rest.keys() & classes[0].keys():
        return [{**rest, **classes[0]}]
    return [*classes, rest]


def _is_export(level: Level) -> bool:
    return (platforms.GRADESCOPE_LIST in level
            or len({own.key for own in _origins(level).values()}) > 1)


def _is_class(level: Level, catalog: list[Exercise], allowance: Allowance) -> bool:
    """Whether several names hold answers, and are not one student's attempts or chapters."""
    if _origins(level) or platforms.GRADESCOPE_LIST in level:
        return True
    names = [exercise.name for exercise in catalog]

    def may_answer(entry: Entry) -> bool:
        name = entry.parts[-1]
        return bool(archives.SUFFIX.search(name) or is_source(name) and meant_by(name, names)[0])

    def contents(name: str) -> Iterable[Entry]:
        """An archive may be only a report. One that cannot be opened may be anything."""
        packed = len(level) <= FEW and _is_file(level[name])
        return packed and [*chain(*_inside(name, level[name], allowance).values())] or level[name]

    holders = [name for name in level if any(map(may_answer, contents(name)))]
    chapters = all(re.match(r"ch(apter)?[-_ ]?\d", name, re.IGNORECASE) for name in holders)
    return len(holders) > 1 and not chapters and not attempts.are_attempts(holders)


def _is_one_student(level: Level, catalog: list[Exercise]) -> bool:
    """Whether these names are the inside of a submission, and not a list of students."""
    if MANIFEST in level or {"exercises", "course"} <= level.keys():
        return True
    own = {"exercises", *(name for e in catalog for name in (e.chapter, e.name))}
    names = [exercise.name for exercise in catalog]
    count = sum(archives.SUFFIX.sub("", name) in own or bool(
        is_source(name) and (meant := meant_by(name, names)[0]) and meant.plain
        and not meant.prefix and not platforms.origin(name)) for name in level)
    return 2 * count > len(level)


def _folder_level(folder: Path) -> Level:
    return {name: _listed(folder / name)
            for name in sorted(os.listdir(folder)) if not archives.is_litter(name)}


def _listed(path: Path) -> list[Entry]:
    """A folder that cannot be listed ends with an entry that tells why, and stops nobody else."""
    name, entries = archives.plain_name(path.name), []
    try:
        for entry in archives.on_disk(path, (name,)):
            entries.append(entry)
    except OSError as error:
        entries.append(Entry((name, "..."), None, fault=error))
    return entries


def _export(path: Path, allowance: Allowance) -> list[Entry]:
    """The files of a whole class in one archive."""
    if is_source(path.name):
        raise CourseError(f"{path} is one answer. Put it in a folder, and grade that folder.")
    try:
        content = allowance.read(next(archives.on_disk(path, (path.name,))), MAX_EXPORT_BYTES)
        return archives.members(content, (), allowance)
    except CourseError as error:
        raise CourseError(f"cannot open {path}: {error}.") from error


def _inside(name: str, entries: list[Entry], allowance: Allowance) -> Level:
    """Empty for a plain file, and for an archive that cannot be opened."""
    if not _is_file(entries):
        return _split(replace(e, parts=e.parts[1:]) for e in entries if len(e.parts) > 1)
    if archives.SUFFIX.search(name):
        with suppress(CourseError):
            content = allowance.read(entries[0], MAX_EXPORT_BYTES)
            return _split(archives.members(content, (), allowance))
    return {}


def _is_file(entries: list[Entry]) -> bool:
    return bool(entries) and all(len(entry.parts) == 1 for entry in entries)


def _split(entries: Iterable[Entry]) -> Level:
    level: Level = {}
    for entry in entries:
        level.setdefault(entry.parts[0], []).append(entry)
    return level


def _text(entries: list[Entry]) -> str:
    """Empty if there is no such file, or it cannot be read."""
    with suppress(CourseError, IndexError):
        return Allowance().read(entries[0], 100 * MB).decode("utf-8-sig", errors="replace")
    return ""
