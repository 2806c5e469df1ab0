"""Shows a solved lab's counts beside the book's and the bound, as a table and as a plot."""

import json
import math
from dataclasses import dataclass
from html import escape

PANEL, HEIGHT, LEFT, TOP, FOOT = 380, 340, 92, 44, 60
BAR = 30
# Colours that stay apart for colour-blind readers; the dashes differ as well.
LINES = {"the bound": ("#444444", "2 4"), "the book's": ("#0072b2", "8 5"),
         "yours": ("#d55e00", "")}


@dataclass(frozen=True)
class Plot:
    """Each row is a size, then the student's count, the book's, and the bound."""

    against: str
    fixed: str
    rows: list[list[int]]


@dataclass(frozen=True)
class Counts:
    counted: str
    bound: str
    plots: list[Plot]


def parse_counts(text: str) -> Counts:
    """Reads what a grader's hidden test `counts` writes."""
    report = json.loads(text)
    return Counts(report["counted"], report["bound"],
                  [Plot(plot["against"], plot["fixed"], plot["counts"])
                   for plot in report["plots"]])


def table(counts: Counts) -> str:
    """A bar shows how much of the bound the student used, and | how much the book did."""
    lines = [f"  Your {counts.counted}, beside the book's and the bound of {counts.bound}:"]
    for plot in counts.plots:
        width = max(len(plot.against), 6)
        lines += ["", f"    {plot.against:>{width}} {'yours':>9} {'book':>9} {'bound':>9}   "
                  f"{plot.fixed}".rstrip()]
        for size, yours, book, bound in plot.rows:
            filled, mark = (min(round(BAR * count / max(bound, 1)), BAR) for count in (yours, book))
            bar = "#" * filled + "." * (BAR + 1 - filled)
            lines.append(f"    {size:>{width},} {yours:>9,} {book:>9,} {bound:>9,}   "
                         f"{bar[:mark]}|{bar[mark + 1:]}")
    return "\n".join([*lines, "", "    A whole bar is the bound; # is yours, and | the book's."])


def draw(counts: Counts) -> str:
    """An SVG with a panel for each plot. Both axes are logarithmic."""
    body = [f'<g transform="translate({PANEL * i})">{_panel(plot, counts.counted)}</g>'
            for i, plot in enumerate(counts.plots)]
    x = 20
    for name, (colour, dashes) in reversed(LINES.items()):
        label = f"{name}, {counts.bound}" if name == "the bound" else name
        body += [_path([(x, HEIGHT + 10), (x + 30, HEIGHT + 10)], colour, dashes),
                 _text(x + 36, HEIGHT + 15, label, "start")]
        x += 60 + 7 * len(label)
    width = max(PANEL * len(counts.plots), x)
    return (f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {width} {HEIGHT + 32}" '
            f'width="{width}" font-family="sans-serif" font-size="13" role="img">\n'
            f"<title>Your {escape(counts.counted)}, beside the book's and the bound</title>\n"
            '<rect width="100%" height="100%" fill="white"/>\n' + "\n".join(body) + "\n</svg>\n")


def _panel(plot: Plot, counted: str) -> str:
    sizes = [_log(row[0]) for row in plot.rows]
    logs = [_log(count) for row in plot.rows for count in row[1:]]
    low = math.floor(min(logs))
    high = max(math.ceil(max(logs)), low + 1)
    right, bottom = PANEL - 24, HEIGHT - FOOT
    xs = [LEFT + (right - LEFT) * (size - min(sizes)) / (max(sizes) - min(sizes) or 1)
          for size in sizes]

    def height(log: float) -> float:
        return bottom - (bottom - TOP) * (log - low) / (high - low)

    title = ", ".join(filter(None, [f"{counted} against {plot.against}", plot.fixed]))
    middle = (LEFT + right) / 2
    marks = [_text(middle, 24, title), _text(middle, bottom + 38, plot.against)]
    for power in range(low, high + 1):
        marks += [_path([(LEFT, height(power)), (right, height(power))], "#dddddd", "", 1),
                  _text(LEFT - 8, height(power) + 4, f"{10 ** power:,}", "end")]
    marks += [_text(x, bottom + 18, f"{row[0]:,}") for x, row in zip(xs, plot.rows)]
    for column, (colour, dashes) in zip((3, 2, 1), LINES.values()):
        points = [(x, height(_log(row[column]))) for x, row in zip(xs, plot.rows)]
        marks.append(_path(points, colour, dashes))
        marks += [f'<circle cx="{x:.1f}" cy="{y:.1f}" r="3" fill="{colour}"/>' for x, y in points]
    return "\n".join(marks)


def _log(count: int) -> float:
    return math.log10(max(count, 1))


def _path(points: list[tuple[float, float]], colour: str, dashes: str, width: int = 2) -> str:
    places = " ".join(f"{x:.1f},{y:.1f}" for x, y in points)
    return (f'<polyline points="{places}" fill="none" stroke="{colour}" stroke-width="{width}" '
            f'stroke-dasharray="{dashes or "none"}"/>')


def _text(x: float, y: float, words: str, anchor: str = "middle") -> str:
    return f'<text x="{x:.1f}" y="{y:.1f}" text-anchor="{anchor}">{escape(words)}</text>'
