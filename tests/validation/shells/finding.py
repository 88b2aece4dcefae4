"""One comparison of what Scantling says with what the shells show."""

from dataclasses import dataclass

# How far Scantling may lie on the unsafe side.
TOLERANCE = 0.05


@dataclass(frozen=True)
class Finding:
    """`ratio` is Scantling's demand over the shells', so that less than 1 is unsafe.

    What the project derived is `held` to the tolerance. The standard's own method is only recorded.
    """

    topic: str
    ratio: float
    shape: str
    detail: str
    held: bool = True

    @property
    def unsafe(self):
        return self.held and not self.ratio >= 1 - TOLERANCE
