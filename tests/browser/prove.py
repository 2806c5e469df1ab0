"""Proves the exercises under WebAssembly, as tests/exercises/prove.py does natively.

The solution earns everything, the starting file earns nothing, and each kept wrong answer fails
the tier that it names. No answer has a warning.
"""

import argparse
import hashlib
import json
import statistics
import subprocess
import sys
from contextlib import closing
from pathlib import Path

sys.path += [str(Path(__file__).resolve().parents[2] / name) for name in ("src", "tests/exercises")]

from course.base.catalog import find, load_catalog  # noqa: E402
from course.base.errors import CourseError  # noqa: E402
from engine import KIT, ROOT, Engine, kit_for  # noqa: E402
from kept import expected  # noqa: E402

# A solution must leave room for an honest answer that does several times its work.
MOST_OF_LIMIT = 0.25


def rotating_sample(exercises, count, commit):
    """The same for one commit, and different for the next."""
    chosen = sorted(exercises, key=lambda e: hashlib.sha256(f"{commit}{e.name}".encode()).digest())
    return [exercise for exercise in exercises if exercise in chosen[:count]]


class Proof:
    def __init__(self, engine, exercise):
        self.engine, self.exercise = engine, exercise
        self.faults = []
        self.peak = 0.0

    def run(self, source, tiers):
        """The report of each tier, or of none if the file does not compile cleanly."""
        built = self.engine.ask("compile", self.exercise.name, source.read_text())
        if built["compilerOutput"] or not built["compiled"]:
            self.fault(source, f"the compiler says\n{built['compilerOutput'][:1500]}")
        reports = {}
        for tier in tiers if built["compiled"] else ():
            run = self.engine.ask("runTier", tier, False)
            self.peak = max(self.peak, self.engine.peak)
            if run["files"]["REPORT"]:
                reports[tier] = json.loads(run["files"]["REPORT"])
            else:
                self.fault(source, f"{tier} did not run to the end\n{run['log']}")
        return reports

    def fault(self, source, words):
        self.faults.append(f"{source.relative_to(ROOT)}: {words}")

    def expect(self, source, tier, report, wanted):
        if not wanted(report["status"]):
            self.fault(source, f"{tier}: {report['status']}. {report.get('words', '')[:300]} "
                               f"{report.get('output', '')[:200]}".rstrip())

    def solution(self):
        source = self.exercise.solution
        for tier, report in self.run(source, self.exercise.tiers).items():
            self.expect(source, tier, report, lambda status: status == "passed")
        if self.peak > MOST_OF_LIMIT:
            self.fault(source, f"one call uses {self.peak:.0%} of its limit on work")

    def start(self):
        source = self.exercise.start
        for tier, report in self.run(source, self.exercise.tiers).items():
            self.expect(source, tier, report, lambda status: status != "passed")

    def wrong_answer(self, source):
        wanted = expected(self.exercise, source)
        for tier, report in self.run(source, wanted).items():
            self.expect(source, tier, report, wanted[tier])


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("names", nargs="*", metavar="NAME", help="by default, every exercise")
    parser.add_argument("--sample", type=int, metavar="N", help="only N, chosen by the commit")
    parser.add_argument("--solutions", action="store_true", help="only the reference solutions")
    options = parser.parse_args()
    if options.sample is not None and options.sample < 1:
        parser.error("a sample needs at least one exercise")
    catalog = load_catalog(ROOT)
    exercises = [find(catalog, name) for name in options.names] or catalog
    if options.sample:
        commit = subprocess.run(["git", "rev-parse", "HEAD"], cwd=ROOT, capture_output=True).stdout
        exercises = rotating_sample(exercises, options.sample, commit)
    faults, times, answers = [], [], 0
    with closing(Engine(kit_for(exercises, KIT / "proof"))) as engine:
        for exercise in exercises:
            proof, before = Proof(engine, exercise), engine.seconds
            proof.solution()
            times.append(engine.seconds - before)
            line = f"{exercise.name:<24}{times[-1]:5.1f} s{proof.peak:7.1%} of the limit"
            if not options.solutions:
                proof.start()
                for source in exercise.wrong_answers:
                    proof.wrong_answer(source)
                answers += 1 + len(exercise.wrong_answers)
            print(line, *proof.faults, sep="\n  ", flush=True)
            faults += proof.faults
    print(f"{len(exercises)} solutions and {answers} other answers, with {len(faults)} faults. "
          f"The median solution took {statistics.median(times):.1f} s of processor time.")
    return bool(faults)


if __name__ == "__main__":
    try:
        sys.exit(main())
    except CourseError as error:
        sys.exit(f"Error: {error}")
