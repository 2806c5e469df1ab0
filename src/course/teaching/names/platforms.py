"""How learning platforms name the files of an export."""

import base64
import re
from contextlib import suppress
from dataclasses import dataclass

BLACKBOARD, BRIGHTSPACE, CANVAS, GRADESCOPE, MOODLE = (
    "Blackboard", "Brightspace", "Canvas", "Gradescope", "Moodle")
GRADESCOPE_LIST = "submission_metadata.yml"

# ASSIGNMENT_USER_attempt_TIME_FILE, and a receipt that ends with TIME.txt.
_BLACKBOARD = re.compile(r"(.+?_.+?)_(?:attempt|poging|tentative|intento|tentativa|versuch)_"
                         r"(\d{4}(?:-\d\d){5})(?:_(.+)|\.\w+)?", re.IGNORECASE)
# USER-FOLDER - [GROUP - ]NAME - TIME[ - FILE]
_BRIGHTSPACE = re.compile(r"(\d+)-\d+ - (.+?) ?- ((?:(?! - ).)*?\b20\d\d\b.*?)(?: - (.+))?")
# NAME_PARTICIPANT_assignsubmission_PLUGIN[_FILE]. The default group has no number.
_MOODLE = re.compile(r"(.*?)(?:_(\d+))?_assignsubmission_([a-z0-9]+)_?(.*)")
# NAME_[LATE_]USER_UPLOAD_FILE. Text and links have no upload.
_UPLOAD = r"_(?:(\d{1,18})_(.+)|(?:text|link)\.html)"
_CANVAS = re.compile(r"(.*?)_(?:(?i:late)_)?(\d+)" + _UPLOAD)
_ANONYMOUS = re.compile(r"_?(?:LATE_)?(anon)_([A-Za-z0-9]{5})" + _UPLOAD)
# A file handed in through a quiz: NAMEUSER_question_QUESTION_UPLOAD_FILE.
_QUIZ = re.compile(r"([-\w]*?)_?(\d+)_question_\d+_(\d{1,18})_(.+)")
_MONTHS = ("jan|ene", "f[eé][bv]", "m[aä]r|mrt", "a[pvb]r", "ma[yi]|mei", "jun|juin", "jul|juil",
           "aug|ago|ao[uû]", "se[pt]", "o[cku]t", "nov", "d[eéi][cz]")


@dataclass(frozen=True)
class Origin:
    """What a platform's name for a file says. `key` is the same for all of one student's files.

    `label` names the student's row, and `when` is larger for a later attempt.
    """

    platform: str
    key: str
    label: str
    original: str = ""
    name: str = ""
    when: tuple[int, ...] = ()


@dataclass(frozen=True)
class Submitter:
    name: str
    key: str


def origin(name: str) -> Origin | None:
    if len(name) > 400:
        return None
    if match := _BLACKBOARD.fullmatch(name):
        return Origin(BLACKBOARD, match[1], match[1].rpartition("_")[2], match[3] or "",
                      when=time_in(match[2]))
    if match := _MOODLE.fullmatch(name):
        label = name[:match.start(4)] if match[4] else name
        return Origin(MOODLE, f"{match[1]}_{match[2]}", label, match[4])
    if match := _BRIGHTSPACE.fullmatch(name):
        who = match[2].split(" - ")[0]
        return Origin(BRIGHTSPACE, f"{who}_{match[1]}", f"{who}_{match[1]}", match[4] or "", who,
                      time_in(match[3]))
    if re.fullmatch(r"[^_]*_20\d\d_[01]\d_[0-3]\d\D.*", name):  # a date, and no upload's number
        return None
    if match := _QUIZ.fullmatch(name):
        label = f"{re.sub('[-_]', '', match[1])}_{match[2]}"
        return Origin(CANVAS, label, label, match[4], when=(int(match[3]),))
    if "." in name and (match := _ANONYMOUS.fullmatch(name) or _CANVAS.fullmatch(name)):
        label = f"{match[1]}_{match[2]}"
        return Origin(CANVAS, label, label, match[4] or "", when=(int(match[3] or 0),))
    return None


def time_in(text: str) -> tuple[int, ...]:
    """The year, month, day, hour, minute and second that a name spells out. Else empty."""
    if iso := re.search(r"(?<!\d)(20\d\d)[-_.](\d\d)[-_.](\d\d)(?:[-_T ](\d\d)[-_.:h]?(\d\d)"
                        r"(?:[-_.:]?(\d\d))?)?(?!\d)", text):
        return tuple(int(number or 0) for number in iso.groups())
    date = re.search(r"(?:\b(\d\d?)\.?\s(?:de )?)?([^\W\d_]{3,10})\.?,?\s(?:(\d\d?),?\s|de )?"
                     r"(20\d\d)\b(?:,?\s(\d\d?)\s?[:_.h]?\s?(\d\d)\s?(?:([ap])\.?\s?m\b)?)?",
                     text.lower())
    month = next((n for n, month in enumerate(_MONTHS, 1) if date and re.match(month, date[2])), 0)
    if not date or not month or not (date[1] or date[3]):
        return ()
    hour = int(date[5] or 0)
    hour = hour % 12 + 12 * (date[7] == "p") if date[7] else hour
    return int(date[4]), month, int(date[3] or date[1]), hour, int(date[6] or 0), 0


def blackboard_receipt(text: str) -> Submitter | None:
    match = re.match(r"\ufeff?\w+ ?: (.{1,200}) \((\S{1,100})\)\s*\n", text)
    return Submitter(match[1], match[2]) if match else None


def gradescope_submitters(text: str) -> dict[str, list[Submitter]]:
    """Who handed in each folder. This reads the block style of YAML, which Gradescope writes."""
    found = {}
    for folder, body in re.findall(r"^['\"]?(\w[^\s:'\"]*)['\"]?: *\n((?:[ \n].*\n?)*)",
                                   text.replace("\r\n", "\n"), re.MULTILINE):
        # The least indented list is the submission's own. Those in its history are deeper.
        lists = re.findall(r"^( +):?submitters:.*\n((?:(?:\1[- ].*)?\n)*)", body + "\n",
                           re.MULTILINE)
        items = min(lists, key=lambda found: len(found[0]))[1] if lists else ""
        people = []
        for item in re.split(r"^ *- ", items, flags=re.MULTILINE)[1:]:
            fields = {key: _scalar(value) for key, value in re.findall(
                r"^ *:?(name|sid|email): *(!binary \|-?\s+\S+|.*)", item, re.MULTILINE)}
            key = fields.get("email") or fields.get("sid") or fields.get("name")
            if key:
                people.append(Submitter(fields.get("name") or key, key))
        found[folder] = people
    return found


def _scalar(text: str) -> str:
    text = text.strip()
    with suppress(ValueError):
        if text.startswith("!binary"):
            return base64.b64decode(text.split()[-1]).decode(errors="replace")
        if text.startswith('"'):
            return text[1:-1].encode("latin-1", "backslashreplace").decode("unicode_escape")
    if text.startswith("'"):
        return text[1:-1].replace("''", "'")
    return "" if text in ("~", "null") else text
