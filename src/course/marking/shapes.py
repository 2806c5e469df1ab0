"""Turns the shapes that are not lists of points into ones that can be drawn."""

import itertools
import math

from course.marking.results import Part

MAX_ITEMS = 40

Numbers = tuple[float, ...]


def flatten(part: Part) -> list[Part]:
    """Parts of pairs. A `rule` is a line, and a `wall` is one that allows its left side."""
    def made(shape: str, *points: Numbers) -> Part:
        return Part(part.name, shape, [(repr(p[0]), repr(p[1])) for p in points])

    items = [tuple(map(float, item)) for item in part.items[:MAX_ITEMS]]
    if part.shape in ("numbers", "label"):
        return []
    if part.shape in ("solid", "outline"):
        return [made("dots" if part.shape == "solid" else "ring", *map(slanted, items))]
    if part.shape == "weighted":
        return [made("points", *items)]
    if part.shape == "bars":
        return [made("polyline", (x, low), (x, high)) for x, low, high in items]
    if part.shape == "segments":
        return [made("polyline", item[:2], item[2:]) for item in items]
    if part.shape == "lines":
        return [made("rule", (-2, b - 2 * a), (2, b + 2 * a)) for a, b in items]
    if part.shape == "half-planes":
        walls = [made("wall", *_boundary(*item)) for item in items if item[0] or item[1]]
        return [*walls, made("unseen", *_crossings(items[:6]))]
    return [part]


def slanted(point: Numbers) -> tuple[float, float]:
    """A point of space, seen from the front, the right and above."""
    x, y, z, *_ = point
    return x / 2 + y / 5, z / 2 + y / 7


def _boundary(a: float, b: float, c: float) -> tuple[Numbers, Numbers]:
    """Two points of a x + b y = c, with a x + b y < c on their left."""
    length = math.hypot(a, b)
    a, b, c = a / length, b / length, c / length
    step = max(1.0, abs(c) / 4)
    return (a * c, b * c), (a * c - b * step, b * c + a * step)


def _crossings(rows: list[Numbers]) -> list[Numbers]:
    """Where the boundaries meet, which the view should include."""
    return [((c * e - b * f) / det, (a * f - c * d) / det)
            for (a, b, c), (d, e, f) in itertools.combinations(rows, 2) if (det := a * e - b * d)]
