"""The sheet of a pile: what one pile may carry. Its caps compare that with the loads."""

from dataclasses import dataclass

import numpy as np

from calcdoc.codes.register import cite
from calcdoc.codes.sni2847 import axial, materials
from calcdoc.codes.sni2847.development import bar_area
from calcdoc.foundations.pile.ground import Resistance, resistance
from calcdoc.foundations.pile.shaft import CLOSE, Pile, Shaft, describe, reach
from calcdoc.sheet import SCRATCH, Caution, Column, Leaf, Section, Sheet, constant, minimum, prose
from calcdoc.sheet.figures import DepthChart, Level, Series
from calcdoc.sheet.numbers import show
from calcdoc.sheet.units import kN, kN_m3, m, mm, mm2
from calcdoc.soil.boring import Boring


@dataclass(frozen=True)
class Capacity:
    """None where the input does not tell."""

    Qa: float | None
    Ta: float | None
    phiPn: float | None
    phiTn: float | None


def capacity_of(pile: Pile) -> Capacity:
    return _capacity(dict.fromkeys(("data", "soil", "section", "result"), SCRATCH), pile)


def calculate(pile: Pile) -> Sheet:
    given = pile.input
    sheet = Sheet(given.id, "pile", "Tiang pancang" if given.type == "driven" else "Tiang bor", given.description or "")
    titles = {"data": "Data perencanaan", "soil": "Daya dukung tanah", "depth": "Daya dukung terhadap kedalaman",
              "section": "Kekuatan penampang", "result": "Daya dukung yang dipakai"}  # fmt: skip
    sections = {key: sheet.section(title) for key, title in titles.items()}
    found = _capacity(sections, pile)
    if pile.tests:
        _chart(sections["depth"], pile)
    sheet.values |= {name: value / kN.factor for name, value in vars(found).items() if value is not None}
    if found.Qa is not None:
        sheet.finding = prose("$Qa$ = {Qa} kN", Qa=found.Qa / kN.factor)
    _warn(sections["soil"], pile)
    sheet.assumptions += [
        "Tiang tegak, pejal, dan ditopang tanah di sepanjang badannya. Beratnya tidak dikurangkan dari daya dukung.",
        "Tahanan tarik memakai 70 % tahanan selimut, ditambah berat tiang di dalam air.",
    ]
    if given.soundings:
        sheet.assumptions.append("Rumus sondir disusun untuk tiang pancang dan konus mekanis.")
    if given.borings:
        sheet.assumptions.append(
            "Rumus Meyerhof berlaku untuk tiang pancang desak di pasir; rumus Reese dan Wright untuk tiang bor, dan di "
            "sini dipakai juga untuk tiang pancang di lempung. Kuat geser lempung hanya ditaksir dari N."
        )
    sheet.exclusions += [
        "Penurunan, gesekan negatif, likuefaksi, serta momen dan geser tiang akibat beban lateral.",
        "Tegangan saat pengangkatan dan pemancangan, sambungan, sengkang, dan pendetailan gempa kepala tiang.",
    ]
    return sheet


def _capacity(sections: dict[str, Section], pile: Pile) -> Capacity:
    given, result = pile.input, sections["result"]
    shaft, found = describe(sections["data"], given), []
    for test in pile.tests:
        name = test.input.id
        part = sections["soil"].under(name, f"{'Bor' if isinstance(test, Boring) else 'Sondir'} {name}")
        found.append(each := resistance(part, shaft, test, given.tip))
        for key in "Qp", "Qs", "Qu", "Qa":
            part.publish(key, getattr(each, key).value, kN)
        if given.allowable is None and each.Qa.value:
            SF, ref = part.step("SF_total", "Faktor keamanan keseluruhan", each.Qu / each.Qa), cite("8460 9.2.3.1")
            part.at_least("sf", f"Faktor keamanan, {name}", SF, constant(2.5), ref, detailing=True)
    limits, phiPn, phiTn = _section_strength(sections["section"], shaft)

    title = "Daya dukung izin tanah"
    if given.allowable is not None:
        limits.insert(0, result.given("Qa_soil", title, given.allowable, kN, note="ditetapkan"))
    elif found:
        at = min(range(len(found)), key=lambda at: found[at].Qa.value)
        limits.insert(0, result.found("Qa_soil", title, found[at].Qa.value, kN, f"terkecil: {pile.tests[at].input.id}"))
    else:
        reason = "Data tanah atau daya dukung izin belum diberikan."
        result.unchecked("capacity", "Daya dukung tiang", ["soundings", "borings", "allowable"], reason)
        return Capacity(None, given.uplift, phiPn, phiTn)
    Qa = result.step("Qa", "Daya dukung izin", minimum(*limits), kN)
    Ta = _uplift(result, shaft, found)
    return Capacity(Qa.value, None if Ta is None else Ta.value, phiPn, phiTn)


