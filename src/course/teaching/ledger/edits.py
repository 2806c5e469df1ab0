"""Carries what an instructor typed into the CSV over to the next one.

An edit is a cell that differs from what grading gave. It is written out again, so it is found
again by every later run, and typing the graded value back undoes it.
"""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field
from decimal import Decimal

from course.teaching.ledger.table import SUMS, Row, Table, cell, percent, same, value
from course.teaching.scores import number


@dataclass(frozen=True)
class Run:
    """Rows go by their `student` cell. `answered` has each one's exercises with another answer.

    `kept` and `sums` are those that the run before this one carried.
    """

    graded: Collection[str]
    answered: Mapping[str, Collection[str]]
    kept: Mapping[str, Row]
    sums: Mapping[str, Row]


@dataclass
class Carried:
    """`kept` has the typed cells of each row, and `sums` the cells worked out from them.

    `lost` has a note on each typed cell that gave way to a mark.
    """

    table: Table
    kept: dict[str, Row] = field(default_factory=dict)
    sums: dict[str, Row] = field(default_factory=dict)
    lost: dict[str, list[str]] = field(default_factory=dict)
    told: list[str] = field(default_factory=list)


def carry(typed: Table, before: Sequence[Table], after: Table, run: Run) -> Carried:
    """`before` is what grading gave last time: several tables, if a run was cut short."""
    renamed = {row["student"]: label for label, row in run.kept.items() if "student" in row}
    ours = {*after.columns, *(column for table in before for column in table.columns)}
    extra = [column for column in typed.columns if column not in ours]
    exercises = after.columns[2:-4]
    carried = Carried(Table(after.columns + extra))
    earlier: dict[str, list[Row]] = {}
    for row in (row for table in before for row in table.rows):
        earlier.setdefault(row["student"], []).append(row)
    found, added = _match(typed.rows, {**{row["student"]: [] for row in after.rows}, **earlier},
                          renamed)
    deleted = []
    for new in after.rows:
        student = new["student"]
        if student in found:
            own = found.pop(student)
            row = _carry_row(carried, own, earlier.get(student, []), new, exercises, run)
            carried.table.rows.append({**row, **{c: own.get(c, "") for c in extra}})
        elif student in run.graded or len(earlier.get(student, [])) < len(before):
            carried.table.rows.append(new)
        else:
            deleted.append(student)
    # A row that was folded into another is dropped, unless something was typed into it.
    added += [row for student, row in found.items() if any(
        not any(same(text, old.get(column, "")) for old in earlier[student])
        for column, text in row.items())]
    carried.table.rows += added
    for what, names in (("columns", [column.partition("\0")[0] or "(no heading)"
                                     for column in extra]),
                        ("rows", [row.get("student") or "(no student)" for row in added])):
        carried.told += [f"Kept the {what} that you added: {', '.join(names)}."] * bool(names)
    if deleted:
        carried.told.append("The rows that you deleted stay out of the CSV, though grades.json "
                            f"has them: {', '.join(deleted)}.")
    return carried


def _match(rows: Sequence[Row], known: Mapping[str, list[Row]],
           renamed: Mapping[str, str]) -> tuple[dict[str, Row], list[Row]]:
    """Each student's row, and the rows that are nobody's."""
    found: dict[str, Row] = {}
    rest, added = [], []
    for row in rows:
        label = row.get("student", "").strip()
        label = label if label in known else renamed.get(label, label)
        if label in known and label not in found:
            found[label] = row
        else:
            rest.append(row)
    for row in rest:
        free = [student for student in known if student not in found]
        named = [student for student in free if same(row.get("student", ""), student)]
        equal = [student for student in named or free if any(
            all(same(row[column], text) for column, text in old.items()
                if column != "student" and column in row) for old in known[student])]
        if len(named) == 1 or named and equal or len(equal) == 1 and len(row) > 3:
            found[(equal or named)[0]] = row
        else:
            added.append(row)
    return found, added


def _carry_row(carried: Carried, typed: Row, earlier: Sequence[Row], new: Row,
               exercises: Sequence[str], run: Run) -> Row:
    student, row, old = new["student"], dict(new), earlier[0] if earlier else {}
    answered, sums = run.answered.get(student, ()), run.sums.get(student, {})
    edits = {column: text.strip() for column, text in typed.items() if column in new
             and not any(same(text, own.get(column, "")) for own in [*earlier, new])
             and (text.strip() or column in old)
             and not (column in sums and same(text, sums[column]))}
    # A sum that only follows the typed cells is worked out again, and is no edit of its own.
    if _sum(typed, exercises) == value(edits.get("total", "")) is not None:
        del edits["total"]
    total, most = value(typed.get("total", "")), value(typed.get("maximum", ""))
    if total is not None and most and same(edits.get("percent", ""), percent(total, most)):
        del edits["percent"]
    for column, text in list(edits.items()):
        if column in (*exercises, *SUMS) and new[column] and (
                new[column] != old.get(column) or column in answered
                or column in ("total", "percent") and answered):
            carried.lost.setdefault(student, []).append(
                f"The {column} typed into the CSV, {text or 'blank'}, gave way to a later mark.")
            del edits[column]
        else:
            row[column] = text
    if "notes" in edits:
        own = edits["notes"]
        for written in earlier:
            own = own.replace(written["notes"], "")
        if new["notes"] != old.get("notes"):
            row["notes"] = cell(f"{new['notes']} {own}")
    if "total" not in edits and edits.keys() & set(exercises):
        row["total"] = str(number(_sum(row, exercises)))
    total, most = value(row["total"]), value(row["maximum"])
    if "percent" not in edits and total is not None and most:
        row["percent"] = percent(total, most)
    if edits:
        carried.kept[student] = {column: row[column] for column in edits}
        carried.sums[student] = {column: row[column] for column in SUMS if column not in edits}
    return row


def _sum(row: Row, exercises: Sequence[str]) -> Decimal:
    return sum((value(row.get(name, "")) or Decimal() for name in exercises), Decimal())
