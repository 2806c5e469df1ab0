"""Puts the values in a trace into words."""

from collections.abc import Iterator, Sequence

from course.marking import cpp, notation
from course.marking.results import Part
from course.marking.trying.trace import Value

MAX_ITEMS = 60


def constraints(parts: Sequence[Part]) -> Part | None:
    """The part whose items the handles stand for, where those are more than points can hold."""
    first = next((part for part in parts if part.resizable), None)
    return first if first and first.shape in ("half-planes", "numbers") and first.width > 2 \
        else None


def handle_texts(parts: Sequence[Part]) -> str:
    """The file that HULLBOOK_HANDLES names."""
    part = constraints(parts)
    return "".join(f"{notation.item_text(item)}\n" for item in (part.items if part else ()))


class Speller:
    """Spells the values of one run. `header`, the text of task.hpp, gives the names of members."""

    def __init__(self, parts: Sequence[Part], header: str) -> None:
        self.constraints = constraints(parts)
        # Where the input is only a size, an adversary answers, and the points have no places.
        self._placeless = all(part.shape in ("number", "label") for part in parts)
        self._header = header
        self._names: dict[str, list[str]] = {"InPlace": ["count", "range"]}
        self._documented: dict[str, tuple[list[str], str]] = {"": ([], "")}

    def numbers(self, place: Value) -> tuple[str, ...]:
        """The coordinates of a handle or a point, if it has any."""
        if self.constraints and "handle" in place:
            items, index = self.constraints.items, int(place["handle"])
            return items[index] if index < len(items) else ()
        return () if self._placeless and "handle" in place else tuple(place["at"])

    def text(self, value: Value, limit: int = MAX_ITEMS, inner: bool = False) -> str:
        match value:
            case None:
                return "nothing"
            case bool():
                return "true" if value else "false"
            case {"at": _}:
                if numbers := self.numbers(value):
                    return notation.item_text(numbers)
                index = value["handle"]
                return "(no point)" if index in (2**32 - 1, 2**64 - 1) else f"(handle {index})"
            case {"count": count, "items": items}:
                texts = [self.text(item, limit, True) for item in items[:limit]]
                gap = ", " if "nothing" in texts else " "
                texts += [f"... ({count} in all)"] * (count > len(texts))
                return f"[{gap.join(texts)}]" if inner else gap.join(texts) or "an empty list"
            case {"enum": kind, "value": number}:
                names = self._members(kind)
                return dict(enumerate(names)).get(number, f"{_short(kind)}({number})")
            case {"type": kind, "fields": []}:
                return f"a value of type {_short(kind)}"
            case {"type": kind, "fields": fields}:
                names = self._members(kind)
                texts = [self.text(item, limit, True) for item in fields]
                if len(names) == len(texts):
                    texts = [f"{name} {text}" for name, text in zip(names, texts)]
                return f"{{{', '.join(texts)}}}" if inner else ", ".join(texts)
        return str(value)

    def documentation(self, function: str) -> tuple[list[str], str]:
        if function not in self._documented:
            self._documented[function] = cpp.documentation(self._header, function)
        return self._documented[function]

    def _members(self, kind: str) -> list[str]:
        if (name := _short(kind)) not in self._names:
            self._names[name] = cpp.member_names(self._header, name)
        return self._names[name]


def places(value: Value) -> Iterator[Value]:
    """Every handle and point in a value."""
    if isinstance(value, dict):
        if "at" in value:
            yield value
        for item in value.get("items") or value.get("fields") or ():
            yield from places(item)


def _short(kind: str) -> str:
    return kind.rpartition("::")[2]