def _uplift(section: Section, shaft: Shaft, found: list[Resistance]) -> Leaf | None:
    title = "Tahanan tarik izin"
    if shaft.given.uplift is not None:
        return section.given("Ta", title, shaft.given.uplift, kN, note="ditetapkan")
    if not found:
        return None
    least = min(found, key=lambda each: each.Qs.value / each.shaft_factor.value)
    weight = (constant(24, kN_m3) - constant(9.81, kN_m3)) * shaft.Ap * (shaft.tip - shaft.head)
    weight = section.step("Wp", "Berat tiang di dalam air", weight, kN)
    return section.step("Ta", title, 0.7 * least.Qs / least.shaft_factor + weight, kN, cite("pile-uplift"))


def _section_strength(section: Section, shaft: Shaft) -> tuple[list[Leaf], float | None, float | None]:
    """The limits on the service load; and the design strengths in compression and tension."""
    given, Ag = shaft.given, shaft.Ap.to(mm2)
    concrete = materials.concrete(section, given.fc)
    limits = [section.step("Qa_c", "Beban izin beton", 0.3 * concrete.fc * Ag, kN, cite("pile-stress"))]
    if given.rated is not None:
        limits.append(section.given("Qa_f", "Beban izin dari pabrik", given.rated, kN))
    if given.bars is None or given.fy is None:
        if given.rated is None:
            reason = "Tulangan tiang atau beban izin dari pabrik belum diberikan."
            section.unchecked("section", "Kekuatan penampang tiang", ["bars", "rated"], reason, cite("22.4.2.1"))
        return limits, None, None
    steel = materials.steel(section, given.fy)
    count = section.given("n", "Jumlah batang", given.bars.count or 0, note=str(given.bars))
    db = section.given("db", "Diameter batang", given.bars.diameter, mm)
    Ast = section.step("Ast", "Luas tulangan", count * bar_area(db), mm2)
    P0 = section.step("P0", "Kuat tekan sentris", axial.squash_load(concrete, steel, Ag, Ast), kN, cite("22.4.2.2"))
    phiPn = axial.compression_cap(section, P0, spiral=False).phiPn_max
    phiTn = axial.design_tension(section, steel, Ast)
    materials.check_grades(section, concrete, steel)
    materials.check_deformed(section, given.bars.deformed)
    return limits, phiPn.value, phiTn.value


def _chart(section: Section, pile: Pile) -> None:
    given, shaft = pile.input, describe(SCRATCH, pile.input)
    end = max(map(reach, pile.tests))
    step = 200 * np.ceil(end / 20_000)
    depths = np.union1d(np.arange(step, end + CLOSE, step), [given.tip])
    depths = depths[depths >= given.head + 4 * given.width - CLOSE]
    found = {
        test.input.id: {z: resistance(SCRATCH, shaft, test, z).Qa.value for z in depths if z <= reach(test) + CLOSE}
        for test in pile.tests
    }
    tip = Level(given.tip / m.factor, f"Ujung {show(given.tip / m.factor)} m")
    charts = [
        DepthChart(
            end / m.factor,
            (Series(name, tuple(Qa / kN.factor for Qa in by.values()), tuple(z / m.factor for z in by),
                    prose("$Qa$ menurut {name} (kN)", name=name)),),
            (tip,),
        )
        for name, by in found.items()
    ]  # fmt: skip
    for start in range(0, len(charts), 3):
        section.figure("Daya dukung izin tanah terhadap kedalaman ujung", *charts[start : start + 3], height=95)
    listed = [z for z in depths if not z % 1000 or z == given.tip]
    section.table(
        "Daya dukung izin tanah bila ujung tiang berada pada kedalaman lain",
        [Column("Ujung", m), *(Column(name, kN, 1) for name in found)],
        ([z, *(by.get(z) for by in found.values())] for z in listed),
        marked=[at for at, z in enumerate(listed) if z == given.tip],
    )


def _warn(section: Section, pile: Pile) -> None:
    given = pile.input
    for name in (test.input.id for test in pile.tests if reach(test) + CLOSE < given.tip + 4 * given.width):
        section.warn(
            Caution(
                f"{name} ends less than four widths below the tip; make sure that no weak layer lies there",
                f"Data {name} berakhir kurang dari empat kali lebar tiang di bawah ujung. Rata-rata hanya memakai "
                "bacaan yang ada; pastikan tidak ada lapisan lunak di bawahnya.",
                ("tip",),
            )
        )
    if given.type == "bored" and given.soundings and given.allowable is None:
        section.warn(
            Caution(
                "the sounding's formula is for driven piles, and boring loosens the soil; consider larger factors",
                "Rumus sondir disusun untuk tiang pancang. Pada tiang bor hasilnya dapat terlalu tinggi.",
                ("type",),
            )
        )
