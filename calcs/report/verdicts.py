"""How a verdict and a utilisation are worded, the same in every output."""

from calcs.trace.check import LIMIT
from calcs.trace.numbers import localised
from calcs.trace.text import Text

_VERDICTS = {
    "pass": Text("CUMPLE", "PASS"),
    "fail": Text("NO CUMPLE", "FAIL"),
    "not_required": Text("NO PROCEDE", "NOT REQUIRED"),
    "not_verified": Text("SIN VERIFICAR", "NOT VERIFIED"),
    "incomplete": Text("INCOMPLETO", "INCOMPLETE"),
}


def verdict_word(status: str, language: str) -> str:
    """The word for the status of a check, an element or a project."""
    return _VERDICTS[status].say(language)


def format_utilisation(utilisation: float | None, language: str) -> str:
    """Two decimals, or as many as it takes for a failure not to read 1,00."""
    if utilisation is None:
        return "—"
    places = 2
    while utilisation > LIMIT and round(utilisation, places) <= 1:
        places += 1
    return localised(f"{round(utilisation, places) + 0.0:.{places}f}", language)
