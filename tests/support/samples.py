"""Steps of any formula, on seeded random arguments within its range."""

import random

from calcs.trace.rules import Series
from calcs.trace.sheet import Recorder
from calcs.trace.step import given
from calcs.trace.units import COUNT, DEG, KN, SAME
from calcs.trace.verdict import OutsideMethod


def _drawn(rng, name, unit):
    unit = KN if unit is SAME else unit
    if unit is COUNT:
        return given(rng.randint(1, 40), name, unit, None)
    size = rng.uniform(1, 45) if unit is DEG else 10 ** rng.uniform(*rng.choice([(-2, 0), (-1, 1), (0, 3)]))
    return given(rng.choice([1, 1, 1, 1, -1]) * size * unit.factor, name, unit, None)


def sample_steps(rule, wanted=6):
    rng, found = random.Random(rule.id), []
    for _ in range(20_000):
        rows = [[_drawn(rng, *parameter) for parameter in rule.parameters.items()] for _ in range(3)]
        try:
            value = (
                Recorder().total(rule, rows) if isinstance(rule, Series) else Recorder().step(rule, *rows[0])
            )
        except (OutsideMethod, ArithmeticError, ValueError, TypeError):
            continue  # outside its range, or a negative number under a root
        if value == 0 or 1e-7 < abs(value / value.unit.factor) < 1e12:
            found.append(value.step)
        if len(found) == wanted:
            break
    return found
