"""Axial force and bending of a concrete member, with second-order effects."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from calcs.codes.concrete_rules import STEEL_MODULUS, Section
from calcs.codes.member_rules import PlaneDesign, Strut
from calcs.codes.practice import members as practice
from calcs.elements.concrete.cage import Bending, Cage, ConcreteCase, total_area
from calcs.elements.members import words
from calcs.elements.members.cases import force, size_of
from calcs.mechanics import arithmetic
from calcs.mechanics import reinforced_section as mechanics
from calcs.trace.check import Check, Comparison, Group
from calcs.trace.sheet import Sheet, shared
from calcs.trace.step import constant, given
from calcs.trace.text import Text
from calcs.trace.units import MM, MM2, RATIO, M
from calcs.trace.verdict import Fails, NotRequired, OutsideMethod

MORE = Text("Aumentar la armadura o la sección.", "Add steel, or enlarge the section.")
_STURDIER = Text(
    "Aumentar la armadura o la sección, o acortar la longitud de pandeo.",
    "Add steel, enlarge the section, or shorten the buckling length.",
)
_AXIAL_BENDING = Text("Axil y flexión respecto al eje {axis}", "Axial force and bending about {axis}")
_BIAXIAL = Text("Flexión esviada", "Biaxial bending")
_EXHAUSTED = Text(
    "El axil, {N}, agota por sí solo la sección.", "The axial force alone, {N}, exhausts the section."
)
_LOPSIDED = Text(
    "Con este axil, la armadura es demasiado asimétrica para que la sección lo resista tan centrado.",
    "The bars are too lopsided for the section to carry this axial force so near its centre.",
)
_UNEQUAL_FACES = Text(
    "Con este axil, la flexión lateral sólo se comprueba con las armaduras superior e inferior iguales.",
    "Under this axial force, sideways bending is checked only with equal top and bottom bars.",
)
_DEEP = Text(
    "Un vano mide menos de {ratio} cantos: es una viga de gran canto, que pide bielas y tirantes.",
    "A span is under {ratio} depths long: it is a deep beam, which needs struts and ties.",
)
_ONE_PLANE = Text("La pieza sólo flecta en un plano.", "The member bends in one plane only.")
_APART = Text("Basta comprobar cada plano por separado.", "It is enough to check each plane on its own.")
_LAYER = Text(
    "Capa de {area} a {depth} de la cara comprimida", "Layer of {area} at {depth} from the compressed face"
)
_BARS = Text(
    "Axil de la armadura; con el del hormigón suma el de cálculo",
    "Force in the bars; with the concrete's it is the design force",
)
_OUTER = Text("Distancia entre capas extremas, eje {axis}", "Distance between the outer layers, axis {axis}")
_GYRATION = Text("Radio de giro de la armadura, eje {axis}", "Radius of gyration of the bars, axis {axis}")
_PSI = Text(
    "Momento extremo menor entre el mayor, eje {axis}", "Lesser end moment over the greater, axis {axis}"
)
_CREEP = Text("Coeficiente de fluencia eficaz", "Effective creep ratio")
_OTHER_END = Text("Momento en el otro extremo", "Moment at the other end")
_SHARE = Text("Momento relativo", "Relative moment")


@dataclass(frozen=True, eq=False)
class SidedCase:
    """A case, and the face that bending about y stretches."""

    case: ConcreteCase
    face: str

    def label(self, language: str) -> str:
        return self.case.label(language)


def stretched(case: ConcreteCase) -> str:
    return "top" if case.forces["My"] < 0 else "bottom"


def sided(cases: Sequence[ConcreteCase], both: bool) -> list[SidedCase]:
    """Unequal faces need `both`: an axial force may then do more harm bending the other way."""
    others = {"top": "bottom", "bottom": "top"}
    reversible = [case for case in cases if both and (case.forces["N"] or _reverses(case))]
    return [SidedCase(c, stretched(c)) for c in cases] + [
        SidedCase(c, others[stretched(c)]) for c in reversible
    ]


def _reverses(case: ConcreteCase) -> bool:
    return (case.stage.input.buckling.psi_y or 0) < 0


def bending_checks(cage: Cage, cases: Sequence[ConcreteCase], sides: Sequence[SidedCase]) -> Iterator[Check]:
    source, group = cage.code.clauses.axial_bending, Group.STRENGTH
    yield Check("compression", words.COMPRESSION, source, group, MORE, _compression, (cage,), cases)
    yield Check("tension", words.TENSION, source, group, MORE, _tension, (cage,), cases)
    yield Check(
        "axial_bending.y", _AXIAL_BENDING.fill(axis="y"), source, group, _STURDIER, _about_y, (cage,), sides
    )
    yield Check(
        "axial_bending.z", _AXIAL_BENDING.fill(axis="z"), source, group, _STURDIER, _about_z, (cage,), cases
    )
    yield Check(
        "axial_bending.biaxial",
        _BIAXIAL,
        cage.code.clauses.biaxial,
        group,
        _STURDIER,
        _biaxial,
        (cage,),
        sides,
    )


def works_as_beam(s: Sheet, cage: Cage, case: ConcreteCase) -> bool:
    """The beams of a frame carry a little compression, which does not make columns of them."""
    if case.point or case.forces["N"] <= 0:
        return True
    nu = mechanics.relative_axial.evaluate(case.forces["N"], cage.b, cage.h, cage.strengths(s.silent).f_cd)
    return nu < practice.COLUMN_COMPRESSION and not cage.member.vertical


def require_slender_spans(s: Sheet, cage: Cage, case: ConcreteCase) -> None:
    bent = case.point or (not cage.member.vertical and (case.forces["My"] or case.forces["Vz"]))
    shortest = min(case.stage.spans, default=case.stage.length)
    if bent and shortest < cage.code.deep_beam_ratio * cage.h - 1e-9 and works_as_beam(s, cage, case):
        raise OutsideMethod(_DEEP.fill(ratio=cage.code.deep_beam_ratio))


def _compression(s: Sheet, case: ConcreteCase, cage: Cage) -> Comparison:
    if case.forces["N"] <= 0:
        raise NotRequired(words.NO_COMPRESSION)
    return force(s, case, "N"), _squash_load(s, cage, case.extraordinary)


def _tension(s: Sheet, case: ConcreteCase, cage: Cage) -> Comparison:
    if case.forces["N"] >= 0:
        raise NotRequired(words.NO_TENSION)
    return size_of(s, case, "N"), s.step(
        mechanics.yield_load, total_area(s, cage), cage.strengths(s, case.extraordinary).f_yd
    )


@shared
def _squash_load(s: Sheet, cage: Cage, extraordinary: bool) -> float:
    f = cage.strengths(s, extraordinary)
    return s.step(mechanics.squash_load, cage.b, cage.h, f.f_cd, total_area(s, cage), f.f_yd, STEEL_MODULUS)


@shared
def resistance(s: Sheet, cage: Cage, case: ConcreteCase, bending: Bending) -> float | None:
    """The moment resisted at the case's axial force; None where that force alone is too much."""
    f, axis, N = cage.strengths(s, case.extraordinary), bending.axis, force(s, case, "N")
    plane = cage.failure_plane(bending, f, case.forces["N"])
    if plane is None:
        return None
    section, (b, h) = cage.section(bending, f), cage.sizes(axis)
    strain = s.read(cage.code.face_strain, plane.strain, N, sub=axis)
    curvature = s.read(cage.code.failure_curvature, plane.curvature, N, sub=axis)
    shown = (
        [s.step(mechanics.neutral_depth, strain, curvature, sub=axis)]
        if strain > 0 and curvature > 1e-6
        else []
    )
    rows = []
    for number, layer in enumerate(section.layers, 1):
        area, depth = constant(layer.area, MM2), constant(layer.depth, MM)
        title, arguments = (
            _LAYER.fill(area=area, depth=depth),
            (area, f.f_yd, STEEL_MODULUS, strain, curvature, depth),
        )
        F = s.step(mechanics.layer_force, *arguments, sub=str(number), title=title)
        rows.append((F, constant(round(h / 2 - depth, 12), M)))
    compression, at = section.concrete(plane)
    N_c = s.read(mechanics.concrete_force, compression, strain, curvature, f.f_cd, b, sub=axis)
    d_c = s.read(mechanics.concrete_force_depth, at, strain, curvature, sub=axis)
    s.show(*shown, s.total(arithmetic.added, [row[:1] for row in rows], symbol=f"N_s,{axis}", title=_BARS))
    return s.step(
        mechanics.section_moment, N_c, h, d_c, s.total(mechanics.layer_moment, rows, sub=axis), sub=axis
    )


