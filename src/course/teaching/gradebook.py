"""Adds a class's scores to a gradebook: CSV, JSON and a feedback page for each student."""

import codecs
import copy
import re
from collections import Counter
from dataclasses import dataclass, field
from decimal import Decimal
from pathlib import Path

from course.base.catalog import load_catalog
from course.base.errors import CourseError
from course.base.settings import Settings
from course.base.storage import json_text, parse_json
from course.base.terminal import shown
from course.teaching.ledger import edits, matching, pages, records, shelf
from course.teaching.ledger.records import Record
from course.teaching.ledger.shelf import CSV, EXCEL, JSON, STATE
from course.teaching.ledger.table import Table, cell, make_table, read_table
from course.teaching.scores import StudentScore, number

__all__ = ["FORMAT_VERSION", "STATE", "require_usable", "write_gradebook"]

FORMAT_VERSION = 1


@dataclass
class _Book:
    """`latest` has, for each exercise in the order of the columns, the rules of its last run."""

    rows: list[Record] = field(default_factory=list)
    latest: Record = field(default_factory=dict)
    table: Table = field(default_factory=Table)


def require_usable(folder: Path, fresh: bool = False) -> None:
    """Grades go into a new or empty folder, or join earlier grades."""
    if folder.exists() and not (folder / STATE).is_dir() and not (folder / JSON).is_file() and (
            not folder.is_dir() or any(folder.iterdir())):
        raise CourseError(f"{folder} holds something other than grades. Choose another folder.")
    if not fresh or not (folder / STATE).is_dir():
        _load(folder)
        shelf.edited_csv(folder)


def write_gradebook(folder: Path, settings: Settings, students: list[StudentScore], sandbox: str,
                    source: str = "", secret: str = "", fresh: bool = False) -> list[str]:
    """Returns lines that tell what was done. `source` says where the submissions were."""
    book = _Book() if fresh else _load(folder)
    earlier = {row["student"]: copy.deepcopy(row) for row in book.rows}
    made = [records.make_record(student, settings, source, secret) for student in students]
    book.latest |= {name: records.rules(scored) for name, scored in made[0]["exercises"].items()}
    catalog = [e.name for e in load_catalog(students[0].exercises[0].exercise.root)]
    book.latest = {name: book.latest[name] for name in [*catalog, *book.latest]
                   if name in book.latest}
    files, graded, changes = _take_in(folder, settings, book, students, made)
    book.rows.sort(key=lambda row: (row["student"].casefold(), row["student"]))
    _annotate(book)
    table, typed = (make_table(book.rows, list(book.latest)), []) if fresh else \
        _with_edits(folder, book, earlier, graded)

    text = table.text().encode(errors="replace")
    marked = (folder / CSV).is_file() and (folder / CSV).read_bytes().startswith(codecs.BOM_UTF8)
    files[JSON] = json_text(FORMAT_VERSION, title=settings.title, institution=settings.institution,
                            sandbox=sandbox, students=book.rows,
                            exercises=book.latest).encode(errors="replace")
    files |= {CSV: codecs.BOM_UTF8 * (marked and not fresh) + text, EXCEL: codecs.BOM_UTF8 + text}
    gone = [row["feedback"] for row in earlier.values()
            if row["feedback"] not in {row["feedback"] for row in book.rows}]
    backup = shelf.store(folder, files, gone, book.table, fresh)

    told = [f"  {row['student']}: {note}" for row in book.rows for note in row["notes"]
            if row["student"] in graded or note not in earlier[row["student"]]["notes"]]
    if earlier:
        added = [student for student in graded if student not in earlier]
        told += [f"Added {len(added)} to the gradebook, graded {len(graded) - len(added)} again, "
                 f"and kept {len(book.rows) - len(graded)} from earlier runs.",
                 *(f"  {student}: added." for student in added), *changes]
        if more := [name for name in book.latest if name not in book.table.columns]:
            told.append(f"The totals take in {len(more)} more exercises. To keep assignments "
                        "apart, give each its own --output.")
        elif len(book.latest) > len(made[0]["exercises"]):
            told.append("The totals still include the other exercises of earlier runs. "
                        "--fresh starts another gradebook.")
    kept = [f"What was replaced is kept in {shown(backup)}"] if backup else []
    return [*told, *typed, *kept, _summary(students)]


def _load(folder: Path) -> _Book:
    path = folder / JSON
    if not path.exists():
        return _Book()
    afresh = "Restore it from backups/, or add --fresh to set it aside."
    try:
        stored = parse_json(path.read_bytes(), path, FORMAT_VERSION)
    except CourseError as error:
        raise CourseError(f"{error} {afresh}" if error.__cause__ else str(error)) from error
    try:
        rows = stored["students"]
        latest = stored.get("exercises") or {
            name: records.rules(own) for row in rows for name, own in row["exercises"].items()}
        table = make_table(rows, list(latest))
        for row in rows:
            records.upgrade(row)
            if not re.fullmatch(r"feedback/[^/]+\.html", row["feedback"]):
                raise ValueError(row["feedback"])
    except (KeyError, TypeError, AttributeError, ValueError, ArithmeticError) as error:
        raise CourseError(f"{path} is damaged: it is not a gradebook. {afresh}") from error
    return _Book(rows, latest, table)


