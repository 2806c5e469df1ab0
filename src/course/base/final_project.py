"""Where the final project's files are.

They lie as an exercise's do, so the same code checks, tries, resets and updates them. But there is
no statement.md, which keeps the project out of the catalog, and so out of every total.
"""

from pathlib import Path

from course.base.catalog import Exercise

CHAPTER = "23-making-it-fast"
NAME = "my-hull"
NAMES = (NAME, "my_hull", "project")
REPORTS = ("report.md", "report.pdf")
# The rubric in the chapter gives these points for correctness.
_TIERS = {"examples": 2, "degenerate": 6, "random": 6, "large": 6}

_STATEMENT = """\
Write `my_hull`, the exact hull of plain points, and make it fast. task.hpp has its contract. The
brief and the rubric are at the end of the chapter's exercises.

`./course race` checks your hull, and then times it beside each step of the chapter. Write up what
you find in report.md or report.pdf, beside your file. `./course submit` hands in both."""


def final_project(root: Path) -> Exercise | None:
    """None in a copy of the course that lacks the chapter."""
    project = Exercise(root, CHAPTER, NAME, "The final project", 3, _TIERS, _STATEMENT, ())
    return project if project.task.is_file() and project.start.is_file() else None
