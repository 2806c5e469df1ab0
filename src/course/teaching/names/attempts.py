"""Picks the newest of a student's attempts, by what their names say."""

import re
from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import Any

from course.teaching import archives
from course.teaching.archives import Entry
from course.teaching.names.file_names import UUID, words
from course.teaching.names.platforms import origin, time_in
from course.teaching.names.short_dates import with_years

# Words that make a name older or newer than the same name without them.
_AGE = {**dict.fromkeys("old older backup bak draft previous original orig first".split(), -1),
        **dict.fromkeys("new newer newest latest final fixed corrected updated revised late second "
                        "resubmit resubmission resubmitted".split(), 1)}
_COPY = frozenset("copy copie copia kopie".split())
_COUNTERS = frozenset("v version rev attempt try of".split())
_MARKER = re.compile(
    rf"\(\d+\)|{UUID}|(\b20\d\d[-. ]\d\d[-. ]\d\d|\b[a-z]{{3,9}} \d\d?, 20\d\d\b)"
    rf"[-T\d:. ]*([ap]m)?|\b({'|'.join([*_AGE, *_COPY, *_COUNTERS])})[- ]?\d{{0,2}}\b", re.I)
# Day, month and year, in the order of the student's country.
_LOCAL_DATE = re.compile(r"(?<![\d.])(\d\d?)([-._])(\d\d?)\2((?:20)?\d\d)(?!\d)")


def version(name: str) -> tuple[str, tuple[int, ...]]:
    """What is the same in the names of all attempts, and what is larger for a later one."""
    name = found.original if (found := origin(name)) else name
    name = re.sub(r"(\.(cpp|cc|cxx|txt))+$", "", archives.SUFFIX.sub("", name).lower())
    parts = words(re.sub(UUID, " 999999 ", name))
    numbers = [int(part[:18]) for part in parts if part.isdecimal()]
    base = "".join(part for part in parts if not part.isdecimal()
                   and part not in _AGE and part not in _COPY and part not in _COUNTERS)
    return base, (sum(_AGE.get(part, 0) for part in parts), *numbers,
                  *[0] * len(_COPY.intersection(parts)))


def are_attempts(names: Sequence[str]) -> bool:
    """Whether these are versions of one thing, as against student1, student2 and so on."""
    dated = with_years(names)
    if not all(name in dated or time_in(name) for name in names):
        dated = {}
    stems = [_MARKER.sub(" ", archives.SUFFIX.sub("", name)[:200].replace("_", " ")).strip()
             for name in (_with_iso_date(dated.get(name, name), "dmy") for name in names)]
    bare = {"".join(words(re.sub(r"[- ]\d\d?$", "", stem))) for stem in stems}
    whole = {"".join(words(stem)) for stem in stems}
    browser = all(re.match(r"submission(?![_\d])", name) for name in names)
    return len(whole) == 1 or len(bare) == 1 and (bare <= whole or browser)


def when(entry: Entry) -> tuple[int, ...]:
    """The platform's time or number of the upload. Empty if there is none."""
    return next((found.when for part in entry.parts if (found := origin(part))), ())


def newest(entries: Sequence[Entry], home: tuple[str, str]) -> tuple[Entry, bool]:
    """The copy to grade, and whether the names settle that. `home` is the answer's own folder."""
    shared = set.intersection(*({*entry.parts} for entry in entries))
    names = with_years([part for entry in entries for part in entry.parts if part not in shared])
    dated = [replace(entry, parts=tuple(names.get(part, part) for part in entry.parts))
             for entry in entries]
    # If only some have a date, `Jan 2` may as well be a second attempt by Jan.
    if not names or not all(any(map(time_in, entry.parts)) for entry in dated):
        return _newest_in_any_country(entries, home)
    best, settled = _newest_in_any_country(dated, home)
    return entries[dated.index(best)], settled


def _newest_in_any_country(entries: Sequence[Entry], home: tuple[str, str]) -> tuple[Entry, bool]:
    choices = []
    for order in ("dmy", "mdy", "ymd"):
        dated = [replace(entry, parts=tuple(_with_iso_date(part, order) for part in entry.parts))
                 for entry in entries]
        times = [time_in(new) for entry, own in zip(entries, dated)
                 for old, new in zip(entry.parts, own.parts) if new != old]
        if times and all(time and 1 <= time[1] <= 12 and 1 <= time[2] <= 31
                         and 2020 <= time[0] for time in times):
            best, settled = _newest(dated, home)
            choices.append((entries[dated.index(best)], settled))
    if not choices:
        return _newest(entries, home)
    return max((entry for entry, _ in choices), key=lambda entry: entry.times), all(
        settled and entry is choices[0][0] for entry, settled in choices)


def _with_iso_date(name: str, order: str) -> str:
    """Rewrites a date such as 28.09.2026, taking its day, month and year in this order."""
    def iso(match: re.Match[str]) -> str:
        own = "dmy" if match[2] == "." and order == "mdy" else order
        date = dict(zip(own, map(int, match.group(1, 3, 4))))
        return f"{2000 + date['y'] % 100}-{date['m']:02}-{date['d']:02}"

    return name if origin(name) or time_in(name) else _LOCAL_DATE.sub(iso, name, 1)


def _newest(entries: Sequence[Entry], home: tuple[str, str]) -> tuple[Entry, bool]:
    left = _best(entries, when)
    left = _not_superseded(left, 0)
    left = _best(left, lambda entry: min(0, *(version(part)[1][0] for part in entry.parts)))
    if all(any(map(time_in, entry.parts)) for entry in left):
        left = _best(left, lambda entry: [time for time in map(time_in, entry.parts) if time])
    left = _best(left, lambda entry: max(version(part)[1][0] for part in entry.parts))
    return max(left, key=lambda entry: (entry.parts[-3:-1] == home, -len(entry.parts),
                                        entry.times, entry.name)), len(left) == 1


def _best(entries: Sequence[Entry], key: Callable[[Entry], Any]) -> list[Entry]:
    keys = [key(entry) for entry in entries]
    top = max(keys)
    return [entry for entry, own in zip(entries, keys) if own == top]


def _not_superseded(entries: Sequence[Entry], depth: int) -> list[Entry]:
    """Drops whatever lies under a name of which there is a later version beside it."""
    if len(entries) == 1 or depth > 50:
        return list(entries)
    families: dict[str, dict[tuple[int, ...], list[Entry]]] = {}
    for entry in entries:
        name = entry.parts[depth] if depth < len(entry.parts) else ""
        base, rank = version(name)
        if time := time_in(name):
            base, rank = "/dated", (*time, *rank)
        families.setdefault(base, {}).setdefault(rank, []).append(entry)
    return [entry for family in families.values()
            for entry in _not_superseded(family[max(family)], depth + 1)]
