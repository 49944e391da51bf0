"""What the elements ask of a steel code."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import TypeVar, cast

from calcs.trace.rules import Rule
from calcs.trace.source import Source

AnyRule = TypeVar("AnyRule", bound=Rule)


@dataclass(frozen=True, eq=False)
class SteelCode:
    """Both codes have the arithmetic of EN 1993-1-1, so a check names the EAE rule and takes this code's."""

    accidental_factor: float
    clauses: Mapping[Source, Source] = field(default_factory=dict)
    rules: Mapping[Rule, Rule] = field(default_factory=dict)
    partial_factor: float = 1.05

    def clause(self, source: Source) -> Source:
        return self.clauses[source] if self.clauses else source

    def __getitem__(self, rule: AnyRule) -> AnyRule:
        return cast(AnyRule, self.rules[rule]) if self.rules else rule
