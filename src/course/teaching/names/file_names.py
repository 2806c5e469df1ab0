"""Tells from a file's name which exercise it answers, or was meant to."""

import difflib
import re
import unicodedata
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

UUID = r"[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}"
# Browsers and learning platforms number a file that is uploaded twice. Canvas ends with a UUID.
_COPY = rf"(?:-{UUID}|-\d{{1,18}}| ?\(\d{{1,18}}\)){{0,4}}"
_SOURCE = re.compile(rf"(.*?)(?:\.(?:cpp|cc|cxx|c\+\+|cp|c){_COPY})+(?:\.txt)?\s*", re.IGNORECASE)
# What building and editing leave beside an answer.
_BY_PRODUCT = re.compile(r".*(~|\.(o|obj|d|exe|out|gch|svg|png|swp|bak|orig|md|json))|#.*#",
                         re.IGNORECASE)


@dataclass(frozen=True)
class NearMiss:
    """A `plain` one is the exercise's name, spelled another way, on a C++ file."""

    exercise: str
    plain: bool
    prefix: str = ""


def answer_name(file_name: str, names: Iterable[str]) -> tuple[str, str] | None:
    """For a file such as `ann_17_skyline-1.cpp`: what was put in front, and the exercise."""
    spelled = {name.lower(): name for name in names}
    match = re.fullmatch(rf"(?:(.*)[_ ])?({'|'.join(map(re.escape, spelled))}){_COPY}\.cpp",
                         file_name, re.IGNORECASE)
    name = spelled.get(match[2].lower()) if match else None
    return (match[1] or "", name) if match and name else None


def near_miss(file_name: str, names: Sequence[str]) -> NearMiss | None:
    """The exercise that a name such as `boundary_walk.cpp` or `skylin.cpp` points to."""
    if _BY_PRODUCT.fullmatch(file_name) or len(file_name) > 255:
        return None
    source = _SOURCE.fullmatch(file_name)
    stem = source[1] if source else file_name.rpartition(".")[0] or file_name
    squashed = "".join(words(stem))
    held = [name for name in names if name.replace("-", "").lower() in squashed]
    if held:
        name = max(held, key=len)
        spelling = "[-_ .]?".join(map(re.escape, name.split("-")))
        match = re.fullmatch(rf"(?:(.*)[_ ])?{spelling}{_COPY}\s*", stem, re.IGNORECASE)
        return NearMiss(name, bool(source and match), (match[1] or "") if match else "")
    close = difflib.get_close_matches(stem.lower(), names, 1, 0.8) if source else []
    return NearMiss(close[0], False) if close else None


def meant_by(file_name: str, names: Sequence[str]) -> tuple[NearMiss | None, bool]:
    """What the name points to, and whether it is exact. `fast_skyline.cpp` is not `skyline`."""
    exact, miss = answer_name(file_name, names), near_miss(file_name, names)
    if exact and not (miss and miss.plain and miss.exercise != exact[1]):
        return NearMiss(exact[1], True, exact[0]), True
    return miss, False


def is_source(file_name: str) -> bool:
    return len(file_name) <= 255 and bool(_SOURCE.fullmatch(file_name))


def words(text: str) -> list[str]:
    """The runs of letters and of digits, without case or accents."""
    plain = "".join(c for c in unicodedata.normalize("NFKD", text) if not unicodedata.combining(c))
    return re.findall(r"[0-9]+|[^\W\d_]+", plain.casefold())
