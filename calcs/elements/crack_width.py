"""Crack width of a rectangular section in bending."""

from typing import NamedTuple

from calcs.codes.concrete_rules import STEEL_MODULUS, ConcreteCode, CrackedSection, Section, grades_of
from calcs.elements.durability import crack_limit
from calcs.mechanics import arithmetic, flexure
from calcs.project.model.materials import Materials
from calcs.trace.check import Comparison
from calcs.trace.sheet import Sheet
from calcs.trace.text import Text
from calcs.trace.verdict import NotRequired

_UNCRACKED = Text(
    "La sección no fisura: el momento casi permanente ({M}) no alcanza el de fisuración ({M_cr}).",
    "The section does not crack: the quasi-permanent moment ({M}) is below the cracking moment ({M_cr}).",
)
_MODULAR = Text("Coeficiente de equivalencia", "Modular ratio")
_AT_CRACKING = Text("Tensión de la armadura al fisurar", "Stress in the bars at cracking")


class Bundle(NamedTuple):
    """The bars in tension."""

    cover: float
    diameter: float
    spacing: float
    number: float


def crack_comparison(
    s: Sheet,
    code: ConcreteCode,
    materials: Materials,
    section: Section,
    bars: Bundle,
    moment: float,
    slab: bool,
) -> Comparison:
    """Raises `NotRequired` below the cracking moment."""
    b, h, d, A_s = section
    f = code.strengths(s, grades_of(materials.concrete.fck, materials.rebar.fy))
    M_cr = s.step(flexure.cracking_moment, code.cracking_strength(s, f, h), b, h)
    if abs(moment) < M_cr:
        raise NotRequired(_UNCRACKED.fill(M=moment, M_cr=M_cr), abs(moment) / M_cr)
    modulus = s.step(code.concrete_modulus, f.f_ck)
    alpha = s.step(arithmetic.quotient, STEEL_MODULUS, modulus, symbol="alpha_e", title=_MODULAR)
    x = s.step(flexure.cracked_axis, alpha, A_s, b, d)
    stress = s.step(flexure.cracked_steel_stress, moment, A_s, d, x)
    first = s.step(flexure.cracked_steel_stress, M_cr, A_s, d, x, symbol="sigma_sr", title=_AT_CRACKING)
    width = code.crack_width(s, f, CrackedSection(section, *bars, x, stress, first, slab), alpha)
    return width, crack_limit(s, code, materials)
