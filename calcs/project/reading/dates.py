"""Dates, with the day first as in Spain, or in ISO form."""

import re
from datetime import date

from calcs.project.errors import quoted

_MONTHS = (
    "enero january",
    "febrero february",
    "marzo march",
    "abril april",
    "mayo may",
    "junio june",
    "julio july",
    "agosto august",
    "septiembre setiembre september sept",
    "octubre october",
    "noviembre november",
    "diciembre december",
)
_BY_NAME = {
    spelling: str(number)
    for number, names in enumerate(_MONTHS, 1)
    for name in names.split()
    for spelling in (name, name[:3])
}
_TIME = re.compile(r"[t ]+[0-9]{1,2}:[0-9]{2}[-+0-9:.z ]*$")


def read_date(text: str) -> str:
    """In ISO form."""
    words = re.split(r"[-/., ]+", _TIME.sub("", text[:60].lower()))
    words = [word for word in words if word not in ("de", "del", "")]
    if len(words) == 3 and words[0] in _BY_NAME:
        words[:2] = words[1], words[0]
    joined = " ".join(_BY_NAME.get(word, word) if place == 1 else word for place, word in enumerate(words))
    found = re.fullmatch(r"(?P<d>[0-9]{1,2}) (?P<m>[0-9]{1,2}) (?P<y>[12][0-9]{3})", joined) or re.fullmatch(
        r"(?P<y>[12][0-9]{3}) (?P<m>[0-9]{1,2}) (?P<d>[0-9]{1,2})", joined
    )
    try:
        if found:
            return date(int(found["y"]), int(found["m"]), int(found["d"])).isoformat()
    except ValueError:
        pass
    raise ValueError(
        f"{quoted(text)} is not a date with its day, its month and a year of four digits. "
        "Write it as 21/12/2026 or 2026-12-21."
    )
