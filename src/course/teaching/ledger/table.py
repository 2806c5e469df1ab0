"""The gradebook as CSV: as it is written, and as a spreadsheet gives it back."""

import codecs
import csv
import io
import re
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from decimal import Decimal
from unicodedata import normalize

from course.marking.vetting import wide_encoding
from course.teaching.ledger.records import Record

Row = dict[str, str]
SUMS = ("total", "maximum", "percent")
_CODE_PAGES = ("cp1252", "mac_roman", "cp850", "cp1250", "cp1251")


@dataclass
class Table:
    """A column whose heading is empty or repeated has a key that goes on after a NUL."""

    columns: list[str] = field(default_factory=list)
    rows: list[Row] = field(default_factory=list)

    def text(self) -> str:
        text = io.StringIO()
        writer = csv.writer(text)
        writer.writerow([column.partition("\0")[0] for column in self.columns])
        writer.writerows([row.get(column, "") for column in self.columns] for row in self.rows)
        return text.getvalue()


def make_table(records: Sequence[Record], exercises: Sequence[str]) -> Table:
    """The reasons for zeros are among the notes, so the columns are those that scripts expect."""
    rows = []
    for record in records:
        zeros: dict[str, list[str]] = {}
        typed = []
        row = {"student": cell(record["student"]), "name": cell(record["name"])}
        for name in exercises:
            scored = record["exercises"].get(name, {"status": "not graded"})
            row[name] = "" if scored["status"] == "not graded" else str(scored["score"])
            if name in record.get("typed", {}):
                typed.append(f"{name} was typed in; grading gave {row[name] or 'no mark'}.")
            elif row[name] and scored.get("reason"):
                zeros.setdefault(scored["reason"], []).append(name)
        total, most = (Decimal(str(record[key])) for key in ("score", "max_score"))
        reasons = [f"0 for {', '.join(names)}: {reason}." for reason, names in zeros.items()]
        rows.append({**row, "total": str(record["score"]), "maximum": str(record["max_score"]),
                     "percent": percent(total, most),
                     "notes": cell(" ".join(reasons + typed + record["notes"]))})
    return Table(["student", "name", *exercises, *SUMS, "notes"], rows)


def percent(total: Decimal, most: Decimal) -> str:
    return f"{100 * total / most:.1f}" if most else ""


def cell(text: str) -> str:
    """Keeps a spreadsheet from running the text as a formula, even one that splits at ;."""
    return re.sub(r"(^|;)(?=[\s\"]*[=+\-@])", r"\1'", " ".join(text.split()))


def read_table(content: bytes, known: Table) -> Table | None:
    """None if there is no column `student`. `known` tells the code page and the columns' names."""
    text = _decode(content, known)
    for delimiter in ",;\t|":
        try:
            lines = list(csv.reader(io.StringIO(text, newline=""), delimiter=delimiter,
                                    skipinitialspace=True))
        except csv.Error:
            continue
        top = next((place for place, line in enumerate(lines[:20]) if len(line) > 1
                    and "student" in map(_heading, line)), None)
        if top is None:
            continue
        spelled = {column.casefold(): column for column in ["student", *known.columns]}
        columns: list[str] = []
        for place in range(max(map(len, lines))):
            heading = "".join(lines[top][place:place + 1])
            name = spelled.get(_heading(heading), heading.strip())
            columns.append(name if name and name not in columns else f"{name}\0{place}")
        # What stands above the headings is kept too, as rows.
        rows = [dict(zip(columns, line)) for line in lines[:top] + lines[top + 1:]
                if any(map(str.strip, line)) and not line[0].startswith("sep=")
                and line != lines[top]]
        return Table([column for column in columns if column[0] != "\0"
                      or any(row.get(column, "").strip() for row in rows)], rows)
    return None


def value(text: str) -> Decimal | None:
    """A number as a spreadsheet of any country writes a score."""
    match = re.fullmatch(r"([-+]?(?:\d{1,30}[.,]?\d{0,30}|[.,]\d{1,30})(?:[eE][-+]?\d\d?)?) ?%?",
                         text.strip().replace("\N{MINUS SIGN}", "-"))
    return Decimal(match[1].replace(",", ".")) if match else None


def same(typed: str, written: str) -> bool:
    """Whether the cell is as it was written, but for what opening and saving does to it."""
    typed = " ".join(typed.split())
    if normalize("NFKC", typed) == normalize("NFKC", written) \
            or typed == written.removeprefix("'"):
        return True
    one, other = value(typed), value(written)
    if one is not None and other is not None:
        return one == other or "e" in typed.lower() and abs(one - other) <= abs(other) / 200
    return not written.isascii() and any(
        typed in (written.encode(page, "replace").decode(page),
                  " ".join(written.encode(errors="replace").decode(page, "replace").split()))
        for page in (*_CODE_PAGES, "latin-1", "ascii"))


def _heading(text: str) -> str:
    return text.strip().removeprefix("\ufeff").removeprefix("ï»¿").casefold()


def _decode(content: bytes, known: Table) -> str:
    if encoding := wide_encoding(content):
        return content.decode(encoding, "replace").replace("\0", "")
    content = content.removeprefix(codecs.BOM_UTF8).replace(b"\0", b"")
    with suppress(UnicodeError):
        return content.decode()
    # Excel keeps the bytes of what it misread, and adds what was typed in its own code page.
    accents = {letter for row in known.rows for text in row.values() for letter in text
               if not letter.isascii()}
    page = max(_CODE_PAGES, key=lambda page: len(accents & set(content.decode(page, "replace"))))
    return re.sub("[\udc80-\udcff]", lambda stray: bytes([ord(stray[0]) - 0xdc00]).decode(
        page, "replace"), content.decode(errors="surrogateescape"))
