"""What a kept wrong answer must do, by the comment that heads it."""

import re

NOT_FAILED = ("passed", "todo")


def catcher(source):
    match = re.search(r"^// Caught by: (\w+)$", source.read_text(), re.MULTILINE)
    return match and match[1]


def expected(exercise, source):
    """The tiers to run, each with a function that says whether a status is as it should be."""
    tier, tiers = catcher(source), list(exercise.tiers)
    fails = {tier: lambda status: status not in NOT_FAILED}
    if exercise.is_lab:
        # A mistake is found where it is made: no earlier stage that is attempted may fail.
        return dict.fromkeys(tiers[:tiers.index(tier)], NOT_FAILED.__contains__) | fails
    if tier != "budget":
        return fails
    if "// Wrong only on large input." not in source.read_text():
        fails = {tier: "budget".__eq__}
    return dict.fromkeys(tiers, "passed".__eq__) | fails
