"""The one text form of an input, which failures print and `try` reads."""

import math
import re
from collections.abc import Sequence
from dataclasses import replace

from course.base.errors import CourseError
from course.base.terminal import harmless
from course.marking.results import Part

MAX_ITEMS = 16
MAX_CHARACTERS = 20_000_000
RECEIVED = "Your function received:"

Form = Sequence[Part]

_TITLE = re.compile(r"\s*(?:(?:smallest\s+)?failing\s+(?:input|example)"
                    r"(?:\s+of\s+the\s+\S+\s+tier)?|input)\s*:", re.IGNORECASE)
_NUMBER = re.compile(r"[-+]?(?:0x(?:[\da-f]+\.?[\da-f]*|\.[\da-f]+)(?:p[-+]?\d+)?"
                     r"|(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?|inf(?:inity)?|nan)(?![\w.])",
                     re.IGNORECASE | re.ASCII)
_GAP = re.compile(r"[\s,]*")
_BETWEEN_PARTS = re.compile(r"[\s;]*")
_NONE = re.compile(r"\(\s*(?:none\s*)?\)")


class Misfit(CourseError):
    """The text is no input of a form. `reach` says how much of it made sense."""

    def __init__(self, words: str, reach: int) -> None:
        super().__init__(words)
        self.reach = reach


def write(parts: Form, limit: int | None = None) -> str:
    """Such as `tangent: polygon (0, 0) (2, 0) (1, 1); p (1, 2)`. Past `limit`, lists are cut."""
    texts = [_part_text(part, limit) for part in parts if part.shape != "label"]
    if limit is not None and len(texts) > limit:
        texts = [*texts[:4], f"... ({len(texts) - 4} more)"]
    return (f"{stage(parts)}: " if stage(parts) else "") + "; ".join(texts)


def item_text(item: Sequence[str]) -> str:
    return item[0] if len(item) == 1 else f"({', '.join(item)})"


def stage(parts: Form) -> str:
    """The function that a lab's input is for. Empty for any other input."""
    return next((part.name for part in parts if part.shape == "label"), "")


def bare(text: str) -> str:
    """The text without the title that a failure puts before it."""
    text = text.lstrip("\ufeff").replace("\u2212", "-")
    return text[title.end():] if (title := _TITLE.match(text)) else text


def same_text(a: str, b: str) -> bool:
    return "".join(bare(a).split()) == "".join(bare(b).split())


def choose(text: str, forms: Sequence[Form], exact: bool = False) -> tuple[int, list[Part]]:
    """The input that the text spells, and the position of its form.

    Unless `exact`, the names of the parts may be left out, and so may the stage of a lab: it is
    then the last that fits.
    """
    if len(text) > MAX_CHARACTERS:
        raise CourseError(f"an input may have at most {MAX_CHARACTERS:,} characters.")
    stages = list(dict.fromkeys(map(stage, forms)))
    order = sorted(range(len(forms)), key=lambda i: -stages.index(stage(forms[i])))
    misfits: list[tuple[int, bool, int, str, int]] = []
    # The file that holds a failure's whole input goes on after an empty line.
    first = re.split(r"\n[ \t\r]*\n", text.strip(), maxsplit=1)[0]
    for whole in dict.fromkeys([text.strip(), first if "\n" not in first else text.strip()]):
        for named in (True,) if exact else (True, False):
            for i in order:
                try:
                    return i, _Reader(bare(whole), named).read(forms[i], exact)
                except Misfit as misfit:
                    misfits.append((misfit.reach, not named, -len(misfits), str(misfit), i))
    reach, _, _, words, i = max(misfits)
    samples = [forms[i]] if reach or stages == [""] else [
        next(form for form in forms if stage(form) == name) for name in stages]
    raise Misfit(f"cannot read the input: {words}\nAn input looks like this:"
                 + "".join(f"\n  {write(form, 4 * MAX_ITEMS)}" for form in samples), reach)


def for_grader(parts: Form) -> str:
    """The file that tests/support/grading/trial.hpp reads."""
    return "".join(f"{part.name}\n{part.shape} {part.width} {int(part.resizable)} "
                   f"{' '.join(number for item in part.items for number in item)}\n"
                   for part in parts)


