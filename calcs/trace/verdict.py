"""The ways in which a check ends without a comparison."""

from enum import StrEnum

from calcs.trace.text import Text


class Status(StrEnum):
    PASS = "pass"
    FAIL = "fail"
    NOT_REQUIRED = "not_required"
    NOT_VERIFIED = "not_verified"


class Verdict(Exception):
    """Raised inside a check. Of the combinations that end alike, the highest `rank` is reported."""

    status: Status

    def __init__(self, reason: Text, rank: float = 0.0) -> None:
        self.reason = reason
        self.rank = rank


class Fails(Verdict):
    """A failure that has no figures to compare, such as a loss of equilibrium."""

    status = Status.FAIL


class NotRequired(Verdict):
    status = Status.NOT_REQUIRED


class OutsideMethod(Verdict):
    """The method does not reach this case. An element of other dimensions may be within it."""

    status = Status.NOT_VERIFIED


class MissingData(Verdict):
    """The project file lacks what the check needs. `rank` may hold a provisional utilisation."""

    status = Status.NOT_VERIFIED
