"""Crack width under the quasi-permanent combinations."""

from calcs.codes.concrete_rules import STEEL_MODULUS, CrackedSection, Section
from calcs.elements.durability import crack_limit
from calcs.elements.footing.concrete.bending import greatest_hogging, sagging_moment
from calcs.elements.footing.concrete.mat import Layer, effective_depth, spacing, steel_area
from calcs.elements.footing.pressure import overhangs
from calcs.mechanics import arithmetic, flexure
from calcs.project.combinations import Combination
from calcs.trace.check import Comparison
from calcs.trace.sheet import Sheet
from calcs.trace.text import Text
from calcs.trace.verdict import NotRequired

_NO_TENSION = Text("Esa cara no está traccionada en servicio.", "That face is not in tension in service.")
_UNCRACKED = Text(
    "La sección no fisura: el momento cuasipermanente ({M}) no alcanza el de fisuración ({M_cr}).",
    "The section does not crack: the quasi-permanent moment ({M}) is below the cracking moment ({M_cr}).",
)
_MODULAR = Text("Coeficiente de equivalencia", "Modular ratio")
_AT_CRACKING = Text("Tensión de la armadura al fisurar", "Stress in the bars at cracking")
_COVER = Text("Recubrimiento de estas barras", "Cover to these bars")


def cracking(s: Sheet, combination: Combination, layer: Layer) -> Comparison:
    level = layer.level
    pad, site, b = level.pad, level.pad.site, level.width
    if level.top:
        moment = greatest_hogging(s, pad, combination, level.axis) or 0.0
    else:
        moment = max(0.0, *(sagging_moment(s, side) for side in overhangs(s, pad, combination, level.axis)))
    if not moment:
        raise NotRequired(_NO_TENSION)
    code = site.code
    f = code.strengths(s, site.grades)
    M_cr = s.step(flexure.cracking_moment, code.cracking_strength(s, f, pad.h), b, pad.h, sub=level.sub)
    if abs(moment) < M_cr:
        raise NotRequired(_UNCRACKED.fill(M=moment, M_cr=M_cr), abs(moment) / M_cr)
    d, A_s = effective_depth(s, level), steel_area(s, layer)
    modulus = s.step(code.concrete_modulus, f.f_ck)
    alpha = s.step(arithmetic.quotient, STEEL_MODULUS, modulus, symbol="alpha_e", title=_MODULAR)
    x = s.step(flexure.cracked_axis, alpha, A_s, b, d)
    stress = s.step(flexure.cracked_steel_stress, moment, A_s, d, x)
    first = s.step(flexure.cracked_steel_stress, M_cr, A_s, d, x, symbol="sigma_sr", title=_AT_CRACKING)
    cover = (
        s.step(arithmetic.plus, level.cover, level.outer, symbol="c", title=_COVER)
        if level.outer
        else level.cover
    )
    bars = (level.diameter, spacing(s, layer), layer.count)
    cracked = CrackedSection(Section(b, pad.h, d, A_s), cover, *bars, x, stress, first)
    return code.crack_width(s, f, cracked, alpha), crack_limit(s, code, site.materials)
