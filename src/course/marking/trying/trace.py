"""Reads what a worker writes under `try`. Each line is one of these events:

  ["call"]                          the student's function is about to be called
  ["enter", line, name]             their code begins a call that may be a test
  ["argument", position, value]     an argument of that call
  ["leave", value?]                 that call ends
  ["test", name, values, answer, words]    a test, in full
  ["count"], ["reveal", handle]     an exercise's own test is charged, and looks at a point
  ["full"]                          no more steps follow
  ["result", value]                 what the function returned
"""

import json
from dataclasses import dataclass, field
from typing import Any

MAX_STEPS = 2000

Value = Any  # as tests/support/worker/values.hpp writes it


@dataclass
class Step:
    """One test. `line` is 0 if it is not known, and `answer` is empty or has one value."""

    name: str = ""
    line: int = 0
    arguments: list[Value] = field(default_factory=list)
    answer: list[Value] = field(default_factory=list)
    words: str = ""


@dataclass
class Trace:
    steps: list[Step] = field(default_factory=list)
    results: list[Value] = field(default_factory=list)  # one for each call that returned
    cut: bool = False


@dataclass
class _Call:
    """A call in progress, which turns out to be a test if it is charged for."""

    step: Step
    arguments: dict[int, Value] = field(default_factory=dict)
    revealed: dict[int, Value] = field(default_factory=dict)
    charged: bool = False
    recorded: bool = False


def read_trace(text: str) -> Trace:
    trace = Trace()
    calls = [_Call(Step())]  # the first gathers the tests that no marker surrounds
    returned = False

    def finish(call: _Call, answer: list[Value]) -> None:
        if call.charged and not call.recorded:
            call.step.arguments = ([call.arguments[i] for i in sorted(call.arguments)]
                                   or list(call.revealed.values()))
            call.step.answer = answer
            trace.steps.append(call.step)

    def finish_all() -> None:
        for call in reversed(calls):
            finish(call, [])
        calls[:] = [_Call(Step())]

    for line in text.split("\n"):
        try:
            event = json.loads(line)
        except ValueError:  # the worker was stopped in the middle of a line
            continue
        match event:
            case ["call"]:
                finish_all()
                returned = False
            case ["enter", number, name]:
                if len(calls) == 1:
                    finish_all()
                calls.append(_Call(Step(name, number)))
            case ["argument", position, value]:
                calls[-1].arguments[position] = value
            case ["leave", *answer] if len(calls) > 1:
                finish(calls.pop(), answer)
            case ["test", name, values, answer, words]:
                trace.steps.append(
                    Step(name, calls[-1].step.line, values["items"], [answer], words))
                calls[-1].recorded = True
            case ["count"]:
                if len(calls) == 1:
                    finish_all()
                calls[-1].charged = True
            case ["reveal", handle]:
                calls[-1].revealed[handle["handle"]] = handle
            case ["full"]:
                trace.cut, calls[:] = True, [_Call(Step())]
            case ["result", value] if not returned:
                trace.results.append(value)
                returned = True
    finish_all()
    trace.cut |= len(trace.steps) > MAX_STEPS
    del trace.steps[MAX_STEPS:]
    return trace
