"""What a grader reports, as data. Like all the wording, this also runs in a browser."""

import json
from collections.abc import Mapping
from dataclasses import dataclass, field

from course.base.catalog import Exercise


@dataclass(frozen=True)
class Part:
    """A named piece of an input or a picture. Numbers are kept as the grader spelled them."""

    name: str
    shape: str
    items: list[tuple[str, ...]]


@dataclass(frozen=True)
class TierResult:
    """`status` is "passed", or the kind of failure. `parts` is keyed by role."""

    status: str
    words: str = ""
    shrunk: bool = False
    output: str = ""
    parts: Mapping[str, list[Part]] = field(default_factory=dict)

    @property
    def passed(self) -> bool:
        return self.status == "passed"


@dataclass(frozen=True)
class Grade:
    """The outcome of checking one file. `tiers` is empty if it did not compile."""

    exercise: Exercise
    compiler_output: str
    tiers: Mapping[str, TierResult]

    @property
    def earned(self) -> dict[str, int]:
        return {tier: points if tier in self.tiers and self.tiers[tier].passed else 0
                for tier, points in self.exercise.tiers.items()}

    @property
    def full(self) -> bool:
        return self.earned == self.exercise.tiers


def parse_report(text: str) -> TierResult:
    report = json.loads(text)
    parts = {
        role: [Part(p["name"], p["shape"], list(zip(*[iter(p["values"])] * p["width"])))
               for p in report.get(role, [])]
        for role in ("input", "received", "expected", "yours", "evidence")}
    words, output = (report.get(key, "").encode("latin-1").decode(errors="replace")
                     for key in ("words", "output"))
    return TierResult(report["status"], words, report.get("shrunk", False), output, parts)
