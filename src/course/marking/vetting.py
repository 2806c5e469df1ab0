"""What an answer's text must be, at home and in grading. Pure functions, on bytes and strings."""

import codecs
import posixpath
import re
from collections.abc import Collection
from dataclasses import dataclass

MAX_ANSWER_BYTES = 256 << 10
# The most that is worth reading: UTF-32 takes four bytes for a letter.
MAX_SAVED_BYTES = 4 * MAX_ANSWER_BYTES + 4
TOO_LARGE = f"It is larger than {MAX_ANSWER_BYTES >> 10} kB, which is the most that is graded."

_MARKS = ((codecs.BOM_UTF32_LE, "UTF-32"), (codecs.BOM_UTF32_BE, "UTF-32"),
          (codecs.BOM_UTF16_LE, "UTF-16"), (codecs.BOM_UTF16_BE, "UTF-16"))
_DOCUMENTS = {b"{\\rtf": "rich text", b"%PDF-": "a PDF", b"PK\x03\x04": "a document or an archive",
              b"\xd0\xcf\x11\xe0": "a Word document", b"\x7fELF": "a compiled program"}
# Literals are matched too, so that a // inside one starts no comment.
_COMMENT = re.compile(r'//[^\n]*|/\*.*?(?:\*/|\Z)|R"([^\s()\\]{0,16})\(.*?(?:\)\1"|\Z)'
                      r'|(?P<kept>"(?:\\.|[^"\\\n])*"?|\'(?:\\.|[^\'\\\n])\')', re.DOTALL)
_DIRECTIVE = re.compile(r"^[ \t]*(?:#|%:)[ \t]*(if|endif|include|import)\w*[ \t]*"
                        r'(?:(["<])([^">\n]+))?', re.MULTILINE)
# Without one of these, an answer can neither declare nor define what symbols.Rules objects to.
_REACHING = re.compile(r"\b(worker|asm|__asm|__asm__|extern|_Pragma)\b|##|pragma\s+(weak|redefine)"
                       r"|(?<!using )\bnamespace\s+hullbook\b|#\s*define\b.*\bhullbook\b"
                       r"|::\s*(~?\w+|operator[^\w\s(]{1,3})\s*\([^;{}()]*\)[\s\w]{0,40}[{:]")


@dataclass(frozen=True)
class Vetted:
    """`source` is what a compiler is given, unless there is an `objection`."""

    source: bytes
    note: str = ""
    objection: str = ""


@dataclass(frozen=True)
class Include:
    """`name` is empty if a macro gives it. An include under #if is not `certain`."""

    name: str
    certain: bool
    quoted: bool


def vet(content: bytes) -> Vetted:
    """Turns UTF-16 and UTF-32 into UTF-8, and leaves any other text as it is."""
    if len(content) > MAX_SAVED_BYTES:
        return Vetted(content, objection=TOO_LARGE)
    for magic, kind in _DOCUMENTS.items():
        if content.startswith(magic):
            return Vetted(content, objection=f"It is {kind}, and not C++. Save it as plain text.")
    note = ""
    if encoding := wide_encoding(content):
        content = content.decode(encoding, errors="replace").encode()
        note = f"is saved as {encoding[:6]}, and was converted to UTF-8 for the compiler."
    return Vetted(content, note, TOO_LARGE if len(content) > MAX_ANSWER_BYTES else "")


def wide_encoding(content: bytes) -> str:
    """The name of the codec if the text is UTF-16 or UTF-32, marked or not. Else empty."""
    for mark, encoding in _MARKS:
        if content.startswith(mark):
            return encoding
    zeros = "".join("x" if byte else "0" for byte in content[:8])
    return {"x0x0x0x0": "UTF-16LE", "0x0x0x0x": "UTF-16BE",
            "x000x000": "UTF-32LE", "000x000x": "UTF-32BE"}.get(zeros, "")


def same_text(one: bytes, other: bytes) -> bool:
    """Whether the two differ at most in encoding and white space, as after only being saved."""
    first, second = (vet(text).source.removeprefix(codecs.BOM_UTF8).split()
                     for text in (one, other))
    return first == second


def includes(source: bytes) -> list[Include]:
    found, depth = [], 0
    for directive, opening, name in _DIRECTIVE.findall(_code(source)):
        if directive in ("if", "endif"):
            depth += 1 if directive == "if" else -1
        else:
            found.append(Include(name, bool(name) and depth == 0, opening != "<"))
    return found


def is_given(name: str, headers: Collection[str]) -> bool:
    """Whether an include names one of these headers, by a path that works anywhere."""
    return ".." not in name.split("/") and posixpath.normpath(name) in headers


def header_objection(name: str) -> str:
    return (f"It includes {name[:200]}, which is not there when it is graded: an answer is handed "
            "in as one file. Copy what it needs into that file. It may include task.hpp, "
            "hullbook/kernel/ and the standard library, but not the algorithms.")


def absent_header(compiler_output: str) -> str:
    """The objection, if this is the output of a compiler that missed a header. Else empty."""
    found = re.search(r"fatal error: (?:(.+): No such file|'(.+)' file not found)", compiler_output)
    return header_objection(found[1] or found[2]) if found else ""


def may_break_symbol_rules(source: bytes) -> bool:
    """False for nearly every honest answer, which spares it a second compilation."""
    return bool(_REACHING.search(_code(source)))


def _code(source: bytes) -> str:
    """The text with its lines joined as the compiler joins them, and without comments."""
    text = re.sub(r"\r\n?", "\n", source.decode("utf-8-sig", errors="replace"))
    return _COMMENT.sub(lambda match: match["kept"] or " ", text.replace("\\\n", ""))
