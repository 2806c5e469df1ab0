"""Turns the shapes that are not lists of points into ones that can be drawn."""

import itertools
import math

from course.marking.results import Part

MAX_ITEMS, MAX_POINTS = 40, 3000
_OF_POINTS = ("solid", "outline", "weighted")

Numbers = tuple[float, ...]


def flatten(part: Part) -> list[Part]:
    """Parts of pairs. A `rule` is a line, and a `wall` is one that allows its left side."""
    def made(shape: str, *points: Numbers) -> Part:
        return Part(part.name, shape, [(repr(p[0]), repr(p[1])) for p in points])

    items = [tuple(map(float, item))
             for item in part.items[:MAX_POINTS if part.shape in _OF_POINTS else MAX_ITEMS]]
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


def anchors(part: Part) -> list[tuple[tuple[float, float], str]]:
    """For each of the first items, a place on it that is in view, and what to write there."""
    items = [tuple(map(float, item)) for item in part.items[:MAX_ITEMS]]
    if part.shape in ("number", "numbers", "label"):
        return []
    found = []
    for i, item in enumerate(items):
        text = f"({', '.join(f'{n:.6g}' for n in item)})"
        if len(item) < 2 or not all(map(math.isfinite, item)):
            continue
        at = (item[0], item[1])
        if part.shape in ("solid", "outline"):
            at = slanted(item)
        elif part.shape == "weighted":
            text = f"({item[0]:.6g}, {item[1]:.6g}) weight {item[2]:.6g}"
        elif part.shape == "bars":
            at = (item[0], item[2])
        elif part.shape == "segments":
            at = (item[0] / 2 + item[2] / 2, item[1] / 2 + item[3] / 2)
            text = "({:.6g}, {:.6g}) to ({:.6g}, {:.6g})".format(*item)
        elif part.shape == "lines":
            x = (-1.5, 1.5, 0.5)[i % 3]
            at, text = (x, item[0] * x + item[1]), f"y = {_sum((item[0], 'x'), (item[1], ''))}"
        elif part.shape == "half-planes":
            if not (item[0] or item[1]):
                continue
            p, q = _boundary(*item)
            at = (0.4 * p[0] + 0.6 * q[0], 0.4 * p[1] + 0.6 * q[1])
            text = f"{_sum((item[0], 'x'), (item[1], 'y'))} ≤ {item[2]:.6g}"
        if all(map(math.isfinite, at)):
            found.append((at, text))
    return found


def _sum(*terms: tuple[float, str]) -> str:
    """Such as `2x - y`."""
    text = " ".join(f"{'-' if factor < 0 else '+'} "
                    f"{'' if abs(factor) == 1 and name else format(abs(factor), '.6g')}{name}"
                    for factor, name in terms if factor)
    return "-" * text.startswith("-") + text[2:] or "0"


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
