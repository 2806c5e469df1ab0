"""Runs the hullbook program for the tests."""

import json
import os
import subprocess
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parents[2]
PROGRAM = os.environ.get("HULLBOOK_PROGRAM", str(ROOT / "build" / "bin" / "hullbook"))


def run(*arguments: object, text: str = "") -> "subprocess.CompletedProcess[str]":
    """Runs the program with the text as its standard input."""
    return subprocess.run([PROGRAM, *map(str, arguments)], input=text, capture_output=True,
                          encoding="utf-8", check=False)


def output(*arguments: object, text: str = "", remark: str = "") -> str:
    """The output of a run that must succeed with this remark, or else with none."""
    result = run(*arguments, text=text)
    if result.returncode != 0 or remark not in result.stderr or (result.stderr and not remark):
        raise AssertionError(f"{arguments} ended with {result.returncode}: {result.stderr}")
    return result.stdout


def strict_json(text: str) -> Any:
    """Parses JSON, without Python's tolerance of NaN and Infinity."""
    def refuse(word: str) -> None:
        raise AssertionError(f"{word} is not JSON")
    return json.loads(text, parse_constant=refuse)


def hull(*arguments: object, text: str = "", remark: str = "") -> Any:
    """The answer of `hullbook hull` in JSON."""
    return strict_json(output("hull", "--format", "json", *arguments, text=text, remark=remark))


def corners(*arguments: object, text: str = "", remark: str = "") -> list[tuple[float, float]]:
    """The coordinates of the vertices that `hullbook hull` finds."""
    rows = output("hull", "--format", "csv", *arguments, text=text, remark=remark).splitlines()[1:]
    return [(float(x), float(y)) for _, x, y in (row.split(",") for row in rows)]


def algorithms() -> dict[str, int | None]:
    """The name of each planar algorithm, with the most points it takes if it has a limit."""
    limits: dict[str, int | None] = {}
    for row in output("algorithms").splitlines()[1:]:
        _, limited, limit = row.partition("for n up to ")
        if row.split()[1] == "2":
            limits[row.split()[0]] = int(limit) if limited else None
    return limits
