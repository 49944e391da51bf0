"""Settlement of one footing under a given pressure, by the method that its ground allows."""

from typing import NamedTuple

from calcs.codes import gcoc
from calcs.codes.cte import settlement as cte
from calcs.codes.practice import ground as practice
from calcs.elements.footing.base import base_depth, plan_area
from calcs.elements.footing.ground.admissible import mean_blows
from calcs.elements.footing.pad import Pad
from calcs.elements.footing.soil import TOLERANCE, Stratum, effective_stress, thickness, undrained_strength
from calcs.mechanics import arithmetic, elasticity
from calcs.trace.sheet import Sheet, shared
from calcs.trace.step import constant, given
from calcs.trace.text import Text
from calcs.trace.units import RATIO, M
from calcs.trace.verdict import MissingData, NotRequired, OutsideMethod

_NO_RIGID_LAYER, _HALF, _TWO = (
    given(1, "f_l", RATIO, Text("Factor sin capa rígida próxima", "Factor with no rigid layer nearby")),
    constant(0.5),
    constant(2),
)

_MEAN_SPT = Text(
    "Golpeo medio en la profundidad de influencia", "Mean blow count over the depth of influence"
)
_TO_ROCK = Text("Distancia de la base a la roca", "From the base down to the rock")
_NET = Text("Presión neta: se descuenta el terreno excavado", "Net pressure, less the ground removed")
_AT_LAYER = Text("Presión neta en el techo del estrato", "Net pressure at the top of the layer")
_FINAL = Text(
    "Tensión efectiva final en el techo del estrato", "Final effective stress at the top of the layer"
)
_UNCONFINED = Text("Resistencia a compresión simple", "Unconfined compressive strength")
_SHORT = Text("Asiento elástico a corto plazo", "Short-term elastic settlement")
_TOTAL = Text("Asiento total", "Total settlement")
_COVERED = Text(
    "El terreno no tiene datos de deformabilidad: se toma su presión admisible como presión de servicio, "
    "que cubre el asiento (CTE DB SE-C 4.3.1.1).",
    "The ground has no stiffness data: its admissible pressure is taken as a service pressure, which "
    "covers settlement (CTE DB SE-C 4.3.1.1).",
)
_NO_MODULUS = Text(
    "Falta E en el estrato «{name}» de ground.layers.", "The layer “{name}” of ground.layers lacks E."
)
_NO_STIFFNESS = Text(
    "Falta E en el estrato «{name}» de ground.layers; si es granular, basta spt.",
    "The layer “{name}” of ground.layers lacks E; if it is granular, spt is enough.",
)
_TOO_LOOSE = Text(
    "«{name}» tiene un golpeo menor que 7: su asiento pide un estudio especializado (CTE DB SE-C F.1.2.2).",
    "“{name}” has a blow count under 7: its settlement calls for a specialised study (CTE DB SE-C F.1.2.2).",
)
_TOO_SHALLOW = Text(
    "Los estratos acaban antes de la profundidad que influye en el asiento: amplíese ground.layers.",
    "The layers end above the depth that settles: extend ground.layers.",
)
_NO_STRENGTH = Text(
    "Falta qu o cu en «{name}» para saber si la arcilla admite el cálculo elástico (CTE DB SE-C F.1.2.4).",
    "“{name}” lacks qu or cu, needed to tell whether the clay may be taken as elastic (CTE DB SE-C F.1.2.4).",
)
_YIELDS = Text(
    "La presión en «{name}» ({p}) supera su resistencia a compresión simple o su preconsolidación "
    "({limit}): hace falta un estudio especial (CTE DB SE-C F.1.2.4).",
    "The pressure in “{name}” ({p}) passes its unconfined strength or its preconsolidation ({limit}): a "
    "special study is needed (CTE DB SE-C F.1.2.4).",
)


class Piece(NamedTuple):
    stratum: Stratum
    start: float  # below the base
    h: float
    influence: float  # at its middle


class Granular(NamedTuple):
    f_l: float
    f_s: float
    I_c: float


class Model(NamedTuple):
    """Either Burland and Burbidge with `pieces` added, or the elastic model over `pieces`."""

    granular: Granular | None
    pieces: list[Piece]
    modulus: float = 0.0
    poisson: float = 0.0


