"""Least depth, diameter and spacing."""

from calcs.elements.durability import aggregate_size
from calcs.elements.footing.concrete.mat import Layer, spacing
from calcs.elements.footing.concrete.method import method_of
from calcs.elements.footing.pad import Pad
from calcs.mechanics import arithmetic
from calcs.trace.check import Comparison
from calcs.trace.sheet import Sheet
from calcs.trace.text import Text

_CLEAR = Text("Distancia libre entre barras", "Clear distance between bars")


def depth(s: Sheet, _: None, pad: Pad) -> Comparison:
    return s.read(method_of(pad.site).least_depth, 0.35 if pad.site.materials.concrete.plain else 0.25), pad.h


def diameter(s: Sheet, _: None, layer: Layer) -> Comparison:
    return s.read(method_of(layer.level.pad.site).least_diameter, 0.012), layer.level.diameter


def least_spacing(s: Sheet, _: None, layer: Layer) -> Comparison:
    level, site = layer.level, layer.level.pad.site
    clear = s.step(
        arithmetic.minus, spacing(s, layer), level.diameter, symbol="a_l", sub=level.sub, title=_CLEAR
    )
    return s.step(
        site.code.least_clear_spacing, level.diameter, aggregate_size(site.materials), sub=level.sub
    ), clear


def greatest_spacing(s: Sheet, _: None, layer: Layer) -> Comparison:
    pad = layer.level.pad
    return spacing(s, layer), s.step(method_of(pad.site).greatest_spacing, pad.h)
