"""The student's commands."""

import json
from itertools import groupby
from pathlib import Path

from course.base import packages, storage
from course.base.catalog import Exercise, about, find, load_catalog
from course.base.errors import CourseError
from course.base.settings import load_settings
from course.base.terminal import harmless, markdown, paint, shown
from course.marking import feedback
from course.marking.tiers import DEFAULT_SEED, Grader, grader_program
from course.student import admission, labs, progress

STATE_STYLES = {"new": "dim", "unchecked": "yellow", "started": "yellow", "solved": "green"}


class Student:
    """One checkout, as its student sees it. `agreed` allows installing without asking."""

    def __init__(self, root: Path, agreed: bool = False) -> None:
        self.root = root
        self.agreed = agreed
        self.catalog = load_catalog(root)

    def upcoming(self) -> Exercise | None:
        return progress.load(self.root).next_exercise(self.catalog)

    def choose(self, name: str | None) -> Exercise:
        """The named exercise, or else the one that is up next."""
        if name:
            return find(self.catalog, name)
        exercise = self.upcoming()
        if not exercise:
            raise CourseError("every exercise is solved, so name the one that you mean.")
        return exercise

    def overview(self) -> None:
        """Progress by chapter, then the next exercise."""
        known = progress.load(self.root)
        print(paint(load_settings(self.root).heading, "bold") + f"   {self._total(known)}\n")
        marks = {"new": "[ ]", "unchecked": "[?]", "started": "[~]", "solved": "[x]"}
        for chapter, group in groupby(self.catalog, lambda e: e.chapter):
            boxes = [paint(marks[known.state(e)], STATE_STYLES[known.state(e)]) + " lab" * e.is_lab
                     for e in group]
            print(f"  {chapter:<24}" + " ".join(boxes))
        if any(known.state(exercise) == "unchecked" for exercise in self.catalog):
            print("\n  [?] changed since its last check: ./course check --all")
        print()
        if exercise := known.next_exercise(self.catalog):
            print(self.statement(exercise))
        else:
            print(paint("You have solved every exercise. Well done.", "green"))

    def statement(self, exercise: Exercise) -> str:
        page = self.root / "build/site/chapters" / exercise.chapter / "index.html"
        chapter = page if page.exists() else self.root / "chapters" / exercise.chapter / "index.md"
        return "\n".join([
            f"{paint(exercise.name, 'bold')} {'*' * exercise.stars}  {exercise.title}  "
            f"({'a lab of ' * exercise.is_lab}chapter {exercise.chapter_number}, "
            f"{exercise.points} points)\n",
            markdown(exercise.statement) + "\n",
            f"  Read:  {shown(chapter)}",
            f"  Edit:  {shown(exercise.file)}",
            f"  Then:  ./course check {exercise.name}   (or ./course watch, to check on save)"])

    def show(self, exercise: Exercise) -> None:
        with progress.updating(self.root) as known:
            known.current = exercise.name
        print(self.statement(exercise))

    def look_up(self, name: str | None) -> None:
        """Shows an exercise by its name, or lists those on a topic."""
        found = about(self.catalog, name) if name else []
        if not found or any(e.name == Path(name or "").stem for e in self.catalog):
            self.show(self.choose(name))
        elif len(found) == 1:
            self.show(found[0])
        else:
            print(f"On {harmless(name or '')}:")
            self._table(found)
            print(f"\nNext: ./course show {found[0].name}")

    def list_all(self, as_json: bool) -> None:
        known = progress.load(self.root)
        if as_json:
            print(json.dumps([
                {"name": e.name, "chapter": e.chapter_number, "points": e.points,
                 "file": shown(e.file), "solution": shown(e.solution), "title": e.title,
                 "stars": e.stars, "tiers": e.tiers, "state": known.state(e),
                 "earned": known.earned(e), "kind": e.kind} for e in self.catalog], indent=2))
            return
        for chapter, group in groupby(self.catalog, lambda e: e.chapter):
            print(paint(chapter, "bold"))
            self._table(list(group))
        print(f"\n{self._total(known)}")

    def _table(self, exercises: list[Exercise]) -> None:
        known = progress.load(self.root)
        for e in exercises:
            state = known.state(e)
            print(f"  {e.name:<22} {'*' * e.stars:<3} {known.earned(e):>3}/{e.points:<3} "
                  f"{paint(f'{state:<10}', STATE_STYLES[state])} {e.title}")

    def prepare(self, exercise: Exercise) -> Grader:
        """Installs and builds whatever checking this exercise needs."""
        if not grader_program(exercise).exists():
            packages.ensure(packages.EXERCISES, self.agreed)
        return Grader(exercise)

    def check(self, exercise: Exercise, seed: int = DEFAULT_SEED, brief: bool = False) -> bool:
        """Grades the student's file and records the score. Returns whether it is a full pass."""
        admission.tell_of_misnamed_files([exercise])
        if not exercise.file.is_file():
            raise CourseError(f"{shown(exercise.file)} is missing. "
                              f"./course reset {exercise.name} brings back the starting file.")
        grader = self.prepare(exercise)
        digest = storage.digest(exercise.file)
        source = admission.file_to_check(exercise)
        if not source:
            with progress.updating(self.root) as known:
                known.record(exercise).digest, known.record(exercise).earned = digest, {}
                known.current = known.current if brief else exercise.name
            return False
        grade = grader.grade(source, seed)
        with progress.updating(self.root) as known:
            record = known.record(exercise)
            record.digest, record.earned = digest, grade.earned
            known.current = known.current if brief else exercise.name
            following = known.next_exercise(self.catalog)
        if brief:
            print(feedback.score_line(grade), flush=True)
            return grade.full
        print(feedback.describe(grade))
        if grade.full:
            if exercise.is_lab:
                print(labs.show_counts(grader, source))
            compare = f" Compare: ./course solution {exercise.name}"
            print(f"  {paint('Solved.', 'green')}{compare if exercise.solution.is_file() else ''}")
            print(f"  Next: ./course show {following.name}" if following
                  else "  That was the last one. Well done.")
        elif grade.tiers:
            print(f"  Next: ./course hint {exercise.name}")
        return grade.full

    def check_all(self, seed: int, excuse_new: bool = False) -> bool:
        """Scores every changed file. Returns whether all exercises are solved, or excused.

        A lab that is not begun is always excused.
        """
        known = progress.load(self.root)
        admission.tell_of_misnamed_files([e for e in self.catalog if known.state(e) == "new"])
        passed = [(excuse_new or e.is_lab) if known.state(e) == "new"
                  else self.check(e, seed, brief=True) for e in self.catalog]
        print(self._total(progress.load(self.root)))
        return all(passed)

    def hint(self, exercise: Exercise) -> None:
        """Shows the hints seen so far, and one more."""
        count = len(exercise.hints)
        with progress.updating(self.root) as known:
            known.current = exercise.name
            seen = known.record(exercise).hints = min(known.record(exercise).hints + 1, count)
        for number, hint in enumerate(exercise.hints[:seen], 1):
            print(paint(f"{exercise.name}: hint {number} of {count}", "bold"))
            print(markdown(hint) + "\n")
        stuck = f" Still stuck: ./course solution {exercise.name}"
        print(f"Another: ./course hint {exercise.name}" if seen < count
              else f"That was the last hint.{stuck if exercise.solution.is_file() else ''}")

    def solution(self, name: str | None) -> None:
        """With no name, the solution of the exercise last worked on, even if just solved."""
        current = progress.load(self.root).current
        exercise = self.choose(name or next((current for e in self.catalog if e.name == current),
                                            None))
        if not exercise.solution.is_file():
            raise CourseError(f"this copy of the course has no solution for {exercise.name}.")
        print(f"// {shown(exercise.solution)}")
        print(exercise.solution.read_text(encoding="utf-8"), end="")

    def reset(self, exercise: Exercise) -> None:
        start = exercise.start.read_bytes()
        if exercise.file.exists():
            work = exercise.file.read_bytes()
            if work == start:
                print(f"{shown(exercise.file)} is already the starting file.")
                return
            backup = storage.back_up(self.root, exercise.file.name, work)
            print(f"Your work is kept in {shown(backup)}")
        exercise.file.write_bytes(start)
        print(f"{shown(exercise.file)} is the starting file again.")

    def _total(self, known: progress.Progress) -> str:
        """Labs are counted apart, and their points not at all."""
        def solved(some: list[Exercise]) -> str:
            return f"{sum(known.state(e) == 'solved' for e in some)} of {len(some)}"

        exercises = [e for e in self.catalog if not e.is_lab]
        all_labs = [e for e in self.catalog if e.is_lab]
        return (f"{solved(exercises)} exercises solved, {sum(map(known.earned, exercises))} of "
                f"{sum(exercise.points for exercise in exercises)} points"
                + f"; {solved(all_labs)} labs" * bool(all_labs))
