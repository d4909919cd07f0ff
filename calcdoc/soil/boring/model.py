"""A boring in the project file."""

from typing import Annotated, Self

from pydantic import Field, model_validator

from calcdoc.inputs.fields import Choice, Count, Depth, FromTable, Model, Name, Phrase

SOILS = {"sand": "pasir", "clay": "lempung"}


class Stratum(Model):
    to: Depth
    """Depth of its underside."""
    soil: Annotated[str, Choice(*SOILS)]
    """How piles treat it: sand for gravel and non-plastic silt too, clay for plastic silt."""
    description: Phrase | None = None
    """Printed in the log."""


class BoringInput(FromTable):
    readings: list[Annotated[list[Name], Field(min_length=2, max_length=4)]] = Field(default_factory=list)
    """Instead of file: rows of [depth, N] or [depth, N1, N2, N3]. A depth may be a range, and a count 50/8 or >50."""
    N_max: Annotated[int, Count(50, 100)] = 60
    """The largest N that counts. Default 60."""
    water_table: Depth | None = None
    """Depth of the water table below ground level."""
    layers: list[Stratum] = Field(default_factory=list, max_length=100)
    """From the top down; piles need them."""

    @model_validator(mode="after")
    def _one_source(self) -> Self:
        if bool(self.file) == bool(self.readings):
            raise ValueError("give either file or readings")
        depths = [0, *(layer.to for layer in self.layers)]
        if depths != sorted(set(depths)):
            raise ValueError("the layers must go downwards; give each a larger 'to' than the one above")
        return self
