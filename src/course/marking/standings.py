"""The table that ./course race prints."""

from collections.abc import Sequence
from itertools import takewhile

from course.base.terminal import paint, wrap
from course.marking.racing import YOURS, Input, Times

_BY_THE_CLOCK = "two threads"


def ratios(times: Times) -> dict[str, float]:
    """Each step's time over the student's. Only the clock shows what threads gain."""
    def ratio(step: str) -> float:
        spent = times.clock if step == _BY_THE_CLOCK else times.processor
        return round(spent[step] / max(spent[YOURS], 1e-6), 2)

    return {step: ratio(step) for step in times.processor if step != YOURS}


def overtaken(times: Times) -> list[str]:
    """A step counts only if those before it do."""
    found = ratios(times)
    return list(takewhile(lambda step: found[step] > 1, found))


def table(results: Sequence[Times]) -> str:
    steps = list(ratios(results[0]))
    widths = [max(len(step), 7) for step in steps]
    lines = [paint(f"  {'input':<23} {'your ms':>8}  "
                   + "  ".join(step.rjust(width) for step, width in zip(steps, widths))
                   + "  overtaken", "bold")]
    for times in results:
        cells = [paint(f"{ratio:.2f}".rjust(width), "green" if ratio > 1 else "dim")
                 for ratio, width in zip(ratios(times).values(), widths)]
        lines.append(f"  {_name(times.input):<23} {times.processor[YOURS]:8.2f}  "
                     f"{'  '.join(cells)}  {['none', *overtaken(times)][-1]}")
    total = sum(len(overtaken(times)) for times in results)
    return "\n".join([*lines, "", wrap(
        "A ratio is the step's time over yours, so above 1 you are ahead. A step is overtaken if "
        "you are ahead of it and of all those before it. The step 'vectors' is the tuned path. "
        f"Times are processor time, but the ratio for '{_BY_THE_CLOCK}' goes by the clock, and "
        "needs an idle machine."), "",
        paint(f"  Steps overtaken: {total} of {len(steps) * len(results)}", "bold")])


def _name(given: Input) -> str:
    return f"{given.title}, {f'{given.count:,} x ' * (given.count > 1)}{given.size:,}"