def _take_in(folder: Path, settings: Settings, book: _Book, students: list[StudentScore],
             made: list[Record]) -> tuple[dict[str, bytes], list[str], list[str]]:
    """Returns the pages to write, the rows that were graded, and what changed in them."""
    files, graded, told = {}, [], []
    free = list(book.rows)
    taken = {row["feedback"].casefold() for row in book.rows}
    for student, new in zip(students, made):
        own = student.submission
        parts = {scored.exercise.name: pages.section(scored) for scored in student.exercises}
        notes = list(own.notes)
        if found := matching.rows_of(own, new, free):
            row = found[0]
            free = [other for other in free if other not in found]
            book.rows = [other for other in book.rows if other not in found[1:]]
            changes, standing = records.take_in(row, new, list(book.latest))
            changes += [f"the row {other['student']} was this student's too, and is gone."
                        for other in found[1:]]
            told += [f"  {row['student']}: {change}" for change in changes]
            path = folder / row["feedback"]
            kept = pages.sections(path.read_text("utf-8", "replace") if path.is_file() else "")
            parts |= {name: kept.get(name, "") for name in standing}
            notes += [note for note in row["submission_notes"] if note.startswith("The earlier ")]
        else:
            row, count = new, 1
            row["label"] = own.student if own.identity or not own.aliases else own.aliases[0]
            while any(cell(other["student"]) == cell(row["student"]) for other in book.rows):
                count += 1
                row["student"] = f"{own.student} ({count})"
            row["feedback"] = pages.page_name(row["student"], taken)
            taken.add(row["feedback"].casefold())
            book.rows.append(row)
        graded.append(row["student"])
        files[row["feedback"]] = pages.page(settings.heading, row, notes, parts).encode(
            errors="replace")
    return files, graded, told


def _annotate(book: _Book) -> None:
    """Gathers each row's notes, some of which depend on the other rows."""
    for row, doubts in zip(book.rows, matching.doubts(book.rows)):
        absent = [name for name in book.latest if name not in row["exercises"]]
        row["notes"] = list(dict.fromkeys([
            *row["submission_notes"],
            *(note for own in row["exercises"].values() for note in own["notes"]),
            *doubts, *records.other_rules(row, book.latest), *row.get("overruled", []),
            *[f"Not graded on {', '.join(absent[:5])}{' and more' * (len(absent) > 5)}, which the "
              "maximum leaves out."] * bool(absent)]))


def _with_edits(folder: Path, book: _Book, earlier: dict[str, Record],
                graded: list[str]) -> tuple[Table, list[str]]:
    """The table to write, and lines on what became of the instructor's edits."""
    table, path = make_table(book.rows, list(book.latest)), shelf.edited_csv(folder)
    if not path:
        return table, []
    typed = read_table(path.read_bytes(), table)
    if not typed:
        return table, [f"{shown(path)} has no column called student, so it was written afresh. "
                       "Anything that you typed there is only in the backup."]
    rows = {cell(row["student"]): row for row in book.rows}
    answered = {label: [name for name, scored in earlier[row["student"]]["exercises"].items()
                        if records.is_another_answer(scored, row["exercises"][name])]
                for label, row in rows.items() if row["student"] in earlier}
    run = edits.Run([*map(cell, graded)], answered,
                    {label: row.pop("typed", {}) for label, row in rows.items()},
                    {label: row.pop("typed_sums", {}) for label, row in rows.items()})
    before = [*shelf.unfinished(folder), book.table]
    carried, told = edits.carry(typed, before, table, run), []
    for label, row in rows.items():
        if lost := carried.lost.get(label):
            row["overruled"] = list(dict.fromkeys(row.get("overruled", []) + lost))
        if kept := carried.kept.get(label):
            row["typed"], row["typed_sums"] = kept, carried.sums[label]
            told.append(f"  {row['student']}: kept what you typed for {', '.join(kept)}.")
    # Once more, since the notes tell of the edits.
    _annotate(book)
    carried = edits.carry(typed, before, make_table(book.rows, list(book.latest)), run)
    for label, kept in carried.kept.items():
        rows[label]["typed"] = kept
    if any(kept.keys() - {"student", "name", "notes"} for kept in carried.kept.values()):
        told.append("Typed scores count in the CSV's totals, but not in grades.json or feedback/.")
    return carried.table, told + carried.told


def _summary(students: list[StudentScore]) -> str:
    mean = round(sum((s.score for s in students), Decimal()) / len(students), 1)
    zeros = Counter(scored.reason for s in students for scored in s.exercises if scored.reason)
    counts = "; ".join(f"{reason}: {count}" for reason, count in zeros.most_common())
    return (f"The mean is {number(mean)} of {number(students[0].maximum)} in this run."
            + f" Answers that score 0: {counts}." * bool(zeros))
