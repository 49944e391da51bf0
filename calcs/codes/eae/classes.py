"""Partial factors and the class of a section: articles 15 and 20."""

from math import sqrt

from calcs.codes.documents import EAE, SECONDARY, UNCHECKED
from calcs.trace.rules import Branch, Table, formula
from calcs.trace.text import Text
from calcs.trace.units import (
    COUNT,
    RATIO,
    Force,
    Millimetres,
    Moment,
    Ratio,
    SectionArea,
    SectionInertia,
    Stress,
)

FACTORS = EAE.clause("15.3", SECONDARY)
CLASSES = EAE.clause("20", UNCHECKED)
_LIMIT = Text("Esbeltez límite de la clase", "Limit of the class")

section_factor = Table(
    "section_factor",
    FACTORS,
    "gamma_M0",
    Text("Coeficiente parcial para la resistencia de secciones", "Partial factor for cross-sections"),
    RATIO,
)
buckling_factor = Table(
    "buckling_factor",
    FACTORS,
    "gamma_M1",
    Text("Coeficiente parcial para la inestabilidad", "Partial factor for instability"),
    RATIO,
)
section_class = Table(
    "section_class",
    CLASSES,
    "C",
    Text("Clase de la sección: la peor de ala y alma", "Class of the section: the worse of flange and web"),
    COUNT,
)


@formula(FACTORS, "f_yd", Text("Resistencia de cálculo del acero", "Design strength of the steel"))
def profile_design_strength(f_y: Stress, gamma_M0: Ratio) -> Stress:
    return f_y / gamma_M0


@formula(CLASSES, "epsilon", Text("Factor del tipo de acero", "Factor of the steel grade"), empirical=True)
def grade_factor(f_y: Stress) -> Ratio:
    return sqrt(235 / f_y)


@formula(CLASSES, "lambda_f", Text("Esbeltez c/t del vuelo del ala", "Ratio c/t of the flange outstand"))
def flange_ratio(b: Millimetres, t_w: Millimetres, r: Millimetres, t_f: Millimetres) -> Ratio:
    return (b - t_w - 2 * r) / (2 * t_f)


@formula(CLASSES, "c_w", Text("Parte recta del alma", "Straight part of the web"))
def straight_web(h_w: Millimetres, r: Millimetres) -> Millimetres:
    return h_w - 2 * r


@formula(CLASSES, "lambda_w", Text("Esbeltez c/t del alma", "Ratio c/t of the web"))
def web_ratio(c: Millimetres, t_w: Millimetres) -> Ratio:
    return c / t_w


@formula(CLASSES, "lambda_lim", _LIMIT)
def class_limit(k: Ratio, epsilon: Ratio) -> Ratio:
    return k * epsilon


@formula(
    CLASSES,
    "alpha_w",
    Text("Fracción comprimida del alma plastificada", "Compressed share of the plastic web"),
)
def compressed_share(N: Force, c: Millimetres, t_w: Millimetres, f_yd: Stress) -> Ratio:
    return min(0.5 * (1 + N / (c * t_w * f_yd)), 1)


@formula(CLASSES, "lambda_lim", _LIMIT, valid=lambda alpha: 0.5 <= alpha <= 1)
def plastic_web_limit(k: Ratio, epsilon: Ratio, alpha: Ratio) -> Ratio:
    return k * epsilon / (13 * alpha - 1)


@formula(
    CLASSES, "psi_w", Text("Relación de tensiones en los bordes del alma", "Ratio of the web's edge stresses")
)
def web_stress_ratio(N: Force, A: SectionArea, M: Moment, c: Millimetres, I_y: SectionInertia) -> Ratio:
    return 2 * N / (N + abs(M) * A * c / (2 * I_y)) - 1


@formula(CLASSES, "lambda_lim", _LIMIT, valid=lambda psi: -1 <= psi <= 1)
def elastic_web_limit(epsilon: Ratio, psi: Ratio) -> Ratio:
    return 42 * epsilon / (0.67 + 0.33 * psi)


def _within(name: str, part: Text, number: int) -> Branch:
    return Branch(
        f"{name}_in_class_{number}",
        CLASSES,
        "<=",
        Text(f"{part.es} es de clase {number}", f"{part.en} is of class {number}"),
        Text(f"{part.es} no es de clase {number}", f"{part.en} is not of class {number}"),
    )


FLANGE_WITHIN = tuple(_within("flange", Text("el ala", "the flange"), number) for number in (1, 2, 3))
WEB_WITHIN = tuple(_within("web", Text("el alma", "the web"), number) for number in (1, 2, 3))

# Multiples of ε for classes 1, 2 and 3.
OUTSTAND_LIMITS = (9, 10, 14)
COMPRESSED_WEB_LIMITS = (33, 38, 42)
BENT_WEB_LIMITS = (72, 83, 124)
PLASTIC_WEB_NUMERATORS = (396, 456)
