"""The figures and measurements of the chapter on incremental linear programming."""

import json
from collections.abc import Sequence
from fractions import Fraction
from typing import Any

from figurekit import Figure, Point, Table, experiment, generate, solve

Row = tuple[float, float, float]

UP = (0, 1)
EXAMPLE: list[Row] = [(1, 1, 6), (-1, 1, 2), (1, 0, 5), (0, 1, 3), (-1, 0, -2)]
NO_ROOM: list[Row] = [(1, -1, 0), (-1, -1, -4), (0, 1, 1)]
FEW, RUNS, TABLE_RUNS = 12, 4000, 200


def _run(rows: Sequence[Row], runs: int) -> Any:
    return experiment(stdin=json.dumps({"rows": rows, "runs": runs}))


def _closing_in(n: int) -> list[Row]:
    return [(2 * t, 1, t * t) for t in ((n - i) * (-1) ** i for i in range(n))]


def _one_pass() -> Point:
    """What one pass makes of NO_ROOM. It must be wrong in that order, and right in the other."""
    first, second, last = NO_ROOM
    point, swapped = (experiment(stdin=json.dumps({"rows": [*rows, last], "pin": 2}))
                      for rows in ((first, second), (second, first)))
    if (point is None or swapped is not None or _run(NO_ROOM, 0)["hits"] != [0, 0, 1]
            or solve(NO_ROOM, UP)["status"] != "infeasible"):
        raise ValueError("one pass does not fail as the text says")
    return point[0], point[1]


def lp_opening(figure: Figure) -> None:
    rows = [(a, b, 1.6 + 0.5 * c) for (a, b), (c, _) in
            zip(generate("circle", 30, 5), generate("square", 30, 2))]
    answer = solve(rows, UP)
    plane = figure.plane()
    for i, (a, b, c) in enumerate(rows):
        plane.line((a * c, b * c), (a * c + b, b * c - a), "muted", dashed=False)
        if i in answer["basis"]:
            plane.segment((a * c - 9 * b, b * c + 9 * a), (a * c + 9 * b, b * c - 9 * a), "focus",
                          width=2.4)
    plane.points([answer["point"]], "hull", size=9)
    plane.arrow((0, -0.4), (0, 0.4), "hull")
    plane.view(-3.2, -1.9, 3.2, 2.1)


def lp_steps(figure: Figure) -> None:
    captions = ["No rows", "$x + y \\le 6$", "$y - x \\le 2$", "$x \\le 5$", "$y \\le 3$",
                "$x \\ge 2$"]
    hits = _run(EXAMPLE, 0)["hits"]
    for i, plane in enumerate(figure.steps(captions)):
        for j, row in enumerate(EXAMPLE[:i]):
            plane.wall(row, "muted" if j < i - 1 else "focus" if hits[j] else "good")
        answer = solve(EXAMPLE[:i], UP)
        if answer["status"] == "optimal":
            plane.points([answer["point"]], "hull", size=8)
        else:
            dx, dy = answer["ray"]
            plane.arrow((-1.5 * dx, 4.5), (0, 6 * dy), "hull")
        plane.view(-1, -0.5, 6, 6.5)


def lp_orders(figure: Figure) -> None:
    worst = [(a / FEW, b, c / FEW**2) for a, b, c in _closing_in(FEW)]
    orders = {"Worst": worst, "Best": worst[::-1],
              "Random": [worst[i] for i in _run(worst, 1)["order"]]}
    for name, rows in orders.items():
        plane = figure.plane(f"{name}: {sum(_run(rows, 0)['hits'])} hits")
        for a, _, c in rows:
            plane.graph(-a, c, "faint")
        answers = [solve(rows[:i + 1], UP) for i in range(FEW)]
        path = [(a["point"][0], a["point"][1]) for a in answers if a["status"] == "optimal"]
        plane.path(path)
        plane.points(path, "hull", size=5)
        plane.view(-0.55, -0.15, 0.55, 1)


