"""An instructor's choices, from .hullbook.ini."""

import configparser
import difflib
import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from decimal import Decimal
from pathlib import Path

from course.base.catalog import TIERS, Exercise, load_catalog
from course.base.errors import CourseError

FILE = ".hullbook.ini"
FORMAT_VERSION = 1
_KEYS = ("version", "title", "institution", "chapters", "solutions", "require_random", "labs")


@dataclass(frozen=True)
class Settings:
    """`chapters` and `solutions` are kept as written, for `choose_chapters`."""

    title: str = "Hullbook"
    institution: str = ""
    chapters: str = "all"
    solutions: str = "none"
    require_random: bool = False
    weights: Mapping[str, Decimal] = field(default_factory=dict)
    labs: bool = False

    @property
    def heading(self) -> str:
        return ", ".join(filter(None, [self.title, self.institution]))

    def worth(self, exercise: Exercise, tier: str) -> Decimal:
        """A tier's points after weighting."""
        points = Decimal(exercise.tiers[tier])
        for key in (f"chapter {exercise.chapter_number}", exercise.name, tier):
            points *= self.weights.get(key, 1)
        return points

    def text(self, exercises: Iterable[Exercise]) -> str:
        """The file for a copy of the course that has only these exercises."""
        known = _weight_keys(exercises)
        return "\n".join([
            "[course]", f"version = {FORMAT_VERSION}", f"title = {self.title}",
            f"institution = {self.institution}".rstrip(), f"chapters = {self.chapters}",
            f"solutions = {self.solutions}",
            f"require_random = {'yes' if self.require_random else 'no'}",
            *["labs = yes"] * self.labs, "", "[weights]",
            *(f"{key} = {value}" for key, value in self.weights.items() if key in known), ""])


def load_settings(root: Path, path: Path | None = None) -> Settings:
    """Reads `path`, or else the checkout's own file, which need not exist."""
    if path is None and not (root / FILE).exists():
        return Settings()
    path = path or root / FILE
    parser = configparser.ConfigParser(interpolation=None)
    try:
        parser.read_string(path.read_text(encoding="utf-8-sig"), path.name)
        return _interpret(root, {name: dict(parser[name]) for name in parser.sections()})
    except (OSError, UnicodeError, configparser.Error, CourseError) as error:
        raise CourseError(f"{path}: {error}") from error


def chapter_folders(root: Path) -> dict[int, str]:
    """The chapters of this copy, by number."""
    names = {path.name for part in ("chapters", "exercises")
             for path in root.glob(f"{part}/[0-9][0-9]-*") if any(path.rglob("*.md"))}
    return {int(name[:2]): name for name in sorted(names)}


def choose_chapters(root: Path, choice: str) -> list[str]:
    """The folders meant by all, none, or a list such as `1-4, 8, 10-quickhull`."""
    folders = chapter_folders(root)
    if choice.strip().lower() in ("all", "none", ""):
        return list(folders.values()) if choice.strip().lower() == "all" else []
    numbers: set[int] = set()
    for word in re.sub(r"\s*[-–]\s*", "-", choice).replace(",", " ").split():
        span = re.fullmatch(r"([0-9]{1,3})(?:-([0-9]{1,3}))?",
                            word[:2] if word in folders.values() else word)
        if not span or int(span[1]) > int(span[2] or span[1]):
            raise CourseError(f"cannot read {word!r} as chapters. "
                              "Write all, none, or numbers such as 1-4,8.")
        numbers.update(range(int(span[1]), int(span[2] or span[1]) + 1))
    if absent := numbers - folders.keys():
        raise CourseError(f"there is no chapter {min(absent)}. "
                          f"This copy has {spell_chapters(folders.values())}.")
    return [folders[number] for number in sorted(numbers)]


def spell_chapters(chapters: Iterable[str]) -> str:
    """The short form that `choose_chapters` reads."""
    runs: list[list[int]] = []
    for number in sorted(int(name[:2]) for name in chapters):
        if runs and runs[-1][1] == number - 1:
            runs[-1][1] = number
        else:
            runs.append([number, number])
    return ", ".join(str(a) if a == b else f"{a}-{b}" for a, b in runs) or "none"


def choose_exercises(root: Path, choice: str, labs: bool = False) -> list[Exercise]:
    chapters = choose_chapters(root, choice)
    exercises = [e for e in load_catalog(root) if e.chapter in chapters and (labs or not e.is_lab)]
    if not exercises:
        raise CourseError(f"the chosen chapters ({spell_chapters(chapters)}) have no exercises.")
    return exercises


def _interpret(root: Path, sections: dict[str, dict[str, str]]) -> Settings:
    course = {key: " ".join(value.split()) for key, value in sections.get("course", {}).items()}
    if (version := course.get("version", "1")) != str(FORMAT_VERSION):
        raise CourseError(f"this release reads settings of version {FORMAT_VERSION}, "
                          f"not {version!r}. Update this copy to go on.")
    if any("seed" in section for section in sections.values()):
        raise CourseError("this file is public, so the seed does not belong in it. "
                          "Keep the seed in .course/seed.")
    _require_known("section", sections, ("course", "weights"))
    _require_known("setting", course, _KEYS)
    strict, labs = _yes(course, "require_random"), _yes(course, "labs")
    weights = sections.get("weights", {})
    if weights:
        _require_known("chapter, exercise or tier", weights, _weight_keys(load_catalog(root)))
    for key, value in weights.items():
        if not re.fullmatch(r"[0-9]{1,6}(\.[0-9]{1,6})?", value):
            raise CourseError(f"the weight of {key} must be a number such as 0, 2 or 0.5, "
                              f"not {value!r}.")
    return Settings(course.get("title") or Settings.title, course.get("institution", ""),
                    course.get("chapters", "all"), course.get("solutions", "none"),
                    strict, {key: Decimal(value) for key, value in weights.items()}, labs)


def _yes(course: Mapping[str, str], key: str) -> bool:
    value = course.get(key, "no").lower()
    if value not in ("yes", "no"):
        raise CourseError(f"{key} must be yes or no, not {value!r}.")
    return value == "yes"


def _weight_keys(exercises: Iterable[Exercise]) -> set[str]:
    return {*TIERS, *(key for e in exercises for key in (e.name, f"chapter {e.chapter_number}"))}


def _require_known(kind: str, names: Iterable[str], known: Iterable[str]) -> None:
    for name in sorted(set(names) - set(known)):
        close = difflib.get_close_matches(name, sorted(known), n=1)
        raise CourseError(f"there is no {kind} called {name!r}."
                          + (f" Did you mean {close[0]}?" if close else ""))
