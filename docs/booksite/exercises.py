"""Coded exercises from their one source, written exercises, and folded answers."""

import re
from dataclasses import replace
from functools import cache
from pathlib import Path
from typing import cast

from docutils import nodes
from docutils.parsers.rst import directives
from sphinx.application import Sphinx
from sphinx.environment import BuildEnvironment

from booksite.base import Block, BookDirective, Caption, book_of, logger, run_in
from booksite.book import Book, chapter_of
from booksite.listings import listing, read_source
from booksite.regions import without_markers
from course.base import manifest
from course.base.catalog import Exercise, load_catalog
from course.base.errors import CourseError

_BOILERPLATE = re.compile(
    r"(?m)^(#pragma once|#include .*|namespace exercise \{|\}  // namespace exercise)\n")


@cache
def _catalog(book: Book) -> list[Exercise]:
    if book.only is None:
        return load_catalog(book.root)
    # A preview reads the catalog through a root that has no other chapter's exercises.
    view = book.work / "catalog"
    for part in ("exercises", "solutions"):
        (view / part).mkdir(parents=True, exist_ok=True)
        for old in (view / part).iterdir():
            old.unlink()
        (view / part / book.only).symlink_to(book.root / part / book.only)
    return [replace(exercise, root=book.root) for exercise in load_catalog(view)]


def _heading(name: nodes.Node, title: list[nodes.Node], stars: int) -> Caption:
    heading = Caption("", "", name, nodes.Text(" "), *title, tag="p", classes=["heading"])
    if stars:
        heading += nodes.raw("", f' <span class="stars" role="img" aria-label="{stars} of 3 stars">'
                             f'{"★" * stars}{"☆" * (3 - stars)}</span>', format="html")
    return heading


def _solution(directive: BookDirective, content: list[nodes.Node]) -> Block:
    """Every solution, coded or written, reaches the page through here."""
    return directive.folded("Solution", "solution", content)


class CodedExercise(BookDirective):
    """`NAME`: an exercise or lab of this chapter. Its label is `ex-NAME`."""

    required_arguments = 1

    def build(self) -> list[nodes.Node]:
        exercise = self._find(self.arguments[0])
        for file in ("statement.md", "hints.md"):
            self.env.note_dependency(str(exercise.folder / file))
        block = self.block("exercise", "coded")
        name = self.number(block, exercise.kind.title(), exercise.kind, f"ex-{exercise.name}")
        block += _heading(name, self.inline(exercise.title), exercise.stars)
        block += self.markdown(exercise.statement)
        block += self._code(exercise.task)
        block += self._instructions(exercise)
        for number, hint in enumerate(exercise.hints, 1):
            block += self.folded(f"Hint {number}", "hint", self.markdown(hint))
        if self.book.is_handout:
            self.env.note_dependency(str(self.book.root / manifest.FILE))
        if not self.book.withholds_solutions(exercise.chapter):
            block += _solution(self, [self._code(exercise.solution)])
        return [block]

    def _find(self, name: str) -> Exercise:
        chapter = chapter_of(self.env.docname)
        own = {e.name: e for e in _catalog(self.book) if e.chapter == chapter}
        if name not in own:
            raise CourseError(f"this chapter has no exercise {name!r}; it has: "
                              f"{', '.join(own) or 'none'}")
        return own[name]

    def _code(self, path: Path) -> Block:
        code = without_markers(_BOILERPLATE.sub("", read_source(self, path) + "\n"))
        return listing(self, path, re.sub(r"\n{3,}", "\n\n", code).strip("\n"))

    def _instructions(self, exercise: Exercise) -> Block:
        tiers = ", ".join(f"{tier} {points}" for tier, points in exercise.tiers.items())
        file = exercise.file.relative_to(self.book.root).as_posix()
        command = f"./course check {exercise.name}"
        block = self.block("instructions")
        # A site with the editor folds the way of the terminal away.
        terminal = nodes.inline("", "", *self.inline(f"Edit `{file}`, then run"),
                                classes=["in-terminal"])
        block += nodes.paragraph("", "", *self.inline(f"**{exercise.points} points:** {tiers}."),
                                 nodes.Text(" "), terminal)
        block += nodes.literal_block(command, command, language="none")
        return block


class WrittenExercise(BookDirective):
    """A question to answer on paper. Hints and a solution follow it, or stand inside it."""

    has_content = True
    optional_arguments = 1
    final_argument_whitespace = True
    option_spec = {"label": directives.unchanged_required,
                   "stars": lambda text: int(directives.choice(text, ("1", "2", "3")))}

    def build(self) -> list[nodes.Node]:
        block = self.block("exercise", "written")
        name = self.number(block, "Exercise", "exercise", self.options.get("label"))
        title = self.inline(self.arguments[0]) if self.arguments else []
        block += [_heading(name, title, self.options.get("stars", 0)), *self.body()]
        return [block]


class Hint(BookDirective):
    has_content = True

    def build(self) -> list[nodes.Node]:
        return [self.folded("Hint", "hint", self.body())]


class Solution(BookDirective):
    has_content = True

    def build(self) -> list[nodes.Node]:
        return [_solution(self, self.body())]


class Check(BookDirective):
    """A quick question inside the text. Its answer follows it, and is never withheld."""

    has_content = True

    def build(self) -> list[nodes.Node]:
        block = self.block("check")
        block += run_in([nodes.Text("Check yourself")], self.body())
        return [block]


class Answer(BookDirective):
    has_content = True

    def build(self) -> list[nodes.Node]:
        return [self.folded("Answer", "answer", self.body())]


def attach_answers(app: Sphinx, doctree: nodes.document) -> None:
    """Moves hints, solutions and answers into the question that they follow, and requires one."""
    withheld = book_of(app.env).withholds_solutions(chapter_of(app.env.docname))
    for question in list(doctree.findall(lambda node: _is(node, "written", "check"))):
        assert isinstance(question, Block)
        siblings = cast(nodes.Element, question.parent)
        for node in siblings.children[siblings.index(question) + 1:]:
            if not _is(node, "hint", "solution", "answer"):
                break
            siblings.remove(node)
            question += node
        parts = list(question.findall(Block))
        if _is(question, "check"):
            if not any(_is(part, "answer") for part in parts):
                logger.error("this check has no answer", location=question)
        elif not (withheld or any(_is(part, "solution") for part in parts)):
            logger.error("this question has no solution", location=question)


def _is(node: nodes.Node, *kinds: str) -> bool:
    return isinstance(node, Block) and any(kind in node["classes"] for kind in kinds)


def require_all_shown(app: Sphinx, env: BuildEnvironment) -> None:
    labels = env.domaindata["std"]["labels"]
    for exercise in _catalog(book_of(env)):
        if f"ex-{exercise.name}" not in labels:
            logger.error("chapters/%s/index.md does not show the exercise %r",
                         exercise.chapter, exercise.name)
