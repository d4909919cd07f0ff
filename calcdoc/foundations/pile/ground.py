"""What the ground carries, by one sounding or boring, with the tip at any depth."""

from collections.abc import Callable
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from calcdoc.codes.literature import pile_capacity
from calcdoc.codes.register import cite
from calcdoc.foundations.pile.shaft import CLOSE, Shaft
from calcdoc.sheet import SCRATCH, Cell, Column, Leaf, Section, Term, minimum, prose, total
from calcdoc.sheet.numbers import fixed
from calcdoc.sheet.units import ONE, Unit, cm, cm2, kg_cm, kg_cm2, kN, kN_m, kPa, m
from calcdoc.soil.boring import Boring
from calcdoc.soil.boring.model import SOILS
from calcdoc.soil.sondir import Sounding


@dataclass(frozen=True)
class Resistance:
    Qp: Leaf
    Qs: Leaf
    Qu: Leaf
    Qa: Leaf
    shaft_factor: Leaf


def resistance(section: Section, shaft: Shaft, test: Sounding | Boring, tip: float) -> Resistance:
    given = shaft.given
    Qp, Qs = _by_cone(section, shaft, test, tip) if isinstance(test, Sounding) else _by_spt(section, shaft, test, tip)
    Qu = section.step("Qu", "Daya dukung ultimit", Qp + Qs, kN)
    if isinstance(test, Boring):
        SF = section.given("SF", "Faktor keamanan", given.sf, ref=cite("8460 9.2.3.1"))
        return Resistance(Qp, Qs, Qu, section.step("Qa", "Daya dukung izin", Qu / SF, kN), SF)
    below = section.given("SF_p", "Faktor keamanan ujung", given.sf_tip)
    beside = section.given("SF_s", "Faktor keamanan selimut", given.sf_shaft)
    Qa = section.step("Qa", "Daya dukung izin", Qp / below + Qs / beside, kN, cite("meyerhof-1956 pile"))
    return Resistance(Qp, Qs, Qu, Qa, beside)


def _at_tip(
    section: Section, shaft: Shaft, tip: float, mean: Callable[[float, float], float], name: str, what: str, unit: Unit
) -> Leaf:
    """A weak layer just under the tip is not averaged away."""
    title, D = f"{what} di ujung", shaft.D.value
    if shaft.given.tip_average == "none":
        return section.found(f"{name}_p", title, mean(tip, tip), unit, "bacaan di ujung")
    means = [
        section.found(
            f"{name}_{mark}", f"{what} rata-rata {where}", mean(top, tip + 4 * D), unit,
            f"{fixed(top / 1e3, 2)} hingga {fixed((tip + 4 * D) / 1e3, 2)} m",
        )
        for mark, where, top in (("1", "di sekitar ujung", max(tip - 8 * D, 0)), ("2", "di bawah ujung", tip))
    ]  # fmt: skip
    return section.step(f"{name}_p", title, minimum(*means), unit)


def _by_cone(section: Section, shaft: Shaft, sounding: Sounding, tip: float) -> tuple[Leaf, Leaf]:
    depth, ref = sounding.depth, cite("meyerhof-1956 pile")

    def mean(top: float, bottom: float) -> float:
        inside = sounding.qc[(depth >= top - CLOSE) & (depth <= bottom + CLOSE)]
        return float(inside.mean() if len(inside) else np.interp(top, depth, sounding.qc))

    def friction(at: float) -> float:
        return float(np.interp(at, [depth[0] - sounding.interval[0] - CLOSE, *depth], [0, *sounding.JHL]))

    qc = _at_tip(section, shaft, tip, mean, "qc", "Tahanan konus", kg_cm2)
    sums: list[Term] = [section.found("JHL_p", "Jumlah hambatan lekat di ujung", friction(tip), kg_cm)]
    if shaft.head.value:
        sums.append(-section.found("JHL_0", "Jumlah hambatan lekat di kepala", friction(shaft.head.value), kg_cm))
    return (
        section.step("Qp", "Tahanan ujung", qc * shaft.Ap.to(cm2), kN, ref),
        section.step("Qs", "Tahanan selimut", total(sums) * shaft.K.to(cm), kN, ref),
    )


def _by_spt(section: Section, shaft: Shaft, boring: Boring, tip: float) -> tuple[Leaf, Leaf]:
    layers, head, driven = boring.input.layers, shaft.head.value, shaft.given.type == "driven"

    def layer_at(depth: float) -> int:
        return next((n for n, layer in enumerate(layers) if depth < layer.to), len(layers) - 1)

    def mean(top: float, bottom: float) -> float:
        lengths = boring.lengths(top, bottom)
        if not lengths.any():
            lengths = boring.lengths(top - 1, top)
        return float(lengths @ boring.N / lengths.sum())

    bearing = layer_at(tip)
    soil = layers[bearing].soil
    # Sand over clay that is within the tip's reach bears like the clay.
    if any(layer.soil == "clay" for layer in layers[bearing : layer_at(tip + 4 * shaft.D.value - CLOSE) + 1]):
        soil = "clay"
    section.note(f"Ujung tiang dianggap bertumpu pada {SOILS[soil]}.")
    N = _at_tip(section, shaft, tip, mean, "N", "Nilai N", ONE)
    inside = tip - max(layers[bearing - 1].to if bearing else 0, head)
    Lb = (section if driven and soil == "sand" else SCRATCH).found("Lb", "Panjang di lapisan pendukung", inside, m)
    qp = pile_capacity.tip_resistance(section.under("tip"), soil, N, Lb, shaft.D.to(m), driven=driven)
    Qp = section.step("Qp", "Tahanan ujung", qp * shaft.Ap, kN)

    rows: list[list[Cell]] = []
    summed, worked = 0.0, set[str]()
    borders = np.unique(np.clip([head, tip, *boring.depth, *(layer.to for layer in layers)], head, tip))
    for top, bottom in pairwise(borders):
        soil, blows = layers[layer_at((top + bottom) / 2)].soil, mean(top, bottom)
        part = SCRATCH if soil in worked else section.under(soil)
        worked.add(soil)
        N = part.found("N", "Nilai N", blows, note=f"{SOILS[soil]}, {fixed(top / 1e3, 2)} m")
        fs = pile_capacity.shaft_resistance(part, soil, N, driven=driven).value
        rows.append([top, bottom, SOILS[soil], blows, fs, fs * (bottom - top)])
        summed += fs * (bottom - top)
    section.table(
        "Tahanan selimut tiap lapisan",
        [Column("Dari", m), Column("Sampai", m), Column("Tanah"), Column(prose("$N$"), ONE, 0),
         Column(prose("$fs$"), kPa), Column(prose("$fs$ × tebal"), kN_m)],
        rows,
    )  # fmt: skip
    friction = section.found("Sigmaf", "Jumlah tahanan selimut", summed, kN_m, "dari tabel")
    return Qp, section.step("Qs", "Tahanan selimut", friction * shaft.K, kN)