def weaker_sideways(s: Sheet, cage: Cage, case: ConcreteCase) -> Bending:
    """A section bends square about z only if top and bottom are alike, so the weaker stands for both."""
    options = [Bending("z", face) for face in (("bottom",) if cage.top == cage.bottom else ("bottom", "top"))]
    if len(options) == 1:
        return options[0]
    return min(options, key=lambda bending: resistance(s.silent, cage, case, bending) or 0.0)


def _require_axial_capacity(s: Sheet, cage: Cage, case: ConcreteCase) -> None:
    """Asked first, so that a slenderness outside the method cannot hide this failure."""
    N = case.forces["N"]
    if (
        cage.failure_plane(Bending("y", stretched(case)), cage.strengths(s.silent, case.extraordinary), N)
        is None
    ):
        raise Fails(_EXHAUSTED.fill(N=force(s, case, "N")), abs(N))


def _resisted(s: Sheet, cage: Cage, case: ConcreteCase, bending: Bending) -> float:
    _require_axial_capacity(s, cage, case)
    moment = resistance(s, cage, case, bending)
    if moment is None:
        raise OutsideMethod(_UNEQUAL_FACES)
    return moment


def _first_order(s: Sheet, cage: Cage, case: ConcreteCase, bending: Bending) -> float | None:
    """The moment that bends the member that way; None where nothing does."""
    N, moment = case.forces["N"], case.forces[f"M{bending.axis}"]
    if moment and (bending.axis == "z" or bending.face == stretched(case)):
        return size_of(s, case, f"M{bending.axis}")
    if moment and _reverses(case):
        psi = s.step(arithmetic.magnitude, _end_ratio(case, "y") or 0.0, symbol="psi_y,abs")
        return s.step(arithmetic.times, psi, size_of(s, case, "My"), symbol="M_y,1", title=_OTHER_END)
    least = cage.code.least_eccentricity.evaluate(cage.sizes(bending.axis)[1])
    return 0.0 if abs(moment) < N * least else None


