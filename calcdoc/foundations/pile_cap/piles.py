"""The piles' reactions against their capacity."""

import math

import numpy as np

from calcdoc.codes.literature.pile_capacity import group_efficiency
from calcdoc.codes.register import cite
from calcdoc.foundations.pile import Capacity
from calcdoc.foundations.pile_cap.group import Group, Reactions, tabulate
from calcdoc.sheet import Leaf, Section, constant, sqrt
from calcdoc.sheet.units import kN, kNm, mm

_NEGLIGIBLE = 1e4
"""0.01 kNm."""


def check_layout(section: Section, group: Group) -> Leaf:
    """Returns the group's efficiency."""
    cap, base, ref = group.cap, group.base, cite("pile-spacing")
    D = section.given("D", "Diameter atau sisi tiang", cap.pile.input.width, mm)
    nearest = min(axis.length.value / 2 - abs(cap.places[axis.name]).max() for axis in base.axes)
    edge = section.found("e", "Jarak pusat tiang ke tepi", nearest, mm)
    clear = section.step("e_clear", "Jarak bersih tiang ke tepi", edge - D / 2, mm)
    section.at_least("edge", "Jarak tiang ke tepi", clear, constant(100, mm), ref, detailing=True)
    if cap.spacing is None:
        return section.given("Eg", "Efisiensi kelompok", 1, note="satu tiang")
    s = section.found("s_p", "Jarak terkecil antartiang", cap.spacing, mm)
    least = section.step("s_p_min", "Jarak antartiang minimum", 2.5 * D, mm, ref)
    section.at_least("spacing", "Jarak antartiang", s, least, ref, detailing=True)
    columns, rows = (len(np.unique(places)) for places in cap.places.values())
    note = ""
    if columns * rows != cap.count:
        columns = math.ceil(math.sqrt(cap.count))
        rows, note = math.ceil(cap.count / columns), "susunan persegi yang setara"
    m_rows = section.given("m", "Jumlah baris", rows, note=note)
    return group_efficiency(section, D, s, m_rows, section.given("n_b", "Jumlah tiang dalam satu baris", columns))


def _extreme(section: Section, group: Group, every: list[Reactions], sign: int) -> tuple[Leaf, str]:
    found = group.written(section, max(every, key=lambda each: max(sign * R.value for R in each.piles)))
    return max(found.piles, key=lambda R: sign * R.value), found.case.name


def _pulled(every: list[Reactions]) -> bool:
    return any(R.value < 0 for each in every for R in each.piles)


def check_service(section: Section, group: Group, every: list[Reactions], found: Capacity, Eg: Leaf) -> None:
    pile, title, ref = group.cap.pile.input, "Daya dukung tiang", cite("13.3.1.1")
    if not every or found.Qa is None:
        missing = ["service_loads"] * (not every) + ["piles.soundings"] * (found.Qa is None)
        section.unchecked("pile", title, missing, "Beban layan atau daya dukung tiang belum diberikan.", ref)
        return
    tabulate(section, every)
    R, name = _extreme(section, group, every, 1)
    heaviest = group.written(section, max(every, key=lambda each: each.N.value))
    pull = _extreme(section, group, every, -1) if _pulled(every) else None
    section = section.under("", "Pemeriksaan")
    Qa = section.found("Qa", "Daya dukung izin satu tiang", found.Qa, kN, f"dari {pile.id}")
    section.at_most("pile", title, R, Qa, ref, load=name, remedy="Tambah atau perdalam tiang.")
    Qg = section.step("Qg", "Daya dukung izin kelompok", Eg * group.n * Qa, kN)
    section.at_most("group", "Daya dukung kelompok", heaviest.N, Qg, cite("converse-labarre"),
                    load=heaviest.case.name, remedy="Tambah tiang atau renggangkan.")  # fmt: skip
    for key, value in (
        ("R_max", R.value),
        ("R_min", min(x.value for e in every for x in e.piles)),
        ("Q_group", Qg.value),
    ):
        section.publish(key, value, kN)
    if pull and found.Ta is None:
        section.unchecked("uplift", "Tarik pada tiang", ["piles.uplift"], "Tahanan tarik tiang belum diberikan.")
    elif pull and found.Ta is not None:
        T = section.step("T", "Gaya tarik layan pada tiang", abs(pull[0]), kN)
        Ta = section.found("Ta", "Tahanan tarik izin satu tiang", found.Ta, kN, f"dari {pile.id}")
        Tg = section.step("Tg", "Tahanan tarik izin dalam kelompok", Eg * Ta, kN)
        section.at_most("uplift", "Tarik pada tiang", T, Tg, cite("pile-uplift"), load=pull[1])
    _check_lateral(section.under("lateral"), group, every)


