"""Says what the answer to a test means, and which lines of the picture it is about."""

import re

from course.marking.trying.trace import Step
from course.marking.trying.values import Speller, places

# For each test, the letters of its arguments, and its meaning when it is -1 or false, when it is
# 0, and when it is +1 or true.
_TURNS = ("{p}, {q}, {r} turn right: r is to the right of the line from p to q",
          "{p}, {q}, {r} are collinear",
          "{p}, {q}, {r} turn left: r is to the left of the line from p to q")
_MEANINGS: dict[str, tuple[str, tuple[str, str, str]]] = {
    "orientation": ("pqr", _TURNS),
    "turns_left": ("pqr", ("{p}, {q}, {r} turn right, or are collinear", "", _TURNS[2])),
    "compare_xy": ("pq", ("{p} comes before {q}, by x and then y", "{p} and {q} coincide",
                          "{p} comes after {q}, by x and then y")),
    "compare_xyz": ("pq", ("{p} comes before {q}, by x, then y, then z", "{p} and {q} coincide",
                           "{p} comes after {q}, by x, then y, then z")),
    "less_xy": ("pq", ("{p} does not come before {q}, by x and then y", "",
                       "{p} comes before {q}, by x and then y")),
    "compare_x": ("pq", ("{p} has a smaller x than {q}", "{p} and {q} have the same x",
                         "{p} has a larger x than {q}")),
    "compare_y": ("pq", ("{p} is lower than {q}", "{p} and {q} have the same y",
                         "{p} is higher than {q}")),
    "same": ("pq", ("{p} and {q} are different points", "", "{p} and {q} coincide")),
    "between": ("pqr", ("{q} is not between {p} and {r}", "", "{q} is between {p} and {r}")),
    "cross": ("pqrs", (
        "the direction from {r} to {s} points to the right of that from {p} to {q}",
        "the directions from {p} to {q} and from {r} to {s} are parallel, or one is zero",
        "the direction from {r} to {s} points to the left of that from {p} to {q}")),
    "orientation in space": ("abcp", (
        "{p} is below the triangle {a}, {b}, {c}, which looks clockwise from it",
        "{a}, {b}, {c}, {p} lie in one plane",
        "{p} is above the triangle {a}, {b}, {c}, which looks counter-clockwise from it")),
    **{f"shadow {axis}": ("abc", (f"seen along the {axis} axis, {{a}}, {{b}}, {{c}} turn right",
                                  f"seen along the {axis} axis, {{a}}, {{b}}, {{c}} are collinear",
                                  f"seen along the {axis} axis, {{a}}, {{b}}, {{c}} turn left"))
       for axis in "xyz"},
}
# The shapes to draw for a test, each through some of its arguments.
Shapes = list[tuple[str, tuple[int, ...]]]
_TURN_SHAPES: Shapes = [("line", (0, 1)), ("arrow", (0, 1)), ("arrow", (1, 2))]
_SHAPES: dict[str, Shapes] = {
    "orientation": _TURN_SHAPES, "turns_left": _TURN_SHAPES,
    "cross": [("arrow", (0, 1)), ("arrow", (2, 3))], "between": [("polyline", (0, 2))],
    "orientation in space": [("polygon", (0, 1, 2))],
    **{f"shadow {axis}": _TURN_SHAPES[1:] for axis in "xyz"},
}
_SIGNS = {False: 0, True: 2, "-1": 0, "0": 1, "1": 2}


def letters(step: Step, speller: Speller) -> list[str]:
    """What the caption calls each argument, if it names them."""
    if kind := _kind(step):
        return list(_MEANINGS[kind][0])
    names = speller.documentation(step.name)[0]
    return names if len(names) == len(step.arguments) and not step.words else []


def shapes(step: Step) -> Shapes:
    return _SHAPES.get(_kind(step), [])


def caption(step: Step, speller: Speller) -> str:
    texts = [speller.text(argument, 8, inner=True) for argument in step.arguments[:12]]
    answer = speller.text(step.answer[0], 8) if step.answer else ""
    if kind := _kind(step):
        names, meanings = _MEANINGS[kind]
        name, _, axis = step.name.partition(" ")
        listed = [*names, *[str("xyz".find(axis))] * bool(axis)]
        meaning = meanings[_SIGNS[step.answer[0]]].format(
            **{letter: f"{letter} {text}" for letter, text in zip(names, texts)})
        return f"{name}({', '.join(listed)}) is {'+1' if answer == '1' else answer}: {meaning}."
    named = [f"{name} = {text}" for name, text in zip(letters(step, speller), texts)]
    listed = (named or texts) + ["..."] * (len(step.arguments) > len(texts))
    if not step.name:
        return f"A test{' of ' * bool(texts)}{', '.join(listed)}."
    call = f"{step.name}({', '.join(listed)})" + (f" is {answer}" if answer else "")
    words = re.sub(r"\{(\d+)\}", lambda m: texts[int(m[1])] if int(m[1]) < len(texts) else m[0],
                   step.words)
    if words:
        return f"{call}: {words.rstrip('.')}."
    comment = speller.documentation(step.name)[1]
    return f"{call}." + f" From task.hpp: {comment}" * bool(comment)


def _kind(step: Step) -> str:
    kind = step.name + " in space" * (step.name == "orientation" and len(step.arguments) == 4)
    fits = (kind in _MEANINGS and not step.words and len(_MEANINGS[kind][0]) == len(step.arguments)
            and all([argument] == list(places(argument)) for argument in step.arguments)
            and step.answer and isinstance(step.answer[0], (bool, str))
            and step.answer[0] in _SIGNS)
    return kind if fits else ""
