"""From a project to its results."""

from collections.abc import Callable, Iterator

from calcs.elements.concrete.member import concrete_members
from calcs.elements.results import ElementResult, Results
from calcs.elements.steel.member import steel_members
from calcs.project.combinations import Combinations, combine
from calcs.project.model.project import Project

Calculator = Callable[[Project, Combinations], Iterator[ElementResult]]

CALCULATORS: tuple[Calculator, ...] = (steel_members, concrete_members)


def calculate(project: Project, on_element: Callable[[str], None] | None = None) -> Results:
    """Check every element. `on_element` is told each id as it is finished."""
    combinations = combine(project.actions)
    elements = []
    for calculator in CALCULATORS:
        for element in calculator(project, combinations):
            elements.append(element)
            if on_element:
                on_element(element.id)
    return Results(project, combinations, tuple(elements))
