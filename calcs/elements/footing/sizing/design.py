"""What sizing settles for one footing, or for several that are built alike."""

from dataclasses import dataclass, field

from calcs.elements.footing.concrete.mat import Mat
from calcs.elements.footing.pad import Site
from calcs.trace.check import Case, Check


@dataclass(slots=True)
class Design:
    mats: list[Mat]
    cost: float
    # By footing and check id, the governing case of the checks that no neighbour can change.
    governing: dict[tuple[str, str], Case | None] = field(default_factory=dict)
    # For "plan" and "thickness": a check, the "cost" of the steel, or the "limit" on size.
    governed_by: dict[str, Check | str] = field(default_factory=dict)
    obstacles: list[Check] = field(default_factory=list)  # what nothing could pass

    def mat_of(self, site: Site) -> Mat:
        return next(mat for mat in self.mats if mat.pad.site is site)