def _part_text(part: Part, limit: int | None) -> str:
    items = list(map(item_text, part.items))
    if limit is not None and len(items) > limit:
        items = [*items[:4], f"... ({len(items)} in all)"]
    return f"{part.name} {' '.join(items) or '(none)'}"


class _Reader:
    """Reads one text as one form. If `named`, each part must have its name."""

    def __init__(self, text: str, named: bool) -> None:
        self.text, self.named, self.at = text, named, 0
        self.reach = 0

    def read(self, form: Form, needs_stage: bool) -> list[Part]:
        parts = []
        for part in form:
            self._take(_BETWEEN_PARTS)
            if part.shape == "label":
                if self._take(re.compile(rf"{re.escape(part.name)}\s*:")):
                    self.reach = self.at
                elif needs_stage:
                    raise self._expected(f"`{part.name}:`")
                parts.append(part)
            else:
                parts.append(self._part(part))
        self._take(_BETWEEN_PARTS)
        if self.at < len(self.text):
            raise self._expected("the end")
        return parts

    def _part(self, part: Part) -> Part:
        letters = (re.escape(letter) for letter in part.name.rstrip(":= ") if not letter.isspace())
        if self._take(re.compile(r"\s*".join(letters) + r"(?![a-z_])\s*[:=]?", re.IGNORECASE)):
            self.reach = self.at
        elif self.named or not (self._sees("(") or _NUMBER.match(self.text, self.at)):
            raise self._expected(f"`{part.name}`")
        numbers: list[str] = []
        self._take(_GAP)
        if not self._take(_NONE):
            while self._sees("(") or _NUMBER.match(self.text, self.at):
                numbers += self._item(part) if self._sees("(") else [self._number()]
                self._take(_GAP)
                self.reach = self.at
        if self._sees("..."):
            raise Misfit("it was cut short at `...`. Give the file that holds the whole input, or "
                         "give no input, for the last failing one.", self.at)
        if re.compile(r"[-+.\d)]").match(self.text, self.at):
            raise self._expected("a number")
        if len(numbers) % part.width:
            raise Misfit(f"each item of `{part.name}` needs {part.width} numbers.", self.reach)
        items = list(zip(*[iter(numbers)] * part.width))
        if not part.resizable and len(items) != len(part.items):
            raise Misfit(f"`{part.name}` needs {len(part.items)} item{'s' * (len(part.items) != 1)}"
                         f", and has {len(items)}.", self.reach)
        return replace(part, items=items)

    def _item(self, part: Part) -> list[str]:
        start, numbers = self.at, []
        self.at += 1
        while self._take(_GAP) and not self._sees(")"):
            numbers.append(self._number())
        self.at += 1
        if len(numbers) != part.width:
            raise Misfit(f"each item of `{part.name}` needs {part.width} number"
                         f"{'s' * (part.width > 1)}, but {self._quote(start, self.at)} has "
                         f"{len(numbers)}.", self.reach + 1)
        return numbers

    def _number(self) -> str:
        start = self.at
        if not self._take(_NUMBER):
            self.reach = self.at
            raise self._expected("a number")
        word = self.text[start:self.at]
        try:
            value = float.fromhex(word) if "x" in word.lower() else float(word)
        except OverflowError:
            value = math.inf
        if not math.isfinite(value):
            raise Misfit(f"{self._quote(start, self.at)} is not a finite double.", self.at)
        return repr(value).removesuffix(".0")

    def _take(self, pattern: re.Pattern[str]) -> bool:
        if match := pattern.match(self.text, self.at):
            self.at = match.end()
        return bool(match)

    def _sees(self, word: str) -> bool:
        return self.text.startswith(word, self.at)

    def _quote(self, start: int, end: int) -> str:
        return f"`{harmless(' '.join(self.text[start:min(end, start + 40)].split()))}`"

    def _expected(self, what: str) -> Misfit:
        found = self._quote(self.at, self.at + 24) if self.text[self.at:].strip() else "the end"
        return Misfit(f"expected {what}, but found {found}.", self.reach)
