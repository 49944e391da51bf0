"""Published results for the ground, beside ours: (case, quantity, published, ours, tolerance, credit)."""

from itertools import product
from math import radians

from calcs.codes.cte import admissible, bearing, stability
from calcs.mechanics import contact, polygons

CTE = "Código Técnico de la Edificación, DB SE-C"
HANSEN = "Brinch Hansen (1961), p. 45, as worked in the verification tests of XC (xcfem/xc)"
USACE = (
    "USACE EM 1110-1-1905, examples B-1 and B-4, as transcribed in soconnell345-geotech/geotech-references"
)
BIAXIAL = "Output of eykaraduman/RectFootingBiaxialBending, for a footing in jramirezbandera/concreta-v2"

# By φ and c: q_h in kPa at D = 0, for B*/L* of 1, 0.5, 0.25 and 0.
_TABLE_4_3 = {
    (0, 50): (310, 280, 270, 255),
    (0, 100): (615, 565, 540, 515),
    (0, 150): (925, 850, 810, 770),
    (15, 10): (145, 140, 135, 130),
    (15, 20): (280, 260, 250, 240),
    (20, 10): (215, 210, 205, 200),
    (20, 20): (395, 370, 360, 350),
    (25, 10): (335, 330, 330, 330),
    (25, 20): (580, 560, 550, 535),
    (30, 0): (190, 230, 250, 270),
    (30, 10): (550, 560, 565, 570),
    (35, 0): (425, 520, 565, 610),
}
# By S_t in mm: q_adm in kPa for N = 10, for each width at D = 0.5 m and D = 2 m.
_WIDTHS = (0.8, 1.0, 1.2, 1.5, 2.0, 3.0, 5.0)
_TABLE_4_4 = {
    10: (58, 62, 56, 62, 57, 65, 51, 60, 46, 55, 41, 47, 37, 41),
    15: (87, 94, 84, 94, 85, 98, 77, 90, 69, 83, 61, 71, 56, 61),
    20: (116, 125, 112, 125, 114, 130, 102, 120, 92, 110, 82, 95, 74, 81),
    25: (145, 156, 140, 156, 142, 163, 128, 150, 115, 138, 102, 118, 93, 102),
}
TOLERANCE_4_3, TOLERANCE_4_4 = 3, 0.5 + 1e-9  # kPa: the tables are rounded to 5 and to 1


def rows():
    yield from _summary("Table 4.3 at D = 0", list(table_4_3()), TOLERANCE_4_3)
    yield from _summary("Table 4.4", list(table_4_4()), TOLERANCE_4_4)
    yield from _brinch_hansen()
    yield from _undrained_square()
    yield from _biaxial_lift_off()


def table_4_3():
    """Each cell's name, its printed value and ours. The table is for B* of 1 to 3 m; 2 m reproduces it."""
    for (phi, c), cells in _TABLE_4_3.items():
        for shape, printed in zip((1, 0.5, 0.25, 0), cells, strict=True):
            ours = _at_the_surface(radians(phi), c, 2, 2 / (shape or 1e-9))
            yield f"q_h for φ = {phi}°, c = {c} kPa, B*/L* = {shape} (kPa)", printed, ours


def table_4_4():
    for S_t, cells in _TABLE_4_4.items():
        for (B, D), printed in zip(product(_WIDTHS, (0.5, 2)), cells, strict=True):
            data = 10, admissible.spt_embedment.evaluate(D, B), S_t / 1000
            if admissible.narrow_base.compare(B, 1.2):
                ours = admissible.narrow_spt_pressure.evaluate(*data)
            else:
                ours = admissible.wide_spt_pressure.evaluate(*data, B)
            yield f"q_adm for B = {B} m, D = {D} m, S_t = {S_t} mm (kPa)", printed, ours


def _summary(table, cells, tolerance):
    worst = max(cells, key=lambda cell: abs(cell[2] - cell[1]))
    for which, (name, printed, ours) in (("first", cells[0]), ("last", cells[-1]), ("worst", worst)):
        yield f"{table}: {which} of {len(cells)} cells", name, printed, ours, tolerance / printed, CTE


def _at_the_surface(phi, c, B, L):
    s_c = bearing.cohesion_shape.evaluate(B, L)
    if not phi:
        return bearing.undrained_cohesion_term.evaluate(c, 1, s_c, 1)
    N_q = bearing.surcharge_factor.evaluate(phi)
    cohesion = c, bearing.cohesion_factor.evaluate(N_q, phi), 1, s_c, 1, 1
    weight = B, 18, bearing.weight_factor.evaluate(N_q, phi), bearing.weight_shape.evaluate(B, L), 1, 1
    return bearing.bearing_capacity.evaluate(*cohesion, 0, N_q, 1, 1, 1, 1, *weight)


def _undrained(c_u, d_c, s_c, i_c, q_0):
    T_c = bearing.undrained_cohesion_term.evaluate(c_u, d_c, s_c, i_c)
    return bearing.undrained_design_pressure.evaluate(
        T_c, 1, bearing.undrained_surcharge_term.evaluate(q_0, 1)
    )


def _brinch_hansen():
    """In tonnes and metres. The CTE's factors are not quite his, and give 2.3 % less."""
    case, B, L, c_u = "Inclined load on clay, undrained", 5.5, 9, 10.3
    d_c, s_c = bearing.cohesion_depth.evaluate(2, B), bearing.cohesion_shape.evaluate(B, L)
    i_c = bearing.undrained_inclination.evaluate(225, stability.adhesion_force.evaluate(c_u, B * L))
    yield case, "d_c", 1.13, d_c, 0.015, HANSEN
    yield case, "s_c", 1.12, s_c, 0.005, HANSEN
    yield case, "i_c", 0.89, i_c, 0.02, HANSEN
    yield case, "q_h (t/m²)", 64.0, _undrained(c_u, d_c, s_c, i_c, 4.4), 0.03, HANSEN


def _undrained_square():
    """In kips and feet."""
    case, s_c = "Square footing on clay, undrained", bearing.cohesion_shape.evaluate(7, 7)
    for c_u, q_0, printed in ((0.5, 0.24, 3.32), (0.85, 0.226, 5.47)):
        yield case, f"q_h for c_u = {c_u} (ksf)", printed, _undrained(c_u, 1, s_c, 1, q_0), 0.002, USACE
    for u, printed in ((0.125, 1.81), (0.499, 1.43)):
        ours = bearing.gross_pressure.evaluate(94.7 - u * 7 * 7, 7, 7)
        yield case, f"Effective pressure for u = {u} (ksf)", printed, ours, 0.003, USACE


def _biaxial_lift_off():
    case, load = "Contact with lift-off in two directions", 359.688
    a, b, c = plane = contact.plane_with_lift_off((1.8, 1.8), load, (81 / load, 81 / load))
    area = polygons.moments(polygons.positive_part(polygons.rectangle(-0.9, 0.9, -0.9, 0.9), plane))[0]
    yield (
        case,
        "Highest pressure (kPa)",
        283.38,
        contact.plane_peak.evaluate(a, b, 1.8, c, 1.8),
        1e-4,
        BIAXIAL,
    )
    yield case, "Pressure at the next corners (kPa)", 109.55, a + 0.9 * (b - c), 1e-4, BIAXIAL
    yield case, "Area in contact (%)", 93.2, 100 * area / 1.8**2, 1e-3, BIAXIAL
