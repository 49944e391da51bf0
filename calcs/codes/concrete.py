"""The two concrete codes, by the name that a project file gives them."""

from calcs.codes.ce2021.code import Ce2021
from calcs.codes.concrete_rules import ConcreteCode
from calcs.codes.ehe08.code import Ehe08

_CODES = {code.name: code for code in (Ce2021(), Ehe08())}


def concrete_code(name: str) -> ConcreteCode:
    return _CODES[name]
