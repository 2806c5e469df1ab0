"""Draws a failing input, and the mistake made on it, as an SVG."""

import math
import re
import textwrap
from collections.abc import Callable, Mapping
from fractions import Fraction
from html import escape

from course.base.terminal import harmless
from course.marking.shapes import anchors, flatten
from course.marking.results import Part

WIDTH, HEIGHT, MARGIN = 720, 480, 70
# Colours that stay apart for colour-blind readers; the dashes and ring sizes differ as well.
STYLES = {"input": ("#444444", "", 0), "expected": ("#0072b2", "8 5", 11),
          "yours": ("#d55e00", "", 8), "evidence": ("#009e73", "2 4", 14)}
MAX_DOTS, MAX_LABELS = 3000, 12
# Shapes that are drawn elsewhere than their numbers say. Scripts written for release 0.1 read this.
UNLABELLED = ("wall", "rule", "unseen", "dots", "ring")

Point = tuple[float, float]


def drawable(parts: Mapping[str, list[Part]]) -> bool:
    """Whether there is more than bare numbers."""
    return any(part.shape not in ("number", "numbers", "label")
               for role in STYLES for part in parts.get(role, []))


def draw(parts: Mapping[str, list[Part]], caption: str) -> str:
    """`parts` is keyed by role: input, expected, yours, evidence."""
    named = labels(parts.get("input", []))
    parts = {role: [plain for part in parts.get(role, []) for plain in flatten(part)]
             for role in STYLES}
    shapes = [(role, part, points_of(part)) for role in STYLES for part in parts[role]]
    project = projection([point for _, _, points in shapes for point in points])
    body = [_shape(role, part.shape, [project(p) for p in points]) for role, part, points in shapes]
    body += _stacked(named, project)

    x, y = 20, HEIGHT + 20
    for role, name in dict.fromkeys((role, part.name) for role, part, _ in shapes):
        if role != "input" and name:
            body.append(f'<circle cx="{x + 6}" cy="{y - 5}" r="6" fill="{STYLES[role][0]}"/>')
            body.append(_text((x + 18, y), name))
            x += 40 + 8 * len(name)
    for line in textwrap.wrap(harmless(caption), 88)[:8]:
        y += 22
        body.append(_text((20, y + 6), line))
    return (f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {WIDTH} {y + 26}" '
            f'width="{WIDTH}" font-family="sans-serif" font-size="14" role="img">\n'
            f'<title>{escape(harmless(caption))}</title>\n'
            f'<rect width="100%" height="100%" fill="white"/>\n'
            f'<clipPath id="plot"><rect width="{WIDTH}" height="{HEIGHT}"/></clipPath>\n'
            + "\n".join(body) + "\n</svg>\n")


def points_of(part: Part) -> list[Point]:
    pairs = [(float(item[0]), float(item[1])) for item in part.items if len(item) == 2]
    return [pair for pair in pairs if all(map(math.isfinite, pair))]


def projection(points: list[Point]) -> Callable[[Point], Point]:
    """Fits the points into the picture. Fractions keep 1e308 and 1e-310 from overflowing."""
    xs, ys = [p[0] for p in points] or [0], [p[1] for p in points] or [0]
    low, high = (Fraction(min(xs)), Fraction(min(ys))), (Fraction(max(xs)), Fraction(max(ys)))
    room = (WIDTH - 2 * MARGIN, HEIGHT - 2 * MARGIN)
    scales = [room[k] / (high[k] - low[k]) for k in (0, 1) if high[k] > low[k]] or [Fraction(1)]
    # A very thin set is stretched, which changes angles but no orientation.
    if max(scales) < 20 * min(scales):
        scales = [min(scales)]

    def project(point: Point) -> Point:
        x, y = (Fraction(point[k]) - (low[k] + high[k]) / 2 for k in (0, 1))
        return WIDTH / 2 + float(x * scales[0]), HEIGHT / 2 - float(y * scales[-1])

    return project


def _shape(role: str, shape: str, points: list[Point]) -> str:
    colour, dashes, ring = STYLES[role]
    pen = f'fill="none" stroke="{colour}" stroke-width="2"'
    path = points
    shape = "polygon" if shape == "ring" else shape
    if shape in ("line", "wall", "rule") and len(set(points)) == 2:
        (x, y), (x2, y2) = points
        far = 2 * WIDTH / math.hypot(x2 - x, y2 - y)
        path = [(x + t * (x2 - x), y + t * (y2 - y)) for t in (-far, far)]
    svg = ""
    if shape == "wall" and len(set(points)) == 2:
        # A pale band on the right, which is the forbidden side, as in the book.
        (x, y), (x2, y2) = path
        dx, dy = (5 * d / math.hypot(x2 - x, y2 - y) for d in (y - y2, x2 - x))
        svg = (f'<path d="M{x + dx:.1f},{y + dy:.1f} {x2 + dx:.1f},{y2 + dy:.1f}" '
               f'stroke="{colour}" stroke-width="10" opacity="0.15" clip-path="url(#plot)"/>')
    if shape in ("polygon", "polyline", "line", "wall", "rule"):
        corners = " ".join(f"{x:.1f},{y:.1f}" for x, y in path)
        svg += (f'<{"polygon" if shape == "polygon" else "polyline"} points="{corners}" {pen} '
                f'stroke-dasharray="{dashes or "none"}" clip-path="url(#plot)"/>')
    if shape in ("wall", "rule", "unseen") or (shape == "line" and role != "input"):
        return svg
    small = len(points) > 60
    dot = f'r="{ring}" {pen}' if ring and not small else f'r="{2 if small else 4}" fill="{colour}"'
    return svg + "".join(f'<circle cx="{x:.1f}" cy="{y:.1f}" {dot}/>' for x, y in points[:MAX_DOTS])


def labels(parts: list[Part]) -> list[tuple[Point, str]]:
    """What to write where. Among many items, only the first of each part gets a label."""
    listed = [(part, found) for part in parts if (found := anchors(part))]
    few = sum(len(part.items) for part, _ in listed) <= MAX_LABELS
    lists = sum(len(found) > 1 for _, found in listed)
    named = []
    for part, found in listed:
        name = re.sub(r"\s*[(:=].*", "", part.name)
        if len(found) == 1 and not part.resizable:
            named.append((found[0][0], f"{name} {found[0][1]}"))
        elif few:
            prefix = f"{name} " if lists > 1 or len(found) == 1 < len(listed) else ""
            named += [(point, prefix + text) for point, text in found]
        else:
            named.append((found[0][0], f"{name} {found[0][1]} ..."))
    return named


def _stacked(named: list[tuple[Point, str]], project: Callable[[Point], Point]) -> list[str]:
    """Labels of points that look alike are stacked."""
    spots: dict[Point, list[str]] = {}
    for point, text in named:
        x, y = project(point)
        spot = next((s for s in spots if abs(s[0] - x) < 50 and abs(s[1] - y) < 14), (x, y))
        spots.setdefault(spot, []).append(text)
    svg = []
    for (x, y), texts in spots.items():
        for row, text in enumerate(dict.fromkeys(texts)):
            count = f" ×{texts.count(text)}" if texts.count(text) > 1 else ""
            left = min(x + 14, WIDTH - 8 * len(text + count))
            svg.append(_text((left, y - 16 - 16 * row), text + count))
    return svg


def _text(at: Point, text: str) -> str:
    return (f'<text x="{at[0]:.1f}" y="{at[1]:.1f}" fill="#222222" stroke="white" stroke-width="3" '
            f'paint-order="stroke">{escape(text)}</text>')
