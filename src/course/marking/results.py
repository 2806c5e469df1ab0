"""What a grader reports, as data. Like all the wording, this also runs in a browser."""

import json
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from course.base.catalog import Exercise


@dataclass(frozen=True)
class Part:
    """A named piece of an input or a picture. Numbers are kept as the grader spelled them."""

    name: str
    shape: str
    items: list[tuple[str, ...]]
    width: int = field(default=2, compare=False)
    resizable: bool = field(default=False, compare=False)


@dataclass(frozen=True)
class TierResult:
    """`status` is "passed", or the kind of failure. `parts` is keyed by role."""

    status: str
    words: str = ""
    shrunk: bool = False
    output: str = ""
    parts: Mapping[str, list[Part]] = field(default_factory=dict)
    example: bool = False
    tests: int = 0  # like the next, counted only under `try`
    exact_operations: int = 0

    @property
    def passed(self) -> bool:
        return self.status == "passed"


@dataclass(frozen=True)
class Grade:
    """The outcome of checking one file. `tiers` is empty if it did not compile."""

    exercise: Exercise
    compiler_output: str
    tiers: Mapping[str, TierResult]
    source: str = ""

    @property
    def earned(self) -> dict[str, int]:
        return {tier: points if tier in self.tiers and self.tiers[tier].passed else 0
                for tier, points in self.exercise.tiers.items()}

    @property
    def full(self) -> bool:
        return self.earned == self.exercise.tiers


@dataclass(frozen=True)
class Failing:
    """An input that failed in a tier. `received` is as in the grader's Task."""

    tier: str
    input: list[Part]
    received: list[Part]


def parse_report(text: str) -> TierResult:
    report = json.loads(text)
    parts = {role: parts_from_json(report.get(role, []))
             for role in ("input", "received", "expected", "yours", "evidence")}
    return TierResult(report["status"], _decoded(report.get("words", "")),
                      report.get("shrunk", False), _decoded(report.get("output", "")), parts,
                      report.get("example", False), report.get("tests", 0),
                      report.get("exact_operations", 0))


def parse_forms(text: str) -> list[list[Part]]:
    """The report of a grader that was run with HULLBOOK_FORMS."""
    return [parts_from_json(form) for form in json.loads(text)["forms"]]


def parts_from_json(parts: list[dict[str, Any]]) -> list[Part]:
    return [Part(_decoded(p["name"]), p["shape"], list(zip(*[iter(p["values"])] * p["width"])),
                 p["width"], p.get("resizable", False)) for p in parts]


def parts_as_json(parts: list[Part]) -> list[dict[str, Any]]:
    return [{"name": p.name.encode().decode("latin-1"), "shape": p.shape, "width": p.width,
             "resizable": p.resizable, "values": [number for item in p.items for number in item]}
            for p in parts]


def _decoded(text: str) -> str:
    """A grader writes one character for each byte."""
    return text.encode("latin-1").decode(errors="replace")