@shared
def settlement_model(s: Sheet, pad: Pad) -> Model:
    soil, depth, B = pad.site.soil, pad.base_depth, min(pad.sides)
    zone = list(soil.pieces(depth, depth + 2 * B))
    if not any(layer.modulus is not None or layer.spt is not None for layer, _, _ in zone):
        soft = [layer for layer, _, _ in zone if not layer.is_rock]
        if soil.allowable is not None or (zone and not soft):
            raise NotRequired(_COVERED)
        raise MissingData(_NO_STIFFNESS.fill(name=soft[0].name) if zone else _TOO_SHALLOW)
    if granular := _granular(s, pad):
        return Model(granular, [_piece(s, pad, *row) for row in zone if _settles_apart(pad, *row[:2])])
    for layer, top, _ in zone:
        near = top < depth + cte.influence_depth.evaluate(B)
        if near and layer.layer.kind == "granular" and layer.spt is not None and layer.spt < 7:
            raise MissingData(_TOO_LOOSE.fill(name=layer.name))
    _require_depth(pad, 2 * B)
    if zone[0][0].layer.coarse:
        s.remark(cte.coarse_soil)
    return _elastic(s, pad, [_piece(s, pad, *row) for row in zone])


def _settles_apart(pad: Pad, stratum: Stratum, top: float) -> bool:
    """Whether a layer within 2·B adds its elastic settlement to that of Burland and Burbidge."""
    layer = stratum.layer
    if stratum.is_rock:
        return False
    very_soft = layer.E is not None and layer.E < 8e3  # the softest row of Tabla D.23
    if layer.kind == "granular":
        return very_soft if layer.spt is None else layer.spt < 7
    return very_soft or top < pad.base_depth + 1.5 * min(pad.sides) - TOLERANCE


def _require_depth(pad: Pad, reach: float) -> None:
    soil = pad.site.soil
    if soil.bottom < pad.base_depth + reach - TOLERANCE and not soil.strata[-1].is_rock:
        raise MissingData(_TOO_SHALLOW)


def _granular(s: Sheet, pad: Pad) -> Granular | None:
    B, L = sorted(pad.sides)
    reach = s.step(cte.influence_depth, B)
    zone = list(pad.site.soil.pieces(pad.base_depth, pad.base_depth + reach))
    rock = next((start for layer, start, _ in zone if layer.is_rock), None)
    sands = [
        (layer, h) for layer, start, h in zone if layer.layer.kind == "granular" and start < (rock or 1e9)
    ]
    if zone[0][0].layer.kind != "granular" or any(
        (layer.spt or 0) < 7 or layer.layer.coarse for layer, _ in sands
    ):
        return None
    _require_depth(pad, reach)
    s.show(reach)
    f_l: float = _NO_RIGID_LAYER
    if rock is not None:
        f_l = s.step(cte.rigid_layer_factor, given(rock - pad.base_depth, "H_s", M, _TO_ROCK), reach)
    I_c = s.step(cte.compressibility, mean_blows(s, sands, _MEAN_SPT))
    return Granular(f_l, s.step(cte.settlement_shape, L, B), I_c)


def _influence(s: Sheet, pad: Pad, z: float, sub: str) -> float:
    B, L = sorted(pad.sides)
    if L >= 10 * B:
        return s.step(gcoc.stress_under_strip, B, z, sub=sub)
    return s.step(gcoc.stress_under_circle, plan_area(s, pad), z, sub=sub)


def _piece(s: Sheet, pad: Pad, stratum: Stratum, top: float, h: float) -> Piece:
    if stratum.modulus is None and not stratum.is_rock:
        raise MissingData(_NO_MODULUS.fill(name=stratum.name))
    sub = str(stratum.number)
    start, h = given(max(top - pad.base_depth, 0), f"Deltaz_{sub}", M, None), thickness(h, sub)
    return Piece(
        stratum, start, h, _influence(s, pad, s.step(elasticity.mid_depth, start, h, sub=f"m,{sub}"), sub)
    )


def _poisson(s: Sheet, stratum: Stratum) -> float:
    if stratum.poisson is not None:
        return stratum.poisson
    return s.read(
        cte.poisson_ratio, 0.3 if stratum.layer.kind == "granular" else 0.15, sub=str(stratum.number)
    )


