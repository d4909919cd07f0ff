"""The allowable soil pressure: given, or from the cone by a named method with the others beside it."""

from collections.abc import Sequence

import numpy as np

from calcdoc.codes.literature.cone_bearing import METHODS, Ground, allowable_by
from calcdoc.codes.register import cite
from calcdoc.errors import Refusal
from calcdoc.foundations.footing.base import Base, describe
from calcdoc.foundations.footing.model import FootingInput
from calcdoc.sheet import SCRATCH, Caution, Cell, Column, Leaf, Section, constant, prose
from calcdoc.sheet.numbers import fixed
from calcdoc.sheet.substitution import symbolic
from calcdoc.sheet.units import ONE, kg_cm2, kPa, m
from calcdoc.soil.sondir import Sounding

_CLOSE = 1e-3
_USUAL_STEP = 200.0


def refuse_out_of_range(footing: FootingInput, soundings: Sequence[Sounding]) -> None:
    soil = footing.soil
    top, bottom = _zone(footing)
    for sounding in soundings if soil.qc is None else ():
        reaches = sounding.depth[0] <= top + _USUAL_STEP + _CLOSE and sounding.depth[-1] >= bottom - _CLOSE
        if not reaches or not _readings(footing, sounding).any():
            raise Refusal(
                f"sounding {sounding.input.id} ({sounding.depth[0] / 1000:g} to {sounding.depth[-1] / 1000:g} m) has "
                f"no readings over {top / 1000:g} to {bottom / 1000:g} m, from the base to one width below; "
                "use another sounding or give soil.qc",
                "soil",
                "soundings",
            )
    if soil.method:
        ground = _ground(SCRATCH, describe(SCRATCH, footing), soundings)
        if limit := METHODS[soil.method].limit(ground):
            message = f"the method {soil.method} {limit.message}; choose another method or give soil.allowable"
            raise Refusal(message, "soil", "method")


def allowable_pressure(section: Section, base: Base, soundings: Sequence[Sounding]) -> Leaf | None:
    soil, steps = base.input.soil, section.under("soil")
    ground = _ground(steps, base, soundings) if soundings or soil.qc is not None else None
    if ground is not None and soil.method:
        qa = allowable_by(steps, METHODS[soil.method], ground)
        _judge_method(section, soil.method, ground)
    elif soil.allowable is not None:
        qa = steps.given("qa", "Tekanan izin tanah", soil.allowable, kPa, note="ditetapkan, bruto")
    else:
        section.note("Tekanan izin tanah belum diberikan.", important=True)
        return None
    section.publish("qa", qa.value, kPa)
    if ground is not None:
        section.publish("qc", ground.qc.value, kg_cm2)
        _compare(section, ground, soil.method)
    return qa


def _zone(footing: FootingInput) -> tuple[float, float]:
    return footing.depth, footing.depth + min(footing.B, footing.L)


def _readings(footing: FootingInput, sounding: Sounding) -> np.typing.NDArray[np.float64]:
    top, bottom = _zone(footing)
    return sounding.qc[(sounding.depth >= top - _CLOSE) & (sounding.depth <= bottom + _CLOSE)]


def _ground(section: Section, base: Base, soundings: Sequence[Sounding]) -> Ground:
    footing, title = base.input, "Tahanan konus rencana"
    width, length = sorted((base.B, base.L), key=lambda leaf: leaf.value)
    if footing.soil.qc is not None:
        qc = section.given("qc_d", title, footing.soil.qc, kg_cm2, note="ditetapkan")
    else:
        readings = [_readings(footing, sounding) for sounding in soundings]
        weakest = int(np.argmin([values.mean() for values in readings]))
        top, bottom = (fixed(depth / m.factor, 2) for depth in _zone(footing))
        section.table(
            f"Tahanan konus dari dasar fondasi hingga satu lebar di bawahnya ({top} m hingga {bottom} m)",
            [
                Column("Sondir"),
                Column("Banyak bacaan", ONE, 0),
                *(Column(heading, kg_cm2) for heading in ("Terkecil", "Terbesar", "Jumlah", "Rata-rata")),
            ],
            (
                [sounding.input.id, len(values), values.min(), values.max(), values.sum(), values.mean()]
                for sounding, values in zip(soundings, readings, strict=True)
            ),
            marked=[weakest],
        )
        source = soundings[weakest].input.id
        summed = section.found("Sigmaqc", "Jumlah bacaan tahanan konus", readings[weakest].sum(), kg_cm2, source)
        count = section.given("n", "Banyak bacaan", len(readings[weakest]), note=source)
        qc = section.step("qc_d", title, summed / count, kg_cm2, note="sondir terlemah")
    SF = section.given("SF", "Faktor keamanan daya dukung", footing.soil.sf, ref=cite("8460 9.2.3.1"))
    return Ground(qc, width, length, base.depth, SF)


def _judge_method(section: Section, method: str, ground: Ground) -> None:
    if method == "qc/sf":
        section.warn(
            Caution(
                "qc/sf is a local habit with no literature behind it; compare it with the other methods on the sheet",
                "Tahanan konus dibagi faktor keamanan adalah kebiasaan setempat tanpa dasar pustaka.",
                ("soil", "method"),
            )
        )
    if method != "meyerhof":
        least = constant(3)
        section.at_least("soil.sf", "Faktor keamanan daya dukung", ground.SF, least, cite("8460 9.2.3.1"),
                         detailing=True)  # fmt: skip


def _compare(section: Section, ground: Ground, chosen: str | None) -> None:
    rows: list[list[Cell]] = []
    for name, method in METHODS.items():
        if limit := method.limit(ground):
            rows.append(
                [method.title, None, None, prose("{scope}; di luar rentang: {why}", scope=method.scope, why=limit.text)]
            )
        else:
            qa = method.formula(ground)
            rows.append([method.title, symbolic(qa), qa.value, method.scope + ("; dipakai" if name == chosen else "")])
    section.table(
        "Tekanan izin menurut tiap metode",
        [Column("Metode"), Column("Rumus"), Column(prose("$qa$"), kPa, 1), Column("Keterangan")],
        rows,
        marked=[list(METHODS).index(chosen)] if chosen else [],
        note=prose("$qc_d$ dalam kg/cm² dan lebar dalam m; 1 kg/cm² = 98,0665 kPa."),
    )