def _end_ratio(case: ConcreteCase, axis: str) -> float | None:
    psi = getattr(case.stage.input.buckling, f"psi_{axis}")
    return None if psi is None else case.stage.datum(psi, f"psi_{axis}", RATIO, _PSI.fill(axis=axis))


@shared
def plane_design(s: Sheet, cage: Cage, case: ConcreteCase, bending: Bending) -> PlaneDesign | None:
    moment, axis, stage = _first_order(s, cage, case, bending), bending.axis, case.stage
    if moment is None:
        return None
    if case.forces["N"] <= 0:
        return PlaneDesign(moment, moment, 0.0, False)
    b, h = cage.sizes(axis)
    strut = Strut(
        axis,
        b,
        h,
        stage.buckling_length(axis, "l_0"),
        total_area(s, cage),
        given(h - 2 * cage.r, f"d_s,{axis}", MM, _OUTER.fill(axis=axis)),
        given(cage.bar_gyration(axis), f"i_s,{axis}", MM, _GYRATION.fill(axis=axis)),
        cage.layout(axis),
        _end_ratio(case, axis),
        stage.datum(stage.input.buckling.creep, "phi_ef", RATIO, _CREEP),
    )
    return cage.code.design_moment(
        s, cage.strengths(s, case.extraordinary), strut, force(s, case, "N"), moment
    )


