"""A project's footings and the beams between them."""

from collections.abc import Callable, Iterator

from calcs.elements.beams.result import beam_results
from calcs.elements.footing.foundation import Foundation
from calcs.elements.footing.result import footing_results
from calcs.elements.footing.sizing.building import Building
from calcs.elements.results import ElementResult
from calcs.project.combinations import Combinations
from calcs.project.model.project import Project


def foundations(
    project: Project, combinations: Combinations, on_sized: Callable[[str], None] | None
) -> Iterator[ElementResult]:
    foundation = Foundation(project, combinations)
    yield from footing_results(foundation, Building(foundation).size(on_sized))
    yield from beam_results(foundation)