def _elastic(s: Sheet, pad: Pad, pieces: list[Piece]) -> Model:
    """Rock with no modulus is taken as rigid."""
    yielding = [(piece, piece.stratum.modulus) for piece in pieces if piece.stratum.modulus is not None]
    if not yielding:
        raise MissingData(_NO_MODULUS.fill(name=pieces[0].stratum.name))
    E_0 = yielding[0][1]
    if len(pieces) == 1:
        return Model(None, pieces, E_0, _poisson(s, pieces[0].stratum))
    whole = s.total(gcoc.weighted_thickness, [(piece.influence, piece.h) for piece in pieces])
    compliance = s.total(
        gcoc.relative_compliance, [(piece.influence, piece.h, E_0, E) for piece, E in yielding]
    )
    rows = [(_poisson(s, piece.stratum), piece.influence, piece.h, whole) for piece in pieces]
    return Model(
        None,
        pieces,
        s.step(gcoc.equivalent_modulus, E_0, whole, compliance),
        s.total(gcoc.equivalent_poisson, rows),
    )


def net_pressure(s: Sheet, pad: Pad, gross: float) -> float:
    removed = effective_stress(s, pad.site.soil, base_depth(s, pad), "")
    return s.step(arithmetic.excess, gross, removed, symbol="p_n", title=_NET)


def settlement_under(s: Sheet, pad: Pad, gross: float) -> float:
    """`gross` is the mean effective pressure on the real area."""
    model = settlement_model(s, pad)
    net = net_pressure(s, pad, gross)
    p = net if pad.site.pier else gross
    for piece in model.pieces:
        if piece.stratum.layer.kind == "cohesive":
            _require_elastic_clay(s, pad, piece, net)
    if model.granular is None:
        area = plan_area(s, pad)
        if model.pieces[0].stratum.layer.kind == "cohesive":
            stiff = s.step(gcoc.short_term_modulus, model.modulus, model.poisson)
            s.show(s.step(gcoc.rigid_settlement, p, area, _HALF, stiff, symbol="s_cp", title=_SHORT))
        return s.step(gcoc.with_creep, s.step(gcoc.rigid_settlement, p, area, model.poisson, model.modulus))
    f_l, f_s, I_c = model.granular
    sand = s.step(cte.granular_settlement, f_l, f_s, _reloaded(s, pad, gross, p), min(pad.sides), I_c)
    if not model.pieces:
        return sand
    rows = [(p, piece.influence, piece.h, piece.stratum.modulus or 0.0) for piece in model.pieces]
    others = s.step(gcoc.with_creep, s.total(practice.layer_settlement, rows), symbol="s_e,t")
    return s.step(arithmetic.plus, sand, others, symbol="s_t", title=_TOTAL)


def _reloaded(s: Sheet, pad: Pad, gross: float, otherwise: float) -> float:
    """A preload already counts the ground that a pier removes, so it is taken off the gross pressure."""
    under = pad.site.soil.stratum_at(pad.base_depth)
    if under is None or under.preconsolidation is None:
        return otherwise
    if s.holds(cte.beyond_preload, under.preconsolidation, gross):
        return s.step(cte.partly_reloading, gross, under.preconsolidation)
    return s.step(cte.reloading, gross)


def _require_elastic_clay(s: Sheet, pad: Pad, piece: Piece, net: float) -> None:
    clay, sub = piece.stratum, str(piece.stratum.number)
    if not clay.has_cu:
        raise MissingData(_NO_STRENGTH.fill(name=clay.name))
    if piece.start > TOLERANCE:
        share = _influence(s, pad, piece.start, f"t,{sub}")
        net = s.step(arithmetic.times, share, net, symbol=f"p_n,{sub}", title=_AT_LAYER)
    stated = clay.qu if clay.qu is not None and (clay.cu is None or clay.qu <= 2 * clay.cu) else None
    q_u = stated or s.step(
        arithmetic.times, _TWO, undrained_strength(s, clay), symbol=f"q_u,{sub}", title=_UNCONFINED
    )
    limits = [(net, q_u)]
    if clay.preconsolidation is not None:
        top = given(pad.base_depth + piece.start, f"z_{sub}", M, None)
        before = effective_stress(s, pad.site.soil, top, sub)
        final = s.step(arithmetic.plus, before, net, symbol=f"sigma'_f,{sub}", title=_FINAL)
        limits.append((final, clay.preconsolidation))
    for pressure, limit in limits:
        if not s.holds(cte.clay_does_not_yield, pressure, limit):
            raise OutsideMethod(_YIELDS.fill(name=clay.name, p=pressure, limit=limit))
