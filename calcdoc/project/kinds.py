"""The kinds of item, in the order of the report. A new kind is one folder and one line here."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from calcdoc.building import analysis, gravity, seismic
from calcdoc.foundations import footing
from calcdoc.inputs.context import Context
from calcdoc.inputs.fields import Model
from calcdoc.members import beam, column, joint, slab, stair
from calcdoc.sheet import Sheet
from calcdoc.soil import sondir


@dataclass(frozen=True)
class Kind:
    key: str
    """Its list in the project file."""
    model: type[Model]
    prepare: Callable[[Any, Context], Any]
    """Reads the item's files, finds the earlier items that it names, and refuses what its methods do not cover."""
    calculate: Callable[[Any], Sheet]
    single: bool = False
    """The key holds one item, whose id is the key."""


def _as_given(item: Model, context: Context) -> Model:
    return item


KINDS = (
    Kind("soundings", sondir.SoundingInput, sondir.prepare, sondir.calculate),
    Kind("gravity", gravity.GravityInput, _as_given, gravity.calculate, single=True),
    Kind("analysis", analysis.AnalysisInput, analysis.prepare, analysis.calculate, single=True),
    Kind("seismic", seismic.SeismicInput, seismic.prepare, seismic.calculate, single=True),
    Kind("slabs", slab.SlabInput, slab.prepare, slab.calculate),
    Kind("stairs", stair.StairInput, stair.prepare, stair.calculate),
    Kind("beams", beam.BeamInput, beam.prepare, beam.calculate),
    Kind("columns", column.ColumnInput, column.prepare, column.calculate),
    Kind("joints", joint.JointInput, joint.prepare, joint.calculate),
    Kind("footings", footing.FootingInput, footing.prepare, footing.calculate),
)
