"""Shear in a concrete member, and the rules for its stirrups and links."""

from collections.abc import Iterator, Sequence
from math import ceil

from calcs.codes.concrete_rules import Section
from calcs.codes.practice import members as practice
from calcs.elements.concrete.bending import (
    relies_on_compressed_bars,
    require_slender_spans,
    stretched,
    works_as_beam,
)
from calcs.elements.concrete.cage import MARKS, Cage, ConcreteCase, Hoops, face_area, pitch_on
from calcs.elements.members import words
from calcs.elements.members.cases import force, size_of
from calcs.mechanics import arithmetic
from calcs.mechanics.reinforced_section import leg_pitch
from calcs.trace.check import Check, Comparison, Group, ratio
from calcs.trace.sheet import Sheet, shared
from calcs.trace.step import given
from calcs.trace.text import Text
from calcs.trace.units import COUNT
from calcs.trace.verdict import Fails, NotRequired

_MORE = Text("Disponer más cercos, o aumentar la sección.", "Use more stirrups, or enlarge the section.")
_CLOSER = Text("Juntar los cercos.", "Close up the stirrups.")
_THICKER = Text("Aumentar el diámetro de los cercos.", "Use thicker stirrups.")
_MORE_LEGS = Text(
    "Añadir ramas u horquillas (legs, cross_legs).", "Add legs or cross-ties (legs, cross_legs)."
)
_BOTH = Text("Cortante en las dos direcciones", "Shear in both directions")
_LEAST = Text("Cuantía mínima de cercos", "Least stirrups")
_SPACING = Text("Separación de cercos a cortante", "Spacing of the stirrups for shear")
_LEGS = Text("Separación entre ramas", "Spacing of the legs")
_LINK_DIAMETER = Text("Diámetro de los cercos de atado", "Diameter of the links")
_LINK_SPACING = Text("Separación de los cercos de atado", "Spacing of the links")
_HELD = Text("Sujeción de las barras comprimidas", "Restraint of the compressed bars")
_DEPTH = Text("Canto útil", "Effective depth")
_SHARE = Text("Cortante relativo", "Relative shear")
_GAPS = Text("Huecos entre una barra y la sujeta más próxima", "Gaps between a bar and the nearest held one")
_UNHELD = Text("Distancia a la barra sujeta más próxima", "Distance to the nearest held bar")
_ONE_SHEAR = Text(
    "Sólo hay cortante en una dirección, o en ninguna.", "There is shear in one direction at most."
)
_NO_STIRRUPS = Text("La pieza no necesita armadura de cortante.", "The member needs no shear reinforcement.")
_NO_LINKS = Text(
    "La pieza no necesita sus barras comprimidas.", "The member does not rely on compressed bars."
)
_ALL_HELD = Text("Todas las barras están sujetas por una rama.", "Every bar is held by a leg.")
_NO_CAPACITY = Text("El axil no deja resistencia a cortante.", "The axial force leaves no shear resistance.")


def shear_checks(cage: Cage, hoops: Hoops, cases: Sequence[ConcreteCase]) -> Iterator[Check]:
    source, own = cage.code.concrete.clauses.stirrups, (cage, hoops)
    for axis in "zy":
        yield Check(
            f"shear.{axis}",
            words.SHEAR.fill(axis=axis),
            source,
            Group.STRENGTH,
            _MORE,
            _shear,
            (*own, axis),
            cases,
        )
    yield Check(
        "shear.biaxial", _BOTH, practice.biaxial_shear.source, Group.STRENGTH, _MORE, _both, own, cases
    )


def stirrup_checks(cage: Cage, hoops: Hoops, cases: Sequence[ConcreteCase]) -> Iterator[Check]:
    layout, clauses = cage.code.concrete.clauses.stirrup_layout, cage.code.clauses
    for name, title, source, remedy, work in (
        ("stirrups.minimum", _LEAST, layout, _MORE, _least_area),
        ("stirrups.spacing", _SPACING, layout, _CLOSER, _spacing),
        ("stirrups.legs", _LEGS, layout, _MORE_LEGS, _legs),
        ("links.diameter", _LINK_DIAMETER, clauses.links, _THICKER, _link_diameter),
        ("links.spacing", _LINK_SPACING, clauses.links, _CLOSER, _link_spacing),
        ("links.restraint", _HELD, clauses.held_bars, _MORE_LEGS, _restraint),
    ):
        yield Check(name, title, source, Group.DETAILING, remedy, work, (cage, hoops), cases)


@shared
def _web(s: Sheet, cage: Cage, face: str) -> Section:
    """For the shear that goes with tension on `face`."""
    axis = "y" if face == "sides" else "z"
    b, h = cage.sizes("z" if face == "sides" else "y")
    return Section(
        b,
        h,
        s.step(arithmetic.minus, h, cage.r, symbol=f"d_v,{axis}", title=_DEPTH),
        face_area(s, cage, face),
    )


def _section(s: Sheet, cage: Cage, case: ConcreteCase, axis: str) -> Section:
    """Only at a point of a span is it known which face is stretched where the shear acts."""
    if axis == "y":
        return _web(s, cage, "sides")
    if case.point and case.forces["My"]:
        return _web(s, cage, stretched(case))
    return min((_web(s, cage, face) for face in ("bottom", "top")), key=lambda section: section.A_s)


