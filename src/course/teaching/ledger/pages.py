"""A student's feedback page."""

import base64
import re
from collections.abc import Collection, Iterable
from html import escape

from course.teaching.ledger.records import Record
from course.teaching.scores import ExerciseScore, number

_PAGE = """<!DOCTYPE html>
<html lang="en-GB">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy"
      content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
<title>Feedback for {student}</title>
<style>
body {{ font: 1rem/1.5 system-ui, sans-serif; max-width: 48rem; margin: 2rem auto; padding: 1rem }}
th, td {{ text-align: left; padding: .1rem 1.5rem .1rem 0 }}
pre {{ white-space: pre-wrap; overflow-wrap: anywhere; background: #f4f4f4; padding: .8rem }}
img {{ max-width: 100% }}
</style>
</head>
<body>
<main>
<p>{heading}</p>
<h1>{student}: {score} of {maximum}</h1>
{body}
</main>
</body>
</html>
"""


def page(heading: str, record: Record, notes: Iterable[str], parts: dict[str, str]) -> str:
    """`parts` has the section of each exercise."""
    body = [f"<p>{escape(note)}</p>" for note in notes]
    body += [parts.get(name) or f"<h2>Graded earlier ({escape(name)}): {scored['score']} of "
             f"{scored['max_score']}</h2>\n<p>{escape(scored.get('reason', ''))}</p>"
             for name, scored in record["exercises"].items()]
    return _PAGE.format(student=escape(record["student"]), score=record["score"],
                        maximum=record["max_score"], heading=escape(heading), body="\n".join(body))


def sections(text: str) -> dict[str, str]:
    """Those of a page that was written earlier, by exercise."""
    return {match[1]: match[0] for match in re.finditer(
        r"<h2>[^<]* \(([^<()]+)\): [^<]*</h2>.*?(?=\r?\n<h2>|\r?\n</main>)", text, re.DOTALL)}


def page_name(student: str, taken: Collection[str]) -> str:
    """`taken` is in lower case, since some file systems ignore it."""
    stem = re.sub(r"[^\w-]+", "-", student).strip("-")[:50] or "student"
    name, copy = f"feedback/{stem}.html", 1
    while name.casefold() in taken:
        copy += 1
        name = f"feedback/{stem}-{copy}.html"
    return name


def section(scored: ExerciseScore) -> str:
    lines = [f"<h2>{escape(scored.exercise.title)} ({scored.exercise.name}): "
             f"{number(scored.score)} of {number(scored.maximum)}</h2>",
             "<table><tr><th>tier</th><th>points</th><th>outcome</th></tr>",
             *(f"<tr><td>{t.name}</td><td>{number(t.score)} of {number(t.maximum)}</td>"
               f"<td>{escape(t.words)}</td></tr>" for t in scored.tiers), "</table>"]
    if scored.reason:
        lines.insert(1, f"<p>Why 0: {escape(scored.reason)}.</p>")
    if scored.explanation:
        lines.append(f"<pre>{escape(scored.explanation)}</pre>")
    if scored.mark.picture:
        drawing = base64.b64encode(scored.mark.picture.encode(errors="replace")).decode()
        lines.append(f'<img alt="The failing input, drawn" '
                     f'src="data:image/svg+xml;base64,{drawing}">')
    return "\n".join(lines)
