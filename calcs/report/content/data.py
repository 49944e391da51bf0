"""The data of an element: what describes it, the values that its steps start from, and its loads."""

from collections.abc import Iterable, Sequence
from itertools import zip_longest

from calcs.elements.results import ElementResult, Fact
from calcs.project.combinations import subscripts
from calcs.report.content.context import Context
from calcs.report.content.voice import Voice, band, row
from calcs.report.document import Rich, Table
from calcs.report.maths.symbols import symbol
from calcs.trace.check import CheckResult
from calcs.trace.step import Value
from calcs.trace.text import Text
from calcs.trace.units import KN, KNM

Entry = tuple[Rich, Rich]  # a meaning and a value
_COMPONENTS = {"N": ("N", KN), "Vx": ("V_x", KN), "Vy": ("V_y", KN), "Mx": ("M_x", KNM), "My": ("M_y", KNM)}


def data_of(say: Voice, element: ElementResult, checks: Iterable[CheckResult]) -> list[Entry]:
    """The element's facts, then each datum that `checks` read, in the order of first use."""
    entries = [_entry(say, fact) for fact in element.facts]
    stated = {value for _, value in entries}
    values: dict[tuple[str, float], Value] = {}
    for check in checks:
        used = [item.value for step in check.steps for item in step.inputs]
        for value in (*used, check.demand, check.capacity):
            if value is not None and value.step is None and value.symbol:
                values.setdefault((value.symbol, float(value)), value)
    for value in values.values():
        if value.title and say.named(value) not in stated:
            entries.append((say.rich(value.title), say.named(value)))
    return entries


def data_table(caption: str, entries: Sequence[Entry]) -> list[Table]:
    """Two entries to a row, read down the left half and then down the right."""
    half = (len(entries) + 1) // 2
    pairs = zip_longest(entries[:half], entries[half:], fillvalue=((), ()))
    rows = tuple(row(*left, *right) for left, right in pairs)
    return [Table(caption, (), rows, "llll")] if rows else []


def differing_facts(context: Context, alike: Sequence[ElementResult], name: str) -> list[Table]:
    say = context.say
    facts = [dict(_entry(say, fact) for fact in element.facts) for element in alike]
    titles = dict.fromkeys(title for own in facts for title in own)
    differing = [title for title in titles if len({own.get(title) for own in facts}) > 1]
    rows = [
        row(element.id, *(own.get(title, "—") for title in differing))
        for element, own in zip(alike, facts, strict=True)
    ]
    caption = say("{name}: datos propios de cada elemento", "{name}: each element's own data", name=name)
    headings = (say.words("Elemento", "Element"), *differing)
    return [Table(caption, headings, tuple(rows), "l" * len(headings))] if differing else []


def load_table(context: Context, elements: Sequence[ElementResult], name: str) -> list[Table]:
    say, marks = context.say, subscripts(context.project.actions)
    rows = []
    for element in elements:
        footing = context.footings.get(element.id)
        loads = footing.loads if footing else {}
        rows += [band(element.id, 1 + len(_COMPONENTS))] * (len(elements) > 1 and bool(loads))
        for action, load in loads.items():
            label = action if marks[action] == action else f"{action} ({marks[action]})"
            rows.append(
                row(label, *(say.bare(getattr(load, key), unit) for key, (_, unit) in _COMPONENTS.items()))
            )
    forces = [(symbol(text), f" ({unit.label})") for text, unit in _COMPONENTS.values()]
    headings = (say.words("Acción", "Action"), *forces)
    caption = say(
        "{name}: cargas características en la cara superior de la zapata",
        "{name}: characteristic loads at the top of the footing",
        name=name,
    )
    return [Table(caption, headings, tuple(rows), "lrrrrr")] if rows else []


def _entry(say: Voice, fact: Fact) -> Entry:
    title, value = fact
    if isinstance(value, Value):
        return say.rich(title), say.named(value)
    return say.rich(title), say.rich(value) if isinstance(value, Text) else (value,)
