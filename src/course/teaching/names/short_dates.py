"""Reads the dates that students put in names with no year, such as `Sep 28` and `2 Oct 1pm`."""

import re
from collections.abc import Sequence

from course.teaching.names.platforms import origin, time_in

_NAMES = ("january januar janvier enero", "february februar février febrero",
          "march märz mars marzo", "april avril abril", "may mai mayo", "june juni juin junio",
          "july juli juillet julio", "august août agosto", "september septembre septiembre",
          "october oktober octobre octubre", "november novembre noviembre",
          "december dezember décembre diciembre")
_MONTHS = {name[:length]: month for month, names in enumerate(_NAMES, 1)
           for name in names.split() for length in (3, 4, len(name)) if name[:length] != "jui"}
_MONTH = rf"(?P<month>{'|'.join(_MONTHS)})"
_DAY = r"(?P<day>3[01]|[12]\d|0?[1-9])(?:st|nd|rd|th)?"
_START, _GAP = r"(?<![^\W_])", r"\.?[-_ ]?"
_CLOCK = (r"(?:[-_, ]+(?P<hour>\d\d?)(?=[:.h]?\d\d| ?[ap]m)[:.h]?(?P<minute>\d\d)?"
          r" ?(?P<half>[ap]m)?)?(?![^\W_])")
_SPELLED = [re.compile(_START + form + _CLOCK, re.IGNORECASE)
            for form in (rf"{_MONTH}{_GAP}{_DAY}(?![:.]\d)", _DAY + _GAP + _MONTH)]
_DAY_FIRST = re.compile(rf"{_START}(?<!\d[-._]){_DAY}[-.](?P<month>1[0-2]|0?[1-9])(?![-._]\d)"
                        + _CLOCK)


def with_years(names: Sequence[str]) -> dict[str, str]:
    """Those of the names that have such a date, rewritten with a whole one.

    Each gets the year that puts it nearest to the others, so `Jan 2` follows `Dec 28`. Digits
    alone, as in `28.9`, are a date only if one of the days is too large for a month.
    """
    bare = [name for name in names if len(name) < 256 and not origin(name) and not time_in(name)]
    digits = [match for name in bare if (match := _DAY_FIRST.search(name))]
    forms = _SPELLED + [_DAY_FIRST] * any(int(match["day"]) > 12 for match in digits)
    dates = {name: match for name in bare
             if (match := next(filter(None, (form.search(name) for form in forms)), None))}
    anchor = next(filter(None, map(time_in, names)), None)
    dated = {}
    for name, match in dates.items():
        word = match["month"].lower()
        month = int(word) if word.isdecimal() else _MONTHS.get(word)
        if month:
            anchor = anchor or (2050, month)
            year = anchor[0] + round((anchor[1] - month) / 12)
            hour, half = int(match["hour"] or 0), (match["half"] or "").lower()
            hour = hour % 12 + 12 * (half == "pm") if half else hour
            dated[name] = (f"{name[:match.start()]}{year}-{month:02}-{int(match['day']):02} "
                           f"{hour:02}{match['minute'] or '00'}{name[match.end():]}")
    return dated
