"""A student's record in grades.json, and how later work changes it."""

import hashlib
import re
from collections.abc import Sequence
from decimal import Decimal
from typing import Any

from course.base.settings import Settings
from course.marking.seed import seed_for
from course.teaching.scores import ExerciseScore, StudentScore, number, reason_for_zero

Record = dict[str, Any]
_NO_WORK = ("missing", "unchanged")


def make_record(student: StudentScore, settings: Settings, source: str, secret: str) -> Record:
    own = student.submission

    def exercise(scored: ExerciseScore) -> Record:
        name = scored.exercise.name
        return {
            "status": scored.mark.status, "score": number(scored.score),
            "max_score": number(scored.maximum), "reason": scored.reason,
            "digest": (hashlib.sha256(own.answers[name]).hexdigest()
                       if name in own.answers else None),
            "tiers": {t.name: {"status": t.status, "score": number(t.score),
                               "max_score": number(t.maximum)} for t in scored.tiers},
            "notes": scored.notes, "source": source, "when": list(own.when.get(name, ())),
            # Enough bits to notice another seed, and too few to confirm a guess at this one.
            "seed": f"{seed_for(secret, 'gradebook') % 4096:03x}",
            "require_random": settings.require_random, "replaced": []}

    return {"student": own.student, "name": own.signed, "score": number(student.score),
            "max_score": number(student.maximum), "notes": [], "feedback": "",
            "identity": own.identity, "submission_notes": own.notes + own.doubts,
            "exercises": {scored.exercise.name: exercise(scored) for scored in student.exercises}}


def upgrade(record: Record) -> None:
    """Fills in what release 0.1 did not store. Raises KeyError and the like if it is damaged."""
    record.setdefault("submission_notes", list(record["notes"]))
    for name, scored in record["exercises"].items():
        tiers = {tier: own["status"] for tier, own in scored["tiers"].items()}
        scored.setdefault("reason", "" if scored["score"] else reason_for_zero(
            scored["status"], tiers, bool(scored["max_score"])))
        for key, value in (("notes", []), ("source", ""), ("when", []), ("replaced", [])):
            scored.setdefault(key, value)


def take_in(record: Record, new: Record, order: Sequence[str]) -> tuple[list[str], list[str]]:
    """Updates `record` with later work. Returns what changed, and the exercises that stand."""
    told, notes, before = [], [], dict(record["exercises"])
    standing = [name for name in before if name not in new["exercises"]]
    for name, scored in new["exercises"].items():
        old = before.get(name)
        if old and (cause := _cause_to_keep(old, scored)):
            standing.append(name)
            notes.append(f"The earlier mark for {name} stands, since {cause}.")
            continue
        if old:
            differs = bool(old["digest"]) and is_another_answer(old, scored)
            scored["replaced"] = old["replaced"] + [
                pair for pair in [[old["digest"], old["source"]]]
                if differs and pair not in old["replaced"]]
            if differs or any(old[key] != scored[key] for key in ("score", "max_score")):
                told.append(_change(name, old, scored))
        record["exercises"][name] = scored
    record["exercises"] = {name: record["exercises"][name] for name in order
                           if name in record["exercises"]}
    for key in ("score", "max_score"):
        record[key] = number(sum((Decimal(str(scored[key]))
                                  for scored in record["exercises"].values()), Decimal()))
    # A note on a file stays for as long as that file's mark does.
    lasting = [note for note in record["submission_notes"] if not note.startswith("The earlier ")
               and any(re.search(rf"(?<![a-z-]){re.escape(name)}\b", note) for name in standing)]
    record["submission_notes"] = list(dict.fromkeys(new["submission_notes"] + lasting + notes))
    record["name"] = new["name"] or record["name"]
    record["identity"] = new["identity"] or record.get("identity", "")
    return told, standing


def is_another_answer(old: Record, new: Record) -> bool:
    return new["status"] not in _NO_WORK and new["digest"] != old["digest"]


def other_rules(record: Record, latest: Record) -> list[str]:
    """Notes on marks that were not made as those in `latest`, which is keyed by exercise."""
    notes = []
    for key, what in (("worth", "other weights"), ("seed", "another seed"),
                      ("require_random", "another require_random")):
        if names := [name for name, scored in record["exercises"].items()
                     if (own := rules(scored)[key]) is not None
                     and latest.get(name, {}).get(key) not in (None, own)
                     and (key == "worth" or scored["status"] == "graded")]:
            notes.append(f"Graded with {what} than the latest run: {', '.join(names)}. "
                         "Grade this student's work again.")
    return notes


def rules(scored: Record) -> Record:
    """What a mark depends on, besides the answer. None for what is not known."""
    return {"worth": [tier["max_score"] for tier in scored["tiers"].values()],
            "seed": scored.get("seed"), "require_random": scored.get("require_random")}


def _cause_to_keep(old: Record, new: Record) -> str:
    if old["status"] in (*_NO_WORK, "not graded") and (
            old["status"] != "not graded" or new["status"] not in _NO_WORK):
        return ""
    if new["status"] in _NO_WORK:
        return "this submission has no answer to it"
    if new["status"] == "not graded":
        return "grading failed this time" if new["digest"] == old["digest"] else \
            "the later answer could not be graded"
    if new["digest"] == old["digest"]:
        return ""
    if len(new["when"]) == len(old["when"]) and new["when"] != old["when"]:
        return "its answer was handed in later" if new["when"] < old["when"] else ""
    if new["source"] != old["source"] and any(
            [new["digest"], source] in old["replaced"] for source in (new["source"], "")):
        return "its answer came after the one in this folder"
    return ""


def _change(name: str, old: Record, new: Record) -> str:
    before, after = (f"{own['score']} of {own['max_score']}" for own in (old, new))
    if before == after:
        return f"{name} has another answer, and is still {after}."
    verb = "went" if old["max_score"] != new["max_score"] else \
        "FELL" if new["score"] < old["score"] else "rose"
    why = f" ({new['reason']})" if new["reason"] else ""
    return f"{name} {verb} from {before} to {after}{why}."
