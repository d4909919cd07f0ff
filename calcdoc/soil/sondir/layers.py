"""Groups the readings of a sounding into layers of one soil behaviour type."""

from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from calcdoc.codes.literature import soil_type
from calcdoc.sheet import SCRATCH, Leaf, Section, Value
from calcdoc.sheet.units import kg_cm2
from calcdoc.soil.sondir.reduction import Sounding, friction_ratio

THINNEST = 600.0


@dataclass(frozen=True)
class Layer:
    rows: tuple[int, ...]
    top: float
    bottom: float
    qc: float
    fs: float
    Rf: float
    index: float
    typical: float
    """The median index of its readings, which one stray reading does not move."""

    @property
    def zone(self) -> int:
        return soil_type.zone(self.index)


def classify(section: Section, qc: Value, fs: Value) -> tuple[Leaf, Leaf]:
    """Rf and the behaviour index of a layer with these mean readings."""
    mean_qc = section.found("qc", "Tahanan konus", qc, kg_cm2, "rata-rata lapisan")
    mean_fs = section.found("fs", "Hambatan setempat", fs, kg_cm2, "rata-rata lapisan")
    Rf = friction_ratio(section, mean_fs, mean_qc)
    return Rf, soil_type.behaviour_index(section, mean_qc, Rf)


def find_layers(sounding: Sounding) -> list[Layer]:
    """Neighbours of one type are joined; a thin layer then joins the neighbour that is most like it."""

    def layer(rows: tuple[int, ...]) -> Layer:
        qc, fs = (float(column[list(rows)].mean()) for column in (sounding.qc, sounding.fs))
        Rf, index = classify(SCRATCH, qc, fs)
        top = max(sounding.depth[rows[0]] - sounding.interval[rows[0]], 0)
        typical = np.median(classify(SCRATCH, sounding.qc[list(rows)], sounding.fs[list(rows)])[1].value)
        return Layer(rows, top, sounding.depth[rows[-1]], qc, fs, Rf.value, index.value, float(typical))

    layers = [layer((int(row),)) for row in np.flatnonzero((sounding.qc > 0) & (sounding.fs > 0))]
    while (at := _next_join(layers)) is not None:
        layers[at : at + 2] = [layer(layers[at].rows + layers[at + 1].rows)]
    return layers


def _next_join(layers: list[Layer]) -> int | None:
    """The upper one of the next two layers to join."""
    if len(layers) < 2:
        return None
    for at, (upper, lower) in enumerate(pairwise(layers)):
        if upper.zone == lower.zone or soil_type.zone(upper.typical) == soil_type.zone(lower.typical):
            return at
    thin = min(range(len(layers)), key=lambda at: round(layers[at].bottom - layers[at].top))
    if layers[thin].bottom - layers[thin].top > THINNEST - 1:
        return None
    neighbours = [at for at in (thin - 1, thin + 1) if 0 <= at < len(layers)]
    return min(thin, min(neighbours, key=lambda at: abs(layers[at].index - layers[thin].index)))
