"""What a student sees on solving a lab."""

from pathlib import Path

from course.base.terminal import shown, wrap
from course.marking import counts
from course.marking.tiers import Grader


def show_counts(grader: Grader, source: Path) -> str:
    """The answer's counts beside the book's. Writes their plot."""
    lab = grader.exercise
    with grader.compile(source) as answer:
        found = answer.counts()
    if not found:
        return wrap("There is no plot of your counts, since your code failed on one of its inputs. "
                    f"Try other cases: ./course check {lab.name} --seed 2")
    plot = lab.root / "build/counts" / f"{lab.name}.svg"
    plot.parent.mkdir(parents=True, exist_ok=True)
    plot.write_text(counts.draw(found), encoding="utf-8")
    return f"{counts.table(found)}\n  Plot: {shown(plot)}"
