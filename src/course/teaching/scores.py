"""Turns marks into weighted scores."""

from collections.abc import Mapping
from dataclasses import dataclass
from decimal import Decimal

from course.base.catalog import Exercise
from course.base.settings import Settings
from course.marking.untrusted import Mark
from course.marking.vetting import absent_header
from course.teaching.submission import Submission

_FAILURES = {"todo": "not written yet", "wrong": "a wrong answer", "exception": "an exception",
             "crash": "a crash", "exit": "the program ended early", "hang": "out of time",
             "memory": "out of memory", "output": "too much output", "budget": "over budget",
             "unchanged": "still the starting file"}


@dataclass(frozen=True)
class TierScore:
    name: str
    status: str
    score: Decimal
    maximum: Decimal

    @property
    def words(self) -> str:
        if self.status == "passed" and self.score < self.maximum:
            return "passed, but counts only if the random tier passes"
        return _FAILURES.get(self.status, self.status)


@dataclass(frozen=True)
class ExerciseScore:
    exercise: Exercise
    mark: Mark
    tiers: list[TierScore]

    @property
    def score(self) -> Decimal:
        return sum((tier.score for tier in self.tiers), Decimal())

    @property
    def maximum(self) -> Decimal:
        return sum((tier.maximum for tier in self.tiers), Decimal())

    @property
    def reason(self) -> str:
        """Why the score is 0. Empty if it is not."""
        return "" if self.score else reason_for_zero(
            self.mark.status, {t.name: t.status for t in self.tiers}, bool(self.maximum),
            "random" in self.mark.private_only)

    @property
    def notes(self) -> list[str]:
        """What the instructor should look at."""
        name, mark = self.exercise.name, self.mark
        if mark.status in ("refused", "not graded"):
            return [f"{name} was {mark.status}. {mark.words}"]
        if mark.status == "does not compile" and (header := absent_header(mark.words)):
            return [f"{name} does not compile. {header}"]
        return [f"{name} passes a tier on public cases, but not on private ones."] \
            if mark.private_only else []

    @property
    def explanation(self) -> str:
        hidden = [f"The {tier} tier passes on the public cases, but fails on the private ones. "
                  f"Try other cases: ./course check {self.exercise.name} --seed 2"
                  for tier in self.mark.private_only]
        return "\n".join(filter(None, [self.mark.words, *hidden]))


@dataclass(frozen=True)
class StudentScore:
    submission: Submission
    exercises: list[ExerciseScore]

    @property
    def score(self) -> Decimal:
        return sum((exercise.score for exercise in self.exercises), Decimal())

    @property
    def maximum(self) -> Decimal:
        return sum((exercise.maximum for exercise in self.exercises), Decimal())

    @property
    def notes(self) -> list[str]:
        """What the instructor should look at."""
        return [*self.submission.notes, *self.submission.doubts,
                *(note for scored in self.exercises for note in scored.notes)]


def reason_for_zero(status: str, tiers: Mapping[str, str], weighted: bool = True,
                    private_only: bool = False) -> str:
    if status != "graded":
        return _FAILURES.get(status, status)
    if not weighted:
        return "its weight is 0"
    if private_only:
        return "fails the private random cases"
    failures = dict.fromkeys(_FAILURES.get(own, own) for own in tiers.values() if own != "passed")
    some = " (the tiers that pass do not count)" if "passed" in tiers.values() else ""
    return " and ".join(failures) + some


def score_exercise(settings: Settings, exercise: Exercise, mark: Mark) -> ExerciseScore:
    # An answer that is right on just the cases that anyone can see is taken to know them by heart.
    required = settings.require_random or "random" in mark.private_only
    counts = not required or mark.tiers.get("random", "passed") == "passed"
    tiers = []
    for tier in exercise.tiers:
        status, worth = mark.tiers.get(tier, mark.status), settings.worth(exercise, tier)
        tiers.append(TierScore(tier, status, worth if counts and status == "passed" else Decimal(),
                               worth))
    return ExerciseScore(exercise, mark, tiers)


def number(value: Decimal) -> int | float:
    """For JSON and for people: 3, not 3.0."""
    return int(value) if value == int(value) else float(value)
