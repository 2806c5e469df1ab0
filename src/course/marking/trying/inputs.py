"""Decides which input `try` runs, and in which tier."""

from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass

from course.marking import notation
from course.marking.results import Failing, Part


@dataclass(frozen=True)
class Choice:
    """`sample` is a valid input of the same form. Only a tier's own case is held to its budget."""

    parts: list[Part]
    tier: str
    sample: list[Part]
    origin: str = "your input"
    budgeted: bool = False


def choose(text: str | None, tiers: Sequence[str], forms_of: Callable[[str], list[list[Part]]],
           last: Failing | None) -> Choice:
    """`forms_of` gives a tier's first case of each form. It is slow, and is called sparingly."""
    if last and last.tier not in tiers:
        last = None
    again = last and Choice(last.input, last.tier, last.input, "the last failing input", True)
    if text is None:
        if again:
            return again
        example = forms_of(tiers[0])[0]
        return Choice(example, tiers[0], example, "the statement's example")
    # A failure cuts a long input short, and may print what was derived from it.
    if last and again and any(notation.same_text(text, printed) for printed in _printed(last)):
        return again
    known: list[tuple[str, list[Part]]] = []

    def read(exact: bool) -> Choice:
        position, parts = notation.choose(text or "", [form for _, form in known], exact)
        if last and again and _numbers(parts) == _numbers(last.input):
            return again
        return Choice(parts, *known[position])

    for tier in tiers:
        known += [(tier, form) for form in forms_of(tier)]
        with suppress(notation.Misfit):
            return read(exact=True)
    known += [(last.tier, last.input)] if last else []
    return read(exact=False)


def _printed(last: Failing) -> list[str]:
    brief = notation.write(last.input, notation.MAX_ITEMS)
    if not last.received:
        return [brief]
    received = notation.write(last.received, notation.MAX_ITEMS)
    return [brief, received, notation.write(last.received),
            f"{notation.RECEIVED} {received}", f"{brief} {notation.RECEIVED} {received}"]


def _numbers(parts: Sequence[Part]) -> list[tuple[str, list[str]]]:
    return [(part.name, [float(number).hex() for item in part.items for number in item])
            for part in parts]
