"""What a member's results say of its loading: its data, envelopes and reactions."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import accumulate
from typing import Any

from calcs.elements.members.cases import COMPONENTS, Design, MemberCase, structural
from calcs.elements.members.shapes import SpanDiagrams
from calcs.elements.members.spans import Arrangement, arrangements
from calcs.elements.members.stage import Stage
from calcs.elements.results import Fact
from calcs.elements.shapes import Envelope
from calcs.mechanics.continuous_beam import reactions
from calcs.project.combinations import Combinations
from calcs.project.model.loading import Forces
from calcs.trace.step import constant
from calcs.trace.text import Text
from calcs.trace.units import KN, KN_PER_M, KNM, M, Unit

_STATIONS = 24
_NAMED = Text("{stage}: {what}", "{stage}: {what}")
_FORCES = Text("Hipótesis: {name}", "Case: {name}")
_ACTION = Text("Esfuerzos de {name}", "Forces of {name}")
_LINE_LOAD = Text("Carga lineal de {name}", "Line load of {name}")
_SPANS = Text("Vanos", "Spans")
_WEIGHT = Text("Peso propio", "Own weight")
_NO_WEIGHT = Text("no se añade a las cargas", "not added to the loads")
_FULL = Text("Con toda la carga ({combination}): {what}", "Fully loaded ({combination}): {what}")
_REACTIONS = Text("reacciones", "reactions")
_SUPPORT_MOMENTS = Text("momentos en los apoyos", "support moments")
_SPAN_MOMENTS = Text("momentos máximos de los vanos", "greatest span moments")


@dataclass(frozen=True)
class BeamSummary:
    stage: Stage[Any]
    diagrams: SpanDiagrams
    full: Arrangement  # the heaviest combination, on every span

    @property
    def fully_loaded(self) -> dict[str, list[float]]:
        spans = self.full.spans
        return {
            "reactions": list(reactions(spans)),
            "support_moments": [*(span.start_moment for span in spans), 0.0],
            "span_moments": [
                max(span.start_moment, span.end_moment, span.moment(span.turning_point() or 0))
                for span in spans
            ],
        }

    def as_results(self) -> dict[str, Any]:
        """In kN and m."""
        diagrams = self.diagrams
        return {
            "stage": diagrams.stage,
            "spans": list(self.stage.input.spans),
            "fully_loaded": {"combination": self.full.combination.label("en"), **self.fully_loaded},
            "reactions": {
                "least": list(diagrams.reactions.least),
                "greatest": list(diagrams.reactions.greatest),
            },
            **{
                name: {"least": min(envelope.least), "greatest": max(envelope.greatest)}
                for name, envelope in (("N", diagrams.axial), ("Vz", diagrams.shear), ("My", diagrams.moment))
            },
        }


def beam_summaries(
    stages: Sequence[Stage[Any]], cases: Sequence[MemberCase[Any]], combinations: Combinations
) -> list[BeamSummary]:
    return [
        _summary(stage, [case.forces["N"] for case in cases if case.stage is stage], combinations)
        for stage in stages
        if stage.spans
    ]


def _summary(stage: Stage[Any], axial: list[float], combinations: Combinations) -> BeamSummary:
    laid = [
        pair for combination in structural(stage, combinations) for pair in arrangements(stage, combination)
    ]
    supports = tuple(accumulate(stage.spans, initial=0.0))
    stations: list[float] = []
    shears, moments = [], []
    for number, length in enumerate(stage.spans):
        spans = {arrangement.spans[number] for own, arrangement in laid if own == number}
        peaks = sorted((span.moment(x), x) for span in spans if (x := span.turning_point()))
        grid = [length * k / _STATIONS for k in range(_STATIONS + 1)]
        for x in sorted(grid + [x for _, x in peaks[:1] + peaks[-1:]]):
            stations.append(supports[number] + x)
            shears.append([span.shear(x) for span in spans])
            moments.append([span.moment(x) for span in spans])
    held = list(zip(*{reactions(arrangement.spans) for _, arrangement in laid}, strict=True))
    diagrams = SpanDiagrams(
        stage.input.name,
        supports,
        _envelope((0.0, supports[-1]), (axial, axial)),
        _envelope(stations, shears),
        _envelope(stations, moments),
        _envelope(supports, held),
    )
    whole = (arrangement for _, arrangement in laid if all(arrangement.pattern))
    return BeamSummary(stage, diagrams, max(whole, key=lambda one: sum(reactions(one.spans))))


def _envelope(stations: Sequence[float], values: Sequence[Sequence[float]]) -> Envelope:
    return Envelope(tuple(stations), tuple(map(min, values)), tuple(map(max, values)))


def loading_facts(stages: Sequence[Stage[Any]], beams: Sequence[BeamSummary]) -> Iterator[Fact]:
    for stage in stages:
        facts = [*_given(stage), *(fact for beam in beams if beam.stage is stage for fact in _found(beam))]
        name = stage.input.name
        yield from ((_NAMED.fill(stage=name, what=what) if name else what, said) for what, said in facts)


def _given(stage: Stage[Any]) -> Iterator[Fact]:
    data = stage.input
    for number, forces in enumerate(data.forces, 1):
        yield _FORCES.fill(name=Design(forces, number * (len(data.forces) > 1)).name), _forces(forces)
    yield from ((_ACTION.fill(name=name), _forces(forces)) for name, forces in data.loads.items())
    if data.spans:
        yield _SPANS, _listed(data.spans, M)
        yield from ((_LINE_LOAD.fill(name=name), _listed(q, KN_PER_M)) for name, q in data.line_loads.items())
        yield _WEIGHT, stage.weight or _NO_WEIGHT


def _found(beam: BeamSummary) -> Iterator[Fact]:
    combination = beam.full.combination
    label = Text(combination.label("es"), combination.label("en"))
    rows = zip(
        (_REACTIONS, _SUPPORT_MOMENTS, _SPAN_MOMENTS), beam.fully_loaded.values(), (KN, KNM, KNM), strict=True
    )
    for what, values, unit in rows:
        if any(values):
            yield _FULL.fill(combination=label, what=what), _listed(values, unit)


def _forces(forces: Forces) -> Text:
    values = {key: constant(getattr(forces, key), part.unit) for key, part in COMPONENTS.items()}
    words = "; ".join(f"{key} = {{{key}}}" for key, value in values.items() if value) or "0"
    return Text(words, words).fill(**values)


def _listed(values: Sequence[float], unit: Unit) -> Text:
    fields = {f"v{number}": constant(value, unit) for number, value in enumerate(values)}
    words = "; ".join(f"{{{name}}}" for name in fields)
    return Text(words, words).fill(**fields)