def _check_lateral(section: Section, group: Group, every: list[Reactions]) -> None:
    loading = max((each.case.loading for each in every), key=lambda x: math.hypot(x.value("Vx"), x.value("Vy")))
    title, allowed = "Gaya lateral pada tiang", group.cap.pile.input.lateral
    if not (loading.value("Vx") or loading.value("Vy")):
        return
    Vx, Vy = loading.state(section, "Vx"), loading.state(section, "Vy")
    H = section.step("H", "Gaya horizontal pada satu tiang", sqrt(Vx**2 + Vy**2) / group.n, kN)
    if allowed is None:
        section.unchecked("", title, ["piles.lateral"], "Tahanan lateral izin tiang belum diberikan.")
    else:
        Ha = section.given("Ha", "Tahanan lateral izin satu tiang", allowed, kN, note="ditetapkan")
        section.at_most("", title, H, Ha, load=loading.name, remedy="Tambah tiang.")


def check_factored(section: Section, written: Section, group: Group, every: list[Reactions], found: Capacity) -> None:
    """`written` is where the reactions go."""
    origin = f"dari {group.cap.pile.input.id}"
    if found.phiPn is not None:
        R, name = _extreme(written, group, every, 1)
        strength = section.found("phiPn_p", "Kuat tekan desain tiang", found.phiPn, kN, origin)
        section.at_most("compression", "Kuat tekan tiang", R, strength, cite("22.4.2.1"), load=name)
    elif group.cap.pile.input.rated is None:
        section.unchecked("compression", "Kuat tekan tiang", ["piles.bars"], "Tulangan tiang belum diberikan.")
    if not _pulled(every):
        return
    R, name = _extreme(written, group, every, -1)
    if found.phiTn is None:
        section.unchecked("tension", "Kuat tarik tiang", ["piles.bars"], "Tiang tertarik, dan tulangannya belum ada.")
        return
    Tu = section.step("Tu", "Gaya tarik terfaktor", abs(R), kN)
    strength = section.found("phiTn_p", "Kuat tarik desain tiang", found.phiTn, kN, origin)
    section.at_most("tension", "Kuat tarik tiang", Tu, strength, cite("22.4.3.1"), load=name)
    section.note("Tiang tertarik: tulangannya harus disalurkan penuh ke dalam poer.", important=True)


def check_unresisted(section: Section, group: Group, every: list[Reactions]) -> None:
    for axis in (axis for axis in group.base.axes if every and axis.name in every[0].left):
        worst = max(every, key=lambda each: abs(each.left[axis.name].value))
        if (size := abs(worst.left[axis.name].value)) < _NEGLIGIBLE:
            continue
        title = f"Momen terhadap sumbu {axis.other} yang tidak dipikul reaksi tiang"
        section.publish(f"tie_beam.M{axis.other}", size, kNm)
        section.found(f"M_tie_{axis.name}", title, size, kNm, worst.case.name)
        if group.cap.input.tie_beam:
            stated = f"Sloof arah {axis.name} dinyatakan memikul momen ini; kekuatannya tidak diperiksa di sini."
            section.require(f"moment_{axis.other}", title, True, stated, load=worst.case.name, detailing=True)
        else:
            reason = "Momen ini melenturkan tiang atau harus dipikul sloof."
            section.unchecked(f"moment_{axis.other}", title, ["tie_beam"], reason)
