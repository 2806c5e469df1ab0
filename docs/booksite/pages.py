"""Gathers the pages that Sphinx reads, from the checkout and from what is generated."""

import re
from pathlib import Path

from booksite import api, bibliography, terms
from booksite.book import Book, chapter_number
from course.base.errors import CourseError
from course.base.settings import Settings, load_settings

# These manuals come first. Any other page in docs/ follows them.
_MANUALS = ("your-work", "playground", "students", "instructors", "gradebook", "installing",
            "tool", "input", "linear-programs", "architecture", "adding-a-chapter",
            "adding-an-exercise", "adding-a-lab", "site", "browser")
# These pages belong to the book, and stand between its chapters and the manuals.
_APPENDICES = ("docs/notation.md", "docs/glossary.md", "docs/choosing.md")

_TERMS = "# Index\n\nEach number leads to the place in that chapter where the term is defined.\n"
_BIBLIOGRAPHY = "# Bibliography\n\n```{bibliography}\n:all:\n```\n"


def gather(book: Book) -> None:
    """Makes the source folder hold exactly the pages of this build, touching only what differs."""
    files = _files(book)
    for path in list(book.source.rglob("*")):
        name = path.relative_to(book.source).as_posix()
        if path.is_file() and name not in files and not name.startswith("_drawings/"):
            path.unlink()
    for name, text in files.items():
        path = book.source / name
        if not path.exists() or _read(path) != text:
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_text(text, encoding="utf-8")


def _files(book: Book) -> dict[str, str]:
    files = {**api.pages(book), "references.bib": bibliography.merged(book),
             "bibliography.md": _BIBLIOGRAPHY, "coverage-report.md": _coverage_page(book),
             f"{terms.PAGE}.md": _TERMS}
    chapters = []
    for chapter in book.chapters():
        name = f"chapters/{chapter}/index.md"
        files[name] = _read(book.root / name)
        if not (title := re.search(r"^# (.+)", files[name], re.MULTILINE)):
            raise CourseError(f"{name} needs a title, on a line that starts with '# '")
        chapters.append(f"{chapter_number(chapter)}. {title[1].strip()} <{name}>")
    manuals = []
    if book.only is None:
        front = _retitled(_read(book.root / "docs/index.md"), load_settings(book.root))
        found = sorted(path.stem for path in book.root.glob("docs/*.md") if path.stem != "index")
        found.sort(key=lambda stem: _MANUALS.index(stem) if stem in _MANUALS else len(_MANUALS))
        manuals = [f"docs/{stem}.md" for stem in found]
        files |= {name: _read(book.root / name) for name in manuals}
    else:
        front = "# Preview\n"
    files["index.md"] = "\n".join([
        front,
        _contents("Chapters", chapters, ":maxdepth: 2"),
        _contents("Appendices", [*(name for name in _APPENDICES if name in manuals), terms.PAGE],
                  ":maxdepth: 1"),
        _contents("Manuals", [name for name in manuals if name not in _APPENDICES], ":hidden:"),
        _contents("Reference", ["api/index", "coverage-report", "bibliography"], ":hidden:")])
    return files


def _retitled(front: str, settings: Settings) -> str:
    """The front page under the instructor's title and institution, which stay plain text."""
    title, institution = (re.sub(r"[!-/:-@\[-`{-~]", r"\\\g<0>", text)
                          for text in (settings.title, settings.institution))
    heading = f"# {title}\n\n{institution}".rstrip()
    return re.sub(rf"(?m)^# {Settings.title}$", lambda _: heading, front, count=1)


def _contents(caption: str, entries: list[str], option: str) -> str:
    lines = ["```{toctree}", f":caption: {caption}", option, "", *entries, "```", ""]
    return "\n".join(lines) if entries else ""


def _coverage_page(book: Book) -> str:
    report = ('<a href="coverage/index.html">The report</a> shows each line of the library, and '
              "how often the tests ran it." if book.coverage else
              "This copy of the site was built without the report.")
    return (f"# Test coverage\n\n{report} `./course coverage` runs the library's tests, measures "
            "them with gcovr and adds the result to the site.\n")


def _read(path: Path) -> str:
    try:
        return path.read_text(encoding="utf-8-sig")
    except (OSError, UnicodeError) as error:
        raise CourseError(f"cannot read {path}: {error}") from error
