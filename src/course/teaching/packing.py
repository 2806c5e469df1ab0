"""submission.zip, as bytes. Nothing here touches a disk or starts a program."""

from collections.abc import Mapping
from pathlib import PurePosixPath

from course.base.storage import json_text, parse_json
from course.marking.vetting import MAX_SAVED_BYTES
from course.teaching import archives

MANIFEST = "hullbook-submission.json"
FORMAT_VERSION = 1


def pack_answers(answers: Mapping[str, bytes], name: str = "") -> bytes:
    """`answers` is keyed by path: exercises/CHAPTER/NAME/NAME.cpp."""
    manifest = json_text(FORMAT_VERSION, name=archives.plain_name(name),
                         exercises=[PurePosixPath(path).stem for path in answers
                                    if path.endswith(".cpp")])
    return archives.zipped({**answers, MANIFEST: manifest.encode()})


def unpack_answers(content: bytes) -> tuple[dict[str, bytes], str]:
    """The reverse of `pack_answers`. submission.py reads what was packed in any other way."""
    allowance, answers, name = archives.Allowance(), {}, ""
    for entry in archives.members(content, (), allowance):
        if entry.name == MANIFEST:
            name = signature(allowance.read(entry, MAX_SAVED_BYTES))
        elif len(entry.parts) == 4 and entry.parts[0] == "exercises" \
                and entry.parts[3] == f"{entry.parts[2]}.cpp":
            answers[entry.name] = allowance.read(entry, MAX_SAVED_BYTES)
    return answers, name


def signature(manifest: bytes) -> str:
    """The name that the student gave."""
    stored = parse_json(manifest, "it", FORMAT_VERSION)
    return archives.plain_name(str(stored.get("name", "")))[:100]
