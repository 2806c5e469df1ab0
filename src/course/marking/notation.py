"""The one text form of an input, which failures print."""

from collections.abc import Sequence

from course.marking.results import Part


def write(parts: Sequence[Part], limit: int | None = None) -> str:
    """Such as `tangent: polygon (0, 0) (2, 0) (1, 1); p (1, 2)`. Past `limit`, lists are cut."""
    stage = "".join(f"{part.name}: " for part in parts if part.shape == "label")
    texts = [_part_text(part, limit) for part in parts if part.shape != "label"]
    if limit is not None and len(texts) > limit:
        texts = [*texts[:4], f"... ({len(texts) - 4} more)"]
    return stage + "; ".join(texts)


def _part_text(part: Part, limit: int | None) -> str:
    items = [item[0] if len(item) == 1 else f"({', '.join(item)})" for item in part.items]
    if limit is not None and len(items) > limit:
        items = [*items[:4], f"... ({len(items)} in all)"]
    return f"{part.name} {' '.join(items) or '(none)'}"
