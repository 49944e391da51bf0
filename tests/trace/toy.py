"""Rules for the tests of the tracing core. They are kept out of the registry, which the audit lists."""

from dataclasses import dataclass
from math import sin, sqrt

from calcs.trace.rules import REGISTRY, Branch, Remark, Table, formula, series
from calcs.trace.source import Document, Evidence
from calcs.trace.text import Text
from calcs.trace.units import RATIO, Angle, Area, Force, Millimetres, Pressure, Ratio, Same, Stress, deg

SOURCE = Document("toy", "Toy code", Text("1.ª", "1st")).clause("1.2", Evidence.TEXT, eq="3", table="4")
WORDS = Text("Palabras", "Words")


@dataclass(frozen=True)
class Case:
    name: str

    def label(self, language):
        return self.name


@formula(SOURCE, "p", Text("Presión", "Pressure"))
def pressure(F: Force, A: Area) -> Pressure:
    return F / A


@formula(SOURCE, "r", WORDS)
def root(x: Ratio) -> Ratio:
    return sqrt(x)


@formula(SOURCE, "k_a", Text("Factor", "The factor"), valid=lambda phi, k: phi <= 45 * deg and k >= 0.5)
def ranged(k: Ratio, unused: Ratio, phi: Angle) -> Ratio:
    return k * sin(phi)


@formula(SOURCE, "s", WORDS, valid=lambda f: f <= 50, empirical=True)
def fitted(f: Stress, phi: Angle) -> Millimetres:
    return sqrt(f) * sin(phi)


@series(SOURCE, "E", WORDS)
def weighted(k: Ratio, x: Same) -> Same:
    return k * x


factor = Table("factor", SOURCE, "gamma", WORDS, RATIO)
at_most = Branch("at_most", SOURCE, "<=", Text("cabe", "fits"), Text("no cabe", "does not fit"))
above = Branch("above", SOURCE, ">", WORDS, WORDS)
noted = Remark("noted", SOURCE, Text("Hay {count}.", "There are {count}."))

for id in [id for id in REGISTRY if id.startswith("toy.")]:
    del REGISTRY[id]
