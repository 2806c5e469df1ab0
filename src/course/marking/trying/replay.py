"""Turns a trial into the data that src/web/replay/replay.ts plays, and into a page."""

import json
import math
import re
from collections.abc import Sequence
from html import escape
from typing import Any, TypeVar

from course.base.terminal import harmless
from course.marking import notation, picture
from course.marking.results import Part
from course.marking.shapes import anchors, flatten, slanted
from course.marking.trying import captions, values
from course.marking.trying.trace import Step
from course.marking.trying.trial import Trial

VERSION = 1
MAX_MARKED = 40  # points of one test
ROLES = {"input": "ink", "expected": "hull", "yours": "bad", "evidence": "extra"}

Json = dict[str, Any]
Key = TypeVar("Key")


def data(trial: Trial) -> Json:
    """See `ReplayData` in replay.ts."""
    result, steps = trial.result, trial.trace.steps
    drawn = trial.drawn()
    flat = {role: [plain for part in drawn.get(role, []) for plain in flatten(part)]
            for role in ROLES}
    canvas = _Canvas([part for parts in flat.values() for part in parts], trial.speller,
                     picture.drawable({"input": drawn["input"]}))
    roles = {**ROLES, "yours": "good"} if result.passed else ROLES
    made = "Your code made no test that the replay can follow." if not steps else (
        f"Only its first {len(steps):,} tests are shown." if trial.trace.cut else "")
    lettered = any(captions.letters(step, trial.speller) for step in steps)
    key = "Letters in captions name a test's arguments, not your variables. " if lettered else ""
    returned = trial.returned(notation.MAX_ITEMS)
    if "You returned" in result.words:
        returned = ""
    return {
        "version": VERSION, "title": trial.exercise.name, "file": trial.exercise.file.name,
        "source": harmless(trial.source.replace("\r\n", "\n")),
        "input": notation.write(drawn["input"], notation.MAX_ITEMS),
        "opening": f"The input. Press Play, or step forwards. {key}{made}".strip(),
        "ending": " ".join(filter(None, [returned and f"You returned {returned}.", trial.verdict(),
                                         made if steps else ""])),
        "tests": trial.tests(),
        "background": [canvas.mark(part, "ink") for part in flat["input"]],
        "labels": [{"at": canvas.place(point), "text": text}
                   for point, text in picture.labels(drawn["input"])],
        "outcome": [canvas.mark(part, roles[role]) for role in list(ROLES)[1:]
                    for part in flat[role]],
        "steps": [{"line": step.line or _line_naming(step, trial.source),
                   "caption": harmless(captions.caption(step, canvas.speller)),
                   "marks": canvas.marks_of(step)} for step in steps],
    }


def page(replay: Json, script: str, styles: str) -> str:
    """One file that needs nothing else. The data is inert, and the script sets text as text."""
    inert = json.dumps(replay, separators=(",", ":"), allow_nan=False).replace("<", "\\u003c")
    title = escape(f"Replay of {replay['title']}")
    return (f'<!DOCTYPE html>\n<html lang="en">\n<meta charset="utf-8">\n'
            f'<meta name="viewport" content="width=device-width, initial-scale=1">\n'
            f'<title>{title}</title>\n<style>\n{styles}</style>\n'
            f'<main><article><h1>{title}</h1>\n<div id="replay"></div>\n'
            f'<noscript>The replay needs JavaScript.</noscript></article></main>\n'
            f'<script type="application/json" id="data">{inert}</script>\n'
            f'<script>\n(() => {{\n{script}\nmount(document.getElementById("replay"), '
            f'JSON.parse(document.getElementById("data").textContent));\n}})();\n</script>\n'
            f'</html>\n')


def _line_naming(step: Step, source: str) -> int:
    """A test that is called through a pointer has no marker. One line may take that pointer."""
    name = re.escape(step.name.partition(" ")[0])
    lines = [number for number, text in enumerate(source.split("\n"), 1)
             if re.search(rf"&\s*[\w:]+::{name}\b(?!\s*\()", text)]
    return lines[0] if len(lines) == 1 else 0


class _Canvas:
    """Places things as the picture of a failure does, but with y growing upwards."""

    def __init__(self, parts: Sequence[Part], speller: values.Speller, visible: bool) -> None:
        self.speller, self._visible = speller, visible
        self._project = picture.projection([p for part in parts for p in picture.points_of(part)])

    def place(self, point: picture.Point, digits: int = 2) -> list[float]:
        try:
            x, y = self._project(point)
        except OverflowError:  # a point of the student's own making, far out of view
            x = y = 1e9
        return [round(x, digits), round(-y, digits)]

    def mark(self, part: Part, role: str) -> Json:
        points = picture.points_of(part)[:picture.MAX_DOTS]
        # Rounding would turn a line that is given by two close points.
        digits = 12 if part.shape in ("line", "wall", "rule") else 2
        return {"shape": part.shape, "role": role, "name": part.name,
                "points": [self.place(point, digits) for point in points]}

    def marks_of(self, step: Step) -> list[Json]:
        if not self._visible:
            return []
        names = captions.letters(step, self.speller) or [""] * len(step.arguments)
        tested = [(name, item) for name, value in zip(names, step.arguments)
                  for place in values.places(value) if (item := self.speller.numbers(place))]
        if part := self.speller.constraints:
            return [mark for item, name in _merged(tested[:MAX_MARKED]).items()
                    for mark in self._constraint(Part(name, part.shape, [item]))]
        numbers = [tuple(map(float, item)) for _, item in tested[:MAX_MARKED]]
        if not all(len(n) in (2, 3) and all(map(math.isfinite, n)) for n in numbers):
            return []
        points = [self.place(slanted(n) if len(n) == 3 else (n[0], n[1])) for n in numbers]
        marks = [_focus(shape, "", [points[i] for i in which])
                 for shape, which in captions.shapes(step) if max(which) < len(points)]
        spots = _merged([(name, tuple(point)) for (name, _), point in zip(tested, points)])
        return marks + [_focus("tested", name, [point]) for point, name in spots.items()]

    def _constraint(self, part: Part) -> list[Json]:
        return [*(self.mark(plain, "focus") for plain in flatten(part)),
                *(_focus("note", part.name, [self.place(at)]) for at, _ in anchors(part))]


def _merged(named: Sequence[tuple[str, Key]]) -> dict[Key, str]:
    """Each thing once, with all its names."""
    return {key: ", ".join(dict.fromkeys(name for name, other in named if other == key))
            for _, key in named}


def _focus(shape: str, name: str, points: Sequence[Sequence[float]]) -> Json:
    return {"shape": shape, "role": "focus", "name": name, "points": points}
