"""The rules for steel and concrete members, by the name that a project file gives its code."""

from calcs.codes.ce2021.member_code import Ce2021Members
from calcs.codes.ce2021.steel import ANEJO_22
from calcs.codes.ehe08.member_code import Ehe08Members
from calcs.codes.member_rules import MemberCode
from calcs.codes.steel_rules import SteelCode

_STEEL = {"CE-2021": ANEJO_22, "EHE-08": SteelCode(accidental_factor=1.0)}
_CONCRETE = {code.concrete.name: code for code in (Ce2021Members(), Ehe08Members())}


def steel_code(name: str) -> SteelCode:
    return _STEEL[name]


def member_code(name: str) -> MemberCode:
    return _CONCRETE[name]
