"""The figures and measurements of the chapter on speed. ./course bench --record makes the times."""

import json
import math
from pathlib import Path
from typing import Any

from figurekit import Figure, Point, Table, experiment, generate, hull

STEPS = ("monotone chain", "keys", "sieve", "vectors", "two threads", "reading once")
FAMILIES = ("disc", "square", "circle")


def _stored() -> Any:
    stored = json.loads(Path(__file__).with_name("results.json").read_text())
    if stored["format"] != 1:
        raise ValueError(f"results.json has the format {stored['format']}, and only 1 is known")
    return stored


def _rows(kind: str, **fields: str) -> list[Any]:
    return [row for row in _stored()["rows"]
            if row["kind"] == kind and all(row[key] == value for key, value in fields.items())]


def _ms(family: str, step: str) -> float:
    return float(_rows("step", input=family, step=step)[0]["ms"])


def _box(left: float, low: float, right: float, high: float) -> list[Point]:
    return [(left, low), (right, low), (right, high), (left, high)]


def fast_sieve(figure: Figure) -> None:
    for family in ("disc", "square"):
        points, found = generate(family, 2000, 1), experiment(family, "2000")
        plane = figure.plane(f"{len(found['kept'])} of {len(points):,} are left")
        for rectangle in found["rectangles"]:
            plane.polygon(_box(*rectangle), "good", width=0.6)
        plane.polygon(hull(points).corners, fill=False, width=1)
        plane.points([points[i] for i in found["kept"]], size=2.2)


def fast_slab(figure: Figure) -> None:
    triangle: list[Point] = [(0, 0), (6, 0), (0, 6)]
    right, wrong = figure.steps(["From both posts", "From the middle"])
    for plane in (right, wrong):
        plane.grid()
        plane.polygon(triangle, fill=False)
    right.polygon(_box(1, 0, 3, 3), "good")
    right.point((2, 2), "dropped", "s", size=5)
    right.point((2.75, 3.75), "kept", "ne", size=5)
    wrong.polygon(_box(1, 0, 3, 4), "bad")
    wrong.point((2, 2), "dropped", "s", size=5)
    wrong.point((2.75, 3.75), "lost", "ne", "bad", size=5)


def fast_survivors(figure: Figure) -> None:
    sizes = [4**k for k in range(5, 12)]
    plot = figure.plot("points $n$", "points left to sort")
    for family in ("disc", "square"):
        plot.series(family, sizes, [len(experiment(family, str(n))["kept"]) for n in sizes])
    plot.bound("$n$", sizes, sizes)
    plot.bound("$2n^{3/5}$", sizes, [2 * n**0.6 for n in sizes])


def fast_steps() -> Table:
    return Table(["step", "10M, disc", "10M, square", "1M, circle"],
                 [[step, *(_ms(family, step) for family in FAMILIES)] for step in STEPS])


def fast_races() -> Table:
    return Table(["job", "ours", "peer", "its time", "ratio"],
                 [[row["job"], row["ms"], row["peer"], row["peer_ms"], row["peer_ms"] / row["ms"]]
                  for row in _rows("race")])


def fast_growth() -> Table:
    rows = _rows("growth")
    return Table(["input", "$n$", "ms", "at $10n$", "MB", "at $10n$"],
                 [[small["input"], int(small["n"]), small["ms"], large["ms"],
                   round(small["megabytes"], 1), round(large["megabytes"], 1)]
                  for small, large in zip(rows[::2], rows[1::2])])


def fast_faults() -> dict[str, int]:
    return {family: experiment("losses", family, "10000", "100")
            for family in ("disc", "square")}


def fast() -> dict[str, float | int | str]:
    if not (math.floor(1.7 / 0.1) == 17 and 17 * 0.1 > 1.7):
        raise ValueError("the division does not fail as the text says")
    machine, piped = _stored()["machine"], _rows("growth", input="piped disc")[-1]
    times = {step.split()[0]: _ms("disc", step) for step in STEPS}
    return {**times, **machine, "instructions": _rows("build")[0]["instructions"],
            "gain": times["monotone"] / times["vectors"],
            "reads": times["vectors"] / times["reading"],
            "left": int(_rows("step", input="disc", step="sieve")[0]["sorted"]),
            "piped": piped["megabytes"]}
