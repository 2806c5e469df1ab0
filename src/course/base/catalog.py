"""The exercises and labs of the course, found from their files."""

import difflib
import re
import unicodedata
from dataclasses import dataclass
from pathlib import Path

from course.base.errors import CourseError

TIERS = ("examples", "degenerate", "random", "budget")


@dataclass(frozen=True)
class Exercise:
    """One coded exercise, or a lab. `tiers` maps each tier's name to its points.

    A lab has a tier for each of its functions, under the function's name, and then `degenerate`.
    """

    root: Path
    chapter: str
    name: str
    title: str
    stars: int
    tiers: dict[str, int]
    statement: str
    hints: tuple[str, ...]
    kind: str = "exercise"
    topics: tuple[str, ...] = ()

    @property
    def is_lab(self) -> bool:
        return self.kind == "lab"

    @property
    def functions(self) -> list[str]:
        """What the student writes."""
        return list(self.tiers)[:-1] if self.is_lab else [self.name.replace("-", "_")]

    @property
    def points(self) -> int:
        return sum(self.tiers.values())

    @property
    def chapter_number(self) -> int:
        return int(self.chapter.partition("-")[0])

    @property
    def folder(self) -> Path:
        return self.root / "exercises" / self.chapter / self.name

    @property
    def file(self) -> Path:
        """The student's work."""
        return self.folder / f"{self.name}.cpp"

    @property
    def task(self) -> Path:
        """The declaration of the function to write."""
        return self.folder / "task.hpp"

    @property
    def start(self) -> Path:
        """The starting file as it was handed out, which `reset` restores."""
        return self.root / "tests/exercises" / self.chapter / self.name / "start.cpp"

    @property
    def solution(self) -> Path:
        return self.root / "solutions" / self.chapter / self.name / "solution.cpp"

    @property
    def wrong_answers(self) -> list[Path]:
        return sorted(self.solution.parent.glob("wrong-*.cpp"))


def load_catalog(root: Path) -> list[Exercise]:
    """Every exercise, by chapter, then stars, then name. A chapter's labs come last."""
    exercises = [_load(root, path.parent) for path in root.glob("exercises/*/*/statement.md")]
    seen: set[str] = set()
    for exercise in exercises:
        if exercise.name in seen:
            raise CourseError(f"two chapters have an exercise called {exercise.name}")
        seen.add(exercise.name)
    return sorted(exercises, key=lambda e: (e.chapter, e.is_lab, e.stars, e.name))


def find(catalog: list[Exercise], name: str) -> Exercise:
    """The exercise with this name, file or folder."""
    for exercise in catalog:
        if exercise.name == Path(name).stem:
            return exercise
    close = ([e.name for e in about(catalog, name)][:5]
             or difflib.get_close_matches(name, [e.name for e in catalog], n=1))
    advice = f"Did you mean {' or '.join(close)}?" if close else "./course list shows the names."
    raise CourseError(f"there is no exercise called {name!r}. {advice}")


def about(catalog: list[Exercise], topic: str) -> list[Exercise]:
    """Those whose name, title, topics or chapter have all the topic's words, the nearest first."""
    wanted = _words(topic)
    found = [e for e in catalog if wanted
             and wanted <= _words(" ".join([e.name, e.title, e.chapter[3:], *e.topics]))]
    return sorted(found, key=lambda e: (len(_words(e.name) - wanted)
                                        if wanted <= _words(e.name) else 9,
                                        not wanted <= _words(" ".join([e.title, *e.topics]))))


def _words(text: str) -> set[str]:
    """Without case, accents, plurals, possessives or the choice between -ise and -ize."""
    plain = unicodedata.normalize("NFKD", text).casefold().replace("iz", "is")
    words = re.findall(r"[a-z0-9]+", re.sub(r"['’]s\b|[\u0300-\u036f]", "", plain))
    return {word.removesuffix("s") for word in words} - {"", "the", "algorithm"}


def _load(root: Path, folder: Path) -> Exercise:
    path = folder / "statement.md"
    match = re.fullmatch(r"---\n(.*?)\n---\n(.*)", _read(path), re.DOTALL)
    if not match:
        raise CourseError(f"{path}: must start with title, stars and points between --- lines")
    fields = dict(re.findall(r"^(\w+): *(.*?) *$", match[1], re.MULTILINE))
    if not fields.get("title") or fields.get("stars") not in ("1", "2", "3"):
        raise CourseError(f"{path}: needs a title, and stars from 1 to 3")
    kind = "lab" if fields.get("kind") == "lab" else "exercise"
    tiers = {}
    for entry in fields.get("points", "").split(","):
        tier, _, points = entry.strip().partition(" ")
        known = re.fullmatch("[a-z][a-z0-9_]*", tier) if kind == "lab" else tier in TIERS
        if not known or not re.fullmatch("[1-9][0-9]*", points):
            raise CourseError(f"{path}: points must read like 'examples 2, degenerate 3'; "
                              f"the tiers are {', '.join(TIERS)}, or the functions of a lab")
        tiers[tier] = int(points)
    if kind == "lab" and list(tiers)[-1] != "degenerate":
        raise CourseError(f"{path}: a lab's points name its functions, and then degenerate")
    topics = tuple(filter(None, map(str.strip, fields.get("topics", "").split(","))))
    hints = re.split(r"^## Hint \d+ *\n", _read(folder / "hints.md"), flags=re.MULTILINE)[1:]
    return Exercise(root, folder.parent.name, folder.name, fields["title"], int(fields["stars"]),
                    tiers, match[2].strip(), tuple(hint.strip() for hint in hints), kind, topics)


def _read(path: Path) -> str:
    try:
        return path.read_text(encoding="utf-8-sig")
    except (OSError, UnicodeError) as error:
        raise CourseError(f"cannot read {path}: {error}") from error