def _in_plane(s: Sheet, cage: Cage, case: ConcreteCase, bending: Bending) -> Comparison:
    _require_axial_capacity(s, cage, case)
    design = plane_design(s, cage, case, bending)
    if design is None:
        raise NotRequired(words.NO_MOMENT)
    return design.moment, _resisted(s, cage, case, bending)


def _about_y(s: Sheet, side: SidedCase, cage: Cage) -> Comparison:
    case, bending = side.case, Bending("y", side.face)
    require_slender_spans(s, cage, case)
    if case.forces["N"] and _first_order(s.silent, cage, case, bending) is None:
        # Near either end of a lopsided diagram the section needs some moment, and this is how much.
        moment = _resisted(s, cage, case, bending)
        if moment < -abs(case.forces["My"]) - 1e-6:
            s.show(moment)
            raise Fails(_LOPSIDED, -moment)
        raise NotRequired(words.NO_MOMENT)
    return _in_plane(s, cage, case, bending)


def _about_z(s: Sheet, case: ConcreteCase, cage: Cage) -> Comparison:
    if case.forces["N"] <= 0 and not case.forces["Mz"]:
        raise NotRequired(words.NO_MOMENT)
    return _in_plane(s, cage, case, weaker_sideways(s, cage, case))


def _biaxial(s: Sheet, side: SidedCase, cage: Cage) -> Comparison:
    case, code = side.case, cage.code
    if case.forces["N"] <= 0 and not (case.forces["My"] and case.forces["Mz"]):
        raise NotRequired(_ONE_PLANE)
    bendings = (Bending("y", side.face), weaker_sideways(s, cage, case))
    _require_axial_capacity(s, cage, case)
    y, z = (plane_design(s, cage, case, bending) for bending in bendings)
    if not (y and z and code.bends_in(y) and code.bends_in(z)):
        raise NotRequired(_ONE_PLANE)
    f, N = cage.strengths(s, case.extraordinary), force(s, case, "N")
    if N > 0:
        nu = s.step(mechanics.relative_axial, N, cage.b, cage.h, f.f_cd)
        column = s.holds(practice.acts_as_column, nu, constant(practice.COLUMN_COMPRESSION))
        if column and code.planes_apart(s, cage.b, cage.h, y, z):
            raise NotRequired(_APART, rank=1)
    shares = []
    for design, bending in zip((y, z), bendings, strict=True):
        resisted = _resisted(s, cage, case, bending)
        if resisted <= 0:
            raise Fails(_LOPSIDED)
        shares.append(
            s.step(arithmetic.quotient, design.moment, resisted, symbol=f"m_{bending.axis}", title=_SHARE)
        )
    return code.biaxial_sum(s, f, Section(cage.b, cage.h, cage.h, total_area(s, cage)), N, *shares), words.ONE


@shared
def relies_on_compressed_bars(s: Sheet, cage: Cage, case: ConcreteCase) -> bool:
    """Whether the member needs its compressed bars, which then have to be held by links."""
    N, used = case.forces["N"], 0.0
    if N > 0:
        return True
    f = cage.strengths(s.silent, case.extraordinary)
    for bending in (Bending("y", stretched(case)), weaker_sideways(s, cage, case)):
        moment = abs(case.forces[f"M{bending.axis}"])
        if moment and (plane := cage.failure_plane(bending, f, N)):
            section = cage.section(bending, f)
            bare = replace(
                section, layers=tuple(x for x in section.layers if plane.curvature * x.depth >= plane.strain)
            )
            if bare.layers != section.layers:
                alone = bare.failure_plane(N) if bare.layers else None
                used += moment / max(bare.forces(alone)[1] if alone else 0.0, 1e-9)
    return used > 1
