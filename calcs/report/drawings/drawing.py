"""A figure of the documents."""

from dataclasses import dataclass, field
from functools import cached_property
from hashlib import sha256

from calcs.report.drawings.sketch import TEXT_WIDTH, Box, Sketch

MARGIN, TALLEST = 1.0, 215.0  # mm


@dataclass(frozen=True, eq=False)
class Drawing:
    """Drawn when first asked for, from any thread."""

    subject: str  # a fixed word such as "footing", never the user's text
    caption: str
    sketch: Sketch = field(repr=False)

    @cached_property
    def name(self) -> str:
        """Safe in a file name, and equal only for drawings that look alike."""
        return f"{self.subject}-{sha256(ascii(self.sketch).encode()).hexdigest()[:12]}"

    @cached_property
    def frame(self) -> Box:
        return self.sketch.bounds(MARGIN)

    @property
    def width_mm(self) -> float:
        """Its own width, or the one at which it fits the page."""
        frame = self.frame
        return round(
            frame.width * min(self.sketch.scale, TEXT_WIDTH / frame.width, TALLEST / frame.height), 1
        )

    def svg(self) -> bytes:
        from calcs.report.drawings.canvas import picture

        return picture(self, "svg")

    def png(self) -> bytes:
        from calcs.report.drawings.canvas import picture

        return picture(self, "png")

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Drawing) and self.name == other.name

    def __hash__(self) -> int:
        return hash(self.name)