def lp_backwards(figure: Figure) -> None:
    outer: list[Row] = [(-1, 4, 7), (2, 1, 5), (-3, 1, 7)]
    sets: dict[str, list[Row]] = {
        "Two through the optimum": [(1, 2, 0), (-1, 1, 0), *outer],
        "Three": [(1, 2, 0), (2, 1, 0), (-1, 1, 0), *outer],
        "Four": [(1, 2, 0), (2, 1, 0), (-1, 1, 0), (-3, 1, 0), *outer]}
    for name, rows in sets.items():
        best = solve(rows, UP)["point"]
        without = [solve(rows[:i] + rows[i + 1:], UP)["point"] for i in range(len(rows))]
        plane = figure.plane(f"{name}: {sum(p != best for p in without)} essential")
        for row, moved in zip(rows, without):
            plane.graph(-row[0] / row[1], row[2] / row[1], "muted" if moved == best else "focus")
            if moved != best:
                plane.points([moved], "hull", hollow=True, size=7)
        plane.points([best], "hull", size=8)
        plane.view(-2.8, -2, 2.8, 3.2)


def lp_one_pass(figure: Figure) -> None:
    start = solve(NO_ROOM[2:], UP)["point"]
    end = _one_pass()
    planes = figure.steps(["The first row is content.", "The second pushes us out of it."])
    for count, plane in enumerate(planes, 1):
        plane.wall(NO_ROOM[2], "focus")
        plane.wall(NO_ROOM[0], "good" if count == 1 else "bad")
        plane.label((-0.9, 1), "$y \\leq 1$", "se", "focus")
        plane.label((2.9, 2.9), "$y \\geq x$", "se", "good" if count == 1 else "bad")
        plane.points([start], "hull", hollow=count == 2, size=8)
        plane.view(-1, -0.5, 4.5, 3.5)
    planes[1].wall(NO_ROOM[1])
    planes[1].label((1.1, 2.9), "$x + y \\geq 4$", "sw")
    planes[1].arrow(start, end, "hull", bend=0.3)
    planes[1].points([end], "bad", size=8)


def lp_faults() -> dict[str, str]:
    box: list[Row] = [(1, 0, 1e9), (-1, 0, 1e9), (0, 1, 1e9), (0, -1, 1e9)]
    if (solve([*box, (-1, 0, -1e10)], UP)["status"] != "infeasible"
            or solve(box, UP)["status"] != "optimal"):
        raise ValueError("the box does not fail as the text says")
    third = solve([(-3, -1), (3, 1)], [-1])["point"][0]
    if 3 * Fraction(third) >= 1:
        raise ValueError("the rounded optimum does not violate the first row")
    x, y = _one_pass()
    return {"one_pass": f"$({x:g}, {y:g})$", "third": f"{third:.18f}"}


def lp_chance(figure: Figure) -> None:
    n = 512
    circle = [(a, b, 1.0) for a, b in generate("circle", n)]
    families = {"circle": circle, "parabola": _closing_in(n),
                "32 copies of 16 rows": _closing_in(16) * 32}
    plot = figure.plot("step $i$", "chance of a hit")
    steps = [2, 3, 4, 6, 8, 12, 16, 24, 32, 48, 64, 96, 128, 192, 256]
    for name, rows in families.items():
        hits = _run(rows, RUNS)["hits"]
        seen = [i for i in steps if hits[i - 1] >= 5]
        plot.series(name, seen, [hits[i - 1] / RUNS for i in seen])
    plot.bound("$2/i$", steps, [2 / i for i in steps])


def lp_hits() -> Table:
    table: list[list[int | str]] = []
    for n in (100, 1000):
        worst = _closing_in(n)
        for name, rows, runs in (("worst", worst, 0), ("best", worst[::-1], 0),
                                 ("random", worst, TABLE_RUNS)):
            result, count = _run(rows, runs), max(runs, 1)
            hits = sum(result["hits"]) / count
            table.append([n, name, f"{round(n - hits, 1):g}", f"{round(hits, 1):g}",
                          f"{result['tests'] / count / n:,.1f}"])
    return Table(["$n$", "order", "legal", "illegal", "tests a row"], table)


def lp_facts() -> dict[str, int]:
    return {"few": FEW, "runs": RUNS, "table_runs": TABLE_RUNS}
