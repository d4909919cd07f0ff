"""The kinds of item, in the order of the report. A new kind is one folder and one line here."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

from calcdoc import lab
from calcdoc.building import analysis, gravity, seismic
from calcdoc.foundations import footing, pile, pile_cap
from calcdoc.inputs.context import Context
from calcdoc.inputs.fields import Model
from calcdoc.members import beam, column, joint, slab, stair
from calcdoc.sheet import Sheet
from calcdoc.soil import boring, sondir


@dataclass(frozen=True)
class Kind:
    key: str
    """Its list in the project file."""
    model: type[Model] | Mapping[str, type[Model]]
    """Or one for each value of the item's `type`."""
    prepare: Callable[[Any, Context], Any]
    """Reads the item's files, finds the earlier items that it names, and refuses what its methods do not cover."""
    calculate: Callable[[Any], Sheet]
    single: bool = False
    """The key holds one item, whose id is the key."""

    @property
    def models(self) -> list[type[Model]]:
        return list(self.model.values()) if isinstance(self.model, Mapping) else [self.model]


def _as_given(item: Model, context: Context) -> Model:
    return item


LAB = Kind("lab_tests", lab.MODELS, lab.prepare, lab.calculate)
"""Read before `defaults`, which may take fc from a test and never apply to one."""
KINDS = (
    LAB,
    Kind("soundings", sondir.SoundingInput, sondir.prepare, sondir.calculate),
    Kind("borings", boring.BoringInput, boring.prepare, boring.calculate),
    Kind("gravity", gravity.GravityInput, _as_given, gravity.calculate, single=True),
    Kind("analysis", analysis.AnalysisInput, analysis.prepare, analysis.calculate, single=True),
    Kind("seismic", seismic.SeismicInput, seismic.prepare, seismic.calculate, single=True),
    Kind("slabs", slab.SlabInput, slab.prepare, slab.calculate),
    Kind("stairs", stair.StairInput, stair.prepare, stair.calculate),
    Kind("beams", beam.BeamInput, beam.prepare, beam.calculate),
    Kind("columns", column.ColumnInput, column.prepare, column.calculate),
    Kind("joints", joint.JointInput, joint.prepare, joint.calculate),
    Kind("footings", footing.FootingInput, footing.prepare, footing.calculate),
    Kind("piles", pile.PileInput, pile.prepare, pile.calculate),
    Kind("pile_caps", pile_cap.PileCapInput, pile_cap.prepare, pile_cap.calculate),
)
