"""Makes the copy of an answer that `try` compiles, in which each test tells its line.

`kernel.same(p, q)` becomes `(::worker::At(12, "same"), kernel.same(p, q))`: see
tests/support/worker/trial.hpp. No declaration changes and no line moves, and any compiler will do.
If the copy does not compile, the answer is run as it stands, and its replay has no lines.
"""

import re
from collections.abc import Iterator

from course.marking import cpp

ORACLE_TESTS = ("orientation", "compare_xy", "compare_x", "compare_y", "cross", "turns_left",
                "less_xy", "same", "between", "shadow", "compare_xyz")
PLAIN_TESTS = ("orientation", "compare_xy")
_BEFORE_EXPRESSIONS = ("return", "else", "do", "not", "and", "or", "xor", "throw", "case")
_PARAMETER = re.compile(r"\s*(const\b|[\w:]+(<.*>)?(\s+|\s*&&?\s*)(?!and\b|or\b)\w+\s*(,|$))")

Edit = tuple[int, int, str]  # where, how many characters go, and what comes


def mark(source: str, header: str, name: str) -> str:
    """`header` is the text of task.hpp, and `name` is what messages should call the file."""
    code = _Code(source)
    own = [test for test in cpp.declared_functions(header) if not code.declares(test, body=True)]
    edits: list[Edit] = []
    for test in dict.fromkeys([*ORACLE_TESTS, *own]):
        redirect = test in PLAIN_TESTS and test not in own and not code.declares(test)
        for start, word, opening in code.calls(test):
            member = bool(re.search(r"\.|->", code.text[start:word]))
            plain = redirect and re.fullmatch(r"((::)?(hullbook|exercise)::)?",
                                              code.text[start:word])
            if not (member or plain or test in own):
                continue
            line = cpp.line_at(code.text, word)
            edits += [(start, 0, f'(::worker::At({line}, "{test}"), '),
                      (code.partners[opening] + 1, 0, ")")]
            if plain:
                edits.append((start, word - start, "::worker::plain::"))
            elif test in own:
                for position, (first, end) in enumerate(code.arguments(opening)):
                    edits += [(first, -1, f"::worker::argument({position}, "), (end, 0, ")")]
    pieces, done = [], 0
    for at, length, text in sorted(edits, key=lambda edit: edit[:2]):
        pieces += [source[done:at], text]
        done = at + max(length, 0)
    escaped = name.replace("\\", "\\\\").replace('"', '\\"')
    return f'#line 1 "{escaped}"\n{"".join(pieces)}{source[done:]}'


class _Code:
    def __init__(self, source: str) -> None:
        self.text = cpp.code_only(source)
        self.partners = cpp.brackets(self.text)

    def calls(self, name: str) -> Iterator[tuple[int, int, int]]:
        """For each call, where it starts, where the name is, and where the arguments open."""
        for found in re.finditer(rf"\b{name}\s*\(", self.text):
            opening = found.end() - 1
            if opening in self.partners and not self._is_declaration(found.start(), opening):
                yield self._start(found.start()), found.start(), opening

    def declares(self, name: str, body: bool = False) -> bool:
        """Whether the answer has something of its own by this name; with `body`, a function."""
        for found in re.finditer(rf"(?<![.:>\w]){name}\b\s*(\()?", self.text):
            if found[1] and found.end() - 1 in self.partners:
                if self._is_declaration(found.start(), found.end() - 1):
                    return True
            elif not body:
                return True
        return False

    def arguments(self, opening: int) -> Iterator[tuple[int, int]]:
        """The span of each argument, or of each item of one in braces. None, if in doubt."""
        spans, first, at = [], opening + 1, opening + 1
        while at <= self.partners[opening]:
            if self.text[at] == "<":
                return
            if self.text[at] == "," or at == self.partners[opening]:
                spans.append((first, at))
                first = at + 1
            at = (self.partners.get(at, at) if self.text[at] in "([{" else at) + 1
        for first, end in spans:
            text = self.text[first:end].strip()
            if text.startswith("{"):
                yield from self.arguments(self.text.index("{", first))
            elif text and not text.startswith(".") and not text.endswith("..."):
                yield first, end

    def _is_declaration(self, word: int, opening: int) -> bool:
        start = self._start(word)
        if re.search(r"\.|->", self.text[start:word]):
            return False
        before = re.search(r"(\w+|\S)\s*$", self.text[max(start - 200, 0):start])
        if before and re.match(r"\w", before[1]):
            return before[1] not in _BEFORE_EXPRESSIONS
        closing = self.partners[opening]
        return bool(re.match(r"\s*(\{|const\b|noexcept\b)", self.text[closing + 1:closing + 200])
                    or _PARAMETER.match(self.text[opening + 1:closing]))

    def _start(self, word: int) -> int:
        """Where an expression such as `this->kernels[0].same` begins, given its last word."""
        start = word
        while link := re.search(r"(\.|->|::)$", before := self.text[:start].rstrip()):
            start, before = link.start(), before[:link.start()].rstrip()
            while link[0] != "::" and before[-1:] in (")", "]", "}") \
                    and len(before) - 1 in self.partners:
                start = self.partners[len(before) - 1]
                before = self.text[:start]
            owner = re.search(r"\w+$", before[-200:])
            if not owner or owner[0] in _BEFORE_EXPRESSIONS:
                break
            start = len(before) - len(owner[0])
        return start
