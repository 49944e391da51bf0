"""Strength class and cover, for any concrete element."""

from calcs.codes.concrete_rules import ConcreteCode, grades_of
from calcs.project.model.materials import Materials
from calcs.trace.check import Check, Comparison, Group
from calcs.trace.sheet import Sheet
from calcs.trace.step import given
from calcs.trace.text import Text
from calcs.trace.units import MM
from calcs.trace.verdict import MissingData

_STRENGTH = Text("Resistencia mínima del hormigón", "Least concrete strength")
_STRONGER = Text("Emplear un hormigón de mayor resistencia.", "Use a stronger concrete.")
_MORE_COVER = Text(
    "Aumentar el recubrimiento, o no hormigonar esa cara contra el terreno.",
    "Increase the cover, or do not cast that face against the ground.",
)
_AGGREGATE = Text("Tamaño máximo del árido", "Largest aggregate")
_STATED = Text("Recubrimiento mínimo por durabilidad, del proyecto", "Least cover for durability, as stated")
_NOT_TABULATED = Text(
    "El programa no tabula el recubrimiento de la clase {exposure}: indíquese en materials.durability_cover.",
    "The cover for class {exposure} is not tabulated here: give it as materials.durability_cover.",
)


def aggregate_size(materials: Materials) -> float:
    return given(materials.aggregate, "d_g", MM, _AGGREGATE)


def strength_class_check(code: ConcreteCode, materials: Materials) -> Check:
    source = code.clauses.strength_class
    return Check(
        "concrete_strength", _STRENGTH, source, Group.DETAILING, _STRONGER, _strength, (code, materials)
    )


def cover_check(
    id: str,
    title: Text,
    code: ConcreteCode,
    materials: Materials,
    cover: float,
    diameter: float,
    on_ground: bool,
) -> Check:
    """`cover` is the nominal cover placed, to the surface of bars of `diameter`; both are data or steps."""
    arguments = (code, materials, cover, diameter, on_ground)
    return Check(id, title, code.clauses.cover, Group.DETAILING, _MORE_COVER, _cover, arguments)


def crack_limit(s: Sheet, code: ConcreteCode, materials: Materials) -> float:
    return s.read(code.crack_limit, min(code.crack_by_class[name] for name in materials.exposure) / 1000)


def cover_needed(
    s: Sheet, code: ConcreteCode, materials: Materials, diameter: float, on_ground: bool
) -> float:
    return _nominal(s, code, materials, _durability_cover(s, code, materials), diameter, on_ground)


def _nominal(
    s: Sheet, code: ConcreteCode, materials: Materials, least: float, diameter: float, on_ground: bool
) -> float:
    if on_ground and least < 0.07:
        least = s.read(code.ground_cover, 0.07)
    margin = s.read(code.cover_margin, 0.005 if materials.control == "intense" else 0.01)
    return s.step(code.nominal_cover, least, diameter, aggregate_size(materials), margin)


def _strength(s: Sheet, _: None, code: ConcreteCode, materials: Materials) -> Comparison:
    plain = materials.concrete.plain
    least = max(
        20 if plain and name in code.harmless_to_plain else code.strength_by_class.get(name, 30)
        for name in materials.exposure
    )
    return s.read(code.least_strength, least * 1e3), grades_of(
        materials.concrete.fck, materials.rebar.fy
    ).f_ck


def _cover(
    s: Sheet,
    _: None,
    code: ConcreteCode,
    materials: Materials,
    cover: float,
    diameter: float,
    on_ground: bool,
) -> Comparison:
    try:
        return cover_needed(s, code, materials, diameter, on_ground), cover
    except MissingData:
        # A cover that is too thin for the ground or the bar fails whatever the exposure asks.
        known = _nominal(s, code, materials, 0.0, diameter, on_ground)
        if known > cover + 1e-9:
            return known, cover
        raise


def _durability_cover(s: Sheet, code: ConcreteCode, materials: Materials) -> float:
    stated, least = materials.durability_cover, 0.0
    for exposure in materials.exposure:
        pure = materials.cement == "CEM I"
        tabulated = code.tabulated_cover(exposure, materials.concrete.fck, pure, materials.service_life)
        if tabulated is None and stated is None:
            raise MissingData(_NOT_TABULATED.fill(exposure=exposure))
        least = max(least, tabulated or 0.0)
    if stated is not None and stated > least:
        return given(stated, "c_min,dur", MM, _STATED)
    return s.read(code.durability_cover, least)
