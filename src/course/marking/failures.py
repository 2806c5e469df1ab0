"""The files in build/failures/, among them an exercise's last failing input."""

from pathlib import Path

from course.base import storage
from course.base.catalog import Exercise
from course.base.errors import CourseError
from course.base.terminal import shown
from course.marking.results import Failing, TierResult, parts_as_json, parts_from_json

VERSION = 1


def path(exercise: Exercise, suffix: str) -> Path:
    return exercise.root / "build/failures" / f"{exercise.name}{suffix}"


def publish(exercise: Exercise, suffix: str, title: str, content: str) -> list[str]:
    """Writes a file and returns the line that names it. With no content, removes a stale one."""
    file = path(exercise, suffix)
    if not content:
        file.unlink(missing_ok=True)
        return []
    storage.write_whole(file, content)
    return [f"  {title}: {shown(file)}"]


def keep(exercise: Exercise, tier: str, result: TierResult) -> None:
    storage.write_whole(path(exercise, ".json"), storage.json_text(
        VERSION, tier=tier, input=parts_as_json(result.parts["input"]),
        received=parts_as_json(result.parts.get("received", []))))


def last(exercise: Exercise) -> Failing | None:
    """It outlasts a check that passes, so that the mended answer can be watched on it."""
    file = path(exercise, ".json")
    if not file.exists():
        return None
    stored = storage.parse_json(file.read_bytes(), shown(file), VERSION)
    try:
        return Failing(str(stored["tier"]), parts_from_json(stored["input"]),
                       parts_from_json(stored["received"]))
    except (KeyError, TypeError, ValueError) as error:
        raise CourseError(f"{shown(file)} is damaged.") from error
