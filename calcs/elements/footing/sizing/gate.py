"""Tells whether a candidate passes, trying first the few combinations that have governed before."""

from collections.abc import Iterable
from math import inf
from typing import NamedTuple, cast

from calcs.elements.footing.column import column_forces
from calcs.elements.footing.pad import Site
from calcs.project.combinations import Combination
from calcs.trace.check import LIMIT, Check, Comparison, attempt, governing_case, ratio
from calcs.trace.sheet import Sheet
from calcs.trace.verdict import MissingData, NotRequired, OutsideMethod, Verdict


class Obstacle(NamedTuple):
    check: Check
    utilisation: float  # infinite where there are no figures
    conclusive: bool  # False where the method merely does not reach the candidate


def load_of(outcome: Comparison | Verdict) -> float:
    """A check that lacks its data stands in the way only by the figures that it does have."""
    if isinstance(outcome, NotRequired):
        return 0.0
    if isinstance(outcome, MissingData):
        return outcome.rank
    return inf if isinstance(outcome, Verdict) else ratio(outcome)


class Gate:
    def __init__(self) -> None:
        self.relaxed: dict[str, float] = {}  # by check id: what is accepted where nothing passes
        self.last: Obstacle | None = None
        self._suspects: dict[tuple[str, str], tuple[Combination, ...]] = {}
        self._heaviest: dict[tuple[str, int], Combination] = {}

    @property
    def known(self) -> int:
        """How many suspects there are; it grows whenever verifying teaches something."""
        return sum(map(len, self._suspects.values()))

    def learn(self, other: "Gate") -> None:
        self._suspects |= other._suspects

    def suspects(self, site: Site, id: str, cases: Iterable[object]) -> tuple[Combination, ...]:
        """To begin with, the combination that loads the column most."""
        found = self._suspects.get((site.id, id))
        if found is None:
            family = tuple(cases)
            key = (site.id, hash(family))
            if key not in self._heaviest:
                self._heaviest[key] = max(
                    (case for case in family if isinstance(case, Combination)),
                    key=lambda case: column_forces(Sheet(), site, case).N,
                )
            found = self._suspects[site.id, id] = (self._heaviest[key],)
        return found

    def obstacle(self, s: Sheet, site: Site, checks: Iterable[Check]) -> Obstacle | None:
        """The first check to fail in a suspect combination. None proves nothing about the others."""
        for check in checks:
            limit = self.relaxed.get(check.id, LIMIT)
            for case in check.cases if len(check.cases) == 1 else self.suspects(site, check.id, check.cases):
                outcome = attempt(check, s, case)
                if (load := load_of(outcome)) > limit:
                    self.last = Obstacle(check, load, not isinstance(outcome, OutsideMethod))
                    return self.last
        return None

    def verify(self, s: Sheet, site: Site, checks: Iterable[Check]) -> Obstacle | None:
        """Try every combination, and suspect the governing ones from now on."""
        found = None
        for check in checks:
            case, outcome = governing_case(check, s)
            if isinstance(outcome, MissingData):
                case, outcome = max(
                    ((c, attempt(check, s, c)) for c in check.cases), key=lambda c: load_of(c[1])
                )
            if len(check.cases) > 1 and case not in (known := self.suspects(site, check.id, check.cases)):
                self._suspects[site.id, check.id] = (cast(Combination, case), *known)
            if (load := load_of(outcome)) > self.relaxed.get(check.id, LIMIT):
                found = self.last = found or Obstacle(check, load, not isinstance(outcome, OutsideMethod))
        return found