def _axial(s: Sheet, case: ConcreteCase) -> float | None:
    return force(s, case, "N") if case.forces["N"] else None


@shared
def _resistance(s: Sheet, cage: Cage, hoops: Hoops, case: ConcreteCase, axis: str) -> float:
    f, section = cage.strengths(s, case.extraordinary), _section(s, cage, case, axis)
    return cage.code.shear_resistance(s, f, section, hoops.area(s, axis), _axial(s, case))


def _shear(s: Sheet, case: ConcreteCase, cage: Cage, hoops: Hoops, axis: str) -> Comparison:
    if not case.forces[f"V{axis}"]:
        raise NotRequired(words.NO_SHEAR)
    require_slender_spans(s, cage, case)
    return size_of(s, case, f"V{axis}"), _resistance(s, cage, hoops, case, axis)


def _both(s: Sheet, case: ConcreteCase, cage: Cage, hoops: Hoops) -> Comparison:
    if not (case.forces["Vz"] and case.forces["Vy"]):
        raise NotRequired(_ONE_SHEAR)
    shares = []
    for axis in "zy":
        shear, resistance = _shear(s, case, cage, hoops, axis)
        if resistance <= 0:
            raise Fails(_NO_CAPACITY)
        shares.append(s.step(arithmetic.quotient, shear, resistance, symbol=f"v_{axis}", title=_SHARE))
    return s.step(practice.biaxial_shear, *shares), words.ONE


def _sheared(s: Sheet, cage: Cage, case: ConcreteCase) -> list[tuple[str, Section]]:
    """Where the rules for shear reinforcement hold: in a beam, and in a column that needs it."""
    found = []
    for axis, moment in (("z", "My"), ("y", "Mz")):
        if not (case.forces[f"V{axis}"] or case.forces[moment]):
            continue
        section = _section(s, cage, case, axis)
        if not works_as_beam(s, cage, case):
            if not case.forces[f"V{axis}"]:
                continue
            f = cage.strengths(s, case.extraordinary)
            alone = cage.code.concrete.shear_without_stirrups(s, f, section, _axial(s, case), sub=f"c{axis}")
            if s.holds(practice.concrete_takes_shear, size_of(s, case, f"V{axis}"), alone):
                continue
        found.append((axis, section))
    if not found:
        raise NotRequired(_NO_STIRRUPS)
    return found


def _least_area(s: Sheet, case: ConcreteCase, cage: Cage, hoops: Hoops) -> Comparison:
    code, f = cage.code.concrete, cage.strengths(s)
    pairs = [
        (code.least_stirrup_area(s, f, web.b), hoops.area(s, axis)) for axis, web in _sheared(s, cage, case)
    ]
    return max(pairs, key=ratio)


def _spacing(s: Sheet, case: ConcreteCase, cage: Cage, hoops: Hoops) -> Comparison:
    f, webs = cage.strengths(s, case.extraordinary), _sheared(s, cage, case)
    return hoops.spacing, min(
        cage.code.stirrup_spacing(s, f, web, force(s, case, f"V{axis}"), _axial(s, case))
        for axis, web in webs
    )


def _legs(s: Sheet, case: ConcreteCase, cage: Cage, hoops: Hoops) -> Comparison:
    pairs = [
        (
            s.step(
                leg_pitch, web.b, cage.r, max(cage.diameters), hoops.diameter, hoops.along(axis), sub=axis
            ),
            s.step(cage.code.concrete.greatest_leg_spacing, web.d, sub=axis),
        )
        for axis, web in _sheared(s, cage, case)
    ]
    return max(pairs, key=ratio)


def _require_links(s: Sheet, cage: Cage, case: ConcreteCase) -> None:
    if not relies_on_compressed_bars(s, cage, case):
        raise NotRequired(_NO_LINKS)


def _link_diameter(s: Sheet, case: ConcreteCase, cage: Cage, hoops: Hoops) -> Comparison:
    _require_links(s, cage, case)
    return s.step(cage.code.link_diameter, max(cage.diameters)), hoops.diameter


def _link_spacing(s: Sheet, case: ConcreteCase, cage: Cage, hoops: Hoops) -> Comparison:
    _require_links(s, cage, case)
    return hoops.spacing, s.step(cage.code.link_spacing, min(cage.diameters), cage.b, cage.h)


def _restraint(s: Sheet, case: ConcreteCase, cage: Cage, hoops: Hoops) -> Comparison:
    """With the legs spread over each face as evenly as its bars allow."""
    _require_links(s, cage, case)
    distances = []
    for face, legs in (("top", hoops.legs), ("bottom", hoops.legs), ("sides", hoops.cross_legs)):
        if gaps := ceil((cage.count_on(face) - 1) / (legs - 1)) // 2:
            count = given(gaps, f"n_h,{MARKS[face]}", COUNT, _GAPS)
            distances.append(
                s.step(arithmetic.times, count, pitch_on(s, cage, face), symbol="s_h", title=_UNHELD)
            )
    if not distances:
        raise NotRequired(_ALL_HELD, rank=1)
    return max(distances), s.read(cage.code.unheld_distance, 0.15)
