"""Tells which row of a gradebook a submission belongs to, and where that is in doubt."""

import re
from collections.abc import Sequence

from course.teaching.ledger.records import Record
from course.teaching.names import platforms
from course.teaching.names.file_names import words
from course.teaching.submission import Submission, same_person

# Names that a file has because nobody renamed it, which say nothing of whose it is.
_NOBODYS = re.compile(r"(submissions?|exercises|answers|solutions?|archive|hullbook|handout|work"
                      r"|code|upload|(hw|homework|assignment|ch|chapter)[-_ ]?\d{0,2}|.*\.cpp)"
                      r"( ?\(\d+\)|-\d\d?| copy)*", re.IGNORECASE)


def rows_of(own: Submission, new: Record, rows: Sequence[Record]) -> list[Record]:
    """The student's row, if any. Release 0.1 may have made several, of which the best is first."""
    known = [row for row in rows if own.identity and _identity(row) == own.identity]
    known += [row for row in rows if own.identity and "identity" not in row
              and row["student"] in own.aliases and row not in known]
    if known:
        return sorted(known, key=lambda row: ("identity" not in row, -row["score"]))
    labels = {_plain(label) for label in [own.student, *own.aliases[:1] * (not own.identity)]}
    alike = [row for row in rows if (_plain(row["student"]) in labels
                                     or _plain(row.get("label", row["student"])) in labels)
             and _may_be(row, new)]
    return sorted(alike, key=lambda row: (not _shares_an_answer(row, new),
                                          row["student"] != own.student))[:1]


def doubts(rows: Sequence[Record]) -> list[list[str]]:
    """For each row, a note if others may be the same student."""
    keys = [_keys(row) for row in rows]
    holders: dict[str, list[int]] = {}
    for place, (own, _) in enumerate(keys):
        for key in own:
            holders.setdefault(key, []).append(place)
    alike: list[set[int]] = [set() for _ in rows]
    for place, (own, stems) in enumerate(keys):
        for other in (other for key in own | stems for other in holders.get(key, [])):
            alike[place].add(other)
            alike[other].add(place)
    names = [[rows[other]["student"] for other in sorted(found - {place})]
             for place, found in enumerate(alike)]
    return [[f"This may be the same student as {' and '.join(own[:3])}"
             f"{' and others' * (len(own) > 3)}. Each has a row."] * bool(own) for own in names]


def _identity(row: Record) -> str:
    if "identity" in row:
        return str(row["identity"])
    found = platforms.origin(row["student"])
    return f"{found.platform}:{found.key}" if found else ""


def _may_be(row: Record, new: Record) -> bool:
    """Whether two of one name are one student."""
    platform, theirs = (_identity(own).partition(":")[0] for own in (new, row))
    if platform and platform == theirs:
        # Only Blackboard's identities differ with the assignment's title. Without a receipt,
        # nothing tells where the title ends in Hulls_a_lee.
        return platform == platforms.BLACKBOARD and same_person(row["name"], new["name"]) and all(
            own["name"] or _identity(own).count("_") == 1 for own in (row, new))
    if row["name"] and new["name"]:
        return same_person(row["name"], new["name"])
    sources = [{scored["source"] for scored in own["exercises"].values()} for own in (row, new)]
    return (not _NOBODYS.fullmatch(new["student"]) or bool(sources[0] & {*sources[1], ""})
            or _shares_an_answer(row, new))


def _shares_an_answer(row: Record, new: Record) -> bool:
    return any(scored["digest"] and scored["status"] != "unchanged"
               and scored["digest"] == row["exercises"].get(name, {}).get("digest")
               for name, scored in new["exercises"].items())


def _plain(label: str) -> str:
    return " ".join(label.casefold().split())


def _keys(row: Record) -> tuple[set[str], set[str]]:
    """The names that the row goes by, and those that it would without marks such as (1) or late."""
    label = row.get("label", row["student"])
    identity = _identity(row)
    platform, _, key = identity.partition(":")
    if platform in (platforms.CANVAS, platforms.MOODLE, platforms.BRIGHTSPACE):
        person = key.rpartition("_")[0]
        label = "" if person.casefold() in ("anon", "participant") else person
    # Google Forms puts the student after the file's own name.
    file, _, sender = label.rpartition(" - ")
    label = sender if _NOBODYS.fullmatch(file) and not re.search(r"\d", sender) else label
    own = {identity} if identity else set()
    for name in filter(words, (label, row["name"])):
        ordered = words(name) if re.search(r"\d", name) else sorted(words(name))
        own |= {_joined(words(name)), _joined(ordered)}
        if name == row["name"] or not re.search(r"\d", name):  # Canvas puts the surname first
            own.add(_joined(words(name)[-1:] + words(name)[:-1]))
    stem = re.sub(r"(?i)(\.[a-z]\w{1,3}|\s?\(\d+\)|[-_ ](v?\d\d?|late|final|new|old|copy|fixed"
                  r"|resubmi[a-z]+|submission|report)){1,3}$", "", label[:200])
    unnumbered = re.sub(r"\(\d+\)", " ", label)
    return own, {_joined(words(stem)), _joined(words(unnumbered))} - {""}


def _joined(parts: Sequence[str]) -> str:
    """Without the spaces, as Canvas writes a name. Numbers stay apart."""
    return "".join(f"{part}." if part.isdecimal() else part for part in parts)
