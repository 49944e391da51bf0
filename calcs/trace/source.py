"""Where a rule comes from, and how well its citation is established."""

from dataclasses import dataclass
from enum import StrEnum

from calcs.trace.text import Text


class Origin(StrEnum):
    CODE = "code"
    COMMENTARY = "commentary"
    GUIDE = "guide"
    MECHANICS = "mechanics"
    PRACTICE = "practice"


class Evidence(StrEnum):
    TEXT = "text"  # read in the document's own text
    SECONDARY = "secondary"  # seen in a secondary source or another implementation
    UNCHECKED = "unchecked"


@dataclass(frozen=True, slots=True)
class Document:
    key: str  # starts the id of each of its rules
    name: str
    edition: Text
    origin: Origin = Origin.CODE

    def clause(
        self, number: str, evidence: Evidence, *, eq: str = "", table: str = "", commentary: bool = False
    ) -> "Source":
        origin = Origin.COMMENTARY if commentary else self.origin
        return Source(self.key, origin, self, number, eq, table, evidence)


@dataclass(frozen=True, slots=True)
class Source:
    key: str
    origin: Origin
    document: Document | None = None
    number: str = ""
    eq: str = ""
    table: str = ""
    evidence: Evidence | None = None  # None for mechanics and practice, which cite nothing

    def clause(self, language: str) -> str:
        """The document and clause: "CTE DB SE-C 4.3.1.3"."""
        if self.document is None:
            return _UNCITED[self.origin].say(language)
        name = f"{self.document.name} {self.number}".rstrip()
        return _COMMENTARY.fill(name=name).say(language) if self.origin is Origin.COMMENTARY else name

    def citation(self, language: str) -> str:
        """The clause with its table and equation: "CTE DB SE-C 4.3.1.3 (4.4)"."""
        table = _TABLE.fill(number=self.table).say(language) if self.table else ""
        return self.clause(language) + table + (f" ({self.eq})" if self.eq else "")


_UNCITED = {
    Origin.MECHANICS: Text("Mecánica", "Mechanics"),
    Origin.PRACTICE: Text("Práctica habitual", "Practice"),
}
_COMMENTARY = Text("{name}, comentarios", "{name}, commentary")
_TABLE = Text(", tabla {number}", ", table {number}")

MECHANICS = Source("mechanics", Origin.MECHANICS)
PRACTICE = Source("practice", Origin.PRACTICE)
